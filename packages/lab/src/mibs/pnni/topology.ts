/** Where the Hello protocol and the elections come to rest, given the wiring and the settings. */
import type { Port } from '../../equipment/port';
import { arePeers, formHierarchy, meeting, type Pair, startNode } from './hierarchy';
import { ancestry, type Link, type Node, portIdOf, type Router } from './model';

export interface Topology {
  readonly nodes: ReadonlyMap<Router, readonly Node[]>;
  /** The running lowest node to which each port is attached. */
  readonly nodeAt: ReadonlyMap<Port, Node>;
  readonly linkAt: ReadonlyMap<Port, Link>;
}

interface End {
  readonly port: Port;
  readonly node: Node;
}

export function converge(routers: Iterable<Router>, runsOn: (port: Port) => boolean): Topology {
  const lowest = [...routers].flatMap((router) =>
    router.nodes().flatMap((settings) => (settings.lowest ? [startNode(router, settings)] : [])),
  );
  const attached = lowest.flatMap((node) =>
    node.router.chassis.hardware.ports
      .filter((port) => node.router.settingsOf(port).nodeIndex === node.index)
      .map((port) => ({ port, node })),
  );
  const ends = new Map(attached.filter(({ port }) => runsOn(port)).map((end) => [end.port, end]));
  const wires = [...ends.values()].map((near) => ({
    near,
    far: near.port.peer && ends.get(near.port.peer),
  }));
  const joined = wires.flatMap(({ near, far }): Pair[] =>
    far && hears(near, far) && hears(far, near) && !stuck(near.node, far.node, ends)
      ? [[near.node, far.node]]
      : [],
  );
  const nodes = new Map<Router, Node[]>();
  for (const node of formHierarchy(lowest, joined)) {
    nodes.set(node.router, [...(nodes.get(node.router) ?? []), node]);
  }
  const linkAt = new Map<Port, Link>();
  for (const { near, far } of wires) {
    const link = physicalLink(near, far, ends);
    near.node.links.push(link);
    linkAt.set(near.port, link);
    if (link.upnode) addLogicalLinks(near, link.upnode, link.token);
  }
  return { nodes, linkAt, nodeAt: new Map(attached.map(({ port, node }) => [port, node])) };
}

/** A node takes no notice of a hello that bears its own ID. */
const hears = ({ port, node }: End, far: End): boolean =>
  port.up &&
  node.id !== far.node.id &&
  !node.router.faults().deafPorts?.includes(port.spec.ifIndex);

/** Peers synchronise once for all their parallel links, so a fault on one holds up all. */
function stuck(a: Node, b: Node, ends: ReadonlyMap<Port, End>): boolean {
  const towards = ({ router }: Node, other: Node) =>
    router.ports.some(
      ({ spec, peer }) =>
        router.faults().unsyncedPorts?.includes(spec.ifIndex) &&
        peer &&
        ends.get(peer)?.node === other,
    );
  return arePeers(a, b) && (towards(a, b) || towards(b, a));
}

function physicalLink(near: End, far: End | undefined, ends: ReadonlyMap<Port, End>): Link {
  const { port, node } = near;
  const own = { portId: portIdOf(port), port, exits: [port], remotePortId: 0, token: 0 };
  if (!far || !hears(near, far)) {
    return { ...own, type: 'unknown', hello: port.up ? 'attempt' : 'down' };
  }
  const heard = { ...own, remote: far.node, remotePortId: portIdOf(far.port) };
  const twoWay = hears(far, near);
  if (arePeers(node, far.node)) {
    return {
      ...heard,
      type: 'lowestLevelHorizontalLink',
      hello: twoWay ? 'twoWayInside' : 'oneWayInside',
      advertised: twoWay && !stuck(node, far.node, ends) ? 'horizontalLink' : undefined,
    };
  }
  const outside = { ...heard, type: 'lowestLevelOutsideLink', token: derivedToken(near, far) };
  const [mine, upnode] = (twoWay && meeting([node, far.node])) || [];
  if (!upnode) return { ...outside, hello: twoWay ? 'twoWayOutside' : 'oneWayOutside' };
  const common = { ...outside, hello: 'commonOutside', upnode };
  return mine === node ? common : { ...common, type: 'outsideLinkAndUplink', advertised: 'uplink' };
}

/** A token counts if the other end has the same one or none (PNNI 1.0, 5.10.3.1). */
function derivedToken(...ends: readonly End[]): number {
  const [a = 0, b = 0] = ends.map(({ node, port }) => node.router.settingsOf(port).token);
  return a === b || a === 0 || b === 0 ? Math.max(a, b) : 0;
}

/** An outside link induces an uplink at each level, until it is horizontal in the common group. */
function addLogicalLinks({ node: border, port }: End, upnode: Node, token: number): void {
  const portId = (from: Node, to: Node) => from.router.logicalPorts.of(from.index, to.id, token);
  for (const node of ancestry(border)) {
    const horizontal = arePeers(node, upnode);
    if (node === border && !horizontal) continue;
    const own = { portId: portId(node, upnode), exits: [port], token };
    const aggregate = node.links.find((link) => link.portId === own.portId);
    if (aggregate) aggregate.exits.push(port);
    else if (horizontal) {
      node.links.push({
        ...own,
        type: 'horizontalLinkToFromLgn',
        hello: 'twoWayInside',
        remote: upnode,
        remotePortId: portId(upnode, node),
        advertised: 'horizontalLink',
      });
    } else {
      const uplink = { type: 'uplink', hello: 'notApplicable', advertised: 'uplink' } as const;
      node.links.push({ ...own, ...uplink, remotePortId: 0, upnode });
    }
    if (horizontal) return;
  }
}
