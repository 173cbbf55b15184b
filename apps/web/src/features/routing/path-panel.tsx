import { formatCellRate } from '@atm-console/atm';
import type { LookUp } from '@atm-console/contract';
import { Stack, Table, Text } from '@mantine/core';
import { useApi } from '../../api';
import { countOf, formatNumber } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { NetworkMap } from '../../components/map/network-map';
import { Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';

type Hop = LookUp['hops'][number];

const MAP_HEIGHT = 340;

export function PathPanel({ hops }: { hops: readonly Hop[] }) {
  const topology = useApi('GET /topology');
  const trunkIds = hops.map(({ trunkId }) => trunkId);
  const weight = hops.reduce((sum, hop) => sum + (hop.weight ?? 0), 0);

  return (
    <Panel
      title="Path"
      actions={
        <Text c="dimmed">
          {countOf(hops.length, 'trunk')}
          {weight > 0 && `, total weight ${formatNumber(weight)}`}
        </Text>
      }
    >
      <Stack gap="sm">
        <Loaded query={topology}>
          {(network) => <NetworkMap topology={network} path={trunkIds} height={MAP_HEIGHT} />}
        </Loaded>
        <Table fz="sm" tabularNums aria-label="Hops" styles={{ th: { fontWeight: 600 } }}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Leaves</Table.Th>
              <Table.Th>Enters</Table.Th>
              <Table.Th>Chosen by</Table.Th>
              <Table.Th ta="right">Weight</Table.Th>
              <Table.Th ta="right">Free for this category</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {hops.map((hop, position) => (
              <HopRow key={position} hop={hop} />
            ))}
          </Table.Tbody>
        </Table>
      </Stack>
    </Panel>
  );
}

function HopRow({ hop }: { hop: Hop }) {
  const { weight, availableCellRate: free } = hop;
  return (
    <Table.Tr>
      <Table.Td>
        <Place {...hop.from} />
      </Table.Td>
      <Table.Td>
        <Place {...hop.to} /> {hop.stale && <StatusBadge tone="warning" label="State unknown" />}
      </Table.Td>
      <Table.Td>{hop.routedBy === 'pnni' ? 'PNNI' : 'Static route'}</Table.Td>
      <Table.Td ta="right">{weight === null ? '–' : formatNumber(weight)}</Table.Td>
      <Table.Td ta="right">{free === null ? 'Not known' : formatCellRate(free)}</Table.Td>
    </Table.Tr>
  );
}

function Place({ name, deviceId, portName }: Hop['from']) {
  return (
    <>
      {deviceId ? (
        <TextLink href={paths.device(deviceId)} fw={600}>
          {name}
        </TextLink>
      ) : (
        name
      )}{' '}
      {portName}
    </>
  );
}
