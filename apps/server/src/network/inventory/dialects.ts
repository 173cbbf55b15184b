import type { DialectName } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import type { Snapshot, Watch } from '../../devices/polling';
import type { Context } from '../../platform/context';
import type { Dialect, TableRole } from './dialect';
import { COMMON_PORT_TABLES, COMMON_PORT_WATCHES } from './read-ports';

/** The dialects that a console speaks, and what they need between them. */
export interface Dialects {
  /** Tells a device's dialect from the columns that it has, not from what it claims to be. */
  of(snapshot: Snapshot): Dialect;
  /** Nothing for a device without ATM tables. */
  named(name: DialectName | null | undefined): Dialect | undefined;
  tablesOf(...roles: TableRole[]): TableName[];
  readonly portTables: readonly TableName[];
  readonly circuitTables: readonly TableName[];
  /** All that an inventory is read from. */
  readonly inventoryTables: readonly TableName[];
  /** The status columns of ports, links, cross-connects and soft PVCs. */
  readonly watches: readonly Watch[];
  readonly twinTableOf: (table: string) => TableName | undefined;
}

/** What the features that deal in ports and circuits are given. */
export interface NetworkContext extends Context {
  readonly dialects: Dialects;
}

/** Only a switch has this, whether or not it has a cross-connect. */
export const SIGN_OF_A_SWITCH = 'atmSoftPvcBaseGroup';

/** The first that recognises a device is its dialect, and the last must recognise every device. */
export function createDialects(all: readonly Dialect[]): Dialects {
  const tablesOf = (...roles: TableRole[]) => [
    ...new Set(roles.flatMap((role) => all.flatMap(({ tables }) => tables[role]))),
  ];
  const twins = new Map(all.flatMap(({ twinTables = {} }) => Object.entries(twinTables)));
  const portTables = [...COMMON_PORT_TABLES, ...tablesOf('ports')];
  const circuitTables = [
    ...tablesOf('descriptors', 'links', 'crossConnects', 'softPvcs'),
    ...twins.values(),
  ];
  const watches = [...COMMON_PORT_WATCHES, ...all.flatMap((dialect) => dialect.watches)];

  return {
    of(snapshot) {
      for (const dialect of all) {
        const spoken = dialect.recognise(snapshot);
        if (spoken) return spoken;
      }
      throw new Error(`No dialect recognises ${snapshot.device.name}.`);
    },
    named: (name) => all.find((dialect) => dialect.name === name),
    tablesOf,
    portTables,
    circuitTables,
    inventoryTables: [
      ...portTables,
      ...circuitTables,
      ...tablesOf('descriptorUsers'),
      SIGN_OF_A_SWITCH,
    ],
    watches: [...new Map(watches.map((watch) => [JSON.stringify(watch), watch])).values()],
    twinTableOf: (table) => twins.get(table),
  };
}

export function hasPortsOrLinks(snapshot: Snapshot, { tables }: Dialect): boolean {
  return [...tables.ports, ...tables.links].some((table) => snapshot.state(table)?.row_count);
}
