import type { ObjectName, TableName } from '@atm-console/mib';
import type { Snapshot } from '../../polling/model';
import { fromJson } from '../../store/json';
import type { Dialect } from './dialect';
import { rfc1695 } from './rfc1695';
import { rfc2515 } from './rfc2515';
import { xylan } from './xylan';

export type * from './dialect';

export const DIALECTS = { rfc1695, rfc2515, xylan };

/** Columns that only RFC 2515 has, the most telling first. */
const LATER_COLUMNS: readonly (readonly [TableName, ObjectName])[] = [
  ['atmTrafficDescrParamTable', 'atmServiceCategory'],
  ['atmVclTable', 'atmVclConnKind'],
  ['atmVplTable', 'atmVplConnKind'],
  ['atmInterfaceConfTable', 'atmInterfaceCurrentMaxVpiBits'],
];

/** Tells a device's dialect from the columns that it has, not from what it claims to be. */
export function dialectOf(snapshot: Snapshot): Dialect {
  if (hasPortsOrLinks(snapshot, xylan)) return xylan;

  const shows = (table: TableName, column?: ObjectName) => {
    const state = snapshot.state(table);
    if (!state?.row_count) return undefined;
    return column !== undefined && fromJson(state.columns).includes(column);
  };
  const signs = LATER_COLUMNS.map(([table, column]) => shows(table, column));
  if (!signs.find((sign) => sign !== undefined)) return rfc1695;

  // An agent may have the service category and still lack the later columns of its links.
  const linksOf = (level: 'vc' | 'vp') => {
    const { table, kind } = rfc2515.links[level];
    return (shows(table, kind) === false ? rfc1695 : rfc2515).links[level];
  };
  return { ...rfc2515, links: { vc: linksOf('vc'), vp: linksOf('vp') } };
}

export function hasPortsOrLinks(snapshot: Snapshot, { ports, links }: Dialect): boolean {
  const tables = [ports.table, links.vc.table, links.vp.table];
  return tables.some((table) => snapshot.state(table)?.row_count);
}

/** The tables that hold a dialect's circuits. */
export function circuitTables(dialect: Dialect): TableName[] {
  const levels = (['vc', 'vp'] as const).flatMap((level) => [
    dialect.links[level],
    dialect.links[level].settings,
    dialect.crossConnects[level],
    dialect.crossConnects[level].multicast,
    dialect.softPvcs?.[level],
  ]);
  return [dialect.descriptors, ...levels].flatMap((columns) => columns?.table ?? []);
}

/** The table in which a device keeps a twin of each row of this one, if there is such a table. */
export function twinTableOf(table: string): TableName | undefined {
  const link = Object.values(xylan.links).find((columns) => columns.table === table);
  const join = Object.values(xylan.crossConnects).find((columns) => columns.table === table);
  return (link?.settings ?? join?.multicast)?.table;
}
