import type { ElanDetail } from '@atm-console/contract';
import { SimpleGrid, Table, Text } from '@mantine/core';
import { formatNumber } from '../../components/ui/format';
import { Panel } from '../../components/ui/panel';
import { Empty } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { formatRate } from '../../components/ui/tally';
import { serverKey, serverName } from './words';

type Counter = ElanDetail['statistics'][number]['counters'][number];

export function Statistics({ elan }: { elan: ElanDetail }) {
  if (elan.statistics.length === 0) return <Empty title="No managed server counts for this ELAN" />;
  return (
    <SimpleGrid cols={{ base: 1, md: 3 }} style={{ alignItems: 'start' }}>
      {elan.statistics.map(({ server, counters }) => (
        <Panel
          key={serverKey(server)}
          title={serverName(server) + (server.stale ? ' (stale)' : '')}
        >
          <Table horizontalSpacing={4} verticalSpacing={4}>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>Counter</Table.Th>
                <Table.Th ta="right">Rate/s</Table.Th>
                <Table.Th ta="right">Total</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {counters
                .toSorted((a, b) => Number(a.isError) - Number(b.isError))
                .map((counter) => (
                  <CounterRow key={counter.name} counter={counter} stale={server.stale} />
                ))}
            </Table.Tbody>
          </Table>
          {server.role === 'lecs' && (
            <Text size="xs" c="dimmed" mt="xs">
              A LECS counts for all of its ELANs together.
            </Text>
          )}
        </Panel>
      ))}
    </SimpleGrid>
  );
}

function CounterRow({ counter, stale }: { counter: Counter; stale: boolean }) {
  const { name, label, help, isError, total, perSecond } = counter;
  const rate = stale || perSecond === null ? '–' : formatRate(perSecond);
  return (
    <Table.Tr c={total === 0 ? 'dimmed' : undefined}>
      <Table.Td title={`${help} (${name})`}>{label}</Table.Td>
      <Table.Td ta="right">
        {isError && perSecond && !stale ? <StatusBadge tone="warning" label={rate} plain /> : rate}
      </Table.Td>
      <Table.Td ta="right">{formatNumber(total)}</Table.Td>
    </Table.Tr>
  );
}
