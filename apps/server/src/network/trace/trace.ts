import type { QueryOf, Trace } from '@atm-console/contract';
import { requireDevice } from '../../devices/registry';
import { notFound, Problem } from '../../platform/problem';
import type { NetworkContext } from '../inventory';
import { keyOf } from './calls';
import { describeRoute } from './describe';
import { follow } from './follow';
import { passagesOf, deviceLinkOf, type Route, type DeviceLink } from './model';
import { openTraceContext, type TraceContext } from './context';

export async function trace(context: NetworkContext, query: QueryOf<'GET /trace'>): Promise<Trace> {
  const network = await openTraceContext(context);
  const start = await startOf(context, network, query);
  const found = await follow(network, start);
  const { routes, truncated } = (await fromItsCall(network, start, found.routes)) ?? found;

  const paths = [];
  for (const route of routes) paths.push(await describeRoute(network, route));
  return { paths, truncated };
}

async function startOf(
  { db }: NetworkContext,
  network: TraceContext,
  query: QueryOf<'GET /trace'>,
): Promise<DeviceLink> {
  const { connectionId, deviceId, link } = query;
  if (connectionId) return (await network.connection(connectionId)).from;
  if (!deviceId || !link) throw new Problem(422, 'Give a connectionId, or a deviceId and a link.');

  await requireDevice(db, deviceId);
  const row = await db
    .selectFrom('links')
    .select(['port_key', 'vpi', 'vci'])
    .where('device_id', '=', deviceId)
    .where('key', '=', link)
    .executeTakeFirst();
  if (!row) throw notFound('link', link);
  return { deviceId, portKey: row.port_key, vpi: row.vpi, vci: row.vci ?? undefined };
}

const sitesOf = (route: Route) =>
  passagesOf(route).flatMap((passage) =>
    [passage.entry, passage.exit].flatMap((spot) => deviceLinkOf(passage, spot) ?? []),
  );

/** A leg in the middle of a soft PVC is traced from that PVC's source, which knows where it calls. */
async function fromItsCall(network: TraceContext, start: DeviceLink, routes: readonly Route[]) {
  if (await network.connectionAt(start)) return undefined;
  for (const site of routes.flatMap(sitesOf)) {
    const call = await network.connectionAt(site);
    if (call?.kind !== 'soft-pvc') continue;
    const whole = await follow(network, call.from);
    const through = whole.routes.filter((route) =>
      sitesOf(route).map(keyOf).includes(keyOf(start)),
    );
    return through.length > 0 ? { ...whole, routes: through } : undefined;
  }
  return undefined;
}
