import type { Connection, End } from '@atm-console/contract';
import { Group, Table, Text } from '@mantine/core';
import { DRIFT_KINDS } from '../../../components/network/drift';
import { TextLink } from '../../../components/ui/link';
import { Panel } from '../../../components/ui/panel';
import { paths } from '../../../components/ui/paths';
import { StatusBadge } from '../../../components/ui/status';
import { CONNECTION_STATUSES, linkName } from '../../../components/network/connection-words';
import { ActionButtons, type OfferedActions } from './action-buttons';

const HEADERS = ['Hop', 'Switch', 'In', 'Out', 'State'];

export function HopsPanel({
  connection: { hops },
  edits,
}: {
  connection: Connection;
  edits: OfferedActions;
}) {
  const path = hops.flatMap(({ trunkId }) => trunkId ?? []).join(',');
  const actions = (
    <>
      {path && <TextLink href={paths.topology({ path })}>Show on the map</TextLink>}
      <ActionButtons small actions={edits} />
    </>
  );
  return (
    <Panel title="Hops" actions={actions}>
      <Table verticalSpacing={6}>
        <Table.Thead>
          <Table.Tr>
            {HEADERS.map((header) => (
              <Table.Th key={header} fw={500}>
                {header}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {hops.map(({ deviceId, deviceName, entry, exit, state, drift, stale }, position) => (
            <Table.Tr key={position}>
              <Table.Td w={60}>{position + 1}</Table.Td>
              <Table.Td>
                <TextLink href={paths.device(deviceId)}>{deviceName}</TextLink>
              </Table.Td>
              <LinkCell link={entry} otherwise="Starts here" />
              <LinkCell link={exit} otherwise="Ends here" />
              <Table.Td>
                <Group gap="0 8px">
                  <StatusBadge {...CONNECTION_STATUSES[state]} stale={stale} />
                  {drift && drift !== 'missing' && (
                    <StatusBadge plain {...DRIFT_KINDS[drift]} stale={stale} />
                  )}
                </Group>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}

function LinkCell({ link, otherwise }: { link: End | null; otherwise: string }) {
  return <Table.Td>{link ? linkName(link) : <Text c="dimmed">{otherwise}</Text>}</Table.Td>;
}
