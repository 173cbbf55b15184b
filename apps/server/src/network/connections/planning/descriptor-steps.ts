import { describeTraffic, servesAs, trafficOf, type Descriptor } from '@atm-console/atm';
import type { Values } from '@atm-console/mib';
import { restorable } from '../../../devices/changes';
import { requireTable } from '../../../devices/polling';
import {
  useOf,
  type Allocation,
  type HeldDescriptor,
  type Inventory,
  type PlannedStep,
} from '../../inventory';

/** Where a dialect keeps traffic descriptors, each under an index. */
export interface DescriptorRows extends Allocation {
  columnsOf(descriptor: Descriptor): Values;
}

interface DescriptorStock {
  readonly inventory: Inventory;
  /** The indexes of those that the console made. */
  readonly own: ReadonlySet<number>;
  isUnsettled(index: number): boolean;
}

const inWords = (descriptor: Descriptor) => describeTraffic(trafficOf(descriptor));

/** An equal descriptor that can be relied on to stay. */
export function findReusable(
  stock: DescriptorStock,
  wanted: Descriptor,
): HeldDescriptor | undefined {
  const { inventory, own } = stock;
  // Index 0 stands for "none" in a link, even where a row has it.
  const equal = [...inventory.descriptors.values()].filter(
    ({ index, active, descriptor }) =>
      index > 0 &&
      active &&
      descriptor &&
      servesAs(descriptor, wanted) &&
      !stock.isUnsettled(index),
  );
  return (
    equal.find(({ index }) => own.has(index)) ??
    equal.find(({ index }) => !servesOnlyCalls(inventory, index))
  );
}

/** A switch makes descriptors for the calls that it accepts, and drops them when they end. */
function servesOnlyCalls(inventory: Inventory, index: number): boolean {
  const uses: string[] = inventory.otherUses.flatMap((use) =>
    use.index === index ? use.purpose : [],
  );
  const isCall = (use: string) => ['svc', 'soft-pvc-target', 'call'].includes(use);
  for (const link of inventory.links.values()) {
    if (link.receive !== index && link.transmit !== index) continue;
    const use = useOf(inventory, link);
    if (!isCall(use)) return false;
    uses.push(use);
  }
  return uses.length > 0 && uses.every(isCall);
}

function rowAt({ table }: DescriptorRows, index: number) {
  return { table, instance: String(index), housekeeping: true } as const;
}

export function createDescriptor(
  rows: DescriptorRows,
  index: number,
  descriptor: Descriptor,
): PlannedStep {
  const summary = `Create traffic descriptor ${index}: ${inWords(descriptor)}`;
  return { ...rowAt(rows, index), summary, before: null, after: rows.columnsOf(descriptor) };
}

/** Sends nothing. Its precondition makes sure that the descriptor is still what it was. */
export function reuseDescriptor(
  rows: DescriptorRows,
  held: HeldDescriptor,
  descriptor: Descriptor,
): PlannedStep {
  const shown = Object.entries(rows.columnsOf(descriptor)).filter(
    ([column]) => column in held.row.values,
  );
  const values = Object.fromEntries(shown);
  const summary = `Use the existing traffic descriptor ${held.index}: ${inWords(descriptor)}`;
  return { ...rowAt(rows, held.index), summary, before: values, after: values };
}

export function removeDescriptor(
  rows: DescriptorRows,
  { index, row, descriptor }: HeldDescriptor,
): PlannedStep {
  const before = {
    ...(descriptor && rows.columnsOf(descriptor)),
    ...restorable(requireTable(row.table), row.values),
  };
  const summary = `Remove traffic descriptor ${index}, which nothing uses any more`;
  return { ...rowAt(rows, index), summary, before, after: null };
}
