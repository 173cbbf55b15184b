export type LanType = 'aflane8023' | 'aflane8025';
export type FrameSize = 'max1516' | 'max4544' | 'max9234' | 'max18190';
export type PolicyType =
  'byAtmAddr' | 'byMacAddr' | 'byRouteDescriptor' | 'byLanType' | 'byPktSize' | 'byElanName';

/** LAN emulation on one device. A list that is given, even empty, makes it serve that module. */
export interface LaneSpec {
  /** The first 13 octets of its addresses, on a device that has no prefix of its own. */
  readonly prefix?: string;
  readonly lecs?: readonly LecsSpec[];
  /** What all of its LECSs hand out. */
  readonly elans?: readonly ElanSpec[];
  readonly les?: readonly LesSpec[];
  readonly bus?: readonly BusSpec[];
  readonly clients?: readonly LaneClientSpec[];
  /** The edition of the client MIB. By default 2. */
  readonly clientEdition?: 1 | 2;
  /** Clients in end systems on its ports, which have no agent. Only the servers tell of them. */
  readonly stations?: readonly (LaneClientSpec & { readonly ifIndex: number })[];
}

/** Servers are numbered from 1 in the order given. See `laneAddress` for their addresses. */
export interface LaneServerSpec {
  /** The port behind which it runs, and with which it fails. By default it is in the switch. */
  readonly ifIndex?: number;
  /** By default its error log is on. */
  readonly logging?: boolean;
  /** What its log holds at the start. */
  readonly errors?: readonly {
    readonly address: string;
    readonly code: number | string;
    readonly hoursAgo: number;
  }[];
  readonly maxClients?: number;
}

export interface LecsSpec extends Omit<LaneServerSpec, 'maxClients'> {
  /** Takes the well-known address in place of one of its own. */
  readonly wellKnown?: boolean;
  /** Highest priority first. Those of one inner list share a priority. */
  readonly policies: readonly (readonly PolicyType[])[];
}

export interface LesSpec extends LaneServerSpec {
  readonly elan: string;
  /** By default Ethernet with frames of 1,516 bytes. */
  readonly lanType?: LanType;
  readonly frameSize?: FrameSize;
  /** The address of a BUS on another device. One on its own device is found by name. */
  readonly bus?: string;
  /** MAC addresses that it refuses with "access denied". */
  readonly denied?: readonly string[];
}

export interface BusSpec extends LaneServerSpec {
  readonly elan: string;
}

export interface RouteDescriptor {
  readonly segment: number;
  readonly bridge: number;
}

export type RuleSpec =
  | { readonly address: string; readonly mask: string }
  | { readonly mac: string }
  | RouteDescriptor
  | { readonly frameSize: FrameSize }
  | { readonly name: string };

export interface ElanSpec {
  readonly name: string;
  readonly lanType?: LanType;
  readonly frameSize?: FrameSize;
  /** The address of its LES. */
  readonly les: string;
  readonly rules: readonly RuleSpec[];
  /** Values by tag, both in hex. */
  readonly tlvs?: Readonly<Record<string, string>>;
}

export interface LaneClientSpec {
  /** In hex. With the switch's prefix and selector 0 it is also the client's ATM address. */
  readonly mac: string;
  /** What it asks for. Whatever is left out is unspecified. */
  readonly elan?: string;
  readonly lanType?: LanType;
  readonly frameSize?: FrameSize;
  /** Calls this LES, and no LECS. */
  readonly les?: string;
  /** Makes it a source-route bridge. */
  readonly routeDescriptor?: RouteDescriptor;
  readonly proxy?: boolean;
  /** Its interface's alias. */
  readonly alias?: string;
  /** TLVs that it sends when it joins: values by type, both in hex. */
  readonly tlvs?: Readonly<Record<string, string>>;
}
