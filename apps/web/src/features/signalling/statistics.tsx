import { FAILURE_GROUPS } from '@atm-console/contract';
import type { BothWays, Device, FailureGroup, SignallingPort } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { formatNumber } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import type { Column } from '../../components/grid/types';
import { PerMinute, sumOf, TallyTable } from '../../components/ui/tally';

const GROUPS: Record<FailureGroup, { header: string; help: string }> = {
  noRoute: { header: 'No route', help: 'The called address is unknown or cannot be reached.' },
  noResources: {
    header: 'Resources',
    help: 'No bandwidth or VPI/VCI was free, or a trunk failed.',
  },
  calledParty: { header: 'Callee', help: 'The called end was busy, silent or unwilling.' },
  callingParty: { header: 'Caller', help: 'The caller asked for something invalid or forbidden.' },
  badMessages: {
    header: 'Protocol',
    help: 'Faulty messages. Check that both ends run one version.',
  },
  timeOuts: { header: 'Time-outs', help: 'Answers that never came in time.' },
  restarts: { header: 'Restarts', help: 'Each can clear every call on the port.' },
};

const bothWays = ({ received, sent }: BothWays) => sumOf(received, sent);
const failedIn = ({ failures }: SignallingPort) =>
  sumOf(...Object.values(failures).map(bothWays))?.lastHour ?? null;

function rateColumn(
  looks: { header: string; help: string },
  of: (port: SignallingPort) => BothWays,
  isTrouble = false,
): Column<SignallingPort, never> {
  return {
    ...looks,
    numeric: true,
    value: (port) => bothWays(of(port))?.perMinute,
    cell: (port) => <PerMinute tally={bothWays(of(port))} isTrouble={isTrouble} />,
  };
}

const columns: Column<SignallingPort, never>[] = [
  { header: 'Port', value: ({ portName }) => portName },
  { header: 'Description', value: ({ alias }) => alias, truncate: true, secondary: true },
  rateColumn({ header: 'Tried', help: 'SETUP messages, both ways.' }, (port) => port.attempts),
  rateColumn({ header: 'Connected', help: 'Calls set up, both ways.' }, (port) => port.connected),
  ...FAILURE_GROUPS.map((group) => rateColumn(GROUPS[group], (port) => port.failures[group], true)),
  {
    header: 'Last hour',
    help: 'Failures of every group in the last hour.',
    numeric: true,
    value: failedIn,
    cell(port) {
      const count = failedIn(port);
      return count ? (
        <b>{formatNumber(count)} failed</b>
      ) : (
        <Text span inherit c="dimmed">
          {count ?? '–'}
        </Text>
      );
    },
  },
];

function Details({ port }: { port: SignallingPort }) {
  const talliesOf = (way: keyof BothWays) => ({
    'Calls tried': port.attempts[way],
    'Calls connected': port.connected[way],
    ...Object.fromEntries(
      FAILURE_GROUPS.map((group) => [
        `Failed: ${GROUPS[group].header.toLowerCase()}`,
        port.failures[group][way],
      ]),
    ),
  });
  return (
    <Group align="flex-start" gap="xl">
      <TallyTable label="From the neighbour" tallies={talliesOf('received')} />
      <TallyTable label="To the neighbour" tallies={talliesOf('sent')} />
      <TallyTable
        label="SSCOP link"
        tallies={{ 'Drops and restarts': port.linkResets, 'Bad frames': port.linkErrors }}
      />
    </Group>
  );
}

export function Statistics({ device }: { device: Device }) {
  return (
    <>
      <Text c="dimmed">
        Calls and their failures a minute, between the last two samples, or a dash until there are
        two. Unfold a port to see which side gave each cause.
      </Text>
      <DataGrid
        label="Call statistics"
        route="GET /devices/{id}/signalling-statistics"
        params={{ id: device.id }}
        columns={columns}
        urlPrefix="statistics"
        rowKey={({ portKey }) => portKey}
        expand={(port) => <Details port={port} />}
        empty={{ title: 'No port signals' }}
      />
    </>
  );
}
