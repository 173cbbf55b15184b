import { formatCellRate } from '@atm-console/atm';
import type { Device, XylanPort } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { DataGrid } from '../../components/grid/data-grid';
import type { Column } from '../../components/grid/types';
import { Facts } from '../../components/ui/panel';
import { setAction } from '../../components/network/row-changes';
import { StatusBadge } from '../../components/ui/status';
import { isHeavyLoss, PerMinute, sumOf, TallyTable } from '../../components/ui/tally';
import { useCanWrite } from '../../components/network/use-can-write';

const NEARLY_FULL_PERCENT = 10;

/** The sum of columns of xylnatmInterfaceStatTable, named without what they all share. */
const tallyOf = ({ tallies }: XylanPort, ...names: string[]) =>
  sumOf(...names.map((name) => tallies[`xylnatmInterfaceStat${name}Cells`]));

function reason(header: string, help: string, ...names: string[]): Column<XylanPort, never> {
  return {
    header,
    help,
    numeric: true,
    value: (port) => tallyOf(port, ...names)?.perMinute,
    cell(port) {
      const [lost, received] = [tallyOf(port, ...names), tallyOf(port, 'Rx')];
      return (
        <PerMinute
          tally={lost}
          isTrouble={isHeavyLoss(lost?.perMinute ?? 0, received?.perMinute ?? 0)}
        />
      );
    },
  };
}

function room(header: string, key: 'remainingIn' | 'remainingOut'): Column<XylanPort, never> {
  return {
    header,
    help: 'The share of the line that the switch would still promise to new connections.',
    numeric: true,
    value: (port) => port[key],
    cell({ [key]: remaining, cellRate }) {
      if (remaining === null || !cellRate) return remaining;
      const percent = (100 * remaining) / cellRate;
      const label = `${percent.toFixed(1)}%`;
      return percent < NEARLY_FULL_PERCENT ? (
        <StatusBadge tone="warning" label={label} plain />
      ) : (
        label
      );
    },
  };
}

const columns: Column<XylanPort, never>[] = [
  { header: 'Port', value: ({ portName }) => portName },
  { header: 'Description', value: ({ alias }) => alias, truncate: true },
  reason('Congestion', 'The switch’s buffers were full.', 'DxCongClp0', 'DxCongClp1'),
  reason(
    'Policing',
    'A source sent more than its contract allows.',
    'DxGcraClp0',
    'DxGcraClp1',
    'DxGcrabClp0',
    'DxGcrabClp1',
  ),
  reason(
    'Unknown VPI/VCI',
    'The neighbour sends on a link that is not set up here.',
    'UnknownVpVc',
  ),
  reason('All discards', 'For any reason.', 'TotalDiscard'),
  room('Free in', 'remainingIn'),
  room('Free out', 'remainingOut'),
];

const DISCARDS = {
  'Congestion, CLP 0': 'DxCongClp0',
  'Congestion, CLP 1': 'DxCongClp1',
  'First bucket, CLP 0': 'DxGcraClp0',
  'First bucket, CLP 1': 'DxGcraClp1',
  'Second bucket, CLP 0': 'DxGcrabClp0',
  'Second bucket, CLP 1': 'DxGcrabClp1',
  'Unknown VPI': 'UnknownVpi',
  'Unknown VCI': 'UnknownVci',
};
const CELLS = {
  Received: 'Rx',
  'Received, CLP 0': 'RxClp0',
  'Received, CLP 1': 'RxClp1',
  Sent: 'Tx',
  'Marked for congestion': 'MarkEfci',
  'Marked by policing': 'MarkGcra',
};

function Details({ port }: { port: XylanPort }) {
  const talliesOf = (names: Record<string, string>) =>
    Object.fromEntries(Object.entries(names).map(([label, name]) => [label, tallyOf(port, name)]));
  const rate = (cells: number | null) => (cells === null ? null : formatCellRate(cells));
  return (
    <Group align="flex-start" gap="xl">
      <TallyTable label="Discarded" tallies={talliesOf(DISCARDS)} />
      <TallyTable label="Cells" tallies={talliesOf(CELLS)} />
      <Facts facts={{ 'Free in': rate(port.remainingIn), 'Free out': rate(port.remainingOut) }} />
    </Group>
  );
}

export function PortStatistics({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  function clearing({ portKey: instance, portName }: XylanPort) {
    const address = { id: device.id, table: 'xylnatmInterfaceConfTable', instance } as const;
    const clear = (label: string, what: 'Port' | 'Chan' | 'Slot') =>
      canWrite &&
      setAction(address, `(port ${portName})`, label, {
        [`xylnatmInterfaceClear${what}Stats`]: 'true',
      });
    return [
      clear('Clear its counters', 'Port'),
      clear('Clear its links’ counters', 'Chan'),
      clear('Clear its whole slot’s counters', 'Slot'),
    ];
  }

  return (
    <>
      <Text c="dimmed">
        Cells discarded a minute, between the last two samples, or a dash until there are two. A
        loss of more than one cell in a thousand is marked.
      </Text>
      <DataGrid
        label="Discards and bandwidth"
        route="GET /devices/{id}/xylan/ports"
        params={{ id: device.id }}
        columns={columns}
        urlPrefix="discards"
        rowKey={({ portKey }) => portKey}
        expand={(port) => <Details port={port} />}
        rowActions={clearing}
        empty={{ title: 'No statistics' }}
      />
    </>
  );
}
