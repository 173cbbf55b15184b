import { servesAs, type Descriptor } from '@atm-console/atm';
import type { ObjectName } from '@atm-console/mib';
import { descriptorUsers } from '../../inventory/load';
import type { Inventory } from '../../inventory/model';
import { levelOf } from '../../inventory/place';
import type { Circuit } from '../circuit';
import { survey, type Survey } from '../survey';
import {
  createDescriptor,
  findReusable,
  removeDescriptor,
  reuseDescriptor,
} from './descriptor-steps';
import { heldParts } from './held-parts';
import { idOf, reconcile, type HeldPart, type Part, type PlannedStep } from './reconcile';
import { wantedParts } from './wanted-parts';

/** A device as it is now, and what the console knows about it besides. */
export interface DeviceState {
  readonly inventory: Inventory;
  readonly ownDescriptors: ReadonlySet<number>;
  isUnsettled(table: string, instance: string): boolean;
}

export interface Transition {
  /** The circuit to look for on the device. Null for a new one. */
  readonly current: Circuit | null;
  /** Null to remove it. */
  readonly wanted: Circuit | null;
  /** Whether links that exist must get the wanted traffic, or keep their own. */
  readonly setsTraffic: boolean;
}

/** A new index that a plan has used, and the object that the device hands them out by. */
export interface Allocation {
  readonly table: string;
  readonly indexNext?: ObjectName;
}

export interface CircuitPlan {
  readonly steps: PlannedStep[];
  readonly allocations: Allocation[];
  readonly newDescriptors: ReadonlyMap<number, Descriptor>;
  /** It removes a descriptor, or borrows one that may only seem to be nobody's. */
  readonly dependsOnUse: boolean;
}

const NOTHING: Survey = { links: [], taken: [], doubtful: [], crossConnects: [], softPvcs: [] };

/**
 * Plans the transitions of one change on a device, without touching it. A link that one gives up and
 * another wants is kept. `offered` holds the indexes that the device handed out for the
 * `allocations` of an earlier call; without them the lowest free ones are used.
 */
export function planCircuits(
  state: DeviceState,
  transitions: readonly Transition[],
  offered: readonly (number | undefined)[] = [],
): CircuitPlan {
  const { inventory } = state;
  const indexes = createIndexes(state, offered);
  const held: HeldPart[] = [];
  const parts: Part[] = [];

  for (const { current, wanted, setsTraffic } of transitions) {
    const found = current ? survey(current, inventory) : NOTHING;
    // A doubtful link is made anew where the circuit needs its place, and is otherwise left alone.
    const doubtful = wanted ? found.doubtful : [];
    if (current) held.push(...heldParts(inventory, current.from, { ...found, doubtful }));
    if (!wanted) continue;
    const site = {
      inventory,
      survey: found,
      setsTraffic,
      descriptorIndex: indexes.descriptor,
      newCrossConnectIndex: () => indexes.crossConnect(wanted),
    };
    parts.push(...wantedParts(wanted, site));
  }
  const unused = transitions.flatMap(({ current }) =>
    current ? unusedDescriptors(state, current, held, parts) : [],
  );
  const clearing = Array.from(new Set(unused), (one) => removeDescriptor(inventory, one));

  return {
    steps: [...indexes.steps, ...reconcile(held, parts), ...clearing],
    allocations: indexes.allocations,
    newDescriptors: indexes.newDescriptors,
    dependsOnUse: clearing.length > 0 || isAnyUnused(inventory, indexes.borrowed),
  };
}

/** A call that was set up since the last poll has its descriptors, and no links that we know of. */
function isAnyUnused(inventory: Inventory, indexes: readonly number[]): boolean {
  if (indexes.length === 0) return false;
  const users = descriptorUsers(inventory);
  return indexes.some((index) => !users.has(index));
}

function createIndexes(state: DeviceState, offered: readonly (number | undefined)[]) {
  const { inventory } = state;
  const { descriptors, crossConnects } = inventory.dialect;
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
      held ? reuseDescriptor(inventory, held, wanted) : createDescriptor(inventory, index, wanted),
    );
    return index;
  }

  function crossConnect({ from }: Circuit): number {
    const columns = crossConnects[levelOf(from)];
    const sameTable = inventory.crossConnects.filter(({ row }) => row.table === columns.table);
    const taken = new Set(sameTable.map(({ index }) => index));
    const index = allocate(
      columns,
      (i) => taken.has(i) || joinIndexes.has(i) || state.isUnsettled(columns.table, String(i)),
    );
    joinIndexes.add(index);
    return index;
  }

  return { steps, allocations, newDescriptors, borrowed, descriptor, crossConnect };
}

/** The circuit's descriptors that the console made, and that nothing will use afterwards. */
function unusedDescriptors(
  state: DeviceState,
  circuit: Circuit,
  held: readonly Part[],
  wanted: readonly Part[],
) {
  const { inventory, ownDescriptors } = state;
  const { receive, transmit } = inventory.dialect.links[levelOf(circuit.from)];
  const indexesOf = (parts: readonly Part[]) =>
    parts.flatMap(({ values }) => [values[receive], values[transmit]]);

  const ours = new Set(held.map(idOf));
  const others = [...inventory.links.values()].filter(({ row }) => !ours.has(idOf(row)));
  const inUse = new Set([
    ...others.flatMap((link) => [link.receive, link.transmit]),
    ...inventory.otherUses.map(({ index }) => index),
    ...indexesOf(wanted),
  ]);
  const released = new Set(indexesOf(held));
  const wasItsTraffic = (descriptor?: Descriptor) =>
    [circuit.forward, circuit.reverse].some(
      (traffic) => descriptor && traffic && servesAs(descriptor, traffic),
    );

  return [...inventory.descriptors.values()].filter(
    ({ index, descriptor, row }) =>
      ownDescriptors.has(index) &&
      !inUse.has(index) &&
      !state.isUnsettled(row.table, row.instance) &&
      (released.has(index) || wasItsTraffic(descriptor)),
  );
}
