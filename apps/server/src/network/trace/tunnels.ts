import type { Trunk, TrunkEnd } from '@atm-console/contract';
import { groupPairs } from '../../platform/group-by';
import type { NetworkContext } from '../inventory';
import { follow } from './follow';
import { isCrossing } from './model';
import { openTraceContext, type TraceContext } from './context';

/** By the id of a trunk or a node, the trunks that are VP tunnels through it, and fail with it. */
export type Tunnels = ReadonlyMap<string, readonly Trunk[]>;

export async function tunnelsOf(network: TraceContext): Promise<Tunnels> {
  const pairs: [string, Trunk][] = [];
  for (const tunnel of network.topology.links.filter(({ kind }) => kind === 'tunnel')) {
    const { from, to } = tunnel;
    const ids = new Set([...(await beneath(network, from)), ...(await beneath(network, to))]);
    for (const own of [tunnel.id, from.nodeId, to.nodeId]) ids.delete(own);
    for (const id of ids) pairs.push([id, tunnel]);
  }
  return groupPairs(pairs);
}

/** These ids of trunks and nodes, and those of the tunnels that would fail with them. */
export async function withTunnels(
  context: NetworkContext,
  ids: readonly string[],
): Promise<string[]> {
  if (ids.length === 0) return [];
  const tunnels = await tunnelsOf(await openTraceContext(context));
  return [...ids, ...ids.flatMap((id) => tunnels.get(id) ?? []).map(({ id }) => id)];
}

/** The ids of what carries a tunnel, as far as can be seen from one of its ends. */
async function beneath(network: TraceContext, { deviceId, portKey, tunnel }: TrunkEnd) {
  if (!deviceId || !portKey) return [];
  if (tunnel) {
    const { routes } = await follow(network, {
      deviceId,
      portKey: tunnel.portKey,
      vpi: tunnel.vpi,
    });
    return routes.flat().map((step) => (isCrossing(step) ? step.trunk.id : step.nodeId));
  }
  // An agent without logical interfaces has its tunnels on the port itself, and hides their VPIs.
  const isHere = (end: TrunkEnd) => end.deviceId === deviceId && end.portKey === portKey;
  return network.topology.links
    .filter(({ kind, from, to }) => kind === 'physical' && [from, to].some(isHere))
    .flatMap(({ id, from, to }) => [id, from.nodeId, to.nodeId]);
}
