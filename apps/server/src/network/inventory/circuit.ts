import type { Descriptor } from '@atm-console/atm';
import type { Connection, Retry } from '@atm-console/contract';
import type { Values } from '@atm-console/mib';
import type { Place } from './place';

/** A link's other writable columns, where they are not at their defaults. They never drift. */
export interface LinkDetails {
  readonly columns?: Values;
  /** Those of its row in the dialect's table of further settings. */
  readonly settings?: Values;
}

interface Common {
  /** The root, if it is multipoint. */
  readonly from: Place;
  readonly multipoint: boolean;
  /** For cells that enter at `from`. Null if the link has no descriptor that we can read. */
  readonly forward: Descriptor | null;
  readonly reverse: Descriptor | null;
  /** One of its links has a descriptor of no standard type. */
  readonly hasVendorTraffic?: true;
  /** Of the link at `from`. */
  readonly details?: LinkDetails;
}

export interface Branch {
  readonly place: Place;
  readonly enabled: boolean;
  /** Its link's descriptors, if they do not mirror the root's. */
  readonly traffic?: Readonly<Record<'receive' | 'transmit', Descriptor | null>>;
  readonly details?: LinkDetails;
}

export interface Call {
  readonly reference: number;
  readonly address: string;
  /** Absent while the far switch is free to choose. */
  readonly target?: { readonly vpi: number; readonly vci?: number };
  readonly retry: Retry;
  readonly enabled: boolean;
  /** While it is down it keeps its row, out of service, which not every agent allows. */
  readonly suspended?: true;
}

export interface CrossConnectCircuit extends Common {
  readonly kind: 'cross-connect';
  readonly leaves: readonly Branch[];
}

export interface SoftPvcCircuit extends Common {
  readonly kind: 'soft-pvc';
  readonly leaves: readonly Call[];
}

export interface TerminatedCircuit extends Common {
  readonly kind: 'terminated';
  readonly aal?: NonNullable<Connection['aal']>;
  readonly enabled: boolean;
}

/** The configuration of a connection on its device: as it is wanted, or as it was found. */
export type Circuit = CrossConnectCircuit | SoftPvcCircuit | TerminatedCircuit;
