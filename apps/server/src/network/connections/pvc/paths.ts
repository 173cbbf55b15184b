/** Chooses a PVC's path. */
import { bookedRate, type Level } from '@atm-console/atm';
import type { PvcPath, Trunk, TrunkEnd } from '@atm-console/contract';
import { isBelieved } from '../../../devices/registry';
import { fieldProblem } from '../../../platform/problem';
import { findPath, type PathResult } from '../../routing';
import type { Contract } from '../requests/capabilities';
import { endName, legOf, type TrunkGraph, type Leg, type ManagedEnd } from './trunk-graph';

const MAX_PROPOSALS = 5;

interface PortRef {
  readonly deviceId: string;
  readonly portKey?: string | undefined;
}

export interface Demand extends Contract {
  readonly from: PortRef;
  readonly to: PortRef;
  readonly level: Level;
  /** Ids of trunks and nodes. */
  readonly avoid: readonly string[];
  /** What the PVC has booked now out of each trunk port, by "device port". It may use that again. */
  readonly own?: ReadonlyMap<string, number>;
}

type Outcome = { readonly legs: readonly Leg[] } | { readonly problem: string };

export const portId = ({ deviceId, portKey }: Pick<TrunkEnd, 'deviceId' | 'portKey'> | PortRef) =>
  `${deviceId} ${portKey}`;

export function bestPath(graph: TrunkGraph, demand: Demand): readonly Leg[] {
  const outcome = search(graph, demand);
  if ('legs' in outcome) return outcome.legs;
  throw fieldProblem(422, { field: 'path', message: outcome.problem });
}

/** The best path, and those that differ from the ones before in at least one trunk. */
export function proposePaths(graph: TrunkGraph, demand: Demand, present: readonly string[] = []) {
  const keyOf = (legs: readonly Leg[]) => legs.map(({ trunk }) => trunk.id).join();
  const found = new Map<string, readonly Leg[]>();
  const isEnough = () => found.size >= MAX_PROPOSALS + Number(found.has(present.join()));
  const trials = [demand.avoid];
  let problem: string | undefined;

  // The list grows as it is gone through: each new path suggests doing without each of its trunks.
  for (const avoid of trials) {
    const outcome = search(graph, { ...demand, avoid });
    if ('problem' in outcome) problem ??= outcome.problem;
    else if (!found.has(keyOf(outcome.legs))) {
      found.set(keyOf(outcome.legs), outcome.legs);
      trials.push(...outcome.legs.map(({ trunk }) => [...avoid, trunk.id]));
    }
    if (isEnough()) break;
  }
  const isOnlyOne = found.delete(present.join());
  const paths = [...found.values()].map((legs) => proposalOf(graph, demand, legs));
  const why = isOnlyOne ? 'It is on the only path that can carry it.' : (problem ?? null);
  return { paths, problem: paths.length > 0 ? null : why };
}

function proposalOf(graph: TrunkGraph, demand: Demand, legs: readonly Leg[]): PvcPath {
  const named = ({ deviceId, portName }: ManagedEnd) => ({
    deviceId,
    deviceName: graph.nameOf(deviceId),
    portName,
  });
  const free = legs.flatMap(({ trunk, exit, entry }) =>
    [exit, entry].flatMap((end) => freeOutOf(graph, demand, trunk, end) ?? []),
  );
  return {
    trunks: legs.map(({ trunk, exit, entry }) => ({
      id: trunk.id,
      exit: named(exit),
      entry: named(entry),
    })),
    free: free.length > 0 ? Math.max(0, Math.min(...free)) : null,
  };
}

/**
 * Looks first among what is known to work. Failing that, a device that was silent, a port that
 * says it is full, or a trunk whose bookings leave more than PNNI last advertised gets its chance.
 * The switch then has the last word.
 */
function search(graph: TrunkGraph, demand: Demand): Outcome {
  const { topology } = graph;
  const [fromNodeId = '', toNodeId = ''] = [demand.from, demand.to].map(
    ({ deviceId }) =>
      topology.nodes.find((node) => node.deviceId === deviceId)?.id ?? graph.nameOf(deviceId),
  );
  const obstacles = closedNodes(graph, demand);
  const over = (isStrict: boolean): PathResult =>
    findPath(topology, {
      ...demand,
      fromNodeId,
      toNodeId,
      avoidTrunkIds: demand.avoid,
      avoidNodeIds: demand.avoid,
      noTransitNodeIds: [...obstacles.keys()],
      usable: (trunk) =>
        canCarry(graph, demand, trunk) && (!isStrict || isSound(graph, demand, trunk)),
      available(end, _, trunk) {
        const booked = freeOutOf(graph, demand, trunk, end);
        const advertised = advertisedOutOf(demand, end);
        return isStrict ? least(booked, advertised) : (booked ?? advertised);
      },
    });

  const sure = over(true);
  const result = sure.found ? sure : over(false);
  if (result.found) return { legs: result.hops.flatMap((hop) => legOf(graph, hop) ?? []) };
  if (result.reason === 'no-route')
    return {
      problem: `${result.message} A trunk that no device reports can be drawn on the topology page.`,
    };

  const causes = result.obstacles.map(({ kind, hop, message }) =>
    kind === 'no-transit' ? obstacles.get(hop.exit.nodeId) : message,
  );
  const ends = `from ${graph.nameOf(demand.from.deviceId)} to ${graph.nameOf(demand.to.deviceId)}`;
  return { problem: [`No path ${ends} can carry it.`, ...causes].join(' ') };
}

/** The nodes that the PVC cannot pass through, each with a sentence that says why. */
export function closedNodes(graph: TrunkGraph, demand: Demand): Map<string, string> {
  return new Map(
    graph.topology.nodes.flatMap((node) => {
      const why = node.restrictedTransit
        ? 'is closed to transit'
        : whyUnfit(graph, demand, node.deviceId);
      return why ? [[node.id, `${node.name} ${why}.`]] : [];
    }),
  );
}

function whyUnfit(
  { devices }: TrunkGraph,
  { traffic, reverseTraffic }: Demand,
  deviceId: string | null,
) {
  const { writable, dialect } = devices.get(deviceId ?? '') ?? {};
  if (!writable || !dialect) return 'is read-only';
  const fits = [traffic, reverseTraffic].every((one) => dialect.descriptorFor(one));
  return fits ? undefined : 'has no traffic descriptor for this contract';
}

/** A trunk at the PVC's own end is left to the operator, and a VP tunnel holds only channels. */
export function canCarry(graph: TrunkGraph, { from, to, level }: Demand, trunk: Trunk): boolean {
  const ends = [portId(from), portId(to)];
  const isFree = (end: TrunkEnd) => graph.portAt(end) && !ends.includes(portId(end));
  return [trunk.from, trunk.to].every(isFree) && (level === 'vc' || trunk.kind === 'physical');
}

function isSound(graph: TrunkGraph, { level, own }: Demand, trunk: Trunk): boolean {
  const hasRoom = (end: TrunkEnd) => {
    const { vcls = 0, vpls = 0, maxVccs, maxVpcs } = graph.portAt(end) ?? {};
    const [used, most] = level === 'vc' ? [vcls, maxVccs] : [vpls, maxVpcs];
    return used < (most ?? Infinity) || own?.has(portId(end));
  };
  const answers = ({ deviceId }: TrunkEnd) => isBelieved(graph.devices.get(deviceId ?? ''));
  return (
    trunk.state === 'up' && [trunk.from, trunk.to].every((end) => answers(end) && hasRoom(end))
  );
}

/** The cells a second that can still be guaranteed out of one end of a trunk, and in at the other. */
function freeOutOf(graph: TrunkGraph, { own }: Demand, trunk: Trunk, end: TrunkEnd): number | null {
  const near = graph.portAt(end);
  const far = graph.portAt(end === trunk.from ? trunk.to : trunk.from);
  const free = [
    ...(near?.cellRate ? [near.cellRate - near.bookedOut] : []),
    ...(far?.cellRate ? [far.cellRate - far.bookedIn] : []),
  ];
  return free.length > 0 ? Math.min(...free) + (own?.get(portId(end)) ?? 0) : null;
}

function advertisedOutOf({ traffic, own }: Demand, end: TrunkEnd): number | null {
  const rate = end.metrics[traffic.category]?.availableCellRate ?? null;
  return rate === null ? null : rate + (own?.get(portId(end)) ?? 0);
}

function least(...rates: (number | null)[]): number | null {
  const known = rates.filter((rate) => rate !== null);
  return known.length > 0 ? Math.min(...known) : null;
}

/** Another change may have taken the capacity while this one waited for its devices. */
export function requireCapacity(graph: TrunkGraph, demand: Demand, legs: readonly Leg[]): void {
  const lacks = (trunk: Trunk, end: TrunkEnd, needed: number) =>
    needed > 0 && (freeOutOf(graph, demand, trunk, end) ?? Infinity) < needed;
  const full = legs.find(
    ({ trunk, exit, entry }) =>
      lacks(trunk, exit, bookedRate(demand.traffic)) ||
      lacks(trunk, entry, bookedRate(demand.reverseTraffic)),
  );
  if (!full) return;
  const message = `The trunk at ${endName(graph, full.exit)} has just filled up. Try again, for another path.`;
  throw fieldProblem(409, { field: 'path', message });
}
