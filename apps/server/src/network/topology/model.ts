import type {
  LogicalLink,
  OperStatus,
  PeerGroup,
  TopologyNode,
  Trunk,
  TrunkEnd,
} from '@atm-console/contract';
import type { ServiceCategory } from '@atm-console/atm';

export type Metrics = TrunkEnd['metrics'];

/** Where a trunk can end: an ATM port, or one of several PNNI links that share an interface. */
export interface ReportedPort {
  /** Outlasts a renumbering: its name, if no other port of the device has the same. */
  readonly identity: string;
  /** Null for a PNNI link on an interface that the device does not list. */
  readonly key: string | null;
  readonly name: string;
  readonly description?: string;
  readonly ifIndex?: number;
  readonly speed?: number;
  readonly oper: OperStatus;
  readonly logical: boolean;
  readonly tunnel?: NonNullable<TrunkEnd['tunnel']>;
  /** What ILMI learnt of the far end. */
  readonly neighbour?: { readonly address: string; readonly portName: string };
  readonly pnniPortId?: number;
  readonly weights?: Partial<Record<ServiceCategory, number>>;
  readonly link?: ReportedLink;
}

/** A row of pnniLinkTable between lowest-level nodes. */
export interface ReportedLink {
  readonly hello?: string;
  readonly outside: boolean;
  readonly remoteNodeId?: string;
  readonly remotePortId?: number;
  readonly upnodeId?: string;
  readonly commonPeerGroupId?: string;
}

export interface NodeFacts {
  readonly peerGroupId?: string;
  readonly atmAddress?: string;
  /** Only a node's own device can say. */
  readonly lowest?: boolean;
  readonly leader?: boolean;
  /** The node that it takes to be its group's leader. */
  readonly leaderId?: string;
  readonly restrictedTransit?: boolean;
  readonly overloaded?: boolean;
  /** The logical group node that a leader runs for its group, and that node's group. */
  readonly parentNodeId?: string;
  readonly parentPeerGroupId?: string;
}

export interface AdvertisedLink {
  readonly portId: number;
  readonly uplink: boolean;
  readonly remoteNodeId: string;
  readonly remotePortId?: number;
  readonly outgoing: Metrics;
  /** Only an uplink describes both directions. */
  readonly incoming: Metrics;
}

/** What one PNNI node floods about itself. */
interface Advert {
  readonly facts: NodeFacts;
  readonly links: readonly AdvertisedLink[];
}

/** Adverts by the ID of the node that made them. */
export type PnniMap = Readonly<Record<string, Advert>>;

/** What a device knows at first hand. */
export interface Report {
  readonly ports: readonly ReportedPort[];
  /** Its own PNNI nodes by ID, lowest first. */
  readonly nodes: Readonly<Record<string, NodeFacts>>;
  /** The links that those nodes advertise, if it shows its map. */
  readonly advertised: Readonly<Record<string, readonly AdvertisedLink[]>>;
}

export interface OwnReport extends Report {
  readonly deviceId: string;
  readonly name: string;
  readonly host: string;
  /** What its host name resolves to, or else the host itself. */
  readonly address: string;
  /** It answers, and its port and link tables were read to the end. */
  readonly fresh: boolean;
  readonly mapFresh: boolean;
}

/** One device's map. Apart from the device's own nodes, it was learnt by PNNI from others. */
export interface LearntMap {
  readonly fresh: boolean;
  readonly map: PnniMap;
}

/** One of the names by which a node is known. Each kind outranks those after it. */
export type NodeKey = `${'device' | 'pnni' | 'ip' | 'name'}:${string}`;

export interface DrawnEnd {
  readonly node: NodeKey;
  /** On a managed device, the port's identity. */
  readonly port: string;
}

export interface Drawing {
  readonly id: string;
  readonly ends: readonly [DrawnEnd, DrawnEnd];
  readonly note: string;
}

export interface Evidence {
  /** Those whose report changed last come first. */
  readonly ownReports: readonly OwnReport[];
  /** Fresh maps first, and among them those that changed last. */
  readonly learntMaps: readonly LearntMap[];
  readonly drawings: readonly Drawing[];
}

export interface NodeRecord {
  readonly node: TopologyNode;
  readonly keys: readonly NodeKey[];
  /** The name of the device that it is, or once was. */
  readonly deviceName?: string;
  /** Only dismissed trunks lead to it. */
  readonly hidden: boolean;
}

export interface EndRecord {
  readonly identity?: string;
  readonly pnniPortId?: number;
  /** The device at this end has itself reported the trunk. The store has it by this name. */
  readonly witnessed: boolean;
}

export interface TrunkRecord {
  readonly trunk: Trunk;
  readonly ends: readonly [EndRecord, EndRecord];
  readonly outside: boolean;
  readonly drawingId?: string;
  readonly dismissed: boolean;
}

export interface Hierarchy {
  readonly peerGroups: PeerGroup[];
  readonly logicalLinks: LogicalLink[];
}

/** The merged graph, with what the next merge needs to recognise its nodes and trunks. */
export interface Graph {
  readonly nodes: readonly NodeRecord[];
  readonly trunks: readonly TrunkRecord[];
  readonly hierarchy: Hierarchy;
}
