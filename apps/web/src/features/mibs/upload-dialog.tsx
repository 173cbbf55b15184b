import { MAX_MIB_BYTES, type MibUploadResult } from '@atm-console/contract';
import { Button, FileInput, Text, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Fragment, useState } from 'react';
import { api, ApiError, refetchAll } from '../../api';
import { Dialog, DialogButtons } from '../../components/ui/dialog';
import { EncodingSelect } from '../../components/form/encoding-select';
import { countOf } from '../../components/ui/format';
import { ProblemNotice } from '../../components/ui/problem-notice';
import { Notice } from '../../components/ui/status';
import { ModuleFacts } from './module-facts';

const MAX_MEGABYTES = MAX_MIB_BYTES / 2 ** 20;

/** Sends each file's own bytes, so that the server can tell its encoding. */
async function upload(
  chosen: readonly File[],
  replace: boolean,
  encoding?: string,
): Promise<MibUploadResult> {
  if (chosen.reduce((sum, { size }) => sum + size, 0) > MAX_MIB_BYTES) {
    throw new Error(`That is above the limit of ${MAX_MEGABYTES} MB. Upload fewer files at once.`);
  }
  const files = await Promise.all(
    chosen.map(async (file) => ({ name: file.name, content: await base64Of(file) })),
  );
  return api('POST /mib/modules', { body: { files, replace, encoding } });
}

async function base64Of(file: File): Promise<string> {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read, or has changed. Choose it again.`);
  });
  return btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
}

export function UploadDialog() {
  const [files, setFiles] = useState<File[]>([]);
  const [encoding, setEncoding] = useState<string>();
  const { mutate, reset, data, error, isPending } = useMutation({
    mutationFn: (replace: boolean) => upload(files, replace, encoding),
    onSuccess: () => void refetchAll(),
  });
  if (data) return <Outcome result={data} onBack={reset} />;

  const isRepeat =
    error instanceof ApiError &&
    error.fieldErrors.some(({ confirmWith }) => confirmWith === 'replace');
  return (
    <Dialog title="Upload MIBs" size="lg" busy={isPending}>
      <FileInput
        label="MIB files"
        description={`SMIv1 or SMIv2 text, up to ${MAX_MEGABYTES} MB. Choose files that import each other together.`}
        placeholder="Choose files"
        multiple
        data-autofocus
        value={files}
        onChange={(chosen) => {
          setFiles(chosen);
          reset();
        }}
      />
      <EncodingSelect value={encoding} onChange={setEncoding} />
      {isRepeat ? (
        <Notice tone="warning" title={error.message}>
          If you replace it, the tables whose definitions differ are read afresh.
        </Notice>
      ) : (
        <ProblemNotice error={error} title="Nothing was added" />
      )}
      <DialogButtons busy={isPending}>
        <Button disabled={files.length === 0} loading={isPending} onClick={() => mutate(isRepeat)}>
          {isRepeat ? 'Replace' : 'Upload'}
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

function Outcome({ result, onBack }: { result: MibUploadResult; onBack: () => void }) {
  const { modules, builtIn } = result;
  return (
    <Dialog title="Upload MIBs" size="xl">
      <Notice tone="good" title={`Added ${countOf(modules.length, 'module')}`}>
        <Text>
          Their tables appear under “All tables” of each device that has them, in a moment.
        </Text>
      </Notice>
      {builtIn.length > 0 && (
        <Notice tone="warning">
          Left out, because the console’s own stays in use: {builtIn.join(', ')}.
        </Notice>
      )}
      {modules.map((module) => (
        <Fragment key={module.name}>
          <Title order={3}>{module.name}</Title>
          <ModuleFacts module={module} />
        </Fragment>
      ))}
      <DialogButtons cancelLabel="Done">
        <Button variant="default" onClick={onBack}>
          Choose another encoding
        </Button>
      </DialogButtons>
    </Dialog>
  );
}
