import { isWritable, type Values } from '@atm-console/mib';
import type { StoredRow, Table } from '../snmp/agent/table';
import type { MibView } from '../snmp/agent/view';

/** Writable columns, by table and instance. */
export type Configuration = Record<string, Record<string, Values>>;

const IF_INDEX = /^ifIndex$|IfIndex$/;

function collect(
  tables: readonly Table[],
  rowsOf: (table: Table) => readonly StoredRow[],
  keep: (table: Table, row: StoredRow, column: string) => boolean,
): Configuration {
  const configuration: Configuration = {};
  for (const table of tables) {
    const names = table.columns.filter(isWritable).map(({ name }) => name);
    if (names.length === 0) continue;
    const rows: Record<string, Values> = (configuration[table.mib.name] = {});
    for (const row of rowsOf(table)) {
      if (table.behaviour.configured?.(row) === false) continue;
      const kept = names.filter((name) => name in row.values && keep(table, row, name));
      rows[row.instance] = Object.fromEntries(kept.map((name) => [name, row.values[name]]));
    }
  }
  return configuration;
}

/** What managers have set, as far as a manager can see it. */
export const visibleConfiguration = (view: MibView): Configuration =>
  collect(
    view.tables,
    (table) => view.held(table),
    (table, row, column) => table.read(row, column) !== undefined,
  );

/** What survives a reboot. */
export const savedConfiguration = ({ tables }: MibView): Configuration =>
  collect(
    tables.filter(({ behaviour }) => !behaviour.volatile),
    ({ rows }) => rows,
    () => true,
  );

/** Puts a saved configuration in place of the factory's, adding `shift` to every ifIndex. */
export function restoreConfiguration(view: MibView, saved: Configuration, shift: number): void {
  view.atomically(() => {
    for (const table of view.tables) {
      const rows = saved[table.mib.name];
      if (!rows) continue;
      if (table.behaviour.lifecycle)
        for (const { instance } of [...table.rows]) table.remove(instance);
      for (const [instance, values] of Object.entries(rows)) {
        table.put(shifted(table, instance, shift), shiftedValues(values, shift));
      }
    }
  });
}

/** A column that names a port, where 0 names none. */
function shiftedValues(values: Values, shift: number): Values {
  const ports = Object.entries(values).filter(([name, value]) => IF_INDEX.test(name) && value);
  return {
    ...values,
    ...Object.fromEntries(ports.map(([name, at]) => [name, Number(at) + shift])),
  };
}

/** In every table that the lab serves, only single arcs come before an ifIndex. */
function shifted({ mib }: Table, instance: string, shift: number): string {
  const isIfIndex = (position: number) => IF_INDEX.test(mib.index[position]?.object.name ?? '');
  return instance
    .split('.')
    .map((arc, position) => Number(arc) + (isIfIndex(position) ? shift : 0))
    .join('.');
}
