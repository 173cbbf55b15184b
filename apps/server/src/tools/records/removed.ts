/** The record of a removed device is set aside, until that box or its spare is added. */
import type { QueryOf, RecordSize, RemovedDevice, ResponseOf } from '@atm-console/contract';
import { sql } from 'kysely';
import { boxKeyOf, boxOnRecord, whyAnotherBox, type ReadBox } from '../../devices/polling';
import type { DeviceRow } from '../../devices/registry';
import type { AlarmEntryRow, AlarmRow } from '../../monitoring/alarms';
import {
  assemble,
  findCircuit,
  insertCircuits,
  pinHops,
  updateCircuits,
} from '../../network/connections';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/group-by';
import { fieldProblem } from '../../platform/problem';
import { fromJson, hasWords, inBatches, pageOf, toJson, type Db } from '../../platform/store';
import type { DeviceRecord } from './schema';

async function countOf(query: { execute(): Promise<{ count: unknown }[]> }): Promise<number> {
  return Number((await query.execute())[0]?.count ?? 0);
}

const COUNT = sql`count(*)`.as('count');

const pvcsThrough = (db: Db, deviceId: string) =>
  db.selectFrom('circuits').select('part_of').distinct().where('device_id', '=', deviceId);

async function loadRecord(db: Db, { id, history_starts_at }: DeviceRow) {
  const alarms = db.selectFrom('alarms').where('device_id', '=', id);
  const record: DeviceRecord = {
    historyStartsAt: history_starts_at,
    circuits: await db
      .selectFrom('circuits')
      .selectAll()
      .where('device_id', '=', id)
      .where('kind', '!=', 'pvc')
      .execute(),
    otherHops: await db
      .selectFrom('circuits')
      .select(['id', 'pins'])
      .where('part_of', 'in', pvcsThrough(db, id))
      .where('device_id', '!=', id)
      .execute(),
    portRecords: await db
      .selectFrom('port_records')
      .selectAll()
      .where('device_id', '=', id)
      .execute(),
    ownDescriptors: await db
      .selectFrom('own_descriptors')
      .selectAll()
      .where('device_id', '=', id)
      .execute(),
    alarms: await alarms.selectAll().execute(),
    alarmEntries: await db
      .selectFrom('alarm_entries')
      .selectAll()
      .where('alarm_id', 'in', alarms.select('id'))
      .execute(),
  };
  const { circuits } = record;
  const size: RecordSize = {
    connections: circuits.length,
    named: circuits.filter(({ label_search }) => label_search !== '').length,
    missing: circuits.filter(({ found }) => found === null).length,
    historyEntries: await countOf(
      db.selectFrom('circuit_history').select(COUNT).where('device_id', '=', id),
    ),
    alarmComments: record.alarmEntries.filter(({ kind }) => kind === 'comment').length,
  };
  return { record, size };
}

export async function previewRemoval(
  db: Db,
  device: DeviceRow,
): Promise<ResponseOf<'GET /devices/{id}/removal'>> {
  const { id } = device;
  const rowsIn = (table: 'counter_series' | 'idsl_lines') =>
    countOf(db.selectFrom(table).select(COUNT).where('device_id', '=', id));
  const drawn = db
    .selectFrom('drawn_trunks')
    .where((trunk) => trunk.or([trunk('from_device_id', '=', id), trunk('to_device_id', '=', id)]));
  const windows = db.selectFrom('maintenance_targets').where('device_id', '=', id);
  return {
    kept: (await loadRecord(db, device)).size,
    deleted: {
      counterSeries: await rowsIn('counter_series'),
      idslLines: await rowsIn('idsl_lines'),
      drawnTrunks: await countOf(drawn.select(COUNT)),
      maintenanceWindows: await countOf(windows.select(sql`count(distinct window_id)`.as('count'))),
    },
  };
}

/** A device that never answered has no record. */
export async function setAside({ clock }: Context, db: Db, device: DeviceRow): Promise<void> {
  const box = boxOnRecord(device);
  if (!box) return;
  const { id, name, host, port, search } = device;
  const pvcs = await pvcsThrough(db, id).execute();
  await pinHops(
    db,
    pvcs.flatMap(({ part_of }) => part_of ?? []),
  );
  const { record, size } = await loadRecord(db, device);
  await db
    .insertInto('removed_devices')
    .values({
      ...{ id, name, host, port, search },
      removed_at: isoTime(clock.now()),
      known_box: toJson(box),
      size: toJson(size),
      record: toJson(record),
    })
    .execute();
}

/** The device's next poll holds the record against the box that answers, as it would any other. */
export async function takeUp(db: Db, removedId: string, deviceId: string): Promise<void> {
  const removed = await db
    .selectFrom('removed_devices')
    .selectAll()
    .where('id', '=', removedId)
    .executeTakeFirst();
  if (!removed)
    throw fieldProblem(422, {
      field: 'takeUp',
      message: `There is no removed device “${removedId}”.`,
    });
  const { identity, ...sighting } = fromJson(removed.known_box);
  const record = fromJson(removed.record);
  const own = <Row>(rows: readonly Row[]) => rows.map((row) => ({ ...row, device_id: deviceId }));

  await db
    .updateTable('devices')
    .set({
      ...sighting,
      identity: toJson(identity),
      box_key: boxKeyOf(identity),
      history_starts_at: record.historyStartsAt,
    })
    .where('id', '=', deviceId)
    .execute();
  await insertCircuits(db, own(record.circuits));
  await rejoinPvcs(db, record);
  await inBatches(own(record.portRecords), (batch) => db.insertInto('port_records').values(batch));
  await inBatches(own(record.ownDescriptors), (batch) =>
    db.insertInto('own_descriptors').values(batch),
  );
  await takeUpAlarms(db, deviceId, record);
  for (const table of ['circuit_history', 'change_devices'] as const)
    await db
      .updateTable(table)
      .set({ device_id: deviceId })
      .where('device_id', '=', removedId)
      .execute();
  await db.deleteFrom('removed_devices').where('id', '=', removedId).execute();
}

/** A hop that has been pinned into another PVC meanwhile stays there. */
async function rejoinPvcs(db: Db, { circuits, otherHops }: DeviceRecord): Promise<void> {
  for (const { id, pins } of otherHops)
    if ((await findCircuit(db, id))?.pins === null) await updateCircuits(db, [id], { pins });
  await assemble(
    db,
    circuits.flatMap(({ id, part_of }) => (part_of ? id : [])),
  );
}

/** They are all cleared. One that the new device has raised meanwhile takes the old one's history. */
async function takeUpAlarms(db: Db, deviceId: string, { alarms, alarmEntries }: DeviceRecord) {
  const raised = await db
    .selectFrom('alarms')
    .selectAll()
    .where('device_id', '=', deviceId)
    .execute();
  const entries = groupBy(alarmEntries, ({ alarm_id }) => alarm_id);
  const fresh: AlarmRow[] = [];
  const carried: AlarmEntryRow[] = [];
  for (const alarm of alarms) {
    const history = entries.get(alarm.id) ?? [];
    const twin = raised.find((one) => one.type === alarm.type && one.resource === alarm.resource);
    if (!twin) {
      fresh.push({ ...alarm, device_id: deviceId, window_id: null });
      carried.push(...history);
      continue;
    }
    // Positions count from 1, so these come before the twin's own.
    carried.push(
      ...history.map((one) => ({
        ...one,
        alarm_id: twin.id,
        position: one.position - alarm.entries,
      })),
    );
    await db
      .updateTable('alarms')
      .set({ comments: twin.comments + alarm.comments })
      .where('id', '=', twin.id)
      .execute();
  }
  await inBatches(fresh, (batch) => db.insertInto('alarms').values(batch));
  await inBatches(carried, (batch) => db.insertInto('alarm_entries').values(batch));
}

/**
 * The removed device that was this very box. Boxes with no serial number can be much alike, so it
 * must also have had the same address, name or ATM prefix.
 */
export async function findRemoved(context: Context, device: DeviceRow, read: ReadBox) {
  const candidates = await context.db
    .selectFrom('removed_devices')
    .select(['id', 'name', 'host', 'port', 'known_box'])
    .orderBy('removed_at', 'desc')
    .execute();
  if (candidates.length === 0) return undefined;

  const box = await read(false);
  const { serial, prefixes } = box.identity;
  const likely = candidates.filter(({ name, host, port, known_box }) => {
    const known = fromJson(known_box);
    const hasTie =
      (host === device.host && port === device.port) ||
      name === device.name ||
      (serial !== undefined && serial.number === known.identity.serial?.number) ||
      prefixes.some(
        (prefix) =>
          known.identity.prefixes.includes(prefix) &&
          known.identity.sysName === box.identity.sysName,
      );
    return hasTie && whyAnotherBox(context, known, box).length === 0;
  });
  if (likely.length === 0) return undefined;
  const whole = await read(true);
  return likely.find((one) => whyAnotherBox(context, fromJson(one.known_box), whole).length === 0)
    ?.id;
}

export function listRemoved(db: Db, query: QueryOf<'GET /removed-devices'>) {
  const select = db
    .selectFrom('removed_devices')
    .select(['id', 'name', 'host', 'port', 'removed_at', 'size'])
    .where(hasWords(query.q, 'search'))
    .orderBy('removed_at', 'desc')
    .orderBy('id');
  return pageOf(select, query, ({ removed_at: removedAt, size, ...rest }): RemovedDevice => ({
    ...rest,
    removedAt,
    record: fromJson(size),
  }));
}

export async function pruneRemoved(db: Db, before: string): Promise<void> {
  await db.deleteFrom('removed_devices').where('removed_at', '<', before).execute();
}
