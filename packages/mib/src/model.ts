/** A value as the console stores, serves and shows it. See `decodeValue` for the forms. */
export type Value = string | number;

/** The objects of one row by MIB name. An object that the agent lacks is left out. */
export type Values = Readonly<Partial<Record<string, Value>>>;

/** A value as it travels in a varbind. OIDs and IP addresses are dotted. */
export type WireValue =
  | { readonly type: 'Integer' | 'Counter32' | 'Gauge32' | 'TimeTicks'; readonly value: number }
  | { readonly type: 'Counter64'; readonly value: bigint }
  | { readonly type: 'OctetString' | 'Opaque'; readonly value: Uint8Array }
  | { readonly type: 'ObjectIdentifier' | 'IpAddress'; readonly value: string };

export type WireType = WireValue['type'];

export interface Varbind {
  readonly oid: string;
  readonly value: WireValue;
}

/** Inclusive bounds. */
export type Range = readonly [min: number, max: number];

export interface Syntax {
  readonly type: WireType;
  /** The textual convention that the object's SYNTAX names, such as `RowStatus`. */
  readonly convention?: string;
  /** An octet string that holds text. Any other is shown as hex. */
  readonly text?: boolean;
  readonly enumeration?: Readonly<Record<string, number>>;
  /** The named bits of a BITS, which is an octet string whose first bit is number 0. */
  readonly bits?: Readonly<Record<string, number>>;
  /** The values that a number may take, or the lengths that an octet string may have. */
  readonly ranges?: readonly Range[];
}

export type Access =
  | 'not-accessible'
  | 'accessible-for-notify'
  | 'read-only'
  | 'write-only'
  | 'read-write'
  | 'read-create';

/** Anything with a name and an OID. */
export interface MibNode {
  readonly name: string;
  readonly module: string;
  readonly oid: string;
  readonly help: string;
}

/** A column or a scalar. */
export interface MibObject extends MibNode {
  readonly syntax: Syntax;
  readonly access: Access;
  readonly status: 'current' | 'deprecated' | 'obsolete';
  readonly units?: string;
  readonly default?: Value;
}

export interface IndexPart {
  readonly object: MibObject;
  /** How the value is laid out in an instance (RFC 2578, section 7.7). */
  readonly encoding: 'integer' | 'ip-address' | 'fixed' | 'counted' | 'implied';
}

/**
 * A table, or the scalars under one node taken as a table with no index and the single
 * instance "0" (`system`, `atmSoftPvcBaseGroup`), so that both are read and written one way.
 * Scalars that hand out an index (`…IndexNext`, `…NextId`) belong to no table, because
 * reading one may use the index up.
 */
export interface MibTable extends MibNode {
  readonly index: readonly IndexPart[];
  /** Every column that can be read or written, in OID order. */
  readonly columns: readonly MibObject[];
  /** The name of the column that has the standard RowStatus values, if there is one. */
  readonly rowStatus?: string;
}

export interface MibNotification extends MibNode {
  readonly objects: readonly string[];
}

export interface Row<V = Values> {
  /** The dotted index, such as "5.8.35". */
  readonly instance: string;
  /** The index objects and the columns. */
  readonly values: V;
}
