import { CATEGORY_NAMES, describeTraffic, formatIdentifier } from '@atm-console/atm';
import type { Traffic } from '@atm-console/atm';
import type { Link, OperStatus } from '@atm-console/contract';
import { statusColumn } from '../../components/grid/status-column';
import type { Column } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { OPER_STATUSES, type Status } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { TrafficSummary } from '../../components/network/traffic';

/** "ATM1/0/2 8/35" */
export function placeName(place: Link['peers'][number]): string {
  return `${place.portName} ${formatIdentifier(place)}`;
}

export function trafficText(traffic: Traffic | null): string | null {
  return traffic && describeTraffic(traffic);
}

export const statusFilter = {
  name: 'operStatus',
  label: 'Status',
  options: optionsOf(OPER_STATUSES),
} as const;

export const categoryFilter = {
  name: 'category',
  label: 'Category',
  options: optionsOf(CATEGORY_NAMES),
} as const;

interface Switched {
  adminStatus: 'up' | 'down' | null;
  operStatus: OperStatus;
}

/** What was shut down on purpose is not a fault, and does not get a fault's colour. */
export function statusOf({ adminStatus, operStatus }: Switched): Status {
  const disabled = adminStatus === 'down' && operStatus !== 'up';
  return disabled ? { tone: 'neutral', label: 'Admin down' } : OPER_STATUSES[operStatus];
}

export function operStatusColumn<Item>(status: (item: Item) => Status): Column<Item, 'operStatus'> {
  return { ...statusColumn('Status', status), sort: 'operStatus' };
}

/** Both directions share a cell on screen, and have a column each in a file. */
export function trafficColumns<Item>(
  directions: readonly [string, string],
  contracts: (item: Item) => readonly [Traffic | null, Traffic | null],
): Column<Item, '-pcr'>[] {
  const cell = (item: Item) => {
    const [traffic, reverse] = contracts(item);
    return <TrafficSummary traffic={traffic} reverse={reverse} directions={directions} />;
  };
  return [
    { header: 'Traffic', sort: '-pcr', value: (item) => trafficText(contracts(item)[0]), cell },
    {
      header: `Traffic (${directions[1]})`,
      value: (item) => trafficText(contracts(item)[1]),
      exportOnly: true,
    },
  ];
}

export const lastChangeColumn: Column<Pick<Link, 'lastChange'>, never> = {
  header: 'Changed',
  help: 'When its status last changed.',
  numeric: true,
  secondary: true,
  value: (item) => item.lastChange,
  cell: (item) => <RelativeTime value={item.lastChange} />,
};
