import {
  instanceSortKey,
  type MibTable,
  type Row,
  type TableName,
  type Values,
  type ValuesOf,
} from '@atm-console/mib';
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { inBatches } from '../store/batches';
import { fromJson, toJson, type Json } from '../store/json';
import { searchText } from '../store/paging';
import type { Db } from '../store/schema';
import type { DeviceRow, TableStateRow } from '../store/schema/devices';
import type { Reading, Snapshot } from './model';
import { absentFrom } from './read';
import { cachedRows, carryOver } from './row-cache';

const MAX_MALFORMED_KEPT = 100;
const MAX_KEYS = 10_000;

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

export async function loadStates(db: Db, deviceId: string): Promise<Map<string, TableStateRow>> {
  const states = await db
    .selectFrom('table_states')
    .selectAll()
    .where('device_id', '=', deviceId)
    .execute();
  return new Map(states.map((state) => [state.table_name, state]));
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

/** Whether storing these readings would change no row, and make no table complete. */
export async function areAsStored(
  db: Db,
  deviceId: string,
  readings: readonly Reading[],
): Promise<boolean> {
  const states = await loadStates(db, deviceId);
  for (const reading of readings) {
    const state = states.get(reading.table);
    if (reading.extent === 'failed' || !state?.polled_at || state.problem) return false;

    const stored = new Map(
      (await loadRows(db, state)).map(({ instance, values }) => [instance, values]),
    );
    const lostRows =
      reading.extent === 'whole'
        ? reading.rows.length < stored.size
        : reading.gone.some((instance) => stored.has(instance));
    const isKnown = ({ instance, values }: Row) => isDeepStrictEqual(stored.get(instance), values);
    if (lostRows || !reading.rows.every(isKnown)) return false;
  }
  return true;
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

/** Writes the rows that differ. A failed reading replaces and deletes nothing. */
export async function storeReading(
  db: Db,
  table: MibTable,
  previous: TableStateRow,
  reading: Reading,
  time: string,
): Promise<{ state: TableStateRow; changed: boolean }> {
  if (reading.extent === 'failed') {
    return { state: { ...previous, problem: reading.problem }, changed: previous.problem === null };
  }

  const names = objectNames(table);
  const { written, outdated } = await writeRows(db, previous.device_id, reading, names);
  const changed = written.length + outdated.size > 0;
  const revision = changed ? randomUUID() : previous.revision;
  if (changed && revision) carryOver(previous.revision, revision, written, outdated);

  const columns = new Set(reading.extent === 'whole' ? [] : fromJson(previous.columns));
  for (const { values } of reading.rows) for (const name in values) columns.add(name);

  const state: TableStateRow = {
    ...previous,
    row_count: previous.row_count + written.length - outdated.size,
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
  return { state, changed: changed || state.problem !== previous.problem };
}

/** Returns the rows that were inserted, and the instances of those that were deleted first. */
async function writeRows(
  db: Db,
  deviceId: string,
  reading: Exclude<Reading, { extent: 'failed' }>,
  names: string[],
) {
  const { table } = reading;
  let select = rowsOf(db, deviceId, table).select(['instance', 'data']);
  if (reading.extent !== 'whole') {
    const instances = [...reading.gone, ...reading.rows.map(({ instance }) => instance)];
    if (instances.length === 0) return { written: [], outdated: new Set<string>() };
    // More than this would pass the limit on a statement's parameters, so all are fetched.
    if (instances.length <= MAX_KEYS)
      select = select.where('sort_key', 'in', instances.map(instanceSortKey));
  }
  const stored = new Map((await select.execute()).map((row) => [row.instance, row.data]));

  // In the catalogue's order, equal rows have equal text however they were read.
  const written = reading.rows
    .map((row) => ({ row, data: JSON.stringify(row.values, names) as Json<Values> }))
    .filter(({ row, data }) => stored.get(row.instance) !== data);
  const gone =
    reading.extent === 'whole' ? absentFrom(reading.rows, [...stored.keys()]) : reading.gone;
  const outdated = [...gone, ...written.map(({ row }) => row.instance)].filter((instance) =>
    stored.has(instance),
  );

  await inBatches(outdated.map(instanceSortKey), (keys) =>
    db
      .deleteFrom('mib_rows')
      .where('device_id', '=', deviceId)
      .where('table_name', '=', table)
      .where('sort_key', 'in', keys),
  );
  await inBatches(written, (batch) =>
    db.insertInto('mib_rows').values(
      batch.map(({ row: { instance, values }, data }) => ({
        device_id: deviceId,
        table_name: table,
        sort_key: instanceSortKey(instance),
        instance,
        data,
        search: searchText(instance, ...Object.values(values)),
      })),
    ),
  );
  return { written: written.map(({ row }) => row), outdated: new Set(outdated) };
}

export async function saveStates(db: Db, states: readonly TableStateRow[]): Promise<void> {
  await inBatches(states, (batch) =>
    db
      .insertInto('table_states')
      .values(batch)
      .onConflict((conflict) =>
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
