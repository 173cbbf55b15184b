/** Finds other paths for one circuit after another, each taking bandwidth from those that follow. */
import { bookedRate, type Traffic } from '@atm-console/atm';
import type { Connection, Trunk, TrunkEnd } from '@atm-console/contract';
import {
  canCarry,
  closedNodes,
  loadTrunkGraph,
  portId,
  type TrunkGraph,
  type Contract,
  type Demand,
} from '../connections';
import type { NetworkContext } from '../inventory';
import { findPath, type Hop, type PathRequest, type PathResult } from '../routing';
import type { TraceContext } from '../trace';
import type { CarriedCircuit } from './carried-circuits';
import type { Subject } from './subject';

const BEST_EFFORT: Traffic = { category: 'ubr' };

const NO_OTHER_PATH = 'There is no other path.';
const ONLY_OUTSIDE_PNNI =
  'The only other path is not all PNNI, so the call takes it only if static routes lead there.';
const NONE_TO_BUILD = 'There is no other path that the console can build.';

const runsPnni = ({ sources }: Trunk) => sources.includes('pnni');

export type Detour = { readonly hops: readonly Hop[] } | { readonly problem: string };
export type FindDetour = (carriedCircuit: CarriedCircuit, toNodeId: string) => Detour;

export async function detoursAround(
  context: NetworkContext,
  network: TraceContext,
  subject: Subject,
) {
  const { topology } = network;
  // One topology serves both, since rates are kept by the very objects of its trunks' ends.
  const graph = { ...(await loadTrunkGraph(context)), topology };
  const unbooked = await unbookedRates(network);
  const restricted = topology.nodes.filter((node) => node.restrictedTransit).map(({ id }) => id);
  const outsidePnni = new Set(topology.links.filter((one) => !runsPnni(one)).map(({ id }) => id));
  const taken = new Map<TrunkEnd, number>();
  const take = (end: TrunkEnd, traffic: Traffic) =>
    taken.set(end, (taken.get(end) ?? 0) + bookedRate(traffic));
  /** Circuits between the same two nodes mostly go the same way, which saves a search for each. */
  const lastPaths = new Map<string, PathResult>();

  const around = (request: PathRequest) =>
    findPath(topology, { ...request, avoidTrunkIds: subject.trunks.map(({ id }) => id) });

  /** Only PNNI finds a new way by itself. A trunk outside it serves if the call is on it already. */
  function searchForCall(request: PathRequest, staticIds: readonly string[]): PathResult {
    const call = { ...request, noTransitNodeIds: restricted };
    const path = around({ ...call, usable: (one) => runsPnni(one) || staticIds.includes(one.id) });
    if (path.found || (path.reason !== 'avoided' && path.reason !== 'no-route')) return path;
    return { ...path, message: around(call).found ? ONLY_OUTSIDE_PNNI : NO_OTHER_PATH };
  }

  function searchForPvc(request: PathRequest, pvc: Demand): PathResult {
    const closed = closedNodes(graph, pvc);
    const path = around({
      ...request,
      noTransitNodeIds: [...closed.keys()],
      usable: (trunk) => canCarry(graph, pvc, trunk),
    });
    if (path.found || path.reason === 'trunks-down' || path.reason === 'no-capacity') return path;

    const inTheWay = path.reason === 'no-transit' ? path.obstacles : [];
    const causes = inTheWay.map(({ kind, hop, message }) =>
      kind === 'no-transit' ? closed.get(hop.exit.nodeId) : message,
    );
    return { ...path, message: [NONE_TO_BUILD, ...causes].join(' ') };
  }

  const findDetour: FindDetour = ({ connection, trunkIds }, toNodeId) => {
    const traffic = connection.traffic ?? BEST_EFFORT;
    const reverseTraffic = connection.reverseTraffic ?? traffic;
    const pvc = demandOf(connection, { traffic, reverseTraffic });
    const readOnly = pvc && [pvc.from, pvc.to].find((end) => !isWritable(graph, end.deviceId));
    if (readOnly)
      return { problem: `${NONE_TO_BUILD} ${graph.nameOf(readOnly.deviceId)} is read-only.` };

    function available(end: TrunkEnd, { category }: Traffic, { id }: Hop['trunk']) {
      const free = end.metrics[category]?.availableCellRate ?? unbooked.get(end);
      return free === undefined || trunkIds.has(id) ? null : free - (taken.get(end) ?? 0);
    }
    const fits = ({ trunk, exit, entry }: Hop) =>
      (available(exit, traffic, trunk) ?? Infinity) >= bookedRate(traffic) &&
      (available(entry, reverseTraffic, trunk) ?? Infinity) >= bookedRate(reverseTraffic);

    const ends = {
      fromNodeId: network.nodeIdOf((pvc ?? connection).from.deviceId),
      toNodeId: pvc ? network.nodeIdOf(pvc.to.deviceId) : toNodeId,
    };
    const staticIds = [...trunkIds].filter((id) => outsidePnni.has(id));
    const key = JSON.stringify([ends, traffic.category, pvc ? limitsOf(graph, pvc) : staticIds]);
    const last = lastPaths.get(key);
    const stillHolds = last && (last.found ? last.hops.every(fits) : last.reason !== 'no-capacity');
    const request = { ...ends, traffic, reverseTraffic, available };
    const search = () => (pvc ? searchForPvc(request, pvc) : searchForCall(request, staticIds));
    const path = stillHolds ? last : search();
    lastPaths.set(key, path);
    if (!path.found) return { problem: path.message };

    for (const { trunk, exit, entry } of path.hops) {
      if (trunkIds.has(trunk.id)) continue;
      take(exit, traffic);
      take(entry, reverseTraffic);
    }
    return path;
  };
  return findDetour;
}

/** What a reroute of a PVC asks for. It moves only what lies between the outer cross-connects. */
function demandOf({ hops, level }: Connection, contract: Contract): Demand | undefined {
  const switched = hops.filter(({ entry, exit }) => entry && exit);
  const [from, to] = [switched[0]?.entry, switched.at(-1)?.exit];
  return from && to ? { ...contract, from, to, level, avoid: [] } : undefined;
}

const isWritable = ({ devices }: TrunkGraph, deviceId: string) => devices.get(deviceId)?.writable;

/** All else about a PVC that can close a node or a trunk to it. */
function limitsOf(graph: TrunkGraph, { from, to, level, traffic, reverseTraffic }: Demand) {
  const onTrunks = [from, to].filter(({ deviceId, portKey = null }) =>
    graph.portAt({ deviceId, portKey }),
  );
  return [level, Boolean(traffic.cdvt ?? reverseTraffic.cdvt), onTrunks.map(portId)];
}

/** What the ports' own links leave free, for the ends of which PNNI does not say it. */
async function unbookedRates(network: TraceContext): Promise<Map<TrunkEnd, number>> {
  const rates = new Map<TrunkEnd, number>();
  for (const end of network.topology.links.flatMap(({ from, to }) => [from, to])) {
    const { deviceId, portKey, metrics } = end;
    if (!deviceId || !portKey || typeof metrics.cbr?.availableCellRate === 'number') continue;
    const atm = (await network.port(deviceId, portKey))?.atm;
    if (atm?.cellRate) rates.set(end, atm.cellRate - atm.bookedOut);
  }
  return rates;
}
