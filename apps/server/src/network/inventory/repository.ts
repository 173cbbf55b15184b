import { firstFreeIdentifier, type Identifier } from '@atm-console/atm';
import type { QueryOf } from '@atm-console/contract';
import { notFound } from '../../platform/problem';
import { fromJson, hasWords, ordering, pageOf, type Db } from '../../platform/store';

const TRAFFIC_ORDERS = { category: 'view.category', pcr: 'view.pcr' };

const partOf = (row: { id: string | null; name: string | null }) =>
  row.id === null ? null : { id: row.id, name: row.name ?? '' };

export function listPorts(db: Db, deviceId: string, query: QueryOf<'GET /devices/{id}/ports'>) {
  const { q, atm, operStatus, sort = 'key' } = query;
  const orders = {
    key: 'sort_key',
    name: 'name',
    operStatus: 'oper_status',
    speed: 'speed',
    links: 'links',
  };
  let select = db
    .selectFrom('ports')
    .select('data')
    .where('device_id', '=', deviceId)
    .where(hasWords(q, 'search'))
    .orderBy(ordering(sort, orders))
    .orderBy('sort_key');
  if (atm !== undefined) select = select.where('links', atm ? 'is not' : 'is', null);
  if (operStatus) select = select.where('oper_status', '=', operStatus);
  return pageOf(select, query, ({ data }) => fromJson(data));
}

export function listLinks(db: Db, deviceId: string, query: QueryOf<'GET /devices/{id}/links'>) {
  const { q, level, portKey, operStatus, category, use, sort = 'link' } = query;
  const orders = {
    link: 'view.sort_key',
    operStatus: 'view.oper_status',
    use: 'view.use',
    lastChange: 'view.last_change',
    ...TRAFFIC_ORDERS,
  };
  let select = db
    .selectFrom('links as view')
    .leftJoin('connection_links as part', (join) =>
      join.onRef('part.device_id', '=', 'view.device_id').onRef('part.key', '=', 'view.key'),
    )
    .leftJoin('connections', 'connections.id', 'part.connection_id')
    .select(['view.data', 'connections.id', 'connections.name'])
    .where('view.device_id', '=', deviceId)
    .where(hasWords(q, 'view.search', 'connections.label_search'))
    .orderBy(ordering(sort, orders))
    .orderBy('view.sort_key');
  if (level) select = select.where('view.level', '=', level);
  if (portKey) select = select.where('view.port_key', '=', portKey);
  if (operStatus) select = select.where('view.oper_status', '=', operStatus);
  if (category) select = select.where('view.category', '=', category);
  if (use) select = select.where('view.use', '=', use);
  return pageOf(select, query, (row) => ({ ...fromJson(row.data), connection: partOf(row) }));
}

export function listCrossConnects(
  db: Db,
  deviceId: string,
  query: QueryOf<'GET /devices/{id}/cross-connects'>,
) {
  const { q, level, operStatus, category, sort = 'low' } = query;
  const orders = {
    low: 'view.sort_key',
    high: 'view.high_sort_key',
    operStatus: 'view.oper_status',
    ...TRAFFIC_ORDERS,
  };
  let select = db
    .selectFrom('cross_connects as view')
    .leftJoin('connection_links as part', (join) =>
      join.onRef('part.device_id', '=', 'view.device_id').onRef('part.key', '=', 'view.low_link'),
    )
    .leftJoin('connections', 'connections.id', 'part.connection_id')
    .select(['view.data', 'connections.id', 'connections.name'])
    .where('view.device_id', '=', deviceId)
    .where(hasWords(q, 'view.search', 'connections.label_search'))
    .orderBy(ordering(sort, orders))
    .orderBy('view.key');
  if (level) select = select.where('view.level', '=', level);
  if (operStatus) select = select.where('view.oper_status', '=', operStatus);
  if (category) select = select.where('view.category', '=', category);
  return pageOf(select, query, (row) => ({ ...fromJson(row.data), connection: partOf(row) }));
}

export function listDescriptors(
  db: Db,
  deviceId: string,
  query: QueryOf<'GET /devices/{id}/traffic-descriptors'>,
) {
  const { q, category, sort = 'index' } = query;
  let select = db
    .selectFrom('descriptors as view')
    .leftJoin('own_descriptors as own', (join) =>
      join.onRef('own.device_id', '=', 'view.device_id').onRef('own.key', '=', 'view.key'),
    )
    .select(['view.data', 'own.key as own'])
    .where('view.device_id', '=', deviceId)
    .where(hasWords(q, 'view.search'))
    .orderBy(ordering(sort, { index: 'view.sort_key', links: 'view.links', ...TRAFFIC_ORDERS }))
    .orderBy('view.sort_key');
  if (category) select = select.where('view.category', '=', category);
  return pageOf(select, query, ({ data, own }) => ({ ...fromJson(data), madeHere: own !== null }));
}

/** The lowest VPI/VCI that no link has, and that no connection is waiting for. */
export async function nextFree(
  db: Db,
  { id, portKey }: { id: string; portKey: string },
  { level, vpi, besides = '' }: QueryOf<'GET /devices/{id}/ports/{portKey}/next-free'>,
): Promise<Identifier | null> {
  const port = await db
    .selectFrom('ports')
    .select('data')
    .where('device_id', '=', id)
    .where('key', '=', portKey)
    .executeTakeFirst();
  const limits = port && fromJson(port.data).atm;
  if (!limits) throw notFound('ATM port', portKey);

  const onPort = (table: 'links' | 'connection_links') =>
    db
      .selectFrom(table)
      .select(['vpi', 'vci'])
      .where('device_id', '=', id)
      .where('port_key', '=', portKey);
  const taken = await onPort('links').union(onPort('connection_links')).execute();

  const avoided = Array.from(besides.matchAll(/(\d+)(?:\/(\d+))?/g), ([, path, channel]) => ({
    vpi: Number(path),
    vci: channel === undefined ? undefined : Number(channel),
  }));
  const inUse = [
    ...taken.map((link) => ({ vpi: link.vpi, vci: link.vci ?? undefined })),
    ...avoided,
  ];
  return firstFreeIdentifier(level, inUse, limits, vpi) ?? null;
}
