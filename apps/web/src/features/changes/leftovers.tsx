import type { Change } from '@atm-console/contract';
import { Button, Stack, Text } from '@mantine/core';
import { api, useAction, useCan } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { TextLink } from '../../components/ui/link';
import { notify } from '../../components/ui/notify';
import { Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { ProblemNotice } from '../../components/ui/problem-notice';
import { Notice, StatusBadge } from '../../components/ui/status';

/** Exactly what a change that could not be undone has left, and where. */
export function Leftovers({ change }: { change: Change }) {
  const { id, state, leftovers } = change;
  const isOpen = state === 'needs-attention';
  const canAct = useCan('operator') && isOpen;
  const retry = useAction('POST /changes/{id}/retry', {
    onSuccess: (after) => {
      if (after.state === 'rolled-back') notify('The change is now wholly undone.');
    },
  });

  return (
    <Panel
      title={isOpen ? 'What is left' : 'What was left when it was dismissed'}
      actions={
        canAct && (
          <>
            <Button
              variant="default"
              size="xs"
              disabled={retry.isPending}
              onClick={() => dismiss(change)}
            >
              Dismiss
            </Button>
            <Button
              size="xs"
              loading={retry.isPending}
              onClick={() => retry.mutate({ params: { id } })}
            >
              Retry the undo
            </Button>
          </>
        )
      }
    >
      <Stack gap="sm">
        <ProblemNotice error={retry.error} title="It could not be retried" />
        {isOpen && retry.isSuccess && retry.data.state === 'needs-attention' && (
          <Notice tone="warning">It was tried again, and this is still left.</Notice>
        )}
        {leftovers.map(
          ({ deviceId, deviceName, table, instance, certain, description }, position) => (
            <div key={position}>
              <Text>{description}</Text>
              <Text size="xs" c="dimmed">
                {deviceName} ·{' '}
                <TextLink href={paths.table(deviceId, table)} underline="always">
                  {table}
                </TextLink>
                , row {instance}{' '}
                {!certain && (
                  <StatusBadge plain tone="warning" label="Not confirmed: the device fell silent" />
                )}
              </Text>
            </div>
          ),
        )}
        {isOpen && (
          <Text c="dimmed">
            If the device fell silent, the console undoes the rest once it answers. If it refused,
            mend the cause and retry, or put these rows right by hand and dismiss.
          </Text>
        )}
      </Stack>
    </Panel>
  );
}

function dismiss({ id }: Change) {
  openDialog(
    <ConfirmDialog
      title="Dismiss this change?"
      confirmLabel="Dismiss"
      danger
      onConfirm={() => api('POST /changes/{id}/dismiss', { params: { id } })}
      done="Dismissed the change."
    >
      The console stops trying to undo it, and whatever is left stays on the device. Do this only
      once you have dealt with it by hand.
    </ConfirmDialog>,
  );
}
