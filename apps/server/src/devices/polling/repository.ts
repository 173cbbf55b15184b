import {
  instanceSortKey,
  type MibTable,
  type Row,
  type TableName,
  type ValuesOf,
} from '@atm-console/mib';
import { randomUUID } from 'node:crypto';
import { fromJson, inBatches, insertAll, searchText, toJson, type Db } from '../../platform/store';
import type { DeviceRow, TableStateRow } from '../registry';
import type { Reading, RowChange, RowChanges, Snapshot } from './model';
import { cachedRows, carryOver, findRow } from './row-cache';

const MAX_MALFORMED_KEPT = 100;

const rowsOf = (db: Db, deviceId: string, table: string) =>
  db.selectFrom('mib_rows').where('device_id', '=', deviceId).where('table_name', '=', table);

/** In instance order. */
export async function loadRows(db: Db, state: TableStateRow | undefined): Promise<readonly Row[]> {
  if (!state?.revision) return [];
  return cachedRows(state.revision, async () => {
    const select = rowsOf(db, state.device_id, state.table_name).select(['instance', 'data']);
    const rows = await select.orderBy('sort_key').execute();
    return rows.map(({ instance, data }) => ({ instance, values: fromJson(data) }));
  });
}

/** A device has a state for every table of the catalogue, so name the few that are wanted. */
export async function loadStates(
  db: Db,
  deviceId: string,
  tables?: readonly string[],
): Promise<Map<string, TableStateRow>> {
  const all = db.selectFrom('table_states').selectAll().where('device_id', '=', deviceId);
  const states = await (tables ? all.where('table_name', 'in', tables) : all).execute();
  return new Map(states.map((state) => [state.table_name, state]));
}

export async function loadState(db: Db, deviceId: string, table: string): Promise<TableStateRow> {
  return (await loadStates(db, deviceId, [table])).get(table) ?? unreadState(deviceId, table);
}

/** Loads each table when it is asked for. */
export function snapshotOf(
  db: Db,
  device: DeviceRow,
  states: Map<string, TableStateRow>,
): Snapshot {
  return {
    device,
    state: (table) => states.get(table),
    rows: <Name extends TableName>(table: Name) =>
      loadRows(db, states.get(table)) as Promise<readonly Row<ValuesOf<Name>>[]>,
  };
}

export async function loadSnapshot(db: Db, device: DeviceRow): Promise<Snapshot> {
  return snapshotOf(db, device, await loadStates(db, device.id));
}

/** The tables in which storing these readings would change a row, or that it would make complete. */
export async function differingTables(
  db: Db,
  deviceId: string,
  readings: readonly Reading[],
): Promise<Set<string>> {
  const differing = new Set<string>();
  for (const reading of readings) {
    if (differing.has(reading.table)) continue;
    const state = await loadState(db, deviceId, reading.table);
    if (!(await isAsStored(db, state, reading))) differing.add(reading.table);
  }
  return differing;
}

async function isAsStored(db: Db, state: TableStateRow, reading: Reading): Promise<boolean> {
  if (reading.extent === 'failed' || !state.polled_at || state.problem) return false;
  return (await changesBy(db, state, reading)).size === 0;
}

export function unreadState(deviceId: string, table: string): TableStateRow {
  return {
    device_id: deviceId,
    table_name: table,
    row_count: 0,
    revision: null,
    columns: toJson([]),
    malformed: toJson([]),
    polled_at: null,
    checked_at: null,
    problem: null,
  };
}

/** Writes the rows that differ, and returns them. A failed reading replaces and deletes nothing. */
export async function storeReading(
  db: Db,
  table: MibTable,
  previous: TableStateRow,
  reading: Reading,
  time: string,
): Promise<{ state: TableStateRow; changes: RowChanges }> {
  if (reading.extent === 'failed') {
    return { state: { ...previous, problem: reading.problem }, changes: new Map() };
  }

  const names = objectNames(table);
  const changes = await changesBy(db, previous, reading);
  const growth = await writeRows(db, previous, changes);
  const revision = changes.size > 0 ? randomUUID() : previous.revision;
  if (changes.size > 0 && revision) carryOver(previous.revision, revision, changes);

  const columns = new Set(reading.extent === 'whole' ? [] : fromJson(previous.columns));
  for (const { values } of reading.rows) for (const name in values) columns.add(name);

  const state: TableStateRow = {
    ...previous,
    row_count: previous.row_count + growth,
    revision,
    columns: toJson(names.filter((name) => columns.has(name))),
    ...(reading.extent === 'status' && { checked_at: time }),
    ...(reading.extent === 'whole' && {
      malformed: toJson(reading.malformed.slice(0, MAX_MALFORMED_KEPT)),
      polled_at: time,
      checked_at: time,
      problem: null,
    }),
  };
  return { state, changes };
}

async function changesBy(
  db: Db,
  state: TableStateRow,
  reading: Exclude<Reading, { extent: 'failed' }>,
): Promise<RowChanges> {
  const changes = new Map<string, RowChange>();
  if (reading.extent !== 'whole' && reading.rows.length + reading.gone.length === 0) return changes;
  const stored = await loadRows(db, state);
  const isWhole = reading.extent === 'whole';
  const unseen = new Map(isWhole ? stored.map((row) => [row.instance, row]) : []);

  for (const after of reading.rows) {
    const before = isWhole ? unseen.get(after.instance) : findRow(stored, after.instance);
    unseen.delete(after.instance);
    if (!isSameRow(before, after)) changes.set(after.instance, { before, after });
  }
  const gone = isWhole
    ? unseen.values()
    : reading.gone.flatMap((instance) => findRow(stored, instance) ?? []);
  for (const before of gone) changes.set(before.instance, { before });
  return changes;
}

/** The net effect of two readings of one table. */
export function combineChanges(first: RowChanges | undefined, second: RowChanges): RowChanges {
  if (!first) return second;
  const combined = new Map(first);
  for (const [instance, change] of second) {
    const { before } = first.get(instance) ?? change;
    if (isSameRow(before, change.after)) combined.delete(instance);
    else combined.set(instance, { before, after: change.after });
  }
  return combined;
}

/** Returns by how many rows the table grew. */
async function writeRows(db: Db, state: TableStateRow, changes: RowChanges): Promise<number> {
  const { device_id: deviceId, table_name: table } = state;
  const outdated = [...changes.values()].flatMap(({ before }) => before?.instance ?? []);
  const written = [...changes.values()].flatMap(({ after }) => after ?? []);

  await inBatches(outdated.map(instanceSortKey), (keys) =>
    db
      .deleteFrom('mib_rows')
      .where('device_id', '=', deviceId)
      .where('table_name', '=', table)
      .where('sort_key', 'in', keys),
  );
  function* records() {
    for (const { instance, values } of written) {
      yield {
        device_id: deviceId,
        table_name: table,
        sort_key: instanceSortKey(instance),
        instance,
        data: toJson(values),
        search: searchText(instance, ...Object.values(values)),
      };
    }
  }
  await insertAll(db, 'mib_rows', records());
  return written.length - outdated.length;
}

function isSameRow(one: Row | undefined, other: Row | undefined): boolean {
  if (!one || !other) return one === other;
  const [known, values] = [one.values, other.values];
  for (const name in values) if (values[name] !== known[name]) return false;
  for (const name in known) if (values[name] === undefined) return false;
  return true;
}

export async function saveStates(db: Db, states: readonly TableStateRow[]): Promise<void> {
  await insertAll(db, 'table_states', states, (insert) =>
    insert.onConflict((conflict) =>
      conflict.columns(['device_id', 'table_name']).doUpdateSet((row) => ({
        row_count: row.ref('excluded.row_count'),
        revision: row.ref('excluded.revision'),
        columns: row.ref('excluded.columns'),
        malformed: row.ref('excluded.malformed'),
        polled_at: row.ref('excluded.polled_at'),
        checked_at: row.ref('excluded.checked_at'),
        problem: row.ref('excluded.problem'),
      })),
    ),
  );
}

/** Deletes what is stored of some tables, on every device. */
export async function forgetTables(db: Db, tables: readonly string[]): Promise<void> {
  for (const store of ['mib_rows', 'table_states'] as const) {
    await inBatches(tables, (names) => db.deleteFrom(store).where('table_name', 'in', names));
  }
}

/** The index objects, then the columns. */
export function objectNames(table: MibTable): string[] {
  const objects = [...table.index.map(({ object }) => object), ...table.columns];
  return [...new Set(objects.map(({ name }) => name))];
}
