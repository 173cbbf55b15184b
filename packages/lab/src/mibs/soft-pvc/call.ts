import type { Contracts } from '../switching/contract';
import type { Level } from '../switching/dialect';
import type { ByLevel } from '../switching/fabric';
import type { Links } from '../switching/links';
import type { Place } from '../switching/place';
import type { Port } from '../../equipment/port';

/** A Cause information element (Q.2610), its diagnostic in hex. */
export interface Release {
  readonly cause: number;
  readonly diagnostic: string;
}

/** The diagnostics of 1 and 3 give the condition; that of 37 names the forward peak cell rate. */
export const RELEASES = {
  unallocatedNumber: { cause: 1, diagnostic: '81' },
  noRoute: { cause: 3, diagnostic: '82' },
  normalClearing: { cause: 16, diagnostic: '' },
  destinationOutOfOrder: { cause: 27, diagnostic: '' },
  endPointUnavailable: { cause: 34, diagnostic: '' },
  cellRateUnavailable: { cause: 37, diagnostic: '84' },
  temporaryFailure: { cause: 41, diagnostic: '' },
  noVpiVci: { cause: 45, diagnostic: '' },
  resourceUnavailable: { cause: 47, diagnostic: '' },
  incompatibleDestination: { cause: 88, diagnostic: '59' },
} as const satisfies Record<string, Release>;

export interface Setup {
  readonly kind: 'soft-pvc' | 'svc';
  readonly level: Level;
  /** The source link. The leaves of one root share it, and so share bandwidth. */
  readonly source: Place;
  readonly multipoint: boolean;
  /** Those of the source link. */
  readonly contracts: Contracts;
  readonly calling: string;
  readonly called: string;
  /** The port of a called end system. A soft PVC's follows from its address. */
  readonly destination?: Port;
  /** Undefined lets the far switch choose. */
  readonly target: Target | undefined;
}

export interface Target {
  readonly vpi: number;
  readonly vci: number | undefined;
}

/** Frees something that a call holds. */
export type Dispose = () => void;

/** A call's passage through one switch. */
export interface Hop {
  readonly exchange: Exchange;
  readonly in: Place;
  readonly out: Place;
}

export interface Call {
  readonly setup: Setup;
  readonly hops: readonly Hop[];
  /** The link at the far end. */
  readonly target: Place;
  hangUp(): void;
}

/** A SETUP crosses a port one way, and the CONNECT or RELEASE that answers it the other. */
export type Direction = 'incoming' | 'outgoing';

/** What a switch with ATM2-MIB shows of its calls. */
export interface CallRecords {
  /** `release` is how a manager clears the call. */
  connect(hop: Hop, setup: Setup, release: () => void): Dispose;
  countAttempt(port: Port, direction: Direction, failure: Release | undefined): void;
  countRelease(port: Port, way: 'Detect' | 'Emit', release: Release): void;
}

/** A switch, as calls see it. */
export interface Exchange {
  readonly name: string;
  readonly prefix: string;
  readonly ports: readonly Port[];
  readonly links: ByLevel<Links>;
  readonly records: CallRecords | undefined;
  portWithAddress(address: string): Port | undefined;
}

/** Names a link across the lab. */
export const nameOf = ({ port, vpi, vci }: Place): string =>
  [port.owner.name, port.spec.name, vpi, vci].join(' ');
