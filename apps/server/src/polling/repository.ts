import {
  instanceSortKey,
  type MibTable,
  type Row,
  type TableName,
  type ValuesOf,
} from '@atm-console/mib';
import { inBatches } from '../store/batches';
import { fromJson, toJson, type Json } from '../store/json';
import { searchText } from '../store/paging';
import type { Db } from '../store/schema';
import type { DeviceRow, TableStateRow } from '../store/schema/devices';
import type { Reading, Snapshot } from './model';
import { requireTable } from './read';

const MAX_MALFORMED_KEPT = 100;

const rowsOf = (db: Db, deviceId: string, table: string) =>
  db.selectFrom('mib_rows').where('device_id', '=', deviceId).where('table_name', '=', table);

export async function loadRows(
  db: Db,
  deviceId: string,
  table: string,
  prefix?: string,
): Promise<Row[]> {
  let select = rowsOf(db, deviceId, table).select(['instance', 'data']).orderBy('sort_key');
  if (prefix) select = select.where('instance', 'like', `${prefix}.%`);
  const rows = await select.execute();
  return rows.map(({ instance, data }) => ({ instance, values: fromJson(data) }));
}

export async function loadStates(db: Db, deviceId: string): Promise<Map<string, TableStateRow>> {
  const states = await db
    .selectFrom('table_states')
    .selectAll()
    .where('device_id', '=', deviceId)
    .execute();
  return new Map(states.map((state) => [state.table_name, state]));
}

/** Loads each table when it is first asked for. */
export function snapshotOf(
  db: Db,
  device: DeviceRow,
  states: Map<string, TableStateRow>,
): Snapshot {
  const loaded = new Map<string, Promise<Row[]>>();
  return {
    device,
    state: (table) => states.get(table),
    rows<Name extends TableName>(table: Name) {
      const isEmpty = !states.get(table)?.row_count;
      const rows =
        loaded.get(table) ?? (isEmpty ? Promise.resolve([]) : loadRows(db, device.id, table));
      loaded.set(table, rows);
      return rows as Promise<Row<ValuesOf<Name>>[]>;
    },
  };
}

export async function loadSnapshot(db: Db, device: DeviceRow): Promise<Snapshot> {
  return snapshotOf(db, device, await loadStates(db, device.id));
}

export function unreadState(deviceId: string, table: string): TableStateRow {
  return {
    device_id: deviceId,
    table_name: table,
    row_count: 0,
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
  previous: TableStateRow,
  reading: Reading,
  time: string,
): Promise<{ state: TableStateRow; changed: boolean }> {
  if (reading.extent === 'failed') {
    return { state: { ...previous, problem: reading.problem }, changed: previous.problem === null };
  }

  const { added, changed } = await writeRows(db, previous.device_id, reading);
  const columns = new Set(reading.extent === 'whole' ? [] : fromJson(previous.columns));
  for (const { values } of reading.rows) for (const name in values) columns.add(name);

  const state: TableStateRow = {
    ...previous,
    row_count: previous.row_count + added,
    columns: toJson(objectNames(requireTable(reading.table)).filter((name) => columns.has(name))),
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

async function writeRows(
  db: Db,
  deviceId: string,
  reading: Exclude<Reading, { extent: 'failed' }>,
) {
  const { table } = reading;
  let select = rowsOf(db, deviceId, table).select(['sort_key', 'data']);
  if (reading.extent !== 'whole') {
    const instances = [...reading.gone, ...reading.rows.map(({ instance }) => instance)];
    if (instances.length === 0) return { added: 0, changed: false };
    select = select.where('sort_key', 'in', instances.map(instanceSortKey));
  }
  const outdated = new Map((await select.execute()).map((row) => [row.sort_key, row.data]));

  // In the catalogue's order, equal rows have equal text however they were read.
  const names = objectNames(requireTable(table));
  const fresh = reading.rows.flatMap(({ instance, values }) => {
    const sortKey = instanceSortKey(instance);
    const data = JSON.stringify(values, names) as Json<typeof values>;
    if (outdated.get(sortKey) === data && outdated.delete(sortKey)) return [];
    const search = searchText(instance, ...Object.values(values));
    return { device_id: deviceId, table_name: table, sort_key: sortKey, instance, data, search };
  });

  await inBatches([...outdated.keys()], (keys) =>
    db
      .deleteFrom('mib_rows')
      .where('device_id', '=', deviceId)
      .where('table_name', '=', table)
      .where('sort_key', 'in', keys),
  );
  await inBatches(fresh, (batch) => db.insertInto('mib_rows').values(batch));
  return { added: fresh.length - outdated.size, changed: fresh.length + outdated.size > 0 };
}

export async function saveStates(db: Db, states: readonly TableStateRow[]): Promise<void> {
  await inBatches(states, (batch) =>
    db
      .insertInto('table_states')
      .values(batch)
      .onConflict((conflict) =>
        conflict.columns(['device_id', 'table_name']).doUpdateSet(({ ref }) => ({
          row_count: ref('excluded.row_count'),
          columns: ref('excluded.columns'),
          malformed: ref('excluded.malformed'),
          polled_at: ref('excluded.polled_at'),
          checked_at: ref('excluded.checked_at'),
          problem: ref('excluded.problem'),
        })),
      ),
  );
}

/** The index objects, then the columns. */
export function objectNames(table: MibTable): string[] {
  const objects = [...table.index.map(({ object }) => object), ...table.columns];
  return [...new Set(objects.map(({ name }) => name))];
}
