import { BITS_PER_CELL, formatBitRate } from '@atm-console/atm';
import type { Activity, CountedKind, Metered } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { IconChartLine } from '@tabler/icons-react';
import { connectionColumn } from '../../components/network/connection-column';
import type { Columns } from '../../components/grid/types';
import { RelativeTime } from '../../components/ui/time';
import { CellRate } from '../../components/network/traffic';
import { formatRate } from '../../components/ui/tally';
import { nameOf, tokenOf } from './subject';
import { perMinute } from './units';

type RateColumns = Columns<'GET /counters/{deviceId}'>;
type RateColumn = RateColumns[number];

export const ACTIVITIES: Record<Activity, string> = {
  busy: 'Carrying traffic',
  idle: 'Idle',
  unknown: 'No current rate',
  'too-fast': 'Too fast to count',
  uncounted: 'Not counted',
};

function trafficColumn(header: string, measure: 'received' | 'sent'): RateColumn {
  return {
    header,
    help: 'The mean between the last two readings. A file has it in bit/s.',
    sort: `-${measure}`,
    numeric: true,
    value: ({ [measure]: bits }) => bits && Math.round(bits),
    cell: ({ [measure]: bits, vpi }) => {
      if (bits === null) return '–';
      const cells = bits / BITS_PER_CELL;
      if (vpi === undefined) return formatBitRate(bits);
      return <CellRate value={cells < 10 ? cells : Math.round(cells)} />;
    },
  };
}

function lossColumn(header: string, measure: 'discards' | 'errors'): RateColumn {
  return {
    header: `${header}/min`,
    sort: `-${measure}`,
    numeric: true,
    secondary: true,
    value: (item) => perMinute(item[measure]),
    cell: (item) => {
      const rate = perMinute(item[measure]);
      return rate === null ? '–' : formatRate(rate);
    },
  };
}

const utilisationColumn: RateColumn = {
  header: 'Utilisation',
  help: 'The percentage of the port’s speed, in the busier direction.',
  sort: '-utilisation',
  numeric: true,
  value: ({ utilisation }) => utilisation?.toFixed(1),
  cell: ({ utilisation }) => (utilisation === null ? '–' : `${utilisation.toFixed(1)}%`),
};

function LastTraffic({ activity, lastActiveAt, countedSince }: Metered) {
  if (activity === 'busy') return 'Now';
  return (
    <Text span inherit c="dimmed">
      {ACTIVITIES[activity]}
      {activity === 'idle' && (
        <>
          , {lastActiveAt ? 'last' : 'first read'}{' '}
          <RelativeTime value={lastActiveAt ?? countedSince} />
        </>
      )}
    </Text>
  );
}

/** `charted` is the token of the row whose chart is showing. */
export function columnsOf(kind: CountedKind, charted: string | undefined): RateColumns {
  const isPort = kind === 'port';
  return [
    {
      header: isPort ? 'Port' : kind.toUpperCase(),
      sort: 'name',
      value: nameOf,
      cell: (item) => (
        <Group component="span" gap={6} wrap="nowrap">
          {nameOf(item)}
          {tokenOf(item) === charted && <IconChartLine size={14} title="In the chart" />}
        </Group>
      ),
    },
    isPort
      ? { header: 'Description', truncate: true, value: ({ alias }) => alias }
      : connectionColumn,
    trafficColumn('In', 'received'),
    trafficColumn('Out', 'sent'),
    ...(isPort ? [utilisationColumn] : []),
    lossColumn('Discards', 'discards'),
    ...(kind === 'vpl' ? [] : [lossColumn(isPort ? 'Errors' : 'AAL5 errors', 'errors')]),
    {
      header: 'Traffic seen',
      sort: 'lastActiveAt',
      secondary: true,
      value: ({ lastActiveAt }) => lastActiveAt,
      cell: (item) => <LastTraffic {...item} />,
    },
  ];
}
