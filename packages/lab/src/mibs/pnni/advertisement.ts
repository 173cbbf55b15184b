/** All that one node floods. It is plain data, so that a stale database can keep it. */
import type { Port } from '../../equipment/port';
import { NO_NODE } from './identity';
import {
  addressGroup,
  linkGroup,
  type LinkInformation,
  nodalGroup,
  type NodalInformation,
  radiusGroup,
  transitNetworkGroup,
} from './information-groups';
import { inParallel, type Metrics, portMetrics } from './metrics';
import type {
  ByCategory,
  Link,
  Node,
  PortSettings,
  ReachableAddress,
  TransitNetwork,
} from './model';
import type { Ptse, PtseType } from './ptse';
import { addressKey, networkKey, reachabilityOf } from './reachability';

/** PNNI 1.0's GroupLeaderIncrement. */
const LEADER_INCREMENT = 50;

export type Issued<T> = T & { readonly ptse: Ptse };

export interface Advertisement {
  readonly id: string;
  readonly peerGroupId: string;
  readonly nodal: Issued<NodalInformation>;
  readonly links: readonly Issued<LinkInformation>[];
  /** What it costs to reach the middle of a complex node. */
  readonly radius?: Issued<{ readonly metrics: ByCategory<Metrics> }>;
  readonly addresses: readonly Issued<ReachableAddress>[];
  readonly transitNetworks: readonly Issued<TransitNetwork>[];
}

/** What one node holds: its own peer group's advertisements, and those of each group above. */
export interface Database {
  readonly node: Node;
  /** Its own ID, and those of the nodes above it. */
  readonly lineage: readonly string[];
  readonly advertisements: ReadonlyMap<string, Advertisement>;
}

type SettingsOf = (port: Port) => PortSettings;

export function advertise(node: Node, settingsOf: SettingsOf): Advertisement {
  const issued = <T>(item: T, type: PtseType, subject: string | number, body: string) => ({
    ...item,
    ptse: node.router.issuer.issue(node, type, subject, body),
  });
  const nodal = nodalInformation(node);
  const { addresses, transitNetworks } = reachabilityOf(node);
  const radius = node.complex ? radiusOf(node, settingsOf) : undefined;
  return {
    id: node.id,
    peerGroupId: node.peerGroupId,
    nodal: issued(nodal, 'nodalInformation', '', nodalGroup(nodal)),
    links: node.links
      .flatMap((link) => linkInformation(link, settingsOf))
      .map((link) => issued(link, `${link.type}s`, link.portId, linkGroup(link))),
    radius: radius && issued({ metrics: radius }, 'nodalStateParameters', '', radiusGroup(radius)),
    addresses: addresses.map((one) =>
      issued(one, `${one.type}ReachableAddresses`, addressKey(one), addressGroup(one)),
    ),
    transitNetworks: transitNetworks.map((one) =>
      issued(one, 'exteriorReachableAddresses', networkKey(one), transitNetworkGroup(one)),
    ),
  };
}

export function ptsesOf({
  nodal,
  links,
  radius,
  addresses,
  transitNetworks,
}: Advertisement): Ptse[] {
  const items = [nodal, ...links, ...(radius ? [radius] : []), ...addresses, ...transitNetworks];
  return items.map(({ ptse }) => ptse);
}

function nodalInformation(node: Node): NodalInformation {
  const { address, restrictedTransit, complex, group, router } = node;
  const leader = group.leader === node;
  const parent = leader ? group.parent : undefined;
  return {
    address,
    restrictedTransit,
    complex,
    leader,
    priority: node.priority + (leader ? LEADER_INCREMENT : 0),
    overloaded: router.faults().overloaded ?? false,
    preferredLeader: group.leader?.id ?? NO_NODE,
    parent: parent && { ...namesOf(parent), leaderId: parent.group.leader?.id ?? NO_NODE },
  };
}

const namesOf = ({ id, address, peerGroupId }: Node) => ({ id, address, peerGroupId });

const metricsOver = (ports: readonly Port[], settingsOf: SettingsOf) =>
  inParallel(ports.map((port) => portMetrics(port, settingsOf(port).weights)));

function linkInformation(link: Link, settingsOf: SettingsOf): LinkInformation[] {
  const { advertised: type, portId, token, exits } = link;
  const remote = type === 'uplink' ? link.upnode : link.remote;
  if (!type || !remote) return [];
  const entries = exits.flatMap(({ peer }) => peer ?? []);
  return [
    {
      type,
      portId,
      token,
      remote: namesOf(remote),
      remotePortId: type === 'uplink' ? 0 : link.remotePortId,
      vpCapable: exits.some((port) => settingsOf(port).vpCapable),
      outgoing: metricsOver(exits, settingsOf),
      incoming: metricsOver(entries, settingsOf),
    },
  ];
}

/** The best of the links within the group that the node stands for. */
function radiusOf({ child }: Node, settingsOf: SettingsOf): ByCategory<Metrics> | undefined {
  const inside = (child?.members ?? [])
    .flatMap(({ links }) => links)
    .flatMap(({ advertised, exits }) => (advertised === 'horizontalLink' ? exits : []));
  return inside.length > 0 ? metricsOver(inside, settingsOf) : undefined;
}
