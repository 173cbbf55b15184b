import { describeTraffic, servesAs, trafficOf, type Descriptor } from '@atm-console/atm';
import { restorable } from '../../changes/writes';
import { useOf } from '../../inventory/inventory';
import type { HeldDescriptor, Inventory } from '../../inventory/model';
import { requireTable } from '../../polling/read';
import type { PlannedStep } from './reconcile';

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
  const links = [...inventory.links.values()].filter(
    (link) => link.receive === index || link.transmit === index,
  );
  const uses = [
    ...links.map((link) => useOf(inventory, link)),
    ...inventory.otherUses.filter((use) => use.index === index).map(({ purpose }) => purpose),
  ];
  return uses.length > 0 && uses.every((use) => ['svc', 'soft-pvc-target', 'call'].includes(use));
}

function columnsOf({ dialect: { descriptors: columns } }: Inventory, descriptor: Descriptor) {
  const { type, parameters, category, qosClass, frameDiscard } = descriptor;
  return {
    [columns.type]: columns.writeType(type),
    ...Object.fromEntries(
      parameters.map((value, position) => [columns.parameters[position] ?? '', value]),
    ),
    ...(columns.category && category && { [columns.category]: category }),
    // An agent with categories may have these read-only, so a default is not written.
    ...((category ? qosClass : qosClass !== undefined) && { [columns.qosClass]: qosClass }),
    ...(columns.frameDiscard && frameDiscard === false && { [columns.frameDiscard]: 'false' }),
    [columns.status]: 'active',
  };
}

function rowAt(inventory: Inventory, index: number) {
  return {
    table: inventory.dialect.descriptors.table,
    instance: String(index),
    housekeeping: true,
  } as const;
}

export function createDescriptor(
  inventory: Inventory,
  index: number,
  descriptor: Descriptor,
): PlannedStep {
  const summary = `Create traffic descriptor ${index}: ${inWords(descriptor)}`;
  return {
    ...rowAt(inventory, index),
    summary,
    before: null,
    after: columnsOf(inventory, descriptor),
  };
}

/** Sends nothing. Its precondition makes sure that the descriptor is still what it was. */
export function reuseDescriptor(
  inventory: Inventory,
  held: HeldDescriptor,
  descriptor: Descriptor,
): PlannedStep {
  const shown = Object.entries(columnsOf(inventory, descriptor)).filter(
    ([column]) => column in held.row.values,
  );
  const values = Object.fromEntries(shown);
  const summary = `Use the existing traffic descriptor ${held.index}: ${inWords(descriptor)}`;
  return { ...rowAt(inventory, held.index), summary, before: values, after: values };
}

export function removeDescriptor(
  inventory: Inventory,
  { index, row, descriptor }: HeldDescriptor,
): PlannedStep {
  const before = {
    ...(descriptor && columnsOf(inventory, descriptor)),
    ...restorable(requireTable(row.table), row.values),
  };
  const summary = `Remove traffic descriptor ${index}, which nothing uses any more`;
  return { ...rowAt(inventory, index), summary, before, after: null };
}
