import type { Device, QueryOf } from '@atm-console/contract';
import { sql } from 'kysely';
import { MINUTE_MS } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/group-by';
import { notFound } from '../../platform/problem';
import { fromJson, hasWords, ordering, pageOf, type Db } from '../../platform/store';
import { freshnessOf } from './freshness';
import type { DeviceRow } from './schema';

export function findDevice(db: Db, id: string): Promise<DeviceRow | undefined> {
  return db.selectFrom('devices').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function requireDevice(db: Db, id: string): Promise<DeviceRow> {
  const device = await findDevice(db, id);
  if (!device) throw notFound('device', id);
  return device;
}

/** It answers, and as the box on record. */
export function isBelieved(device: Pick<DeviceRow, 'state' | 'doubt'> | undefined): boolean {
  return device?.state === 'reachable' && !device.doubt;
}

export async function getDevice(context: Context, id: string): Promise<Device> {
  const row = await requireDevice(context.db, id);
  return toDevice(context, row, await tablesOf(context.db, [id]), await twinsOf(context.db));
}

export async function listDevices(context: Context, query: QueryOf<'GET /devices'>) {
  const { q, state, concern, sort = 'name' } = query;
  const columns = { name: 'search', host: 'host', state: 'state', lastSeenAt: 'last_seen_at' };
  let select = context.db.selectFrom('devices').selectAll().where(hasWords(q, 'search'));
  if (state) select = select.where('state', '=', state);
  const twins = await twinsOf(context.db);
  if (concern) {
    const ids = concern === 'duplicate' ? [...twins.keys()] : await inDoubt(context.db, concern);
    select = select.where('id', 'in', ['', ...ids]);
  }

  const page = await pageOf(select.orderBy(ordering(sort, columns)).orderBy('id'), query, (r) => r);
  const tables = await tablesOf(
    context.db,
    page.items.map(({ id }) => id),
  );
  return { ...page, items: page.items.map((row) => toDevice(context, row, tables, twins)) };
}

async function inDoubt(db: Db, kind: Device['doubt']): Promise<string[]> {
  const rows = await db
    .selectFrom('devices')
    .select(['id', 'doubt'])
    .where('doubt', 'is not', null)
    .execute();
  return rows.filter(({ doubt }) => doubt && fromJson(doubt).kind === kind).map(({ id }) => id);
}

type Twins = ReadonlyMap<string, Device['sameBoxAs']>;

/** Each device's time of booting may be a minute out. */
const SAME_BOOT_MS = 2 * MINUTE_MS;

/** For each device that seems to be the same box as others, those others. */
async function twinsOf(db: Db): Promise<Twins> {
  const shared = db
    .selectFrom('devices')
    .select('box_key')
    .groupBy('box_key')
    .having(sql`count(*)`, '>', sql.lit(1));
  const rows = await db
    .selectFrom('devices')
    .select(['id', 'name', 'box_key', 'booted_at'])
    .where('box_key', 'in', shared)
    .orderBy('name')
    .execute();
  const twins = new Map<string, Device['sameBoxAs']>();
  for (const alike of groupBy(rows, ({ box_key }) => box_key).values()) {
    for (const row of alike) {
      const apartMs = (other: typeof row) =>
        Math.abs(Date.parse(other.booted_at ?? '') - Date.parse(row.booted_at ?? ''));
      const others = alike.filter((other) => other !== row && apartMs(other) <= SAME_BOOT_MS);
      if (others.length > 0)
        twins.set(
          row.id,
          others.map(({ id, name }) => ({ id, name })),
        );
    }
  }
  return twins;
}

async function tablesOf(db: Db, deviceIds: string[]): Promise<Map<string, string[]>> {
  const tables = new Map(deviceIds.map((id) => [id, [] as string[]]));
  if (deviceIds.length === 0) return tables;
  const states = await db
    .selectFrom('table_states')
    .select(['device_id', 'table_name'])
    .where('device_id', 'in', deviceIds)
    .where('row_count', '>', sql.lit(0))
    .orderBy('table_name')
    .execute();
  for (const state of states) tables.get(state.device_id)?.push(state.table_name);
  return tables;
}

function toDevice(
  context: Context,
  row: DeviceRow,
  tables: Map<string, string[]>,
  twins: Twins,
): Device {
  const system = fromJson(row.system);
  return {
    id: row.id,
    name: row.name,
    host: row.host,
    port: row.port,
    snmp: fromJson(row.snmp),
    writable: row.writable === 1,
    state: row.state,
    doubt: row.doubt && fromJson(row.doubt).kind,
    sameBoxAs: twins.get(row.id) ?? [],
    ...freshnessOf(context, 'status', row.polled_at, row.problem),
    lastSeenAt: row.last_seen_at,
    bootedAt: row.booted_at,
    sysName: system.sysName?.toString() ?? null,
    sysDescr: system.sysDescr?.toString() ?? null,
    sysLocation: system.sysLocation?.toString() ?? null,
    sysContact: system.sysContact?.toString() ?? null,
    dialect: row.dialect,
    lastPolls: fromJson(row.last_polls),
    learnt: fromJson(row.traits),
    tables: tables.get(row.id) ?? [],
  };
}
