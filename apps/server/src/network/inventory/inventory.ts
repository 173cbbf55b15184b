import { trafficOf, type Traffic } from '@atm-console/atm';
import type { Link } from '@atm-console/contract';
import { compareInstances } from '@atm-console/mib';
import { LRUCache } from 'lru-cache';
import type { Snapshot } from '../../devices/polling';
import { SIGN_OF_A_SWITCH, type Dialects } from './dialects';
import { indexHoldings } from './indexes';
import type { HeldLink, Inventory, Part } from './model';
import { describePlace, instanceOf, vanishedName, type Place } from './place';

/** Enough for the devices that are being changed or polled at one time. */
const MAX_CACHED_LINKS = 50_000;

/** Each device's last inventory, and the revisions of the tables that it was read from. */
const inventories = new LRUCache<string, { revisions: string; inventory: Inventory }>({
  maxSize: MAX_CACHED_LINKS,
  sizeCalculation: ({ inventory }) => inventory.links.size + inventory.ports.size + 1,
});

type States = Pick<Snapshot, 'device' | 'state'>;

/** Only its presence matters, so its counters may move without the inventory being read again. */
export const hasSignOfASwitch = (states: States) =>
  Boolean(states.state(SIGN_OF_A_SWITCH)?.row_count);

const revisionsOf = ({ inventoryTables }: Dialects, states: States) =>
  inventoryTables
    .map((table) =>
      table === SIGN_OF_A_SWITCH ? hasSignOfASwitch(states) : states.state(table)?.revision,
    )
    .join();

/** The inventory, if it is the one that was last read. */
export function knownInventory(dialects: Dialects, states: States): Inventory | undefined {
  const cached = inventories.get(states.device.id);
  return cached?.revisions === revisionsOf(dialects, states) ? cached.inventory : undefined;
}

export function keepInventory(dialects: Dialects, states: States, inventory: Inventory): void {
  inventories.set(states.device.id, { revisions: revisionsOf(dialects, states), inventory });
}

export async function inventoryOf(dialects: Dialects, snapshot: Snapshot): Promise<Inventory> {
  const inventory = knownInventory(dialects, snapshot) ?? (await readInventory(dialects, snapshot));
  keepInventory(dialects, snapshot, inventory);
  return inventory;
}

/** For rows that are not stored, and so have no revision to be cached under. */
export async function readInventory(dialects: Dialects, snapshot: Snapshot): Promise<Inventory> {
  const dialect = dialects.of(snapshot);
  return indexHoldings(dialect, await dialect.read(snapshot), hasSignOfASwitch(snapshot));
}

export function linkAt(inventory: Inventory, place: Place): HeldLink | undefined {
  return inventory.links.get(instanceOf(place));
}

/** Paths, then channels, each in the order of their rows. */
export function linksInOrder({ links }: Inventory): [key: string, link: HeldLink][] {
  const rank = ({ place }: HeldLink) => Number(place.vci !== undefined);
  return [...links].sort(
    ([, a], [, b]) => rank(a) - rank(b) || compareInstances(a.row.instance, b.row.instance),
  );
}

/** What the device has at some places, or anywhere. */
export function partOf(inventory: Inventory, only?: ReadonlyMap<string, Place>): Part {
  if (!only) return { ...inventory, links: [...inventory.links.values()] };
  const places = [...only].sort(([a], [b]) => compareInstances(a, b)).map(([, place]) => place);
  return {
    links: places.flatMap((place) => linkAt(inventory, place) ?? []),
    crossConnects: [...new Set(places.flatMap((place) => inventory.crossConnectsAt(place)))],
    softPvcs: places.flatMap((place) => inventory.softPvcsAt(place)),
  };
}

export function descriptorAt(inventory: Inventory, index: number | undefined) {
  return index === undefined ? undefined : inventory.descriptors.get(index)?.descriptor;
}

export function trafficAt(inventory: Inventory, index: number | undefined): Traffic | null {
  const descriptor = descriptorAt(inventory, index);
  return descriptor ? trafficOf(descriptor) : null;
}

export function portName(inventory: Inventory, portKey: string): string {
  return (
    inventory.ports.get(portKey)?.name ??
    vanishedName(portKey) ??
    `Port ${portKey.replace('.', '/')}`
  );
}

export function nameOf(inventory: Inventory, place: Place): string {
  return describePlace(portName(inventory, place.portKey), place);
}

/** What a link is for, as far as its own device can tell. */
export function useOf(inventory: Inventory, link: HeldLink): Link['use'] {
  if (inventory.softPvcsAt(link.place).length > 0) return 'soft-pvc';
  if (link.kind === 'spvcTarget') return 'soft-pvc-target';
  if (link.kind === 'svcIncoming' || link.kind === 'svcOutgoing') return 'svc';
  if (link.joined || inventory.crossConnectsAt(link.place).length > 0) return 'cross-connect';
  // RFC 1695 has no connection kind, but it gives an admin status only to a link that ends in the
  // device. One that is up without that, and without a cross-connect, is switched by a call.
  const passesOn = !link.kind && !link.admin && !link.aal && link.oper === 'up';
  if (passesOn && inventory.isSwitch) return 'svc';

  const isInService = link.active && (link.admin ? link.admin === 'up' : link.oper === 'up');
  return isInService && link.kind !== 'spvcInitiator' ? 'terminated' : 'unused';
}
