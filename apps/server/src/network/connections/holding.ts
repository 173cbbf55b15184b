import { servesAs, type Descriptor } from '@atm-console/atm';
import { isDeepStrictEqual } from 'node:util';
import {
  descriptorAt,
  linkAt,
  samePlace,
  useOf,
  type Branch,
  type Call,
  type Circuit,
  type HeldCrossConnect,
  type HeldLink,
  type HeldSoftPvc,
  type Inventory,
  type Place,
} from '../inventory';
import { descriptorsAt, placesOf } from './circuit';

/** What a device holds of a circuit. */
export interface Holding {
  /** The links that are the circuit's to alter or remove. */
  readonly links: readonly HeldLink[];
  /** Links in its places that another connection now uses. They are never touched. */
  readonly taken: readonly HeldLink[];
  /** Links in its places that nothing uses, but that are not as it made them: perhaps another's. */
  readonly doubtful: readonly HeldLink[];
  readonly crossConnects: readonly HeldCrossConnect[];
  readonly softPvcs: readonly HeldSoftPvc[];
  /** The circuit as the device has it. Absent if nothing joins its links. */
  readonly found?: Circuit;
}

export function otherEnd({ low, high }: HeldCrossConnect, place: Place): Place {
  return samePlace(low, place) ? high : low;
}

export function serves(held: Descriptor | undefined, wanted: Descriptor | null): boolean {
  return wanted === null || (held !== undefined && servesAs(held, wanted));
}

/** A soft PVC on the circuit's link to quite another address may be a different customer's. */
export function callsElsewhere(circuit: Circuit, { softPvcs }: Holding): boolean {
  if (circuit.kind !== 'soft-pvc' || softPvcs.length === 0) return false;
  return !softPvcs.some((held) => circuit.leaves.some(({ address }) => address === held.address));
}

export function holdingOf(circuit: Circuit, inventory: Inventory): Holding {
  const crossConnects = crossConnectsOf(circuit, inventory);
  const softPvcs = circuit.kind === 'soft-pvc' ? inventory.softPvcsAt(circuit.from) : [];
  const extraPlaces = crossConnects.map((join) => otherEnd(join, circuit.from));
  const held = new Set(
    [...placesOf(circuit), ...extraPlaces].flatMap((place) => linkAt(inventory, place) ?? []),
  );

  const sorted: Record<'links' | 'taken' | 'doubtful', HeldLink[]> = {
    links: [],
    taken: [],
    doubtful: [],
  };
  for (const link of held) {
    sorted[ownership(circuit, inventory, link, crossConnects, softPvcs)].push(link);
  }

  const parts = { crossConnects, softPvcs, ...sorted };
  return { found: asFound(circuit, inventory, parts), ...parts };
}

/** Leaves that someone added belong to a multipoint circuit, as long as one of its own remains. */
function crossConnectsOf(circuit: Circuit, inventory: Inventory): readonly HeldCrossConnect[] {
  if (circuit.kind !== 'cross-connect') return [];
  const atRoot = inventory.crossConnectsAt(circuit.from);
  const own = atRoot.filter((join) =>
    circuit.leaves.some(({ place }) => samePlace(place, otherEnd(join, circuit.from))),
  );
  return circuit.multipoint && own.length > 0 ? atRoot : own;
}

function ownership(
  circuit: Circuit,
  inventory: Inventory,
  link: HeldLink,
  crossConnects: readonly HeldCrossConnect[],
  softPvcs: readonly HeldSoftPvc[],
): 'links' | 'taken' | 'doubtful' {
  // A switch may show a connected soft PVC as a cross-connect to its trunk.
  if (softPvcs.length > 0) return 'links';

  const use = useOf(inventory, link);
  if (use === 'cross-connect') {
    const joins = inventory.crossConnectsAt(link.place);
    return joins.length > 0 && joins.every((join) => crossConnects.includes(join))
      ? 'links'
      : 'taken';
  }
  if (use !== 'terminated' && use !== 'unused') return 'taken';

  if (circuit.kind === 'terminated') return 'links';

  // Only RFC 1695, which has no connection kind, shows a link that lost its call as terminated.
  if (use === 'terminated' && (circuit.kind === 'cross-connect' || link.kind)) return 'doubtful';
  const { receive, transmit } = descriptorsAt(circuit, link.place);
  const hasItsTraffic =
    serves(descriptorAt(inventory, link.receive), receive) &&
    serves(descriptorAt(inventory, link.transmit), transmit);
  return hasItsTraffic ? 'links' : 'doubtful';
}

function asFound(circuit: Circuit, inventory: Inventory, parts: Holding): Circuit | undefined {
  const { from } = circuit;
  const root = linkAt(inventory, from);
  const resting = restingCalls(circuit, parts);
  const leafCount = parts.crossConnects.length + parts.softPvcs.length + resting.length;
  const isVendors = (index = 0) =>
    index > 0 && inventory.descriptors.has(index) && !descriptorAt(inventory, index);
  const details = root && inventory.dialect.detailsOf(root, circuit.kind);
  const common = {
    from,
    multipoint: circuit.multipoint || leafCount > 1,
    forward: descriptorAt(inventory, root?.receive) ?? null,
    reverse: descriptorAt(inventory, root?.transmit) ?? null,
    ...(parts.links.some(({ receive, transmit }) => isVendors(receive) || isVendors(transmit)) && {
      hasVendorTraffic: true as const,
    }),
    ...(details && { details }),
  };

  if (circuit.kind === 'terminated') {
    if (!root || parts.links.length === 0) return undefined;
    return {
      kind: 'terminated',
      aal: root.aal,
      enabled: root.active && root.admin !== 'down',
      ...common,
    };
  }
  if (leafCount === 0) return undefined;

  if (circuit.kind === 'cross-connect') {
    const leaves = parts.crossConnects.map((join) => branchOf(inventory, join, common));
    return { kind: 'cross-connect', leaves, ...common };
  }
  const leaves = parts.softPvcs.map(({ reference, address, target, retry, active }) => ({
    reference,
    address,
    target,
    retry,
    enabled: active,
    ...(!active && { suspended: true as const }),
  }));
  const all = [...leaves, ...resting].sort((a, b) => a.reference - b.reference);
  return { kind: 'soft-pvc', leaves: all, ...common };
}

function branchOf(
  inventory: Inventory,
  join: HeldCrossConnect,
  { from, forward, reverse }: Pick<Circuit, 'from' | 'forward' | 'reverse'>,
): Branch {
  const place = otherEnd(join, from);
  const link = linkAt(inventory, place);
  const receive = descriptorAt(inventory, link?.receive) ?? null;
  const transmit = descriptorAt(inventory, link?.transmit) ?? null;
  const isSame = (one: Descriptor | null, other: Descriptor | null) =>
    one === other || isDeepStrictEqual(one, other);
  const details = link && inventory.dialect.detailsOf(link, 'cross-connect');
  return {
    place,
    enabled: join.enabled && join.active,
    ...(link &&
      !(isSame(receive, reverse) && isSame(transmit, forward)) && {
        traffic: { receive, transmit },
      }),
    ...(details && { details }),
  };
}

/** A call that is taken down needs no row, as long as its link keeps its place. */
function restingCalls(circuit: Circuit, { links, softPvcs }: Holding): Call[] {
  if (circuit.kind !== 'soft-pvc' || links.length === 0) return [];
  return circuit.leaves
    .filter(
      ({ enabled, reference }) =>
        !enabled && !softPvcs.some((held) => held.reference === reference),
    )
    .map(({ suspended, ...call }) => call);
}
