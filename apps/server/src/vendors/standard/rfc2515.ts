import { descriptorFor, type Level } from '@atm-console/atm';
import type { ObjectName, TableName } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import type { Dialect } from '../../network/inventory';
import { fromJson } from '../../platform/store';
import { standardDialect } from './dialect';
import { RFC_1695_TABLES as FIRST } from './rfc1695';
import type { StandardTables } from './tables';

/** The second ATM-MIB, which adds columns to the first. */
const TABLES = {
  ...FIRST,
  name: 'rfc2515',
  descriptors: {
    ...FIRST.descriptors,
    category: 'atmServiceCategory',
    frameDiscard: 'atmTrafficFrameDiscard',
    indexNext: 'atmTrafficDescrParamIndexNext',
    forTraffic: descriptorFor,
  },
  links: {
    vc: { ...FIRST.links.vc, cast: 'atmVclCastType', kind: 'atmVclConnKind' },
    vp: { ...FIRST.links.vp, cast: 'atmVplCastType', kind: 'atmVplConnKind' },
  },
  lacksAal2: false,
} satisfies StandardTables;

/** Columns that only RFC 2515 has, the most telling first. */
const LATER_COLUMNS: readonly (readonly [TableName, ObjectName])[] = [
  ['atmTrafficDescrParamTable', 'atmServiceCategory'],
  ['atmVclTable', 'atmVclConnKind'],
  ['atmVplTable', 'atmVplConnKind'],
  ['atmInterfaceConfTable', 'atmInterfaceCurrentMaxVpiBits'],
];

function recognise(snapshot: Snapshot): Dialect | undefined {
  /** Nothing if the table has no rows to tell by. */
  const shows = (table: TableName, column: ObjectName) => {
    const state = snapshot.state(table);
    return state?.row_count ? fromJson(state.columns).includes(column) : undefined;
  };
  const signs = LATER_COLUMNS.map(([table, column]) => shows(table, column));
  if (!signs.find((sign) => sign !== undefined)) return undefined;

  // An agent may have the service category and still lack the later columns of its links.
  const linksOf = (level: Level) => {
    const { table, kind } = TABLES.links[level];
    return (shows(table, kind) === false ? FIRST : TABLES).links[level];
  };
  return standardDialect({ ...TABLES, links: { vc: linksOf('vc'), vp: linksOf('vp') } }, recognise);
}

export const rfc2515 = standardDialect(TABLES, recognise);
