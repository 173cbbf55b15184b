import type { Import } from '@atm-console/contract';
import { Button, Stack, Text } from '@mantine/core';
import { api, useAction } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { notifyError } from '../../components/ui/notify';
import { rowsToDo } from './states';

const EFFECTS = {
  connections:
    'Each new connection is set up on its device as a change of its own. Existing circuits keep running: only their names, customers and notes can change.',
  devices: 'New devices are added and polled. Those already here get the settings in the file.',
};

export function RunButtons({ job }: { job: Import }) {
  const params = { id: job.id };
  const run = useAction('POST /imports/{id}/run', { onError: notifyError });
  const cancel = useAction('POST /imports/{id}/cancel', { onError: notifyError });

  if (job.state === 'running') {
    return (
      <Button
        variant="default"
        loading={cancel.isPending}
        onClick={() => cancel.mutate({ params })}
      >
        Cancel
      </Button>
    );
  }
  if (rowsToDo(job) === 0) return null;
  return (
    <>
      <Button
        variant="default"
        loading={run.isPending}
        onClick={() => run.mutate({ params, query: { dryRun: true } })}
      >
        Dry run
      </Button>
      <Button onClick={() => openDialog(<ConfirmImport job={job} />)}>
        Import {countOf(rowsToDo(job), 'row')}
      </Button>
    </>
  );
}

function ConfirmImport({ job }: { job: Import }) {
  const { invalid, failed } = job.counts;
  const request = { params: { id: job.id }, query: { skipInvalid: true } };
  return (
    <ConfirmDialog
      title={`Import ${countOf(rowsToDo(job), 'row')}?`}
      confirmLabel="Import"
      onConfirm={() => api('POST /imports/{id}/run', request)}
    >
      <Stack gap="xs">
        <Text>{EFFECTS[job.kind]}</Text>
        {invalid > 0 && <Text fw={600}>{countOf(invalid, 'invalid row')} will be left out.</Text>}
        {failed > 0 && <Text fw={600}>{countOf(failed, 'failed row')} will be tried again.</Text>}
      </Stack>
    </ConfirmDialog>
  );
}
