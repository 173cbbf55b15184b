import type { Change, ChangeDetail, QueryOf } from '@atm-console/contract';
import type { ExpressionBuilder } from 'kysely';
import { randomUUID } from 'node:crypto';
import { isoTime } from '../../platform/clock';
import type { ChangeRequest } from '../../platform/http';
import { notFound } from '../../platform/problem';
import {
  commitTogether,
  fromJson,
  hasWords,
  inBatches,
  ordering,
  pageOf,
  searchText,
  toJson,
  type Database,
  type Db,
} from '../../platform/store';
import type { Plan } from './model';
import type { ChangeRow } from './schema';
import type { JournalEntry } from './step';

interface NewChange {
  readonly request: ChangeRequest;
  readonly plan: Plan;
  readonly entries: readonly JournalEntry[];
  readonly devices: readonly { id: string; name: string }[];
  readonly startedAt: string;
}

/** Stores a running change with all its steps, and returns its id. */
export async function insertChange(store: Db, change: NewChange): Promise<string> {
  const { request, plan, entries } = change;
  const id = randomUUID();
  const devices = change.devices.map(({ id, name }) => ({ id, name }));

  await commitTogether(store, async (db) => {
    const latest = await db
      .selectFrom('changes')
      .select(({ fn }) => fn.max('sequence').as('sequence'))
      .executeTakeFirst();
    await db
      .insertInto('changes')
      .values({
        id,
        sequence: (latest?.sequence ?? 0) + 1,
        state: 'running',
        title: plan.title,
        actor: request.actor,
        reason: request.reason || null,
        search: searchText(
          plan.title,
          request.actor,
          request.reason,
          ...devices.map((d) => d.name),
        ),
        started_at: change.startedAt,
        connection_id: plan.createsConnection ? null : plan.connectionId,
        devices: toJson(devices),
        guards: toJson([...(plan.guards ?? [])]),
        awaits_contact: 1,
        leftovers: toJson([]),
        idempotency_key: request.idempotency?.key,
        fingerprint: request.idempotency?.fingerprint,
      })
      .execute();

    const links = devices.map((device) => ({ change_id: id, device_id: device.id }));
    await inBatches(links, (batch) => db.insertInto('change_devices').values(batch));
    const steps = entries.map((entry, position) => ({
      change_id: id,
      position,
      data: toJson(entry),
    }));
    await inBatches(steps, (batch) => db.insertInto('change_steps').values(batch));
  });
  return id;
}

export async function updateChange(db: Db, id: string, columns: Partial<ChangeRow>): Promise<void> {
  await db.updateTable('changes').set(columns).where('id', '=', id).execute();
}

export async function requireChange(db: Db, id: string): Promise<ChangeRow> {
  const change = await db.selectFrom('changes').selectAll().where('id', '=', id).executeTakeFirst();
  if (!change) throw notFound('change', id);
  return change;
}

/** One that was rolled back left nothing, so its key is free for another try. */
export function findByIdempotencyKey(db: Db, actor: string, key: string) {
  return db
    .selectFrom('changes')
    .selectAll()
    .where('idempotency_key', '=', key)
    .where('actor', '=', actor)
    .where('state', '!=', 'rolled-back')
    .executeTakeFirst();
}

export async function loadEntries(db: Db, changeId: string): Promise<JournalEntry[]> {
  const steps = await db
    .selectFrom('change_steps')
    .select('data')
    .where('change_id', '=', changeId)
    .orderBy('position')
    .execute();
  return steps.map(({ data }) => fromJson(data));
}

const isOn = (deviceId: string) => (row: ExpressionBuilder<Database, 'changes'>) =>
  row.exists(
    row
      .selectFrom('change_devices')
      .select('change_id')
      .whereRef('change_id', '=', 'changes.id')
      .where('device_id', '=', deviceId),
  );

/**
 * Newest first. To a caller who holds the device's lock, a change that is still "running" is one
 * that was cut short, by a crash or a failing store.
 */
export function unsettledChanges(db: Db, deviceId: string): Promise<ChangeRow[]> {
  return db
    .selectFrom('changes')
    .selectAll()
    .where(isOn(deviceId))
    .where('state', 'in', ['running', 'needs-attention'])
    .orderBy('sequence', 'desc')
    .execute();
}

/** Newest first, which is the order in which to undo them. */
export function runningChanges(db: Db): Promise<ChangeRow[]> {
  const running = db.selectFrom('changes').selectAll().where('state', '=', 'running');
  return running.orderBy('sequence', 'desc').execute();
}

export function listChanges(db: Db, query: QueryOf<'GET /changes'>) {
  const { q, state, deviceId, connectionId, since, sort = '-startedAt' } = query;
  let select = db
    .selectFrom('changes')
    .selectAll()
    .where(hasWords(q, 'search'))
    .orderBy(ordering(sort, { startedAt: 'sequence', actor: 'actor', state: 'state' }))
    .orderBy('sequence', 'desc');
  if (deviceId) select = select.where(isOn(deviceId));
  if (state) select = select.where('state', '=', state);
  if (since) select = select.where('started_at', '>=', isoTime(Date.parse(since)));
  if (connectionId) {
    // A PVC's history includes that of its hops, from before they were known to be one circuit.
    const hops = db.selectFrom('circuits').select('id').where('part_of', '=', connectionId);
    select = select.where((row) =>
      row.or([row('connection_id', '=', connectionId), row('connection_id', 'in', hops)]),
    );
  }
  return pageOf(select, query, toChange);
}

export async function getChange(db: Db, id: string): Promise<ChangeDetail> {
  const change = toChange(await requireChange(db, id));
  const steps = (await loadEntries(db, id)).map(({ step, state, sets }) => {
    const deviceName = change.devices.find((device) => device.id === step.deviceId)?.name ?? '';
    return { ...step, deviceName, state, sets };
  });
  return { ...change, steps };
}

function toChange(row: ChangeRow): Change {
  return {
    id: row.id,
    state: row.state,
    title: row.title,
    actor: row.actor,
    reason: row.reason,
    startedAt: row.started_at,
    endedAt: row.ended_at,
    devices: fromJson(row.devices),
    connectionId: row.connection_id,
    problem: [row.problem, row.undo_problem].filter(Boolean).join(' ') || null,
    leftovers: fromJson(row.leftovers),
    dismissedBy: row.dismissed_by,
  };
}

/** A change that has left something on a device keeps its journal, which its undo needs. */
export async function pruneChanges(db: Db, before: string): Promise<void> {
  await db
    .deleteFrom('changes')
    .where('ended_at', '<', before)
    .where('state', 'in', ['applied', 'rolled-back'])
    .execute();
}
