/** Columns that several PNNI tables have. */
import { CATEGORY_NAMES, formatNodeId, SERVICE_CATEGORIES } from '@atm-console/atm';
import { enumerationLabel, type Row, type Value } from '@atm-console/mib';
import { formatNumber } from '../../components/ui/format';
import { statusColumn } from '../../components/grid/status-column';
import { TextLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import type { Status } from '../../components/ui/status';
import { groupName, nodeName, type NodeScope } from './scope';

const METRIC_NOT_USED = 0xffffffff;

export function NodeLink({ known, id }: { known: NodeScope['known']; id: string | undefined }) {
  const name = nodeName(known, id);
  if (!id || !name) return '–';
  const deviceId = known.get(id)?.deviceId;
  return deviceId ? (
    <TextLink href={paths.device(deviceId, 'pnni')} title={formatNodeId(id)}>
      {name}
    </TextLink>
  ) : (
    <span title={formatNodeId(id)}>{name}</span>
  );
}

export function nodeColumn<Name extends string>({ known }: NodeScope, name: Name, header: string) {
  const idOf = ({ values }: Row) => values[name]?.toString();
  return {
    name,
    header,
    value: (row: Row) => nodeName(known, idOf(row)),
    cell: (row: Row) => <NodeLink known={known} id={idOf(row)} />,
  };
}

export function groupColumn<Name extends string>(name: Name, header: string) {
  return { name, header, value: ({ values }: Row) => groupName(values[name]?.toString()) };
}

/** `owner` is the column that says whose port it is, if not this node's. */
export function portColumn<Name extends string>(
  scope: NodeScope,
  name: Name,
  header: string,
  owner?: string,
) {
  const value = ({ values }: Row) =>
    scope.portName(Number(values[name]), owner && String(values[owner]));
  return { name, header, numeric: false, value };
}

export function stateColumn<Name extends string>(
  name: Name,
  header: string,
  statuses: Partial<Record<Value, Status>>,
) {
  const statusOf = ({ values: { [name]: state = '' } }: Row): Status =>
    statuses[state] ?? { tone: 'neutral', label: enumerationLabel(String(state)) };
  return { name, ...statusColumn(header, statusOf) };
}

export function metricText(metric: Value | undefined): string {
  return typeof metric === 'number' && metric !== METRIC_NOT_USED ? formatNumber(metric) : '';
}

export function metricColumn<Name extends string>(name: Name, header: string) {
  return { name, header, value: ({ values }: Row) => metricText(values[name]) };
}

/** pnniMetricsClasses: five bits, from CBR down to UBR. */
export function categoriesText(mask = 0): string {
  const highest = SERVICE_CATEGORIES.length - 1;
  const named = SERVICE_CATEGORIES.filter((_, position) => mask & (1 << (highest - position)));
  return named.length > highest
    ? 'All'
    : named.map((category) => CATEGORY_NAMES[category]).join(', ');
}

export const ROUTE_STATES: Record<string, Status> = {
  inactive: { tone: 'warning', label: 'Inactive' },
  active: { tone: 'good', label: 'In use' },
  advertised: { tone: 'good', label: 'Advertised' },
};

const ROUTE_SOURCES: Partial<Record<Value, string>> = {
  local: 'Own',
  mgmt: 'Static',
  pnni: 'Learnt',
};

export function sourceColumn<Name extends string>(name: Name) {
  return {
    name,
    header: 'Source',
    value: ({ values }: Row) => ROUTE_SOURCES[values[name] ?? ''] ?? 'Other',
  };
}

/** A route's ifIndex, which is 0 where it leads to another node. */
export function exitColumn<Name extends string>({ ports }: NodeScope, name: Name) {
  const value = ({ values }: Row) =>
    ports.find(({ ifIndex }) => ifIndex === values[name])?.name ?? (values[name] || '');
  return { name, header: 'Port', value };
}
