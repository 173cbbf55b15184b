import { MAX_IMPORT_ROWS, type ImportKind } from '@atm-console/contract';
import { Button, FileButton, Stack } from '@mantine/core';
import { IconFileUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type DragEvent } from 'react';
import { EncodingSelect } from '../../components/form/encoding-select';
import { formatNumber } from '../../components/ui/format';
import { useGo } from '../../components/ui/location';
import { Panel } from '../../components/ui/panel';
import { ProblemNotice } from '../../components/ui/problem-notice';
import { Empty } from '../../components/ui/states';
import classes from './imports.module.css';
import { MAX_MEGABYTES, upload } from './upload';

export function UploadPanel({ kind }: { kind: ImportKind }) {
  const go = useGo();
  const [over, setOver] = useState(false);
  const [encoding, setEncoding] = useState<string>();
  // Cleared after each choice, so that the same file can be chosen again once it is corrected.
  const clearChoice = useRef<() => void>(null);
  const { mutate, isPending, error } = useMutation({
    mutationFn: (file: File) => upload(kind, file, encoding),
    onSuccess: ({ id }) => go(`/import/${id}`),
    onSettled: () => clearChoice.current?.(),
  });

  const take = (file?: File | null) => file && mutate(file);
  function drag(event: DragEvent) {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files[0]);
  }

  const limits = `${formatNumber(MAX_IMPORT_ROWS)} rows and ${MAX_MEGABYTES} MB`;
  return (
    <Panel title={`Import ${kind}`}>
      <Stack>
        <div
          className={classes.dropZone}
          data-over={over || undefined}
          onDragOver={drag}
          onDragLeave={drag}
          onDrop={drag}
        >
          <Empty
            icon={IconFileUpload}
            title="Drop a CSV file here"
            description={`Up to ${limits}. You see what each row would do before anything is changed.`}
            action={
              <FileButton accept=".csv,.tsv,.txt" resetRef={clearChoice} onChange={take}>
                {(props) => (
                  <Button {...props} loading={isPending}>
                    Choose a file
                  </Button>
                )}
              </FileButton>
            }
          />
        </div>
        <EncodingSelect value={encoding} onChange={setEncoding} />
        <ProblemNotice error={error} title="This file cannot be imported" />
      </Stack>
    </Panel>
  );
}
