import {
  aalName,
  CATEGORY_NAMES,
  cellsToBits,
  describeTraffic,
  formatAtmAddress,
  formatBitRate,
  hasNoCells,
  KIND_NAMES,
  LEVEL_NAMES,
  sameTraffic,
} from '@atm-console/atm';
import type { Traffic } from '@atm-console/atm';
import type { Connection, QueryOf } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DRIFT_KINDS } from '../../components/network/drift';
import { countOf, formatNumber } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns, Filters } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { paths } from '../../components/ui/paths';
import type { EmptyProps } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { useDeviceOptions, useDevices } from '../../components/network/use-devices';
import { actionsOn } from './actions';
import { Calls, failedAttempts, isHistory, notableLeaves, releaseName } from './call';
import {
  CONNECTION_STATUSES,
  endName,
  identifierName,
  kindName,
  linkName,
  titleOf,
} from '../../components/network/connection-words';

/** A cell with a quieter second line. */
function Lines({ main, under }: { main: ReactNode; under?: ReactNode }) {
  return (
    <>
      {main}
      <Text size="xs" c="dimmed">
        {under}
      </Text>
    </>
  );
}

function FarEnds({ connection: { to, leaves, aal } }: { connection: Connection }) {
  if (!to) return <Lines main="Ends here" under={aal && aalName(aal)} />;
  if (leaves.length > 1) {
    const devices = [...new Set(leaves.map(({ deviceName }) => deviceName))];
    const where = (devices.length === 1 && devices[0]) || countOf(devices.length, 'device');
    return <Lines main={`${leaves.length} leaves`} under={where} />;
  }
  if (to.deviceName) return <Lines main={linkName(to)} under={to.deviceName} />;
  const address = (
    <span title={endName(to)}>…{formatAtmAddress(to.atmAddress ?? '').slice(-12)}</span>
  );
  return (
    <Lines main={address} under={['ATM address', identifierName(to)].filter(Boolean).join(', ')} />
  );
}

/** The rate that a circuit is sold by: the sustainable one if it has one, or else the peak. */
const headlineRate = (traffic: Traffic) => traffic.scr ?? traffic.pcr ?? 0;

function TrafficCell({ connection: { traffic, reverseTraffic } }: { connection: Connection }) {
  if (!traffic) return '–';
  const differs = reverseTraffic && !sameTraffic(traffic, reverseTraffic);
  const directions = differs ? [traffic, reverseTraffic] : [traffic];
  const rates = directions.map(headlineRate);
  const inBits = directions.map((direction) => {
    const rate = headlineRate(direction);
    if (hasNoCells(direction)) return 'nothing';
    return rate ? formatBitRate(cellsToBits(rate)) : 'best effort';
  });
  return (
    <div title={directions.map(describeTraffic).join('\nBackward: ')}>
      <Lines
        main={`${CATEGORY_NAMES[traffic.category]} ${inBits[0]}`}
        under={
          differs ? `${inBits[1]} backward` : rates[0] ? `${formatNumber(rates[0])} cells/s` : ''
        }
      />
    </div>
  );
}

function callText(connection: Connection): string | undefined {
  const [leaf] = notableLeaves(connection);
  const release = leaf?.call?.lastRelease;
  if (!leaf || !release) return failedAttempts(leaf?.call);
  if (isHistory(leaf)) return `Earlier: ${releaseName(release)}`;
  return [releaseName(release), failedAttempts(leaf.call)].filter(Boolean).join(', ');
}

/** A release that is only history is left to the unfolded row. */
function StateCell({ connection }: { connection: Connection }) {
  const { state, stale, drift, leaves } = connection;
  return (
    <>
      <Group gap="0 8px">
        <StatusBadge {...CONNECTION_STATUSES[state]} stale={stale} />
        {drift && drift !== 'missing' && (
          <StatusBadge plain {...DRIFT_KINDS[drift]} stale={stale} />
        )}
      </Group>
      {!leaves.every(isHistory) && <Text size="xs">{callText(connection)}</Text>}
    </>
  );
}

const columns: Columns<'GET /connections'> = [
  {
    header: 'Name',
    sort: 'name',
    wrap: true,
    value: titleOf,
    cell: ({ name }) =>
      name || (
        <Text span inherit c="dimmed" fw={400}>
          Unnamed
        </Text>
      ),
  },
  {
    header: 'State',
    sort: 'state',
    value: ({ state, stale }) => `${CONNECTION_STATUSES[state].label}${stale ? ' (stale)' : ''}`,
    wrap: true,
    cell: (item) => <StateCell connection={item} />,
  },
  { header: 'Customer', sort: 'customer', wrap: true, value: ({ customer }) => customer },
  {
    header: 'Kind',
    sort: 'kind',
    secondary: true,
    value: kindName,
    cell: (item) => (
      <Lines
        main={KIND_NAMES[item.kind]}
        under={`${item.level.toUpperCase()}${item.multipoint ? ', multipoint' : ''}${item.hops.length > 0 ? `, ${item.hops.length} hops` : ''}`}
      />
    ),
  },
  {
    header: 'From',
    sort: 'from',
    value: ({ from }) => endName(from),
    cell: ({ from }) => <Lines main={linkName(from)} under={from.deviceName} />,
  },
  {
    header: 'To',
    value: ({ leaves }) => leaves.map(endName).join('; '),
    cell: (item) => <FarEnds connection={item} />,
  },
  {
    header: 'Traffic',
    sort: '-pcr',
    secondary: true,
    help: 'The sustainable rate of VBR, and the peak rate of the others. It sorts by peak rate.',
    value: ({ traffic }) => traffic && describeTraffic(traffic),
    cell: (item) => <TrafficCell connection={item} />,
  },
];

interface ConnectionsGridProps {
  label: string;
  /** What is fixed here has no filter. */
  query?: Pick<QueryOf<'GET /connections'>, 'deviceId' | 'kind'>;
  empty: EmptyProps;
  actions?: ReactNode;
}

export function ConnectionsGrid({ query = {}, ...grid }: ConnectionsGridProps) {
  const devices = useDevices().data?.items ?? [];
  const filters: Filters<'GET /connections'> = [
    { name: 'state', label: 'State', options: optionsOf(CONNECTION_STATUSES) },
    { name: 'kind', label: 'Kind', options: optionsOf(KIND_NAMES) },
    { name: 'level', label: 'Level', options: optionsOf(LEVEL_NAMES) },
    { name: 'category', label: 'Category', options: optionsOf(CATEGORY_NAMES) },
    {
      name: 'deviceId',
      label: 'Device',
      options: useDeviceOptions(),
    },
    {
      name: 'origin',
      label: 'Origin',
      options: optionsOf({ console: 'Made here', discovered: 'Discovered' }),
    },
  ];

  return (
    <DataGrid
      {...grid}
      route="GET /connections"
      exportRoute="GET /exports/connections"
      query={query}
      columns={columns}
      defaultSort="name"
      filters={filters.filter(({ name }) => !(name in query))}
      rowKey={({ id }) => id}
      rowHref={({ id }) => paths.connection(id)}
      rowActions={(item) => actionsOn(item, { devices })}
      expand={(item) => {
        const leaves = notableLeaves(item);
        return leaves.length > 0 && <Calls connection={item} leaves={leaves} />;
      }}
    />
  );
}
