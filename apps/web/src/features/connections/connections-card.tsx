import type { Connection, ConnectionState } from '@atm-console/contract';
import { Group, Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { TextLink } from '../../components/ui/link';
import { Figure, Panel } from '../../components/ui/panel';
import { paths, withSearch } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { useAreAllBelieved } from '../../components/ui/use-concerns';
import { notableLeaves, releaseName } from './call';
import { CONNECTION_STATUSES, kindName, titleOf } from '../../components/network/connection-words';

const MOST_LISTED = 5;

function useConnectionsIn(state: ConnectionState) {
  return useApi('GET /connections', { query: { state, limit: MOST_LISTED } });
}

export function ConnectionsCard() {
  const failing = useConnectionsIn('failing');
  const down = useConnectionsIn('down');

  return (
    <Panel title="Connections" actions={<TextLink href="/connections">All connections</TextLink>}>
      <Stack gap="sm">
        <Group gap="xs">
          <StateFigure state="failing" />
          <StateFigure state="down" />
          <DriftFigure />
          <StateFigure state="up" />
        </Group>
        <Loaded query={failing.data ? down : failing}>
          {({ items }) => {
            const troubled = [...(failing.data?.items ?? []), ...items].slice(0, MOST_LISTED);
            if (troubled.length === 0)
              return <Text c="dimmed">No connection is failing or down.</Text>;
            return troubled.map((connection) => (
              <Troubled key={connection.id} connection={connection} />
            ));
          }}
        </Loaded>
      </Stack>
    </Panel>
  );
}

export function OutOfService() {
  return (
    <Panel title="Connections still in trouble or out of service">
      <Group gap="xs">
        <StateFigure state="failing" />
        <StateFigure state="down" />
        <DriftFigure />
        <StateFigure state="disabled" />
      </Group>
    </Panel>
  );
}

function DriftFigure() {
  const repairable = useApi('GET /drift', { query: { repairable: true, limit: 1 } }).data;
  const blocked = useApi('GET /drift', { query: { repairable: false, lost: true, limit: 1 } }).data;
  const count = repairable && blocked && repairable.total + blocked.total;
  const isKnown = useAreAllBelieved() || count !== 0;
  const href = blocked?.total ? '/drift' : '/drift?repairable=true';
  return <Figure label="Drift" tone="warning" value={isKnown ? count : undefined} href={href} />;
}

function StateFigure({ state }: { state: ConnectionState }) {
  const { label, tone } = CONNECTION_STATUSES[state];
  const count = useConnectionsIn(state).data?.total;
  return (
    <Figure label={label} tone={tone} value={count} href={withSearch('/connections', { state })} />
  );
}

function Troubled({ connection }: { connection: Connection }) {
  const { id, state, stale } = connection;
  const release = notableLeaves(connection)[0]?.call?.lastRelease;
  return (
    <Group gap="xs" wrap="nowrap">
      <TextLink href={paths.connection(id)} fw={500} truncate flex="none" maw="50%">
        {titleOf(connection)}
      </TextLink>
      <Text c="dimmed" truncate flex={1}>
        {release && state === 'failing' ? releaseName(release) : kindName(connection)}
      </Text>
      <StatusBadge plain {...CONNECTION_STATUSES[state]} stale={stale} />
    </Group>
  );
}
