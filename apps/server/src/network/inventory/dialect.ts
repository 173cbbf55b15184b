/** What the console needs to know of one family of agents. The implementations are in `vendors/`. */
import type { Descriptor, Level, Traffic } from '@atm-console/atm';
import type { DialectName } from '@atm-console/contract';
import type { ObjectName, TableName } from '@atm-console/mib';
import type { FurtherScopes, Step } from '../../devices/changes';
import type { Scope, Snapshot, Watch } from '../../devices/polling';
import type { Circuit, LinkDetails } from './circuit';
import type { HeldDescriptor, HeldLink, HeldSoftPvc, Holdings, Inventory } from './model';
import type { Place } from './place';

export interface Dialect extends Reader, Capabilities, Planner {
  readonly name: DialectName;
}

/** What a table tells of. A dialect may have any number of tables in a role, or none. */
export type TableRole =
  | 'ports'
  | 'descriptors'
  /** Calls and control channels that name descriptors, and may be in no table of links. */
  | 'descriptorUsers'
  | 'links'
  | 'crossConnects'
  | 'softPvcs'
  /** The cross-connects that signalling makes. */
  | 'calls';

interface Reader {
  /** The dialect as this device speaks it, or nothing if the device speaks another. */
  recognise(snapshot: Snapshot): Dialect | undefined;
  /** Every table that it reads, except those that `readPorts` reads for all dialects. */
  readonly tables: Readonly<Record<TableRole, readonly TableName[]>>;
  /** For a table of circuits, a second one in which each of its rows has a twin. */
  readonly twinTables?: Readonly<Record<string, TableName>>;
  /** The few columns that show a change of state, or a row that another manager made or removed. */
  readonly watches: readonly Watch[];
  /** `portsWithLinks` are those that have links in rows that the snapshot leaves out. */
  read(snapshot: Snapshot, portsWithLinks?: readonly string[]): Promise<Holdings>;
  /**
   * True if each link, cross-connect and soft PVC is read from one row and its twin. Only the rows
   * that changed are then read again.
   */
  readonly readsRowByRow: boolean;
  /** The settings of a link that a restore must make again, beyond those that define a circuit. */
  detailsOf(link: HeldLink, kind: Circuit['kind']): LinkDetails | undefined;
  /** The links to which signalling has joined the one at this place. */
  callPeers(snapshot: Snapshot, place: Place): Promise<readonly Place[]>;
}

interface Capabilities {
  /** True if a port's key is its place in the chassis, false if it is an ifIndex, which can move. */
  readonly hasFixedPortKeys: boolean;
  /** Nothing if the dialect cannot express the contract. */
  descriptorFor(traffic: Traffic): Descriptor | undefined;
  /** A descriptor from a device of another dialect, in this one's terms as far as it has them. */
  translate(descriptor: Descriptor): Descriptor;
  canHold(descriptor: Descriptor): boolean;
  /** Why a link cannot end with this adaptation layer, or nothing if it can. */
  whyNotAal(type: string, deviceName: string): string | undefined;
  /** Absent if it cannot make soft PVCs. */
  readonly softPvcs?: {
    /** Why this device may refuse one. */
    warnings(snapshot: Snapshot, level: Level, multipoint: boolean): string[];
    restart(call: HeldSoftPvc): Omit<PlannedStep, 'summary'>;
  };
}

interface Planner {
  /** The rows that give a port's limits and its number of links. */
  portRows(portKey: string): RowAddress[];
  /** The rows that a link at this place has, or would have. */
  linkRows(place: Place): RowAddress[];
  /**
   * What to read before planning at these places: the descriptors, the links there, and whatever
   * could collide with those links or stands on them.
   */
  scopesAround(
    inventory: Inventory,
    places: readonly Place[],
  ): { scopes: Scope[]; further?: FurtherScopes };
  /** What to read to know the descriptors, and which of them are in use. */
  scopesOfDescriptorUse(snapshot: Snapshot): Scope[];
  /**
   * Plans the transitions of one change on a device, without touching it. `offered` holds the
   * indexes that the device handed out for the `allocations` of an earlier call; without them the
   * lowest free ones are used.
   */
  plan(
    state: DeviceState,
    transitions: readonly Transition[],
    offered?: readonly (number | undefined)[],
  ): CircuitPlan;
  removeDescriptor(held: HeldDescriptor): PlannedStep;
}

export type RowAddress = Pick<Step, 'table' | 'instance'>;
export type PlannedStep = Omit<Step, 'deviceId'>;

/** A device as it is now, and what the console knows about it besides. */
export interface DeviceState {
  readonly inventory: Inventory;
  readonly ownDescriptors: ReadonlySet<number>;
  isUnsettled(table: string, instance: string): boolean;
}

export interface Transition {
  /** The circuit to look for on the device. Null for a new one. */
  readonly current: Circuit | null;
  /** Null to remove it. */
  readonly wanted: Circuit | null;
  /** Whether links that exist must get the wanted traffic, or keep their own. */
  readonly setsTraffic: boolean;
}

/** A new index that a plan has used, and the object that the device hands them out by. */
export interface Allocation {
  readonly table: string;
  readonly indexNext?: ObjectName;
}

export interface CircuitPlan {
  readonly steps: PlannedStep[];
  readonly allocations: Allocation[];
  readonly newDescriptors: ReadonlyMap<number, Descriptor>;
  /** It removes a descriptor, or borrows one that may only seem to be nobody's. */
  readonly dependsOnUse: boolean;
}
