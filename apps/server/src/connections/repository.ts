import type { Connection, Drift, FarEnd, QueryOf } from '@atm-console/contract';
import { sql } from 'kysely';
import type { Context } from '../context';
import { freshnessOf } from '../polling/freshness';
import { notFound } from '../problem';
import { fromJson } from '../store/json';
import { hasWords, ordering, pageOf } from '../store/paging';
import type { Db } from '../store/schema';
import type { ConnectionRow, LeafView } from '../store/schema/connections';

export async function requireConnection(db: Db, id: string): Promise<ConnectionRow> {
  const row = await db
    .selectFrom('connections')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('connection', id);
  return row;
}

const DEVICE_COLUMNS = [
  'devices.name as device_name',
  'devices.polled_at',
  'devices.problem',
] as const;

const withDevice = (db: Db) =>
  db
    .selectFrom('connections')
    .innerJoin('devices', 'devices.id', 'connections.device_id')
    .selectAll('connections')
    .select(DEVICE_COLUMNS);

type Joined = Awaited<ReturnType<ReturnType<typeof withDevice>['executeTakeFirstOrThrow']>>;

export async function getConnection(context: Context, id: string): Promise<Connection> {
  const rows = await withDevice(context.db).where('connections.id', '=', id).execute();
  const [connection] = await toConnections(context, rows);
  if (!connection) throw notFound('connection', id);
  return connection;
}

const WORST_FIRST = ['missing', 'failing', 'down', 'connecting', 'unknown', 'disabled', 'up'];

const ORDERS = {
  // Those that have a name come before those that have none.
  name: sql`nullif(lower(connections.name), '')`,
  customer: sql`nullif(lower(connections.customer), '')`,
  kind: 'connections.kind',
  state: sql`case connections.state ${sql.join(
    WORST_FIRST.map((state, rank) => sql`when ${sql.lit(state)} then ${sql.lit(rank)}`),
    sql` `,
  )} end`,
  from: sql`devices.name || ' ' || connections.sort_key`,
  pcr: 'connections.pcr',
  createdAt: 'connections.created_at',
};

export async function listConnections(context: Context, query: QueryOf<'GET /connections'>) {
  const { q, deviceId, sort = 'name' } = query;
  let select = withDevice(context.db)
    .where(hasWords(q, 'connections.search', 'connections.label_search', 'devices.search'))
    .orderBy(ordering(sort, ORDERS))
    .orderBy('devices.name')
    .orderBy('connections.sort_key')
    .orderBy('connections.id');
  if (deviceId) select = select.where('connections.device_id', '=', deviceId);
  for (const filter of ['kind', 'level', 'state', 'category', 'origin'] as const) {
    const value = query[filter];
    if (value) select = select.where(`connections.${filter}`, '=', value);
  }

  const page = await pageOf(select, query, (row) => row);
  return { ...page, items: await toConnections(context, page.items) };
}

async function toConnections(context: Context, rows: readonly Joined[]): Promise<Connection[]> {
  const views = rows.map((row) => ({ row, view: fromJson(row.data) }));
  const addresses = views.flatMap(({ view }) =>
    view.leaves.flatMap(({ atmAddress }) => atmAddress ?? []),
  );
  const owners = await portsOwning(context.db, addresses);

  return views.map(({ row, view }) => {
    const device = { deviceId: row.device_id, deviceName: row.device_name };
    const toFarEnd = (leaf: LeafView): FarEnd => ({
      ...leaf,
      ...(leaf.atmAddress === undefined ? device : owners.get(leaf.atmAddress)),
    });
    const leaves = view.leaves.map(toFarEnd);
    const { stale, polledAt } = freshnessOf(context, 'status', row.polled_at, row.problem);
    const { id, level, name, customer, notes, origin, drift, created_at: createdAt } = row;
    const ends = { from: { ...view.from, ...device }, to: leaves[0] ?? null, leaves };
    return {
      ...view,
      ...ends,
      id,
      level,
      name,
      customer,
      notes,
      origin,
      drift,
      stale,
      polledAt,
      createdAt,
    };
  });
}

async function portsOwning(db: Db, addresses: readonly string[]) {
  const ports = await db
    .selectFrom('port_addresses')
    .innerJoin('devices', 'devices.id', 'device_id')
    .select(['address', 'data', 'devices.id', 'devices.name'])
    .where('address', 'in', ['', ...new Set(addresses)])
    .execute();
  return new Map(
    ports.map(({ address, data, id, name }) => [
      address,
      { ...fromJson(data), deviceId: id, deviceName: name },
    ]),
  );
}

export async function requireDrift(db: Db, id: string) {
  const row = await db
    .selectFrom('drift')
    .select(['device_id', 'data'])
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('drift', id);
  return { deviceId: row.device_id, ...fromJson(row.data) };
}

export function listDrift(context: Context, query: QueryOf<'GET /drift'>) {
  const { q, deviceId, connectionId, kind, repairable, sort = 'kind' } = query;
  let select = context.db
    .selectFrom('drift')
    .innerJoin('devices', 'devices.id', 'drift.device_id')
    .leftJoin('connections', 'connections.id', 'drift.connection_id')
    .select([
      'drift.id',
      'drift.data',
      'drift.device_id',
      'drift.connection_id',
      'connections.name',
      ...DEVICE_COLUMNS,
    ])
    .where(hasWords(q, 'drift.search', 'connections.label_search', 'devices.search'))
    .orderBy(ordering(sort, { kind: 'drift.rank', title: 'drift.search' }))
    .orderBy('devices.name')
    .orderBy('drift.search');
  if (deviceId) select = select.where('drift.device_id', '=', deviceId);
  if (connectionId) select = select.where('drift.connection_id', '=', connectionId);
  if (kind) select = select.where('drift.kind', '=', kind);
  if (repairable !== undefined) select = select.where('drift.repairable', '=', repairable ? 1 : 0);

  return pageOf(select, query, (row): Drift => {
    const { title, ...item } = fromJson(row.data);
    return {
      ...item,
      id: row.id,
      title: row.name ? `${row.name}: ${title}` : title,
      deviceId: row.device_id,
      deviceName: row.device_name,
      connectionId: row.connection_id,
      stale: freshnessOf(context, 'status', row.polled_at, row.problem).stale,
    };
  });
}
