/** A network on paper: plain data, which `startLab` brings to life. */
import type { Values } from '@atm-console/mib';
import type { Quirks } from '../snmp/agent/quirks';
import type { Credentials, UsmUser } from '../snmp/agent/credentials';
import type { RowCreation } from '../snmp/agent/row-status';
import type { LinkSpec, TrafficSpec } from './traffic';
import type { PnniSpec } from './pnni';
import type { Atm2Spec } from './atm2';
import type { IispSpec } from './iisp';
import type { IlmiSpec } from './ilmi';
import type { AutoConfigSpec } from './auto-config';
import type { LaneSpec } from './lane';
import type { XylanSpec } from './xylan';

export type { Category, LinkSpec, TrafficSpec } from './traffic';

export interface NetworkSpec {
  readonly devices: readonly DeviceSpec[];
  readonly trunks?: readonly TrunkSpec[];
  readonly svcs?: readonly SvcSpec[];
  /** The faults on offer. By default, a fault of a line, a port and a trunk, and three of a device. */
  readonly scenarios?: readonly ScenarioSpec[];
}

export interface PortRef {
  readonly device: string;
  readonly ifIndex: number;
}

export interface TrunkSpec {
  readonly a: PortRef;
  readonly b: PortRef;
}

export type Medium = 'oc12' | 'oc3' | 'ds3' | 'idsl';

export interface PortLimits {
  readonly vpiBits: number;
  readonly vciBits: number;
  readonly maxVpcs: number;
  readonly maxVccs: number;
}

export interface PortSpec extends PortLimits {
  readonly ifIndex: number;
  readonly slot: number;
  readonly port: number;
  readonly name: string;
  readonly medium: Medium;
  readonly alias?: string;
  /** From the factory, so it is there again after a lost configuration. */
  readonly softPvcAddress?: string;
  /** A second soft PVC address, which a manager gave it, and which a lost configuration takes. */
  readonly assignedAddress?: string;
  readonly state?: 'failed' | 'disabled';
  /** False keeps both ends of its trunk from learning who the other is. */
  readonly ilmi?: boolean;
}

interface CommonSpec extends Credentials {
  /** Has a v2c agent answer this user too. Its traps stay v2c. */
  readonly v3?: UsmUser;
  readonly name: string;
  readonly description: string;
  /** With one, it serves ENTITY-MIB's rows for its chassis and its cards. */
  readonly serial?: string;
  readonly location: string;
  readonly contact: string;
  readonly uptimeHours: number;
  readonly ports: readonly PortSpec[];
  readonly circuits: readonly CircuitSpec[];
  /** The share of circuits that are up and yet carry no cells. */
  readonly idleShare: number;
  readonly quirks: Partial<Quirks>;
  readonly lane?: LaneSpec;
  readonly autoConfig?: AutoConfigSpec;
  readonly ilmi?: IlmiSpec;
  readonly iisp?: IispSpec;
  readonly atm2?: Atm2Spec;
  readonly pnni?: PnniSpec;
}

export interface StandardOptions {
  readonly edition: 'rfc2515' | 'rfc1695';
  readonly rowCreation: RowCreation;
  /** Whether the agent has ATM2-MIB's cell counters for each link, and its tables of calls. */
  readonly linkCounters: boolean;
}

export interface AtmSwitchSpec extends CommonSpec, StandardOptions {
  readonly kind: 'atm-switch';
  /** The first 13 octets of its ATM addresses, in hex. */
  readonly prefix: string;
  readonly softPvcTraps: boolean;
}

export interface XylanSwitchSpec extends CommonSpec, XylanSpec {
  readonly kind: 'xylan-switch';
}

export interface IdslShelfSpec extends CommonSpec, StandardOptions {
  readonly kind: 'idsl-shelf';
  /** By ifIndex. A line that is left out is clean, has two segments and uses profiles 1. */
  readonly lines: Readonly<Record<number, LineSpec>>;
  /** Profiles 2 and up. Profiles 1 have the MIB's defaults, except that monitoring is segmented. */
  readonly lineProfiles: readonly Values[];
  readonly alarmProfiles: readonly Values[];
}

/** It has one port and switches nothing. Its connections are those of the switch at the far end. */
export interface EndSystemSpec extends CommonSpec {
  readonly kind: 'end-system';
}

export type DeviceSpec = AtmSwitchSpec | XylanSwitchSpec | IdslShelfSpec | EndSystemSpec;

export interface LineSpec {
  readonly segments?: number;
  readonly circuitId?: string;
  readonly lineProfile?: number;
  readonly alarmProfile?: number;
  /** Without `forHours`, the noise is older than the shelf's history. */
  readonly noise?: readonly (Noise & { readonly forHours?: number })[];
  /** Where and for how long the loop has been broken, if its port has failed. */
  readonly cutSegment?: number;
  readonly cutForHours?: number;
}

export interface Noise {
  /** Segment n joins node n - 1 to node n. Node 0 is the line card. */
  readonly segment: number;
  /** Where the damaged signal is heading. */
  readonly direction: 'network' | 'customer';
  /** Spread evenly over the hour. By default every second is errored. */
  readonly erroredSecondsPerHour?: number;
  /** In each errored second: a number, or the least and the most. By default 1. */
  readonly blockErrors?: number | readonly [number, number];
}

/** Only AAL5 has the sizes and the encapsulation. */
export interface AalSpec {
  readonly type: 'aal1' | 'aal2' | 'aal34' | 'aal5';
  readonly transmitSdu?: number;
  readonly receiveSdu?: number;
  readonly encapsulation?: string;
}

export interface RetrySpec {
  /** In seconds. */
  readonly retryInterval?: number;
  readonly retryThreshold?: number;
  readonly retryLimit?: number;
}

/** A VCL, or a VPL if it has no VCI. */
/** Without a VPI, the far switch chooses. */
export interface TargetSpec extends Partial<Omit<LinkSpec, 'ifIndex'>> {
  readonly address: string;
}

/** Several ends in `to` make a point-to-multipoint circuit. */
export type CircuitSpec = {
  readonly from: LinkSpec;
  /** Of the cells that arrive at `from`. */
  readonly traffic: TrafficSpec;
  /** Of the cells that leave by `from`. By default the same, or none for multipoint. */
  readonly reverseTraffic?: TrafficSpec;
  /** Admin down, or for a soft PVC not in service. */
  readonly down?: boolean;
} & (
  | { readonly kind: 'cross-connect'; readonly to: readonly LinkSpec[] }
  | ({ readonly kind: 'soft-pvc'; readonly to: readonly TargetSpec[] } & RetrySpec)
  | { readonly kind: 'terminated'; readonly aal?: AalSpec }
);

/** A call between the end systems on two ports of `atmSwitch` devices. */
export interface SvcSpec {
  readonly from: PortRef;
  readonly to: PortRef;
  readonly traffic: TrafficSpec;
  readonly reverseTraffic?: TrafficSpec;
  /** A virtual path, not a channel. */
  readonly path?: boolean;
  /** By default, an address under the prefix of the end system's switch. */
  readonly calling?: string;
  readonly called?: string;
}

export type ScenarioSpec =
  | ({ readonly kind: 'noise'; readonly noise: Noise } & PortRef)
  | ({ readonly kind: 'cut-loop'; readonly segment: number } & PortRef)
  | ({ readonly kind: 'port-failure' | 'trunk-cut' } & PortRef)
  | { readonly kind: 'silence' | 'reboot' | 'lost-configuration'; readonly device: string }
  | { readonly kind: 'replacement'; readonly device: string; readonly spare: DeviceSpec }
  | {
      readonly kind: 'outside-edit';
      readonly device: string;
      readonly removed: CircuitSpec;
      readonly altered: readonly [before: CircuitSpec, after: CircuitSpec];
      readonly added: CircuitSpec;
    };
