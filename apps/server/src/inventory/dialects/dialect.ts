import type { Descriptor, DescriptorType, Level, Traffic } from '@atm-console/atm';
import type { DialectName } from '@atm-console/contract';
import type { ObjectName, TableName, Value, Values } from '@atm-console/mib';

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
    /** Marks the first leaf as "multicastParent", which cannot be removed before the others. */
    readonly role: ObjectName;
    readonly rootReceive: ObjectName;
    readonly rootTransmit: ObjectName;
  };
}

export interface SoftPvcTable {
  readonly table: TableName;
  readonly status: ObjectName;
  readonly address: ObjectName;
  readonly selection: ObjectName;
  readonly vpi: ObjectName;
  readonly vci?: ObjectName;
  readonly oper: ObjectName;
  readonly cause: ObjectName;
  readonly diagnostic: ObjectName;
  readonly failures: ObjectName;
  readonly restart: ObjectName;
  readonly retry: Readonly<Record<'interval' | 'limit' | 'threshold', ObjectName>>;
}

/** A table whose rows name descriptors for channels that the link tables may not list. */
export interface DescriptorUser {
  readonly table: TableName;
  readonly columns: readonly ObjectName[];
  readonly purpose: 'call' | 'control';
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
}

export interface PortLimits {
  readonly vpiBits?: Value;
  readonly vciBits?: Value;
  readonly maxVpcs?: Value;
  readonly maxVccs?: Value;
}

/** Where one family of agents keeps ports, links and cross-connects. */
export interface Dialect {
  readonly name: DialectName;
  /** How many arcs name a port: 1 for an ifIndex, 2 for slot and port. */
  readonly portArcs: 1 | 2;
  readonly ports: { readonly table: TableName; limits(values: Values): PortLimits };
  readonly descriptors: DescriptorTable;
  readonly links: Readonly<Record<Level, LinkTable>>;
  readonly crossConnects: Readonly<Record<Level, CrossConnectTable>>;
  readonly softPvcs?: Readonly<Record<Level, SoftPvcTable>>;
  /** Nothing if the dialect cannot express the contract. */
  descriptorFor(traffic: Traffic): Descriptor | undefined;
}
