import type { Connection, Drift, FarEnd, QueryOf } from '@atm-console/contract';
import { sql } from 'kysely';
import { freshnessOf } from '../../devices/registry';
import type { Context } from '../../platform/context';
import { notFound, Problem } from '../../platform/problem';
import { fromJson, hasWords, ordering, pageOf, selectByKeys, type Db } from '../../platform/store';
import { listIndexesOf } from './listing/list-index';
import { selectPage, type Selection } from './listing/select';
import type { CircuitRow, LeafView } from './schema';
import { requireCircuit } from './store';
import { hopPresenter } from './view/hops';

/** For a change, which must not reach further than the circuit that its caller had in mind. */
export async function requireConnection(db: Db, id: string): Promise<CircuitRow> {
  const row = await requireCircuit(db, id);
  if (row.part_of === null) return row;
  throw new Problem(
    409,
    `This has turned out to be one hop of the PVC “${row.part_of}”. Change that instead.`,
  );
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

/** The id of a circuit that has since become a hop leads to its PVC. */
export async function getConnection(context: Context, id: string): Promise<Connection> {
  const { part_of: pvcId } = await requireCircuit(context.db, id);
  const [connection] = await getConnections(context, [pvcId ?? id]);
  if (!connection) throw notFound('connection', id);
  return connection;
}

/** In no order, and without those that are gone. */
export function getConnections(context: Context, ids: Iterable<string>): Promise<Connection[]> {
  return selectByKeys(ids, (batch) => ({
    execute: async () =>
      toConnections(
        context,
        await withDevice(context.db).where('connections.id', 'in', batch).execute(),
      ),
  }));
}

export async function listConnections(context: Context, query: QueryOf<'GET /connections'>) {
  const { db } = context;
  const { ids, total } = query.deviceId
    ? await selectTouching(db, query.deviceId, query)
    : selectPage(await listIndexesOf(db), query);
  const found = new Map((await getConnections(context, ids)).map((one) => [one.id, one]));
  return { items: ids.flatMap((id) => found.get(id) ?? []), total };
}

/** Among a device's own connections, and the PVCs that pass through it. */
async function selectTouching(db: Db, deviceId: string, selection: Selection) {
  const pvcs = await db
    .selectFrom('circuits as hop')
    .innerJoin('circuits as pvc', 'pvc.id', 'hop.part_of')
    .select(['pvc.id', 'pvc.device_id'])
    .where('hop.device_id', '=', deviceId)
    .execute();
  const passing = new Set(pvcs.map(({ id }) => id));
  const indexes = await listIndexesOf(db, new Set([deviceId, ...pvcs.map((pvc) => pvc.device_id)]));
  const only = (id: string, holder: string) => holder === deviceId || passing.has(id);
  return selectPage(indexes, { ...selection, only });
}

async function toConnections(context: Context, rows: readonly Joined[]): Promise<Connection[]> {
  const views = rows.map((row) => ({ row, view: fromJson(row.data) }));
  const addresses = views.flatMap(({ view }) =>
    view.leaves.flatMap(({ atmAddress }) => atmAddress ?? []),
  );
  const owners = await portsOwning(context.db, addresses);
  const presentHops = await hopPresenter(
    context,
    views.flatMap(({ view }) => view.hops ?? []),
  );

  return views.map(({ row, view }) => {
    const device = { deviceId: row.device_id, deviceName: row.device_name };
    const { hops, freshness } = presentHops(view.hops ?? []);
    const { deviceId, deviceName } = hops.at(-1) ?? device;
    const toFarEnd = (leaf: LeafView): FarEnd => ({
      ...leaf,
      ...(leaf.atmAddress === undefined ? { deviceId, deviceName } : owners.get(leaf.atmAddress)),
    });
    const leaves = view.leaves.map(toFarEnd);
    const { stale, polledAt } =
      freshness ?? freshnessOf(context, 'status', row.polled_at, row.problem);
    const { id, level, name, customer, notes, origin, drift, created_at: createdAt } = row;
    const ends = { from: { ...view.from, ...device }, to: leaves[0] ?? null, leaves, hops };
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
  const { q, deviceId, connectionId, kind, repairable, lost, sort = 'kind' } = query;
  let select = context.db
    .selectFrom('drift')
    .innerJoin('devices', 'devices.id', 'drift.device_id')
    .leftJoin('circuits', 'circuits.id', 'drift.circuit_id')
    .leftJoin('circuits as whole', (join) =>
      join.on('whole.id', '=', sql`coalesce(circuits.part_of, circuits.id)`),
    )
    .select([
      'drift.id',
      'drift.data',
      'drift.repairable',
      'drift.lost',
      'drift.device_id',
      'whole.id as connection_id',
      'whole.name',
      ...DEVICE_COLUMNS,
    ])
    .where(hasWords(q, 'drift.search', 'whole.label_search', 'devices.search'))
    .orderBy(ordering(sort, { kind: 'drift.rank', title: 'drift.search' }))
    .orderBy('devices.name')
    .orderBy('drift.search')
    .orderBy('drift.id');
  if (deviceId) select = select.where('drift.device_id', '=', deviceId);
  if (connectionId) select = select.where('whole.id', '=', connectionId);
  if (kind) select = select.where('drift.kind', '=', kind);
  if (repairable !== undefined) select = select.where('drift.repairable', '=', repairable ? 1 : 0);
  if (lost !== undefined) select = select.where('drift.lost', '=', lost ? 1 : 0);

  return pageOf(select, query, (row): Drift => {
    const { title, obstacle = null, ...item } = fromJson(row.data);
    return {
      ...item,
      obstacle,
      repairable: row.repairable === 1,
      lost: row.lost === 1,
      id: row.id,
      title: row.name ? `${row.name}: ${title}` : title,
      deviceId: row.device_id,
      deviceName: row.device_name,
      connectionId: row.connection_id,
      stale: freshnessOf(context, 'status', row.polled_at, row.problem).stale,
    };
  });
}
