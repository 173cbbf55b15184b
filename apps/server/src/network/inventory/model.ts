import type { Descriptor, IdentifierLimits, Level } from '@atm-console/atm';
import type { Connection, Link, OperStatus, Retry } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import type { Dialect } from './dialect';
import type { Place } from './place';

/** The row that a thing was read from. */
export interface SourceRow extends Row {
  readonly table: string;
}

export interface Held {
  readonly row: SourceRow;
  /** Any further rows that it was read from: its settings, say, or the route back. */
  readonly otherRows?: readonly SourceRow[];
  /** Its row status is active, or the agent has no such column. */
  readonly active: boolean;
}

export interface HeldPort {
  readonly key: string;
  readonly ifIndex?: number;
  readonly slot?: number;
  readonly port?: number;
  readonly name: string;
  /** ifDescr, by which a renumbered port can be told from the one that had its index. */
  readonly description?: string;
  readonly alias: string;
  readonly type?: string;
  readonly speed?: number;
  readonly admin?: 'up' | 'down';
  readonly oper: OperStatus;
  /** The agent still lists it, but its card is out. */
  readonly notPresent?: true;
  readonly lastChange?: number;
  /** Absent for a port that cannot carry links. */
  readonly limits?: IdentifierLimits & {
    readonly maxVpcs?: number;
    readonly maxVccs?: number;
    /** As configured, whatever ILMI has agreed since. */
    readonly vpiBits?: number;
    readonly vciBits?: number;
  };
  /** The address of the port itself, in a dialect that shows one. */
  readonly ownAddress?: string;
  /** Those at which it takes soft PVCs. */
  readonly addresses: readonly string[];
}

export interface HeldDescriptor extends Held {
  readonly index: number;
  readonly type: string;
  readonly parameters: readonly number[];
  readonly qosClass?: number;
  /** Absent if its type is not a standard one. */
  readonly descriptor?: Descriptor;
}

export interface HeldLink extends Held {
  readonly place: Place;
  readonly admin?: 'up' | 'down';
  readonly oper: OperStatus;
  readonly lastChange?: number;
  /** Descriptor indexes. */
  readonly receive?: number;
  readonly transmit?: number;
  readonly cast: Link['cast'];
  /** Whose link it is, in the words of RFC 2515's AtmConnKind, if the agent says. */
  readonly kind?: string;
  /** Whether the agent says that it is cross-connected, by a row that we can see or not. */
  readonly joined: boolean;
  readonly aal?: NonNullable<Connection['aal']>;
}

export interface HeldCrossConnect extends Held {
  /** Shared by the rows of a multipoint connection, in dialects that have it. */
  readonly index?: number;
  readonly low: Place;
  readonly high: Place;
  readonly enabled: boolean;
  readonly lowToHigh: OperStatus;
  readonly highToLow: OperStatus;
  /** Its part in a multipoint connection whose root is `low`, in a dialect that marks those. */
  readonly multicast?: 'parent' | 'child';
}

export interface HeldSoftPvc extends Held {
  readonly source: Place;
  readonly reference: number;
  readonly address: string;
  /** Absent while the far switch is free to choose. */
  readonly target?: { readonly vpi: number; readonly vci?: number };
  readonly status: string;
  readonly failures?: number;
  readonly cause?: number;
  readonly diagnostic?: string;
  readonly retry: Retry;
}

/** A call or a control channel that has a descriptor, and is not known as a link. */
export interface OtherUse {
  readonly index: number;
  readonly purpose: 'call' | 'control';
}

/** What a device holds, in no vendor's terms, as its dialect reads it. */
export interface Holdings {
  readonly ports: ReadonlyMap<string, HeldPort>;
  readonly descriptors: readonly HeldDescriptor[];
  readonly otherUses: readonly OtherUse[];
  readonly links: readonly HeldLink[];
  readonly crossConnects: readonly HeldCrossConnect[];
  readonly softPvcs: readonly HeldSoftPvc[];
}

/** Links, and what stands on them. */
export type Part = Pick<Holdings, 'links' | 'crossConnects' | 'softPvcs'>;

/** The links of one port and level that have the same descriptors. */
export interface LinkGroup extends Pick<HeldLink, 'receive' | 'transmit'> {
  readonly portKey: string;
  readonly level: Level;
  readonly count: number;
}

/** The same, indexed and in no order. A link's key is `instanceOf` its place, whatever its row is called. */
export interface Inventory extends Omit<Holdings, 'descriptors' | 'links'> {
  readonly dialect: Dialect;
  readonly descriptors: ReadonlyMap<number, HeldDescriptor>;
  readonly links: ReadonlyMap<string, HeldLink>;
  readonly linkGroups: ReadonlyMap<string, LinkGroup>;
  /** By the keys of their links, each list in the order of its rows. */
  readonly crossConnectsByLink: ReadonlyMap<string, readonly HeldCrossConnect[]>;
  readonly softPvcsByLink: ReadonlyMap<string, readonly HeldSoftPvc[]>;
  /** It shows that it can pass cells from one port to another, which an end system cannot. */
  readonly isSwitch: boolean;
  crossConnectsAt(place: Place): readonly HeldCrossConnect[];
  softPvcsAt(place: Place): readonly HeldSoftPvc[];
}
