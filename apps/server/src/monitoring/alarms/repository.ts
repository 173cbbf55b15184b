import {
  ALARM_TITLES,
  type AlarmAction,
  type AlarmEntry,
  type QueryOf,
} from '@atm-console/contract';
import { sql } from 'kysely';
import { isoTime } from '../../platform/clock';
import { notFound } from '../../platform/problem';
import { fromJson, inBatches, pageOf, selectByKeys, type Db } from '../../platform/store';
import type { AlarmEntryRow, AlarmRow } from './schema';
import type { PortOrDevice } from './silence';

export const activeAlarms = (db: Db) =>
  db.selectFrom('alarms').selectAll().where('cleared_at', 'is', null);

export async function requireAlarms(db: Db, ids: readonly string[]): Promise<AlarmRow[]> {
  const rows = await selectByKeys(ids, (batch) =>
    db.selectFrom('alarms').selectAll().where('id', 'in', batch),
  );
  const found = new Set(rows.map(({ id }) => id));
  const missing = ids.find((id) => !found.has(id));
  if (missing !== undefined) throw notFound('alarm', missing);
  return rows;
}

export async function requireAlarm(db: Db, id: string): Promise<AlarmRow> {
  const row = await db.selectFrom('alarms').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('alarm', id);
  return row;
}

export async function portsOfAddresses(
  db: Db,
  addresses: readonly string[],
): Promise<Map<string, PortOrDevice>> {
  const ports = await selectByKeys(addresses, (batch) =>
    db
      .selectFrom('port_addresses')
      .select(['address', 'device_id', 'data'])
      .where('address', 'in', batch),
  );
  return new Map(
    ports.map(({ address, device_id: deviceId, data }) => [
      address,
      { deviceId, portName: fromJson(data).portName },
    ]),
  );
}

export async function saveAlarms(
  db: Db,
  alarms: readonly AlarmRow[],
  entries: readonly AlarmEntryRow[],
): Promise<void> {
  const columns = Object.keys(alarms[0] ?? {}).filter((column) => column !== 'id');
  const replaced = Object.fromEntries(columns.map((name) => [name, sql.ref(`excluded.${name}`)]));
  await inBatches(alarms, (batch) =>
    db
      .insertInto('alarms')
      .values(batch)
      .onConflict((conflict) => conflict.column('id').doUpdateSet(replaced)),
  );
  await inBatches(entries, (batch) => db.insertInto('alarm_entries').values(batch));
}

export async function listHistory(db: Db, id: string, query: QueryOf<'GET /alarms/{id}/history'>) {
  await requireAlarm(db, id);
  let entries = db
    .selectFrom('alarm_entries')
    .select(['position', 'at', 'kind', 'actor', 'text'])
    .where('alarm_id', '=', id)
    .orderBy('position', 'desc');
  if (query.kind) entries = entries.where('kind', '=', query.kind);
  return pageOf(entries, query, (entry): AlarmEntry => entry);
}

export function listActions(db: Db, query: QueryOf<'GET /alarms/actions'>) {
  let entries = db
    .selectFrom('alarm_entries as entry')
    .innerJoin('alarms', 'alarms.id', 'entry.alarm_id')
    .innerJoin('devices', 'devices.id', 'alarms.device_id')
    .select(['entry.position', 'entry.at', 'entry.kind', 'entry.actor', 'entry.text'])
    .select(['alarms.id', 'alarms.type', 'alarms.subject', 'devices.name as deviceName'])
    .where('entry.actor', 'is not', null)
    .orderBy('entry.at', 'desc')
    .orderBy('alarms.id')
    .orderBy('entry.position', 'desc');
  if (query.since) entries = entries.where('entry.at', '>=', isoTime(Date.parse(query.since)));
  return pageOf(entries, query, ({ id, type, subject, deviceName, ...entry }): AlarmAction => ({
    ...entry,
    alarm: { id, title: ALARM_TITLES[type], deviceName, subject },
  }));
}

/** An alarm's comments and its last raise are kept for as long as the alarm is. */
export async function prune(db: Db, before: string): Promise<void> {
  await db.deleteFrom('alarms').where('cleared_at', '<', before).execute();
  await db.deleteFrom('maintenance_windows').where('ends_at', '<', before).execute();
  await db
    .deleteFrom('alarm_entries')
    .where('at', '<', before)
    .where('kind', '!=', 'comment')
    .where('at', '<', (eb) =>
      eb.selectFrom('alarms').select('raised_at').whereRef('id', '=', 'alarm_id'),
    )
    .execute();
}
