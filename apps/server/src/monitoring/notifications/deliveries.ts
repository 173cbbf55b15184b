import type { Delivery, QueryOf } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fromJson, hasWords, pageOf, searchText, toJson, type Db } from '../../platform/store';
import { subjectOf } from './message';
import { forget } from './outbox';
import type { SendOutcome } from './outcome';
import type { DeliveryRow } from './schema';

/** Events that come this soon after the first go into the same message. */
export const GROUP_MS = 5000;
const MAX_EVENTS_PER_MESSAGE = 100;
const RETRY_MS = { first: 5000, longest: 300_000 };
const GIVE_UP_MS = 24 * 3_600_000;

export function lastDelivery(db: Db, channelId: string): Promise<DeliveryRow | undefined> {
  return db
    .selectFrom('notification_deliveries')
    .selectAll()
    .where('channel_id', '=', channelId)
    .orderBy('position', 'desc')
    .limit(1)
    .executeTakeFirst();
}

/** The message to send now, or how long to wait for one, or nothing. `db` is a transaction. */
export async function nextDelivery(
  db: Db,
  channelId: string,
  now: number,
): Promise<DeliveryRow | number | undefined> {
  const last = await lastDelivery(db, channelId);
  if (last?.next_attempt_at)
    return waitUntil(Date.parse(last.next_attempt_at), RETRY_MS.longest) ?? last;

  const waiting = await db
    .selectFrom('notification_outbox')
    .select(['position', 'data'])
    .where('channel_id', '=', channelId)
    .orderBy('position')
    .limit(MAX_EVENTS_PER_MESSAGE)
    .execute();
  const events = waiting.map(({ data }) => fromJson(data));
  const [first] = events;
  if (!first) return undefined;
  const wait = waitUntil(Date.parse(first.at) + GROUP_MS, GROUP_MS);
  if (wait) return wait;

  const subject = subjectOf(events);
  const delivery: DeliveryRow = {
    id: randomUUID(),
    channel_id: channelId,
    position: (last?.position ?? 0) + 1,
    state: 'pending',
    subject,
    event_count: events.length,
    events: toJson(events),
    created_at: first.at,
    attempts: 0,
    last_attempt_at: null,
    next_attempt_at: isoTime(now),
    problem: null,
    search: searchText(subject),
  };
  await db.insertInto('notification_deliveries').values(delivery).execute();
  await db
    .deleteFrom('notification_outbox')
    .where('channel_id', '=', channelId)
    .where('position', '<=', waiting.at(-1)?.position ?? 0)
    .execute();
  return delivery;

  /** A time more than `longest` away means that the clock was set back. */
  function waitUntil(time: number, longest: number): number | undefined {
    return time > now && time - now <= longest ? time - now : undefined;
  }
}

/** `db` is a transaction. */
export async function recordAttempt(
  { db, clock, retention }: Context,
  delivery: DeliveryRow,
  outcome: SendOutcome,
) {
  const now = clock.now();
  const attempts = delivery.attempts + 1;
  const isTooOld = retention.isOlder(delivery.created_at, GIVE_UP_MS);
  const backOff = Math.min(RETRY_MS.first * 2 ** (attempts - 1), RETRY_MS.longest);
  const fate =
    outcome.result === 'failed' && !isTooOld
      ? { next_attempt_at: isoTime(now + backOff) }
      : ended(outcome.result === 'sent' ? 'sent' : 'failed');

  await db
    .updateTable('notification_deliveries')
    .set({ ...fate, attempts, last_attempt_at: isoTime(now), problem: outcome.problem ?? null })
    .where('id', '=', delivery.id)
    // Its channel may have been turned off meanwhile.
    .where('state', '=', 'pending')
    .execute();
  if (fate.next_attempt_at || outcome.result === 'sent') return;

  const { channel_id } = delivery;
  for (const { kind, alarm } of fromJson(delivery.events)) {
    if (kind !== 'raised') continue;
    await forget(db, { channel_id, alarm_id: alarm.id, raise_count: alarm.raiseCount });
  }
}

function ended(state: 'sent' | 'failed') {
  return { state, next_attempt_at: null, events: toJson([]) };
}

function updatePending(db: Db, channelId: string, columns: Partial<DeliveryRow>) {
  return db
    .updateTable('notification_deliveries')
    .set(columns)
    .where('channel_id', '=', channelId)
    .where('state', '=', 'pending')
    .execute();
}

export async function retryNow(db: Db, channelId: string, now: number): Promise<void> {
  await updatePending(db, channelId, { next_attempt_at: isoTime(now) });
}

export async function abandonAll(db: Db, channelId: string): Promise<void> {
  await updatePending(db, channelId, {
    ...ended('failed'),
    problem: 'The channel was turned off.',
  });
  await forget(db, { channel_id: channelId });
}

export async function deleteEndedBefore(db: Db, time: number): Promise<void> {
  await db
    .deleteFrom('notification_deliveries')
    .where('created_at', '<', isoTime(time))
    .where('state', '!=', 'pending')
    .execute();
}

export function listDeliveries(db: Db, query: QueryOf<'GET /notifications/deliveries'>) {
  let select = db
    .selectFrom('notification_deliveries as delivery')
    .innerJoin('notification_channels as channel', 'channel.id', 'delivery.channel_id')
    .selectAll('delivery')
    .select('channel.name')
    .where(hasWords(query.q, 'delivery.search', 'channel.search'))
    .orderBy('created_at', 'desc')
    .orderBy('channel_id')
    .orderBy('position', 'desc');
  if (query.channelId) select = select.where('channel_id', '=', query.channelId);
  if (query.state) select = select.where('state', '=', query.state);
  return pageOf(select, query, (row) => toDelivery(row, row.name));
}

export function toDelivery(row: DeliveryRow, channelName: string): Delivery {
  const { id, subject, state, attempts, problem } = row;
  return {
    id,
    channelId: row.channel_id,
    channelName,
    subject,
    events: row.event_count,
    state,
    createdAt: row.created_at,
    attempts,
    lastAttemptAt: row.last_attempt_at,
    nextAttemptAt: row.next_attempt_at,
    problem,
  };
}
