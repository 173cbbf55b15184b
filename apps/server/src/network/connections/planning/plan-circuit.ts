/** Plans circuits for any dialect that can name their rows. It shares descriptors and clears them away. */
import { servesAs, type Descriptor } from '@atm-console/atm';
import {
  descriptorAt,
  descriptorUsers,
  linkAt,
  type Allocation,
  type Circuit,
  type CircuitPlan,
  type DeviceState,
  type Dialect,
  type HeldLink,
  type Inventory,
  type Place,
  type PlannedStep,
  type Transition,
} from '../../inventory';
import { branchAt, descriptorsAt, placesOf } from '../circuit';
import { serves, holdingOf, type Holding } from '../holding';
import {
  createDescriptor,
  findReusable,
  removeDescriptor,
  reuseDescriptor,
  type DescriptorRows,
} from './descriptor-steps';
import { reconcile, type HeldPart, type Part } from './reconcile';

/** How a dialect lays a circuit out in rows. */
interface CircuitRows {
  readonly descriptors: DescriptorRows;
  /** The rows that a device holds of a circuit, each with what it takes to put it back. */
  held(inventory: Inventory, from: Place, holding: Holding): HeldPart[];
  /** The rows that make up a circuit, other than its descriptors. */
  wanted(circuit: Circuit, situation: Situation): Part[];
}

/** A link, with the indexes of the descriptors that it is to have. */
export type WantedLink = Pick<HeldLink, 'place' | 'receive' | 'transmit'>;

export interface Situation {
  readonly inventory: Inventory;
  readonly holding: Holding;
  /** The circuit's links, the one at `from` first. */
  readonly links: readonly [WantedLink, ...WantedLink[]];
  newCrossConnectIndex(source: Allocation): number;
}

const NOTHING: Holding = { links: [], taken: [], doubtful: [], crossConnects: [], softPvcs: [] };

export function planByRows(rows: CircuitRows): Pick<Dialect, 'plan' | 'removeDescriptor'> {
  return {
    plan: (state, transitions, offered = []) => planCircuits(rows, state, transitions, offered),
    removeDescriptor: (held) => removeDescriptor(rows.descriptors, held),
  };
}

/** A link that one transition gives up and another wants is kept. */
function planCircuits(
  rows: CircuitRows,
  state: DeviceState,
  transitions: readonly Transition[],
  offered: readonly (number | undefined)[],
): CircuitPlan {
  const { inventory } = state;
  const indexes = createIndexes(rows.descriptors, state, offered);
  const { newCrossConnectIndex } = indexes;
  const held: HeldPart[] = [];
  const parts: Part[] = [];
  const heldLinks = new Set<HeldLink>();
  const wantedLinks: WantedLink[] = [];

  for (const { current, wanted, setsTraffic } of transitions) {
    const found = current ? holdingOf(current, inventory) : NOTHING;
    // A doubtful link is made anew where the circuit needs its place, and is otherwise left alone.
    const doubtful = wanted ? found.doubtful : [];
    if (current) held.push(...rows.held(inventory, current.from, { ...found, doubtful }));
    for (const link of [...found.links, ...doubtful]) heldLinks.add(link);
    if (!wanted) continue;
    const links = linksOf(wanted, inventory, setsTraffic, indexes.descriptor);
    wantedLinks.push(...links);
    parts.push(...rows.wanted(wanted, { inventory, holding: found, links, newCrossConnectIndex }));
  }
  const unused = transitions.flatMap(({ current }) =>
    current ? unusedDescriptors(state, current, heldLinks, wantedLinks) : [],
  );
  const clearing = Array.from(new Set(unused), (one) => removeDescriptor(rows.descriptors, one));

  return {
    steps: [...indexes.steps, ...reconcile(held, parts), ...clearing],
    allocations: indexes.allocations,
    newDescriptors: indexes.newDescriptors,
    dependsOnUse: clearing.length > 0 || isAnyUnused(inventory, indexes.borrowed),
  };
}

/** A link keeps the descriptors that it has wherever they will do. A leaf otherwise mirrors the root. */
function linksOf(
  circuit: Circuit,
  inventory: Inventory,
  setsTraffic: boolean,
  indexFor: (descriptor: Descriptor) => number,
): Situation['links'] {
  function wantedAt(place: Place, mirrored?: Omit<WantedLink, 'place'>): WantedLink {
    const link = linkAt(inventory, place);
    const indexOf = (direction: 'receive' | 'transmit') => {
      const wanted = descriptorsAt(circuit, place)[direction];
      if (link && (!setsTraffic || serves(descriptorAt(inventory, link[direction]), wanted)))
        return link[direction];
      if (mirrored && !branchAt(circuit, place)?.traffic) return mirrored[direction];
      return wanted ? indexFor(wanted) : undefined;
    };
    return { place, receive: indexOf('receive'), transmit: indexOf('transmit') };
  }
  const root = wantedAt(circuit.from);
  const mirrored = { receive: root.transmit, transmit: root.receive };
  const [, ...leaves] = placesOf(circuit);
  return [root, ...leaves.map((place) => wantedAt(place, mirrored))];
}

/** A call that was set up since the last poll has its descriptors, and no links that we know of. */
function isAnyUnused(inventory: Inventory, indexes: readonly number[]): boolean {
  if (indexes.length === 0) return false;
  const users = descriptorUsers(inventory);
  return indexes.some((index) => !users.has(index));
}

function createIndexes(
  descriptors: DescriptorRows,
  state: DeviceState,
  offered: readonly (number | undefined)[],
) {
  const { inventory } = state;
  const steps: PlannedStep[] = [];
  const allocations: Allocation[] = [];
  const newDescriptors = new Map<number, Descriptor>();
  const chosen = new Map<number, Descriptor>();
  const borrowed: number[] = [];
  const joinIndexes = new Set<number>();
  const isUnsettled = (index: number) => state.isUnsettled(descriptors.table, String(index));

  /** Some agents offer the same index until a row has it. */
  function allocate(source: Allocation, isTaken: (index: number) => boolean): number {
    let index = offered[allocations.length] ?? 1;
    allocations.push({ table: source.table, indexNext: source.indexNext });
    while (isTaken(index)) index++;
    return index;
  }

  function descriptor(wanted: Descriptor): number {
    for (const [index, earlier] of chosen) if (servesAs(earlier, wanted)) return index;

    const held = findReusable({ inventory, own: state.ownDescriptors, isUnsettled }, wanted);
    // A link may name a descriptor that is gone, and must not come to have ours.
    const named = new Set(held ? [] : descriptorUsers(inventory).keys());
    const index =
      held?.index ??
      allocate(
        descriptors,
        (i) => inventory.descriptors.has(i) || chosen.has(i) || named.has(i) || isUnsettled(i),
      );

    chosen.set(index, wanted);
    if (!held) newDescriptors.set(index, wanted);
    else if (!state.ownDescriptors.has(index)) borrowed.push(index);
    steps.push(
      held
        ? reuseDescriptor(descriptors, held, wanted)
        : createDescriptor(descriptors, index, wanted),
    );
    return index;
  }

  function newCrossConnectIndex(source: Allocation): number {
    const taken = new Set<number | undefined>();
    const isTaken = (i: number) => {
      // The index that the agent offers is nearly always free, and then no set is needed.
      if (taken.size > 0) return taken.has(i);
      if (
        !inventory.crossConnects.some((join) => join.index === i && join.row.table === source.table)
      )
        return false;
      for (const { row, index } of inventory.crossConnects)
        if (row.table === source.table) taken.add(index);
      return true;
    };
    const index = allocate(
      source,
      (i) => isTaken(i) || joinIndexes.has(i) || state.isUnsettled(source.table, String(i)),
    );
    joinIndexes.add(index);
    return index;
  }

  return { steps, allocations, newDescriptors, borrowed, descriptor, newCrossConnectIndex };
}

/** The circuit's descriptors that the console made, and that nothing will use afterwards. */
function unusedDescriptors(
  state: DeviceState,
  circuit: Circuit,
  held: ReadonlySet<HeldLink>,
  wanted: readonly WantedLink[],
) {
  const { inventory, ownDescriptors } = state;
  const indexesOf = (links: readonly WantedLink[]) =>
    links.flatMap(({ receive, transmit }) => [receive, transmit]);

  const users = descriptorUsers(inventory);
  const isInUse = (index: number) =>
    indexesOf(wanted).includes(index) ||
    (users.get(index) ?? 0) > [...held].filter((link) => indexesOf([link]).includes(index)).length;
  const released = new Set(indexesOf([...held]));
  const wasItsTraffic = (descriptor?: Descriptor) =>
    [circuit.forward, circuit.reverse].some(
      (traffic) => descriptor && traffic && servesAs(descriptor, traffic),
    );

  return [...inventory.descriptors.values()].filter(
    ({ index, descriptor, row }) =>
      ownDescriptors.has(index) &&
      !isInUse(index) &&
      !state.isUnsettled(row.table, row.instance) &&
      (released.has(index) || wasItsTraffic(descriptor)),
  );
}
