import type { LaneServer } from '@atm-console/contract';
import { Button, Group, SimpleGrid, Text } from '@mantine/core';
import { useCan } from '../../api';
import { Panel } from '../../components/ui/panel';
import { StatusBadge, type Status } from '../../components/ui/status';
import { ACTION_LABELS, actOn } from './server-actions';
import { serverKey, serverName } from './words';

const LOG_STATES: Record<NonNullable<LaneServer['log']>, Status> = {
  on: { tone: 'good', label: 'Logging' },
  off: { tone: 'neutral', label: 'Off' },
  failed: { tone: 'bad', label: 'Failed to start' },
};

export function LogControls({ servers }: { servers: readonly LaneServer[] }) {
  return (
    <SimpleGrid cols={{ base: 1, md: 3 }}>
      {servers.map((server) => (
        <Panel key={serverKey(server)} title={serverName(server)}>
          <LogControl server={server} />
        </Panel>
      ))}
    </SimpleGrid>
  );
}

function LogControl({ server }: { server: LaneServer }) {
  const canWrite = useCan('operator') && server.writable;
  if (!server.log) return <Text c="dimmed">It keeps no error log.</Text>;
  const actions = [server.log === 'off' ? 'enable-log' : 'disable-log', 'clear-log'] as const;
  return (
    <Group gap="xs">
      <Group mr="auto">
        <StatusBadge {...LOG_STATES[server.log]} stale={server.stale} />
      </Group>
      {canWrite &&
        actions.map((action) => (
          <Button key={action} variant="default" size="xs" onClick={() => actOn(server, action)}>
            {ACTION_LABELS[action]}
          </Button>
        ))}
    </Group>
  );
}
