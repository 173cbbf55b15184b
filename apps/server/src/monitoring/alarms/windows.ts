import type { MaintenanceWindow, NewMaintenanceWindow, QueryOf } from '@atm-console/contract';
import { isoTime } from '../../platform/clock';
import { fieldProblem, notFound } from '../../platform/problem';
import { hasWords, insertAll, ordering, pageOf, searchText, type Db } from '../../platform/store';
import type { WindowRow } from './schema';

type Targets = NewMaintenanceWindow['targets'];

/** The devices and ports that are in maintenance at a time. */
export function openTargets(db: Db, time: string) {
  return db
    .selectFrom('maintenance_windows')
    .innerJoin('maintenance_targets', 'window_id', 'id')
    .select(['id as windowId', 'device_id as deviceId', 'port_name as portName'])
    .where('ends_at', '>', time)
    .where('starts_at', '<=', time)
    .orderBy('ends_at')
    .orderBy('id')
    .execute();
}

const ORDERS = { name: 'search', startsAt: 'starts_at', endsAt: 'ends_at' };

export async function listWindows(db: Db, now: number, query: QueryOf<'GET /maintenance-windows'>) {
  let select = db
    .selectFrom('maintenance_windows')
    .selectAll()
    .where(hasWords(query.q, 'search'))
    .orderBy(ordering(query.sort ?? '-endsAt', ORDERS))
    .orderBy('id');
  if (query.ended !== undefined) {
    select = select.where('ends_at', query.ended ? '<=' : '>', isoTime(now));
  }
  const { items, total } = await pageOf(select, query, (row) => row);
  return { total, items: await Promise.all(items.map((row) => toWindow(db, now, row))) };
}

export async function getWindow(db: Db, now: number, id: string): Promise<MaintenanceWindow> {
  const row = await db
    .selectFrom('maintenance_windows')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('maintenance window', id);
  return toWindow(db, now, row);
}

async function toWindow(db: Db, now: number, row: WindowRow): Promise<MaintenanceWindow> {
  const { id, name, starts_at: startsAt, ends_at: endsAt, created_by: createdBy } = row;
  const rows = await db
    .selectFrom('maintenance_targets')
    .innerJoin('devices', 'devices.id', 'device_id')
    .select(['device_id as deviceId', 'devices.name as deviceName', 'port_name'])
    .where('window_id', '=', id)
    .orderBy('devices.name')
    .orderBy('port_name')
    .execute();
  const targets = rows.map(({ port_name, ...device }) => ({
    ...device,
    portName: port_name ?? undefined,
  }));
  const time = isoTime(now);
  const state = endsAt <= time ? 'ended' : startsAt <= time ? 'open' : 'scheduled';
  return { id, name, startsAt, endsAt, state, targets, createdBy };
}

export async function saveWindow(
  db: Db,
  window: Omit<NewMaintenanceWindow, 'targets'> & { id: string; createdBy: string },
): Promise<void> {
  const { id, name, createdBy } = window;
  const [start, end] = [Date.parse(window.startsAt), Date.parse(window.endsAt)];
  if (end <= start) {
    throw fieldProblem(422, { field: 'endsAt', message: 'The end must come after the start.' });
  }
  const columns = {
    name,
    starts_at: isoTime(start),
    ends_at: isoTime(end),
    search: searchText(name, createdBy),
  };
  await db
    .insertInto('maintenance_windows')
    .values({ id, created_by: createdBy, ...columns })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
    .execute();
}

export async function saveTargets(db: Db, windowId: string, targets: Targets): Promise<void> {
  for (const target of targets) await refuseUnknown(db, target);
  const rows = targets.map(({ deviceId, portName }) => ({
    window_id: windowId,
    device_id: deviceId,
    port_name: portName ?? null,
  }));
  await db.deleteFrom('maintenance_targets').where('window_id', '=', windowId).execute();
  await db.insertInto('maintenance_targets').values(distinct(rows)).execute();
}

/** A window that covers a port goes on covering the port that it is mapped to. */
export async function moveTargets(db: Db, deviceId: string, names: ReadonlyMap<string, string>) {
  const targets = await db
    .deleteFrom('maintenance_targets')
    .where('device_id', '=', deviceId)
    .returningAll()
    .execute();
  const moved = targets.map(({ port_name: name, ...target }) => ({
    ...target,
    port_name: name && (names.get(name) ?? name),
  }));
  await insertAll(db, 'maintenance_targets', distinct(moved));
}

const distinct = <Row>(rows: readonly Row[]) => [
  ...new Map(rows.map((row) => [JSON.stringify(row), row])).values(),
];

async function refuseUnknown(db: Db, { deviceId, portName }: Targets[number]): Promise<void> {
  const found = await db
    .selectFrom('devices')
    .leftJoin('ports', (join) =>
      join.onRef('ports.device_id', '=', 'devices.id').on('ports.name', '=', portName ?? ''),
    )
    .select(['devices.name', 'ports.key'])
    .where('devices.id', '=', deviceId)
    .executeTakeFirst();
  if (found && (portName === undefined || found.key !== null)) return;

  const message = found
    ? `${found.name} has no port named “${portName}”.`
    : `There is no device “${deviceId}”.`;
  throw fieldProblem(422, { field: 'targets', message });
}

export async function deleteWindow(db: Db, id: string): Promise<void> {
  const { numDeletedRows } = await db
    .deleteFrom('maintenance_windows')
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  if (numDeletedRows === 0n) throw notFound('maintenance window', id);
}
