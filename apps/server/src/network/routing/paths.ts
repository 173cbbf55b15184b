import {
  bookedRate,
  CATEGORY_NAMES,
  formatCellRate,
  leastWeightPath,
  type Traffic,
} from '@atm-console/atm';
import type { Topology, Trunk, TrunkEnd } from '@atm-console/contract';

/** PNNI's default, taken for a trunk that reports none. */
const DEFAULT_WEIGHT = 5040;
/** Above any real path's weight, so that an explanation names as few obstacles as it can. */
const OBSTACLE_WEIGHT = 2 ** 36;

export interface PathRequest {
  readonly fromNodeId: string;
  /** Of several, the nearest is taken. */
  readonly toNodeId: string | readonly string[];
  /** For cells that enter at `fromNodeId`. */
  readonly traffic: Traffic;
  /** The same as `traffic` if left out. */
  readonly reverseTraffic?: Traffic | null | undefined;
  readonly avoidTrunkIds?: readonly string[];
  readonly avoidNodeIds?: readonly string[];
  /** Nodes at which a path may start or end, but that it may not pass through. */
  readonly noTransitNodeIds?: readonly string[];
  /** Trunks that fail this are taken not to exist. */
  readonly usable?: (trunk: Trunk) => boolean;
  /** The cells a second still free out of an end, if not what its metrics say. Null if unknown. */
  readonly available?: (end: TrunkEnd, traffic: Traffic, trunk: Trunk) => number | null;
}

/** A trunk in the direction of travel. */
export interface Hop {
  readonly trunk: Trunk;
  readonly exit: TrunkEnd;
  readonly entry: TrunkEnd;
  readonly weight: number;
}

/** From the hardest to put right to the easiest. */
const OBSTACLES = ['avoided', 'no-transit', 'trunks-down', 'no-capacity'] as const;
type ObstacleKind = (typeof OBSTACLES)[number];

export interface Obstacle {
  readonly kind: ObstacleKind;
  readonly hop: Hop;
  readonly message: string;
}

export type PathResult =
  | { readonly found: true; readonly hops: readonly Hop[]; readonly weight: number }
  | {
      readonly found: false;
      readonly reason: ObstacleKind | 'no-route';
      /** Whole sentences, for the operator. */
      readonly message: string;
      /** What stands in the way on the path that is closest to working. */
      readonly obstacles: readonly Obstacle[];
    };

/**
 * The path of least administrative weight that can carry the traffic both ways, or why there is
 * none. What is not known, be it a trunk's state or its free capacity, does not bar a trunk.
 */
export function findPath(topology: Topology, request: PathRequest): PathResult {
  const goals = [request.toNodeId].flat();
  const edges = topology.links
    .filter((trunk) => request.usable?.(trunk) ?? true)
    .flatMap((trunk) => [
      edgeOf({ trunk, exit: trunk.from, entry: trunk.to }, request),
      edgeOf({ trunk, exit: trunk.to, entry: trunk.from }, request),
    ]);
  const search = (waived: readonly ObstacleKind[]) =>
    leastWeightPath(
      edges.filter(({ barredBy }) => !barredBy || waived.includes(barredBy)),
      request.fromNodeId,
      goals,
    );

  const hops = search([])?.map(({ hop }) => hop);
  if (hops) return { found: true, hops, weight: hops.reduce((sum, hop) => sum + hop.weight, 0) };

  const nameOf = (id: string) => topology.nodes.find((node) => node.id === id)?.name ?? id;
  const ends = `from ${nameOf(request.fromNodeId)} to ${goals.map(nameOf).join(' or ')}`;
  for (const reason of OBSTACLES.toReversed()) {
    const nearest = search(OBSTACLES.slice(OBSTACLES.indexOf(reason)));
    if (!nearest) continue;
    const obstacles = nearest.flatMap(({ hop, barredBy: kind }) =>
      kind ? { kind, hop, message: describeObstacle(kind, hop, request, nameOf) } : [],
    );
    const message = [`No path ${ends} ${LACKS[reason]}.`, ...obstacles.map((o) => o.message)];
    return { found: false, reason, message: message.join(' '), obstacles };
  }
  const message = `No usable trunks lead ${ends}.`;
  return { found: false, reason: 'no-route', message, obstacles: [] };
}

const LACKS: Record<ObstacleKind, string> = {
  avoided: 'goes around what is to be avoided',
  'no-transit': 'is open to transit',
  'trunks-down': 'is up',
  'no-capacity': 'has enough capacity',
};

function edgeOf(way: Omit<Hop, 'weight'>, request: PathRequest) {
  const weight = way.exit.metrics[request.traffic.category]?.weight ?? DEFAULT_WEIGHT;
  const hop: Hop = { ...way, weight };
  const barredBy = obstacleOn(hop, request);
  const [from, to] = [way.exit.nodeId, way.entry.nodeId];
  return { from, to, weight: barredBy ? OBSTACLE_WEIGHT + weight : weight, hop, barredBy };
}

function obstacleOn(hop: Hop, request: PathRequest): ObstacleKind | undefined {
  const { trunk, exit, entry } = hop;
  const { avoidTrunkIds, avoidNodeIds, noTransitNodeIds, fromNodeId } = request;
  if (avoidTrunkIds?.includes(trunk.id)) return 'avoided';
  if (avoidNodeIds?.some((id) => id === exit.nodeId || id === entry.nodeId)) return 'avoided';
  if (exit.nodeId !== fromNodeId && noTransitNodeIds?.includes(exit.nodeId)) return 'no-transit';
  if (trunk.state === 'down') return 'trunks-down';
  return shortfallOn(hop, request) && 'no-capacity';
}

function shortfallOn({ trunk, exit, entry }: Hop, request: PathRequest) {
  const shortfall = (end: TrunkEnd, traffic: Traffic) => {
    const metrics = end.metrics[traffic.category];
    // A maximum of zero is how PNNI closes a link to a category that books nothing, such as UBR.
    if (metrics?.maxCellRate === 0) return { end, traffic, free: 'closed' as const };
    const free = request.available
      ? request.available(end, traffic, trunk)
      : (metrics?.availableCellRate ?? null);
    return free !== null && Math.max(free, 0) < bookedRate(traffic)
      ? { end, traffic, free: Math.max(free, 0) }
      : undefined;
  };
  return (
    shortfall(exit, request.traffic) ?? shortfall(entry, request.reverseTraffic ?? request.traffic)
  );
}

function describeObstacle(
  kind: ObstacleKind,
  hop: Hop,
  request: PathRequest,
  nameOf: (nodeId: string) => string,
): string {
  const portOf = (end: TrunkEnd) => `${nameOf(end.nodeId)} ${end.portName}`;
  const trunk = `The trunk from ${portOf(hop.exit)} to ${portOf(hop.entry)}`;
  if (kind === 'no-transit') return `${nameOf(hop.exit.nodeId)} does not carry transit calls.`;
  if (kind === 'trunks-down') return `${trunk} is down.`;

  const shortfall = kind === 'no-capacity' && shortfallOn(hop, request);
  if (!shortfall) return `${trunk} would be needed.`;
  const { end, traffic, free } = shortfall;
  const category = CATEGORY_NAMES[traffic.category];
  return free === 'closed'
    ? `${portOf(end)} carries no ${category}.`
    : `${portOf(end)} has ${formatCellRate(free)} free for ${category}, and ${formatCellRate(bookedRate(traffic))} are needed.`;
}
