import type { Descriptor, DescriptorType, Level, Traffic } from '@atm-console/atm';
import type { DialectName, OperStatus } from '@atm-console/contract';
import type { ObjectName, TableName, Value, Values } from '@atm-console/mib';
import type { AtmPorts, OtherUse, PortLimits, SoftPvcTable } from '../../network/inventory';

/** A column that is left out is one that the dialect lacks. */
export interface LinkTable {
  readonly table: TableName;
  readonly status: ObjectName;
  readonly admin: ObjectName;
  readonly oper: ObjectName;
  readonly receive: ObjectName;
  readonly transmit: ObjectName;
  readonly crossConnect: ObjectName;
  /** A TimeStamp. */
  readonly lastChange?: ObjectName;
  readonly cast?: ObjectName;
  readonly kind?: ObjectName;
  /** Must be "off" for the two directions to have different descriptors. */
  readonly symmetric?: ObjectName;
  /** A second table of settings for the same links, which are lost with the link. */
  readonly settings?: { readonly table: TableName; readonly followsTraffic: ObjectName };
  readonly aal?: {
    readonly type: ObjectName;
    readonly encapsulation: ObjectName;
    readonly transmitSize: ObjectName;
    readonly receiveSize: ObjectName;
  };
}

export interface CrossConnectTable {
  readonly table: TableName;
  readonly status: ObjectName;
  readonly admin: ObjectName;
  readonly lowToHigh: ObjectName;
  readonly highToLow: ObjectName;
  /** Present if an instance starts with an index that the manager must obtain from this. */
  readonly indexNext?: ObjectName;
  /** A second table with the same rows, through which multipoint ones are made. */
  readonly multicast?: {
    readonly table: TableName;
    readonly status: ObjectName;
    readonly enable: ObjectName;
    readonly enabled: Value;
    readonly create: Value;
    /** It is `parent` in the first leaf's row, which cannot be removed before the others. */
    readonly role: ObjectName;
    readonly parent: Value;
    readonly rootReceive: ObjectName;
    readonly rootTransmit: ObjectName;
  };
}

/** A table whose rows name descriptors for channels that the link tables may not list. */
interface DescriptorUser {
  readonly table: TableName;
  readonly columns: readonly ObjectName[];
  readonly purpose: OtherUse['purpose'];
}

export interface DescriptorTable {
  readonly table: TableName;
  readonly status: ObjectName;
  readonly type: ObjectName;
  readonly parameters: readonly ObjectName[];
  readonly qosClass: ObjectName;
  readonly category?: ObjectName;
  readonly frameDiscard?: ObjectName;
  readonly indexNext?: ObjectName;
  readonly otherUsers: readonly DescriptorUser[];
  /** The type that a value of the `type` column names, or else that value as text. */
  readType(value: Value): string;
  writeType(type: DescriptorType): Value;
  readonly forTraffic: (traffic: Traffic) => Descriptor | undefined;
}

export interface PortTable {
  readonly table: TableName;
  limits(values: Values): PortLimits;
  /** For an agent whose ports are not named by ifIndex. */
  readonly identify?: AtmPorts['identify'];
}

/** Where one family of agents keeps ports, descriptors, links and cross-connects. */
export interface StandardTables {
  readonly name: DialectName;
  /** How many arcs name a port: 1 for an ifIndex, 2 for slot and port. */
  readonly portArcs: 1 | 2;
  readonly ports: PortTable;
  readonly descriptors: DescriptorTable;
  readonly links: Readonly<Record<Level, LinkTable>>;
  readonly crossConnects: Readonly<Record<Level, CrossConnectTable>>;
  readonly softPvcs?: Readonly<Record<Level, SoftPvcTable>>;
  /** The cross-connects that signalling makes, and the arcs of an instance before its two ends. */
  readonly calls: Readonly<Record<Level, { table: TableName; leadingArcs: number }>>;
  /** The catalogue has a later edition of its column for the AAL. */
  readonly lacksAal2?: boolean;
  /** For an agent whose states are not ATM-MIB's. */
  readonly readStatus?: (value: Value | undefined) => OperStatus;
}

export const tablesOf = (...all: ({ table: TableName } | undefined)[]) =>
  all.flatMap((columns) => columns?.table ?? []);
