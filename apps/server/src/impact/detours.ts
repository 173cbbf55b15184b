/** Finds other paths for one circuit after another, each taking bandwidth from those that follow. */
import { bookedRate, type Traffic } from '@atm-console/atm';
import type { Topology, TrunkEnd } from '@atm-console/contract';
import { findPath, type Hop, type PathResult } from '../routing/paths';
import type { Network } from '../trace/network';
import type { Rider } from './riders';
import type { Subject } from './subject';

const BEST_EFFORT: Traffic = { category: 'ubr' };

export type FindDetour = (rider: Rider, toNodeId: string) => PathResult;

export async function detoursAround(network: Network, subject: Subject): Promise<FindDetour> {
  const { topology } = network;
  const unbooked = await unbookedRates(network);
  const taken = new Map<TrunkEnd, number>();
  const take = (end: TrunkEnd, traffic: Traffic) =>
    taken.set(end, (taken.get(end) ?? 0) + bookedRate(traffic));
  /** Circuits between the same two nodes mostly go the same way, which saves a search for each. */
  const lastPaths = new Map<string, PathResult>();

  return ({ connection, trunkIds }, toNodeId) => {
    const fromNodeId = network.nodeIdOf(connection.from.deviceId);
    const traffic = connection.traffic ?? BEST_EFFORT;
    const reverseTraffic = connection.reverseTraffic ?? traffic;

    function available(end: TrunkEnd, { category }: Traffic, { id }: Hop['trunk']) {
      const free = end.metrics[category]?.availableCellRate ?? unbooked.get(end);
      return free === undefined || trunkIds.has(id) ? null : free - (taken.get(end) ?? 0);
    }
    const fits = ({ trunk, exit, entry }: Hop) =>
      (available(exit, traffic, trunk) ?? Infinity) >= bookedRate(traffic) &&
      (available(entry, reverseTraffic, trunk) ?? Infinity) >= bookedRate(reverseTraffic);

    const key = [connection.kind, fromNodeId, toNodeId, traffic.category].join(' ');
    const last = lastPaths.get(key);
    const stillHolds = last && (last.found ? last.hops.every(fits) : last.reason !== 'no-capacity');
    const path = stillHolds
      ? last
      : findPath(topology, {
          fromNodeId,
          toNodeId,
          traffic,
          reverseTraffic,
          available,
          avoidTrunkIds: subject.trunks.map(({ id }) => id),
          noTransitNodeIds: closedNodes(topology, connection.kind === 'pvc'),
        });
    lastPaths.set(key, path);

    for (const { trunk, exit, entry } of path.found ? path.hops : []) {
      if (trunkIds.has(trunk.id)) continue;
      take(exit, traffic);
      take(entry, reverseTraffic);
    }
    return path;
  };
}

/** The console can build a PVC only on its own devices, and calls keep out of restricted nodes. */
function closedNodes({ nodes }: Topology, isPermanent: boolean): string[] {
  return nodes
    .filter(({ deviceId, restrictedTransit }) => (isPermanent ? !deviceId : restrictedTransit))
    .map(({ id }) => id);
}

/** What the ports' own links leave free, for the ends of which PNNI does not say it. */
async function unbookedRates(network: Network): Promise<Map<TrunkEnd, number>> {
  const rates = new Map<TrunkEnd, number>();
  for (const end of network.topology.links.flatMap(({ from, to }) => [from, to])) {
    const { deviceId, portKey, metrics } = end;
    if (!deviceId || !portKey || typeof metrics.cbr?.availableCellRate === 'number') continue;
    const atm = (await network.port(deviceId, portKey))?.atm;
    if (atm?.cellRate) rates.set(end, atm.cellRate - atm.bookedOut);
  }
  return rates;
}
