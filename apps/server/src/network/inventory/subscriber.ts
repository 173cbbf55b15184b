import type { Link } from '@atm-console/contract';
import { timeOfStamp, type Snapshot, type Subscriber, type Update } from '../../devices/polling';
import type { Layout } from '../../devices/registry';
import { isoTime } from '../../platform/clock';
import { groupBy } from '../../platform/group-by';
import { syncView } from '../../platform/store';
import { hasPortsOrLinks, type Dialects } from './dialects';
import { differenceIn, type Difference } from './difference';
import { inventoryOf, knownInventory, partOf, readInventory, useOf } from './inventory';
import type { Inventory } from './model';
import {
  addressRows,
  crossConnectRows,
  descriptorRows,
  linkRows,
  portRows,
  type Stamp,
} from './view-rows';

/** How much is configured. Calls are left out, since no restart keeps them. */
function sizesOf(inventory: Inventory): number[] {
  const ports = [...inventory.ports.values()].filter(({ notPresent }) => !notPresent);
  const uses = groupBy(inventory.links.values(), (link) => useOf(inventory, link));
  const count = (...kinds: Link['use'][]) => kinds.flatMap((use) => uses.get(use) ?? []).length;
  return [
    ports.length,
    ports.flatMap(({ addresses }) => addresses).length,
    inventory.softPvcs.length,
    count('cross-connect', 'soft-pvc', 'terminated', 'unused'),
    (uses.get('cross-connect') ?? []).filter(({ place }) => inventory.crossConnectsAt(place)[0])
      .length,
  ];
}

/** The ports that can carry links, by which a box is told from another. */
export async function readLayout(dialects: Dialects, snapshot: Snapshot): Promise<Layout> {
  const { ports, dialect } =
    knownInventory(dialects, snapshot) ?? (await readInventory(dialects, snapshot));
  const atmPorts = [...ports.values()]
    .filter(({ limits }) => limits)
    .map(({ key, name, ifIndex, speed }) => ({ key, name, ifIndex, speed }));
  const addresses = [...ports.values()].flatMap(({ ownAddress }) => ownAddress ?? []);
  return { ports: atmPorts, dialect: dialect.name, addresses };
}

/** Without a difference, goes through the whole of each view. */
export async function syncInventory(
  { db, device, now }: Pick<Update, 'db' | 'device' | 'now'>,
  inventory: Inventory,
  { links, crossConnects }: Partial<Difference> = {},
): Promise<void> {
  const part = partOf(inventory, links);
  const origin = Date.parse(device.booted_at ?? '');
  const stamp: Stamp = (ticks) =>
    ticks === undefined || Number.isNaN(origin) ? null : isoTime(timeOfStamp(ticks, origin, now));

  await syncView(db, 'ports', device.id, portRows(inventory, stamp));
  await syncView(db, 'port_addresses', device.id, addressRows(inventory));
  await syncView(db, 'links', device.id, linkRows(inventory, stamp, part.links), { only: links });
  await syncView(db, 'cross_connects', device.id, crossConnectRows(inventory, part.crossConnects), {
    only: crossConnects,
  });
  await syncView(db, 'descriptors', device.id, descriptorRows(inventory));
}

/** Keeps the vendor-neutral views of ports, links, cross-connects and descriptors. */
export const inventorySubscriber = (dialects: Dialects): Subscriber => ({
  watches: dialects.watches,

  async showsLess(before, after) {
    const [had, has] = [
      sizesOf(await inventoryOf(dialects, before)),
      sizesOf(await readInventory(dialects, after)),
    ];
    return had.some((size, position) => size > (has[position] ?? 0));
  },

  async update(update) {
    if (!update.touches(dialects.inventoryTables)) return;
    const { db, device } = update;
    const difference = await differenceIn(dialects, update);
    const inventory = await inventoryOf(dialects, update);
    await syncInventory(update, inventory, difference);

    const dialect = hasPortsOrLinks(update, inventory.dialect) ? inventory.dialect.name : null;
    if (dialect !== device.dialect) {
      await db.updateTable('devices').set({ dialect }).where('id', '=', device.id).execute();
    }
  },
});
