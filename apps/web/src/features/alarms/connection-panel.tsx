import type { Connection } from '@atm-console/contract';
import { Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { Panel } from '../../components/ui/panel';
import { Loaded } from '../../components/ui/states';
import { AlarmLines } from './alarm-lines';

const LAST_CLEARED = 5;

/** The alarms on a connection and on its ports: those that are active, then the last to clear. */
export function ConnectionPanel({ connection: { id: connectionId } }: { connection: Connection }) {
  const active = useApi('GET /alarms', { query: { connectionId, cleared: false } });
  const cleared = useApi('GET /alarms', {
    query: { connectionId, cleared: true, sort: '-clearedAt', limit: LAST_CLEARED },
  }).data?.items;

  return (
    <Panel title="Alarms">
      <Stack gap="sm">
        <Loaded query={active}>
          {({ items }) =>
            items.length === 0 ? (
              <Text c="dimmed">No alarm is active on this connection or its ports.</Text>
            ) : (
              <AlarmLines
                label="Active alarms"
                alarms={items.toSorted((a, b) => Number(!!a.causeId) - Number(!!b.causeId))}
              />
            )
          }
        </Loaded>
        {cleared?.[0] && <AlarmLines label="Cleared alarms" alarms={cleared} />}
      </Stack>
    </Panel>
  );
}
