import type { Descriptor } from '@atm-console/atm';
import {
  instanceOf,
  samePlace,
  type Branch,
  type Call,
  type Circuit,
  type Place,
} from '../inventory';

/** A circuit on record, with the names of its ports, by which it follows a renumbering. */
export interface Intent {
  readonly circuit: Circuit;
  readonly portNames: Readonly<Record<string, string>>;
  /** Nobody has named or edited it, so it is held against its device only until it is whole again. */
  readonly followed?: true;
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

export function branchAt(circuit: Circuit, place: Place): Branch | undefined {
  if (circuit.kind !== 'cross-connect') return undefined;
  return circuit.leaves.find((leaf) => samePlace(leaf.place, place));
}

/** The descriptors that the circuit's link at this place has. A leaf's mostly mirror the root's. */
export function descriptorsAt(circuit: Circuit, place: Place) {
  const { from, forward, reverse } = circuit;
  if (samePlace(place, from)) return { receive: forward, transmit: reverse };
  return branchAt(circuit, place)?.traffic ?? { receive: reverse, transmit: forward };
}

export function descriptorsOf(circuit: Circuit): Descriptor[] {
  const all = placesOf(circuit).flatMap((place) => Object.values(descriptorsAt(circuit, place)));
  return all.filter((descriptor) => descriptor !== null);
}

export function withBranches(circuit: Circuit, revise: (leaf: Branch) => Branch): Circuit {
  return circuit.kind === 'cross-connect'
    ? { ...circuit, leaves: circuit.leaves.map(revise) }
    : circuit;
}

export function withPlaces(circuit: Circuit, move: (place: Place) => Place): Circuit {
  const moved = { ...circuit, from: move(circuit.from) };
  return withBranches(moved, (leaf) => ({ ...leaf, place: move(leaf.place) }));
}

/** New traffic is for all of its links. */
export function withTraffic(
  circuit: Circuit,
  descriptors: Partial<Pick<Circuit, 'forward' | 'reverse'>> | undefined,
): Circuit {
  if (!descriptors) return circuit;
  return withBranches({ ...circuit, ...descriptors }, ({ traffic, ...leaf }) => leaf);
}

/** A link that nothing uses, as a circuit to look for on a device. */
export function idleLinkAt(from: Place): Circuit {
  return {
    kind: 'terminated',
    from,
    multipoint: false,
    forward: null,
    reverse: null,
    enabled: false,
  };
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
