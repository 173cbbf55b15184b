/** What PNNI has to say about a call's way. A switch outside it passes any call, as over IISP. */
import type { Port } from '../../equipment/port';
import type { Domain } from './domain';
import { longestMatch, routedPart } from './identity';
import { ancestry, CATEGORIES, DEFAULT_WEIGHT, type Node } from './model';
import { reachabilityOf } from './reachability';

interface CallRequirements {
  readonly category: string;
  readonly path: boolean;
  /** The names of the switches at the call's ends. */
  readonly ends: readonly string[];
}

/** What it costs to leave by a port, or undefined if the call may not. */
export function costOf(domain: Domain, exit: Port, demand: CallRequirements): number | undefined {
  const { nodeAt } = domain.topology;
  const node = nodeAt.get(exit);
  if (node && barsTransit(domain, node, demand.ends)) return undefined;
  if (!domain.runsOn(exit)) return DEFAULT_WEIGHT;
  if (!node || !exit.trunk?.ends.every((end) => carries(domain, end, demand))) return undefined;
  const category = CATEGORIES.find((one) => one === demand.category) ?? 'ubr';
  return node.router.settingsOf(exit).weights[category];
}

function carries({ topology }: Domain, port: Port, { path }: CallRequirements): boolean {
  const link = topology.linkAt.get(port);
  if (!link?.advertised && !link?.upnode) return false;
  return !path || !!topology.nodeAt.get(port)?.router.settingsOf(port).vpCapable;
}

/** A restricted node, of any level, takes only calls that have an end within it. */
function barsTransit(domain: Domain, node: Node, ends: readonly string[]): boolean {
  const holdsAnEnd = (restricted: Node) =>
    ends.flatMap((name) => nodesOn(domain, name)).some((end) => ancestry(end).includes(restricted));
  return ancestry(node).some((one) => one.restrictedTransit && !holdsAnEnd(one));
}

function nodesOn(domain: Domain, device: string): readonly Node[] {
  const router = domain.routerOf(device);
  return router ? domain.nodesOf(router) : [];
}

/** Whether the source has a route that discards the call, or is not told of the address. */
export function hidesAddress(domain: Domain, from: string, to: string, address: string): boolean {
  if (from === to) return false;
  const wanted = routedPart(address);
  if (domain.routerOf(from)?.rejects(wanted)) return true;
  const known = nodesOn(domain, from).flatMap(ancestry);
  const [owner] = nodesOn(domain, to);
  const seen = owner && ancestry(owner).find(({ group }) => known.some((n) => n.group === group));
  return !!seen && !longestMatch(reachabilityOf(seen).addresses, wanted);
}

/** Counts the source route of a call, and that of each peer group which it enters. */
export function countRouted(domain: Domain, source: string, route: readonly Port[]): void {
  const origin = route.length > 0 ? domain.routerOf(source) : undefined;
  if (origin) origin.calls.originated++;
  for (const exit of route) {
    const link = domain.topology.linkAt.get(exit);
    if (link?.upnode && link.remote) link.remote.router.calls.entered++;
  }
}

export function countUnrouted(domain: Domain, source: string, unreachable: boolean): void {
  const calls = domain.routerOf(source)?.calls;
  if (calls) calls.failed++;
  if (calls && unreachable) calls.unreachable++;
}
