/** What switches bring to PNNI, and the hierarchy that forms from it. */
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import type { Category } from '../../spec';
import type { Prefix } from './identity';
import type { Numbering } from './numbering';
import type { PtseIssuer } from './ptse';
import type { PnniFaults } from '../../spec/pnni';

export const DEFAULT_WEIGHT = 5040;

/** In the order of their bits in a mask, highest first. */
export const CATEGORIES: readonly Category[] = ['cbr', 'rtVbr', 'nrtVbr', 'abr', 'ubr'];

export type ByCategory<T> = Readonly<Record<Category, T>>;

export const byCategory = <T>(make: (category: Category) => T): ByCategory<T> => ({
  cbr: make('cbr'),
  rtVbr: make('rtVbr'),
  nrtVbr: make('nrtVbr'),
  abr: make('abr'),
  ubr: make('ubr'),
});

export interface NodeSettings {
  readonly index: number;
  readonly level: number;
  readonly id: string;
  readonly address: string;
  readonly peerGroupId: string;
  readonly lowest: boolean;
  /** Zero unless it has a parent to run. */
  readonly priority: number;
  readonly parentIndex: number;
  readonly restrictedTransit: boolean;
  readonly complex: boolean;
  readonly helloSeconds: number;
  readonly retransmitSeconds: number;
  readonly refreshSeconds: number;
  readonly lifetimeSeconds: number;
}

export interface PortSettings {
  readonly nodeIndex: number;
  readonly token: number;
  readonly vpCapable: boolean;
  readonly weights: ByCategory<number>;
}

export interface Reach {
  readonly portId: number;
  /** The highest level that hears of it. */
  readonly scope: number;
  readonly vpCapable: boolean;
}

export interface ReachableAddress extends Prefix, Reach {
  readonly type: 'internal' | 'exterior';
}

export interface TransitNetwork extends Reach {
  readonly type: string;
  readonly plan: string;
  readonly id: string;
}

export interface Summary extends Prefix {
  readonly instance: string;
  readonly type: ReachableAddress['type'];
  readonly suppress: boolean;
}

/** One switch's part in PNNI, from one boot to the next. */
export interface Router {
  readonly chassis: Chassis;
  /** The ports on which it would run PNNI, given a neighbour that does too. */
  readonly ports: readonly Port[];
  readonly logicalPorts: Numbering;
  readonly issuer: PtseIssuer;
  readonly calls: Record<'originated' | 'entered' | 'failed' | 'unreachable', number>;
  faults(): PnniFaults;
  /** Those that are active and administratively up. */
  nodes(): NodeSettings[];
  settingsOf(port: Port): PortSettings;
  summaries(nodeIndex: number): Summary[];
  /** What a node has to advertise of its own: attached addresses and static routes. */
  addresses(nodeIndex: number): ReachableAddress[];
  transitNetworks(nodeIndex: number): TransitNetwork[];
  /** Whether its longest static route to the address is one that discards. */
  rejects(address: Prefix): boolean;
}

/** A node that is running. */
export interface Node extends NodeSettings {
  readonly router: Router;
  readonly links: Link[];
  group: PeerGroup;
  /** The group that a logical group node stands for. */
  readonly child?: PeerGroup;
}

/** Peers that can reach each other. A group that has split is several of these. */
export interface PeerGroup {
  readonly members: readonly Node[];
  readonly leader?: Node;
  parent?: Node;
}

export interface Link {
  readonly portId: number;
  /** Labels of pnniLinkType and pnniLinkHelloState. */
  readonly type: string;
  readonly hello: string;
  /** The port of a physical link. */
  readonly port?: Port;
  /** The ports that it stands for: its own, or the border ports of a logical link. */
  readonly exits: Port[];
  readonly remote?: Node;
  readonly remotePortId: number;
  readonly token: number;
  readonly upnode?: Node;
  readonly advertised?: 'horizontalLink' | 'uplink';
}

/** The node, and each logical group node above it. */
export function ancestry(node: Node): Node[] {
  const { parent } = node.group;
  return parent ? [node, ...ancestry(parent)] : [node];
}

export const portIdOf = ({ spec }: Port): number => spec.slot * 256 + spec.port;
