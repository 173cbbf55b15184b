import type { Connection } from '@atm-console/contract';
import type { Place } from '../inventory';
import { callRoute, keyOf, outOfSight } from './calls';
import {
  isCrossing,
  passagesOf,
  reversed,
  deviceLinkOf,
  spotOf,
  type Passage,
  type Route,
  type DeviceLink,
} from './model';
import type { HeldLink, TraceContext } from './context';

/** How many links one trace visits, over all its branches. */
const MAX_VISITS = 2000;
const MAX_PATHS = 256;

interface Walk {
  readonly network: TraceContext;
  /** The links that were entered. No circuit enters one twice, so one that does is a loop. */
  readonly entered: Set<string>;
  truncated: boolean;
}

/** Every route through a link, followed both ways from it. */
export async function follow(network: TraceContext, start: DeviceLink) {
  const walk: Walk = { network, entered: new Set(), truncated: false };
  const ahead = await inward(walk, start);
  const isRing = ahead.some((route) => passagesOf(route).at(-1)?.joint === 'loop');
  const behind = isRing ? [[]] : (await outward(walk, start)).map(reversed);

  const routes = behind.flatMap((back) =>
    ahead.map((forth) => {
      const route = [...back, ...forth];
      // A link that ends on its switch is where the reader starts, so it comes first.
      return passagesOf(forth)[0]?.joint === 'terminated' ? reversed(route) : route;
    }),
  );
  const truncated = walk.truncated || routes.length > MAX_PATHS;
  return { routes: routes.slice(0, MAX_PATHS), truncated };
}

/** The routes of cells that arrive at a device on this link. */
async function inward(walk: Walk, site: DeviceLink): Promise<Route[]> {
  const { network, entered } = walk;
  const { deviceId } = site;
  const here = { nodeId: network.nodeIdOf(deviceId), deviceId, entry: spotOf(site) };
  if (entered.has(keyOf(site))) return [[{ ...here, joint: 'loop' }]];
  walk.truncated ||= entered.size >= MAX_VISITS;
  if (walk.truncated) return [[{ ...here, joint: 'hidden' }]];
  entered.add(keyOf(site));

  const own = await network.link(site);
  const logical = !own && (await onLogicalPort(network, site));
  if (logical) return inward(walk, logical);

  const link = own ?? (await tunnelAround(network, site));
  if (!link) {
    const endsTunnel = site.vci === undefined && (await network.hasChannels(site));
    const call = await network.connectionAt(site);
    if (call?.kind !== 'soft-pvc')
      return [[{ ...here, joint: endsTunnel ? 'tunnel-end' : 'missing' }]];
  }

  const held = { ...site, vci: link ? link.vci : site.vci };
  const routes: Route[] = [];
  for (const through of await waysThrough(network, held, link)) {
    const route = held.vci === site.vci ? through : carrying(through, site.vci);
    const last = passagesOf(route).at(-1);
    const exit = last && deviceLinkOf(last, last.exit);
    const rests = exit ? await outward(walk, exit) : [[]];
    routes.push(...rests.map((rest) => [...route, ...rest]));
  }
  return routes;
}

/** The routes of cells that leave a device on this link: none but the empty one at the network's edge. */
async function outward(walk: Walk, site: DeviceLink): Promise<Route[]> {
  const { network } = walk;
  const logical = (await network.logicalPorts(site.deviceId)).find(
    ({ ifIndex }) => String(ifIndex) === site.portKey,
  );
  const wire = { ...site, ...logical?.beneath };
  const beneath = network.beyond(wire.deviceId, wire.portKey);
  const way = beneath ?? network.beyond(site.deviceId, site.portKey);
  if (!way) return [[]];

  const { trunk, far } = way;
  const sent = beneath ? wire : site;
  const { deviceId, portKey } = far;
  const rests =
    deviceId && portKey
      ? await inward(walk, { ...sent, deviceId, portKey })
      : [[outOfSight(far, sent)]];
  return rests.map((rest) => [{ trunk }, ...rest]);
}

/** Where a link leads within its device, or for an end of a soft PVC, across the network. */
async function waysThrough(
  network: TraceContext,
  site: DeviceLink,
  link?: HeldLink,
): Promise<Route[]> {
  const { deviceId } = site;
  const here = { nodeId: network.nodeIdOf(deviceId), deviceId, entry: spotOf(site) };
  const joining = (joint: Passage['joint'], peers: readonly Place[]): Route[] =>
    peers.map((peer) => [{ ...here, exit: spotOf(peer), joint }]);
  if (link && link.peers.length > 0) return joining('cross-connect', link.peers);

  const call = await network.connectionAt(site);
  const calls = call?.kind === 'soft-pvc' ? await callsAt(network, call, site) : [];
  if (calls.length > 0) return calls;

  const legs = await network.switchedPeers(site);
  if (legs.length > 0) return joining('call', legs);
  const use = link?.use ?? 'missing';
  const isPlain = use === 'terminated' || use === 'unused' || use === 'missing';
  return [[{ ...here, joint: isPlain ? use : 'hidden' }]];
}

async function callsAt(
  network: TraceContext,
  call: Connection,
  site: DeviceLink,
): Promise<Route[]> {
  const isSource = keyOf(call.from) === keyOf(site);
  const leaves = call.leaves.filter(
    ({ deviceId, portKey, vpi, vci }) =>
      isSource ||
      (deviceId === site.deviceId &&
        portKey === site.portKey &&
        vpi === site.vpi &&
        vci === site.vci),
  );
  const routes = await Promise.all(leaves.map((leaf) => callRoute(network, call, leaf)));
  return isSource ? routes : routes.map(reversed);
}

/** The VPL in which a device switches a channel without knowing of it. */
async function tunnelAround(
  network: TraceContext,
  site: DeviceLink,
): Promise<HeldLink | undefined> {
  if (site.vci === undefined) return undefined;
  const path = await network.link({ ...site, vci: undefined });
  return path?.use === 'terminated' || path?.use === 'unused' ? undefined : path;
}

/** Agents differ on whether a logical port's VCLs have the tunnel's VPI or 0. */
async function onLogicalPort(
  network: TraceContext,
  site: DeviceLink,
): Promise<DeviceLink | undefined> {
  const port = (await network.logicalPorts(site.deviceId)).find(
    ({ beneath }) => beneath.portKey === site.portKey && beneath.vpi === site.vpi,
  );
  if (!port || site.vci === undefined) return undefined;
  const same = { ...site, portKey: String(port.ifIndex) };
  const zero = { ...same, vpi: 0 };
  return !(await network.link(same)) && (await network.link(zero)) ? zero : same;
}

function carrying(route: Route, vci: number | undefined): Route {
  return route.map((step) => {
    if (isCrossing(step)) return step;
    const [entry, exit] = [step.entry, step.exit].map((spot) =>
      spot?.vpi === undefined ? spot : { ...spot, vci },
    );
    return { ...step, entry, exit, inTunnel: true };
  });
}
