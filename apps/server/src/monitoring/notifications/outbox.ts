import { SEVERITIES, type Alarm, type AlarmType } from '@atm-console/contract';
import { fromJson, toJson, type Db } from '../../platform/store';
import type { Transition } from '../alarms';
import type { AlarmEvent, ChannelRow, Occurrence, ToldRow } from './schema';

/** Stores the pending notifications in the alarm's transaction. Returns their channels. */
export async function enqueue(
  db: Db,
  transition: Transition,
  testTypes: readonly AlarmType[],
): Promise<string[]> {
  const { alarm, at } = transition;
  const channels = await db
    .selectFrom('notification_channels')
    .selectAll()
    .where('enabled', '=', 1)
    .execute();
  if (channels.length === 0) return [];
  const told = await db
    .selectFrom('notification_told')
    .selectAll()
    .where('alarm_id', '=', alarm.id)
    .execute();

  const cause = await foldingCauseOf(db, alarm, testTypes);
  const channelIds: string[] = [];
  for (const channel of channels) {
    const occurrence = {
      channel_id: channel.id,
      alarm_id: alarm.id,
      raise_count: alarm.raiseCount,
    };
    const earlier = told.find(({ channel_id }) => channel_id === channel.id);
    // An alarm is silenced by its cause only on the channels that are told of that cause.
    const silenced = cause ? passesFilters(channel, cause) : transition.silenced;
    if (earlier && silenced && !alarm.cleared) await withdrawIfUnsent(db, occurrence);

    const kind = eventKindFor(channel, { ...transition, silenced }, earlier);
    if (!kind) continue;
    await append(db, occurrence, { kind, at, alarm });
    channelIds.push(channel.id);
  }
  return channelIds;
}

/** The cause of an active alarm that is silenced only by being folded. Line tests do not count. */
async function foldingCauseOf(
  db: Db,
  { cleared, causeId, shelved, maintenanceWindowId }: Alarm,
  testTypes: readonly AlarmType[],
) {
  if (cleared || causeId === null || shelved || maintenanceWindowId !== null) return undefined;
  return db
    .selectFrom('alarms')
    .select(['severity', 'device_id as deviceId'])
    .where('id', '=', causeId)
    .where('type', 'not in', testTypes)
    .executeTakeFirst();
}

function eventKindFor(channel: ChannelRow, { alarm, silenced }: Transition, earlier?: ToldRow) {
  // A clear is sent even if the alarm is silenced, or its recipients would think it still active.
  if (alarm.cleared) return earlier && 'cleared';
  if (silenced) return undefined;
  if (earlier) return earlier.severity === alarm.severity ? undefined : 'changed';
  return passesFilters(channel, alarm) ? 'raised' : undefined;
}

function passesFilters(
  channel: ChannelRow,
  { severity, deviceId }: Pick<Alarm, 'severity' | 'deviceId'>,
): boolean {
  const deviceIds = fromJson(channel.device_ids);
  return (
    SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(channel.min_severity) &&
    (deviceIds.length === 0 || deviceIds.includes(deviceId))
  );
}

async function append(db: Db, occurrence: Occurrence, event: AlarmEvent): Promise<void> {
  const last = await db
    .selectFrom('notification_outbox')
    .select('position')
    .where('channel_id', '=', occurrence.channel_id)
    .orderBy('position', 'desc')
    .limit(1)
    .executeTakeFirst();
  const position = (last?.position ?? 0) + 1;
  await db
    .insertInto('notification_outbox')
    .values({ ...occurrence, position, kind: event.kind, data: toJson(event) })
    .execute();

  const { channel_id, alarm_id } = occurrence;
  await db
    .deleteFrom('notification_told')
    .where((eb) => eb.and({ channel_id, alarm_id }))
    .execute();
  if (event.kind === 'cleared') return;
  await db
    .insertInto('notification_told')
    .values({ ...occurrence, severity: event.alarm.severity })
    .execute();
}

/** A consequence is often seen a moment before its cause, and is then folded before it is sent. */
async function withdrawIfUnsent(db: Db, occurrence: Occurrence): Promise<void> {
  const raise = await db
    .selectFrom('notification_outbox')
    .select('position')
    .where((eb) => eb.and({ ...occurrence, kind: 'raised' }))
    .executeTakeFirst();
  if (raise) await forget(db, occurrence);
}

/**
 * Drops the pending events of a raise that will never be delivered, and the record that it was
 * told.
 */
export async function forget(db: Db, match: Occurrence | { channel_id: string }): Promise<void> {
  for (const table of ['notification_outbox', 'notification_told'] as const) {
    await db
      .deleteFrom(table)
      .where((eb) => eb.and(match))
      .execute();
  }
}
