import type { Contracts } from '../atm/contract';
import type { Level } from '../atm/dialect';
import type { Port } from '../equipment/port';

/** A Cause information element (Q.2610), its diagnostic in hex. */
export interface Release {
  readonly cause: number;
  readonly diagnostic: string;
}

/** The diagnostics of 1 and 3 give the condition; that of 37 names the forward peak cell rate. */
export const RELEASES = {
  unallocatedNumber: { cause: 1, diagnostic: '81' },
  noRoute: { cause: 3, diagnostic: '82' },
  destinationOutOfOrder: { cause: 27, diagnostic: '' },
  endPointUnavailable: { cause: 34, diagnostic: '' },
  cellRateUnavailable: { cause: 37, diagnostic: '84' },
  temporaryFailure: { cause: 41, diagnostic: '' },
  noVpiVci: { cause: 45, diagnostic: '' },
  resourceUnavailable: { cause: 47, diagnostic: '' },
  incompatibleDestination: { cause: 88, diagnostic: '59' },
} as const satisfies Record<string, Release>;

export interface Setup {
  readonly level: Level;
  readonly source: Port;
  /** Names the source link. The leaves of one root share it, and so share bandwidth. */
  readonly circuit: string;
  readonly multipoint: boolean;
  /** Those of the source link. */
  readonly contracts: Contracts;
  readonly address: string;
  /** Undefined lets the far switch choose. */
  readonly target: Target | undefined;
}

export interface Target {
  readonly vpi: number;
  readonly vci: number | undefined;
}

export interface Connected extends Target {
  /** Frees all that the call holds. */
  hangUp(): void;
}

/** A switch, as calls see it. */
export interface Exchange {
  readonly prefix: string;
  readonly ports: readonly Port[];
  portWithAddress(address: string): Port | undefined;
  answer(port: Port, setup: Setup): Connected | Release;
}
