import type { Descriptor } from '@atm-console/atm';
import type { Connection, Retry } from '@atm-console/contract';
import { instanceOf, type Place } from '../inventory/place';

interface Common {
  /** The root, if it is multipoint. */
  readonly from: Place;
  readonly multipoint: boolean;
  /** For cells that enter at `from`. Null if the link has no descriptor that we can read. */
  readonly forward: Descriptor | null;
  readonly reverse: Descriptor | null;
}

export interface Branch {
  readonly place: Place;
  readonly enabled: boolean;
}

export interface Call {
  readonly reference: number;
  readonly address: string;
  /** Absent while the far switch is free to choose. */
  readonly target?: { readonly vpi: number; readonly vci?: number };
  readonly retry: Retry;
  readonly enabled: boolean;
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

/** What the console provisioned, with the names that the ports had, in case they are renumbered. */
export interface Intent {
  readonly circuit: Circuit;
  readonly portNames: Readonly<Record<string, string>>;
}

/** The links that the circuit has on its own device, `from` first. */
export function placesOf(circuit: Circuit): Place[] {
  const others = circuit.kind === 'cross-connect' ? circuit.leaves.map(({ place }) => place) : [];
  return [circuit.from, ...others];
}

export function leavesOf(circuit?: Circuit): readonly (Branch | Call)[] {
  return circuit && 'leaves' in circuit ? circuit.leaves : [];
}

export function leafKey(leaf: Branch | Call): string {
  return 'place' in leaf ? instanceOf(leaf.place) : String(leaf.reference);
}

/** The descriptors that the circuit's link at this place has. Those of a leaf mirror the root's. */
export function descriptorsAt({ from, forward, reverse }: Circuit, place: Place) {
  return instanceOf(place) === instanceOf(from)
    ? { receive: forward, transmit: reverse }
    : { receive: reverse, transmit: forward };
}

export function withEnabled(circuit: Circuit, enabled: boolean): Circuit {
  const set = <Leaf>(leaves: readonly Leaf[]) => leaves.map((leaf) => ({ ...leaf, enabled }));
  switch (circuit.kind) {
    case 'terminated':
      return { ...circuit, enabled };
    case 'cross-connect':
      return { ...circuit, leaves: set(circuit.leaves) };
    case 'soft-pvc':
      return { ...circuit, leaves: set(circuit.leaves) };
  }
}

export function withoutLeaf(circuit: Circuit, key: string): Circuit {
  const others = <Leaf extends Branch | Call>(leaves: readonly Leaf[]) =>
    leaves.filter((leaf) => leafKey(leaf) !== key);
  switch (circuit.kind) {
    case 'terminated':
      return circuit;
    case 'cross-connect':
      return { ...circuit, leaves: others(circuit.leaves) };
    case 'soft-pvc':
      return { ...circuit, leaves: others(circuit.leaves) };
  }
}

export function crossConnectBetween(
  from: Place,
  to: Place,
  { forward, reverse }: Pick<Circuit, 'forward' | 'reverse'>,
  enabled: boolean,
): Circuit {
  const leaves = [{ place: to, enabled }];
  return { kind: 'cross-connect', from, multipoint: false, forward, reverse, leaves };
}

/** Descriptors as a circuit has them that lies the other way round, if `turned`. */
export function facing<T>({ forward, reverse }: { forward: T; reverse: T }, turned: boolean) {
  return turned ? { forward: reverse, reverse: forward } : { forward, reverse };
}
