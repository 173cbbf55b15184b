import type { CircuitDifference, HistoryEntry, QueryOf } from '@atm-console/contract';
import { requireDevice } from '../../../devices/registry';
import { isoTime } from '../../../platform/clock';
import { fieldProblem, notFound } from '../../../platform/problem';
import {
  fromJson,
  hasWords,
  pageOf,
  pageOfItems,
  searchText,
  type Db,
} from '../../../platform/store';
import { capitalised } from '../../../platform/words';
import { requireCircuit } from '../store';
import { kindOf } from './entries';
import { differencesBetween, endsOf, toRecord } from './facts';
import type { CircuitVersion, HistoryRow } from './schema';

type Query = QueryOf<'GET /history'>;
type Version = CircuitVersion | null;

const iso = (instant: string) => isoTime(Date.parse(instant));

const entries = (db: Db) =>
  db
    .selectFrom('circuit_history as entry')
    .innerJoin('devices', 'devices.id', 'entry.device_id')
    .leftJoin('circuits', 'circuits.id', 'entry.circuit_id')
    .selectAll('entry')
    .select(['devices.name as device_name', 'circuits.id as present_id', 'circuits.part_of']);

type Entries = ReturnType<typeof entries>;
type Joined = Awaited<ReturnType<Entries['execute']>>[number];

export const versionsOf = ({ earlier, later }: HistoryRow): [Version, Version] => [
  earlier && fromJson(earlier),
  later && fromJson(later),
];

/** A circuit may have joined or left a PVC since. */
const connectionIdOf = (row: Joined) => row.part_of ?? row.present_id ?? row.connection_id;

function differenceOf(connectionId: string, before: Version, after: Version): CircuitDifference {
  const version = after ?? before;
  const ends = version ? capitalised(endsOf(version)) : '';
  return {
    kind: kindOf(before, after),
    connectionId,
    title: version?.name ? `${version.name}: ${ends}` : ends,
    before: before && toRecord(before),
    after: after && toRecord(after),
    differences: differencesBetween(before, after),
  };
}

function list(all: Entries, query: Query) {
  const { q, kind, source, since } = query;
  let select = all.where(hasWords(q, 'entry.search', 'devices.search')).orderBy('entry.id', 'desc');
  if (kind) select = select.where('entry.kind', '=', kind);
  if (source) select = select.where('change_id', source === 'outside' ? 'is' : 'is not', null);
  if (since) select = select.where('at', '>=', iso(since));

  return pageOf(select, query, (row): HistoryEntry => ({
    ...differenceOf(connectionIdOf(row), ...versionsOf(row)),
    id: String(row.id),
    at: row.at,
    deviceId: row.device_id,
    deviceName: row.device_name,
    source: row.change_id === null ? 'outside' : 'console',
    actor: row.actor,
    changeId: row.change_id,
    afterRestart: row.after_restart === 1,
  }));
}

export function listHistory(db: Db, query: Query) {
  return list(entries(db).where('is_repeat', '=', 0), query);
}

export async function listDeviceHistory(db: Db, deviceId: string, query: Query) {
  await requireDevice(db, deviceId);
  return list(entries(db).where('entry.device_id', '=', deviceId), query);
}

/** A PVC's history includes that of its hops, from before they were known to be one circuit. */
export async function listConnectionHistory(db: Db, asked: string, query: Query) {
  const row = await db
    .selectFrom('circuits')
    .selectAll()
    .where('id', '=', asked)
    .executeTakeFirst();
  const id = row?.part_of ?? asked;
  const hops = await db.selectFrom('circuits').select('id').where('part_of', '=', id).execute();
  const own = entries(db).where((entry) =>
    entry.or([
      entry('connection_id', '=', id),
      entry('circuit_id', 'in', [id, ...hops.map((hop) => hop.id)]),
    ]),
  );
  if (!row && !(await own.limit(1).executeTakeFirst())) await requireCircuit(db, asked);
  return list(hops.length > 0 || !row ? own.where('is_repeat', '=', 0) : own, query);
}

/** The net effect of the entries between two times. A circuit is known by its ends, not its id. */
export async function compareDevice(
  db: Db,
  deviceId: string,
  query: QueryOf<'GET /devices/{id}/comparison'>,
) {
  const device = await requireDevice(db, deviceId);
  const [from, to] = [iso(query.from), query.to && iso(query.to)];
  if (to && to < from)
    throw fieldProblem(422, { field: 'to', message: 'Give a time that is not before “from”.' });

  let select = entries(db).where('entry.device_id', '=', deviceId).where('at', '>', from);
  if (to) select = select.where('at', '<=', to);
  const spans = new Map<string, { id: string; first: Version; last: Version }>();
  for (const row of await select.orderBy('entry.id').execute()) {
    const [before, after] = versionsOf(row);
    const id = connectionIdOf(row);
    const note = (version: CircuitVersion, first: Version, last: Version) => {
      const ends = endsOf(version);
      spans.set(ends, { first, ...spans.get(ends), id, last });
    };
    if (before) note(before, before, null);
    if (after) note(after, null, after);
  }

  const differences = [...spans.values()]
    .map(({ id, first, last }) => differenceOf(id, first, last))
    .filter((one) => one.differences.length > 0);
  return {
    ...pageOfItems(differences, query, ({ title, before, after }) =>
      searchText(title, before?.customer, after?.customer),
    ),
    historyStartsAt: device.history_starts_at ?? device.created_at,
  };
}

/** The entry, with those that the same change made of the same connection on other hops. */
export async function requireEntries(db: Db, id: string): Promise<HistoryRow[]> {
  const all = db.selectFrom('circuit_history').selectAll();
  const entry = /^\d{1,9}$/.test(id) && (await all.where('id', '=', Number(id)).executeTakeFirst());
  if (!entry) throw notFound('history entry', id);
  if (entry.change_id === null) return [entry];
  return all
    .where('connection_id', '=', entry.connection_id)
    .where('change_id', '=', entry.change_id)
    .orderBy('id')
    .execute();
}

/** A restore works from the record, not from here. Still, what is missing keeps its history. */
export async function pruneHistory(db: Db, before: string): Promise<void> {
  const missing = db.selectFrom('circuits').select('id').where('absence', 'is not', null);
  await db
    .deleteFrom('circuit_history')
    .where('at', '<', before)
    .where('circuit_id', 'not in', missing)
    .execute();
  await db
    .updateTable('devices')
    .set({ history_starts_at: before })
    .where('history_starts_at', '<', before)
    .execute();
}
