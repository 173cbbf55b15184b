import type { ConnectionState } from '@atm-console/contract';
import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useApi } from '../../../api';
import { StaleNotice } from '../../../components/ui/freshness';
import { AppLink } from '../../../components/ui/link';
import { paths } from '../../../components/ui/paths';
import { ReadFailure } from '../../../components/ui/states';
import { StatusBadge } from '../../../components/ui/status';
import { Calls } from '../call';
import { HopsPanel } from '../detail/hops-panel';
import { LivePicture } from '../live-picture';
import { CONNECTION_STATUSES, titleOf } from '../../../components/network/connection-words';
import type { Created } from './use-wizard';

const OUTCOMES: Partial<Record<ConnectionState, string>> = {
  up: 'It is up.',
  connecting: 'The switch is placing the call. This page follows it.',
  failing: 'It is on the switch, but its call fails. Open it to change the target or delete it.',
  down: 'It was made, but carries nothing. See whether its ports are up.',
};

export function ResultStep({ created, onAnother }: { created: Created; onAnother: () => void }) {
  const read = useApi('GET /connections/{id}', { params: { id: created.id } });
  const connection = read.data ?? created;
  const { state, stale, polledAt } = connection;

  return (
    <Stack>
      <div role="status">
        <Group gap="sm">
          <Title order={2}>Created {titleOf(connection)}</Title>
          <StatusBadge {...CONNECTION_STATUSES[state]} stale={stale} />
        </Group>
        {!stale && <Text c="dimmed">{OUTCOMES[state]}</Text>}
      </div>
      <ReadFailure query={read} />
      <StaleNotice complete stale={stale} polledAt={polledAt} problem={null} />
      <LivePicture connection={connection} />
      {connection.kind === 'soft-pvc' && (
        <Calls connection={connection} leaves={connection.leaves} />
      )}
      {connection.kind === 'pvc' && <HopsPanel connection={connection} edits={[]} />}
      <Group justify="flex-end" gap="xs">
        <Button variant="default" component={AppLink} href={paths.change(created.changeId)}>
          See the change
        </Button>
        <Button variant="default" onClick={onAnother}>
          Create another like it
        </Button>
        <Button
          variant="default"
          component={AppLink}
          href={paths.trace({ connectionId: created.id })}
        >
          Check it from end to end
        </Button>
        <Button component={AppLink} href={paths.connection(created.id)}>
          Open the connection
        </Button>
      </Group>
    </Stack>
  );
}
