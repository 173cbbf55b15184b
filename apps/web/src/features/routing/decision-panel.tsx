import type { LookUp } from '@atm-console/contract';
import { Stack, Table, Text } from '@mantine/core';
import { ReadAt, StaleNotice } from '../../components/ui/freshness';
import { Panel } from '../../components/ui/panel';
import { StatusBadge, type Status } from '../../components/ui/status';

type Decision = LookUp['decisions'][number];
type Match = Decision['matches'][number];

const SOURCES: Record<Match['source'], string> = {
  address: 'Its own address',
  iisp: 'IISP static route',
  static: 'PNNI static route',
  summary: 'Its summary',
  prefix: 'Its network prefix',
  advertised: 'PNNI advertisement',
};

const VERDICTS: Record<Match['verdict'], Status> = {
  chosen: { tone: 'info', label: 'Longest match' },
  outranked: { tone: 'neutral', label: 'Less direct' },
  shorter: { tone: 'neutral', label: 'Shorter' },
  inactive: { tone: 'warning', label: 'Inactive' },
};

/** The prefixes on one device that cover the address, and which of them wins. */
export function DecisionPanel({ decision }: { decision: Decision }) {
  const { deviceName, mapFrom, matches, polledAt } = decision;
  return (
    <Panel title={`Matches on ${deviceName}`} actions={<ReadAt polledAt={polledAt} />}>
      <Stack gap="sm">
        <StaleNotice {...decision} />
        {mapFrom && (
          <Text c="dimmed">
            {deviceName} does not show its PNNI map, so that of {mapFrom}, in the same peer group,
            stands in.
          </Text>
        )}
        {matches.length === 0 ? (
          <Text c="dimmed">No prefix is known to decide this address.</Text>
        ) : (
          <Table layout="fixed" fz="sm" styles={{ th: { fontWeight: 600 } }}>
            <Table.Thead>
              <Table.Tr>
                <Table.Th w="40%">Prefix</Table.Th>
                <Table.Th>Source</Table.Th>
                <Table.Th>Leads to</Table.Th>
                <Table.Th>Result</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {matches.map(({ prefix, source, leadsTo, verdict }, position) => (
                <Table.Tr key={position}>
                  <Table.Td ff="monospace" fz="xs">
                    {prefix}
                  </Table.Td>
                  <Table.Td>{SOURCES[source]}</Table.Td>
                  <Table.Td style={{ overflowWrap: 'anywhere' }}>{leadsTo}</Table.Td>
                  <Table.Td>
                    <StatusBadge {...VERDICTS[verdict]} plain={verdict !== 'chosen'} />
                  </Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        )}
      </Stack>
    </Panel>
  );
}
