/** The route of a soft PVC: observed where switches show their legs, and predicted in between. */
import type { Connection, FarEnd, TrunkEnd } from '@atm-console/contract';
import { instanceOf } from '../inventory';
import { findPath, type Hop } from '../routing';
import {
  passagesOf,
  reversed,
  deviceLinkOf,
  spotOf,
  type Passage,
  type Route,
  type DeviceLink,
  type Spot,
} from './model';
import type { TraceContext } from './context';

export const keyOf = (site: DeviceLink) => `${site.deviceId} ${instanceOf(site)}`;

const portOf = ({ portKey, portName }: TrunkEnd): Spot => ({ portKey, portName });

/** The first step on equipment that the console cannot read, or at a port of it that is not known. */
export function outOfSight(far: TrunkEnd, { vpi, vci }: DeviceLink): Passage {
  const { nodeId, deviceId } = far;
  return {
    nodeId,
    deviceId,
    entry: { ...portOf(far), vpi, vci },
    joint: deviceId ? 'hidden' : 'unmanaged',
  };
}

/** From the calling link to the called one, or as far as can be told. */
export async function callRoute(
  network: TraceContext,
  call: Connection,
  leaf: FarEnd,
): Promise<Route> {
  const { from } = call;
  const source: Passage = {
    nodeId: network.nodeIdOf(from.deviceId),
    deviceId: from.deviceId,
    entry: spotOf(from),
    joint: 'call',
  };
  const target = targetOf(network, leaf);
  if (leaf.state !== 'up') {
    const head = [{ ...source, callProblem: problemOf(leaf) }];
    return target ? bridge(network, call, head, [{ ...target, predicted: true }]) : head;
  }

  // A leaf has one way back, while a root has a way to each of its leaves.
  const called = target && deviceLinkOf(target, target.exit);
  const tail = called ? reversed(await legsFrom(network, called)) : target && [target];
  const [first] = passagesOf(tail ?? []);
  const origin = first && deviceLinkOf(first, first.entry);
  if (tail && origin && keyOf(origin) === keyOf(from)) return tail;

  const head = call.leaves.length > 1 ? [source] : await legsFrom(network, from);
  if (tail) return bridge(network, call, head, tail);

  const last = passagesOf(head).at(-1);
  const place = last?.exit ? null : await unmanagedTarget(network, call, leaf);
  if (!place || place.nodeId === last?.nodeId) return head;
  const { nodeId, deviceId } = place;
  const joint = deviceId ? 'hidden' : 'unmanaged';
  return bridge(network, call, head, [{ nodeId, deviceId, joint, predicted: true }]);
}

/** Where a connected call is routed to, if no managed port has its address. */
export async function unmanagedTarget(network: TraceContext, { from }: Connection, leaf: FarEnd) {
  const { deviceId, atmAddress, state } = leaf;
  if (deviceId || !atmAddress || state !== 'up') return null;
  return network.placeCalled(from.deviceId, atmAddress);
}

function targetOf(
  network: TraceContext,
  { deviceId, portKey, vpi, vci }: FarEnd,
): Passage | undefined {
  if (!deviceId || !portKey) return undefined;
  return {
    nodeId: network.nodeIdOf(deviceId),
    deviceId,
    exit: { portKey, vpi, vci },
    joint: 'call',
  };
}

function problemOf({ state, call, atmAddress }: FarEnd): string {
  if (state === 'disabled') return 'The soft PVC has been taken down.';
  if (state === 'missing') return 'The soft PVC is missing from the switch.';
  const release = call?.lastRelease;
  if (release) return `The call was released with cause ${release.cause}: ${release.meaning}.`;
  return atmAddress ? 'The call is not connected.' : 'The soft PVC calls no address.';
}

/** Follows a call's legs for as long as each leads to exactly one other. */
async function legsFrom(
  network: TraceContext,
  site: DeviceLink,
  seen = new Set<string>(),
): Promise<Route> {
  const { deviceId } = site;
  const here = { nodeId: network.nodeIdOf(deviceId), deviceId, entry: spotOf(site) };
  const [exit, ...others] = await network.switchedPeers(site);
  if (!exit || others.length > 0 || seen.has(keyOf(site))) return [{ ...here, joint: 'hidden' }];

  const passage: Passage = { ...here, exit: spotOf(exit), joint: 'call' };
  const leg = { ...exit, deviceId };
  const way = network.beyond(deviceId, exit.portKey);
  const isEnd = !way || (await network.connectionAt(leg))?.kind === 'soft-pvc';
  if (isEnd) return [passage];

  const { trunk, far } = way;
  const next = far.deviceId &&
    far.portKey && { ...exit, deviceId: far.deviceId, portKey: far.portKey };
  const rest = next ? await legsFrom(network, next, seen.add(keyOf(site))) : [outOfSight(far, leg)];
  return [passage, { trunk }, ...rest];
}

/** Joins what is known of a call's start to what is known of its end, by the likeliest path. */
function bridge(network: TraceContext, call: Connection, head: Route, tail: Route): Route {
  const [before, after] = [passagesOf(head), passagesOf(tail)];
  const [last, first] = [before.at(-1), after[0]];
  if (!last || !first) return head;
  const [start, end] = [head.slice(0, -1), tail.slice(1)];
  if (last.nodeId === first.nodeId) return [...start, { ...last, exit: first.exit }, ...end];

  const passed = [...before.slice(0, -1), ...after.slice(1)].map(({ nodeId }) => nodeId);
  const hops = likeliestPath(network, call, last.nodeId, first.nodeId, passed);
  // The two parts were read at different times, around a reroute, or no trunk between them is known.
  if (!hops?.[0]) return [...start, { ...last, joint: 'hidden', exit: undefined }];

  const middle = hops.flatMap(({ trunk, entry }, at): Route => {
    const next = hops[at + 1];
    const { nodeId, deviceId } = entry;
    const arrival: Passage = next
      ? { nodeId, deviceId, exit: portOf(next.exit), joint: 'call', predicted: true }
      : first;
    return [
      { trunk, predicted: true },
      { ...arrival, entry: portOf(entry) },
    ];
  });
  return [...start, { ...last, exit: portOf(hops[0].exit) }, ...middle, ...end];
}

/** Where no path is up, the one that would be taken shows which trunk is in the way. */
function likeliestPath(
  { topology }: TraceContext,
  { traffic }: Connection,
  fromNodeId: string,
  toNodeId: string,
  avoidNodeIds: readonly string[],
): readonly Hop[] | undefined {
  const request = {
    fromNodeId,
    toNodeId,
    avoidNodeIds,
    traffic: { category: traffic?.category ?? 'ubr' },
    noTransitNodeIds: topology.nodes.filter((node) => node.restrictedTransit).map(({ id }) => id),
    // A call that is up has booked its own share already.
    available: () => null,
  };
  const path = findPath(topology, request);
  if (path.found) return path.hops;

  const links = topology.links.map((trunk) => ({ ...trunk, state: 'unknown' as const }));
  const regardless = findPath({ ...topology, links }, request);
  const real = new Map(topology.links.map((trunk) => [trunk.id, trunk]));
  return regardless.found
    ? regardless.hops.map((hop) => ({ ...hop, trunk: real.get(hop.trunk.id) ?? hop.trunk }))
    : undefined;
}
