import { isoTime } from '../clock';
import type { Snapshot, Subscriber, Watch } from '../polling/model';
import { timeOfStamp } from '../polling/uptime';
import { syncView } from '../store/views';
import { DIALECTS, hasPortsOrLinks, type Dialect } from './dialects';
import { differenceIn } from './difference';
import { INVENTORY_TABLES, inventoryOf, knownInventory, readInventory, useOf } from './inventory';
import {
  addressRows,
  crossConnectRows,
  descriptorRows,
  linkRows,
  portRows,
  type Stamp,
} from './view-rows';
import type { Link } from '@atm-console/contract';
import { groupBy } from '../group-by';
import type { Layout } from '../polling/identity';
import type { Inventory } from './model';

/** The few columns that show a change of state, or a row that another manager made or removed. */
function watchesOf({ descriptors, links, crossConnects, softPvcs }: Dialect): Watch[] {
  const perLevel = (['vc', 'vp'] as const).flatMap((level) => {
    const [link, join, call] = [links[level], crossConnects[level], softPvcs?.[level]];
    return [
      { table: link.table, columns: [link.oper, link.admin] },
      link.settings && { table: link.settings.table, columns: [link.settings.followsTraffic] },
      { table: join.table, columns: [join.admin, join.lowToHigh, join.highToLow] },
      join.multicast && { table: join.multicast.table, columns: [join.multicast.enable] },
      call && { table: call.table, columns: [call.status, call.oper, call.failures, call.cause] },
    ];
  });
  const watches = [{ table: descriptors.table, columns: [descriptors.type] }, ...perLevel];
  return watches.filter((watch) => watch !== undefined) as Watch[];
}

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
export async function layoutOf(snapshot: Snapshot): Promise<Layout> {
  const { ports, dialect } = knownInventory(snapshot) ?? (await readInventory(snapshot));
  const atmPorts = [...ports.values()]
    .filter(({ limits }) => limits)
    .map(({ key, name, ifIndex, speed }) => ({ key, name, ifIndex, speed }));
  return { ports: atmPorts, dialect: dialect.name };
}

/** Keeps the vendor-neutral views of ports, links, cross-connects and descriptors. */
export const inventorySubscriber: Subscriber = {
  watches: [
    { table: 'ifTable', columns: ['ifAdminStatus', 'ifOperStatus', 'ifLastChange'] },
    { table: 'xylnatmInterfaceConfTable', columns: ['xylnatmInterfaceOperStatus'] },
    { table: 'atmInterfaceSoftPvcAddressTable' },
    ...Object.values(DIALECTS).flatMap(watchesOf),
  ],

  async showsLess(before, after) {
    const [had, has] = [sizesOf(await inventoryOf(before)), sizesOf(await readInventory(after))];
    return had.some((size, position) => size > (has[position] ?? 0));
  },

  async update(update) {
    if (!update.touches(INVENTORY_TABLES)) return;
    const { db, device, now } = update;
    const { links, crossConnects } = (await differenceIn(update)) ?? {};
    const inventory = await inventoryOf(update);
    const origin = Date.parse(device.booted_at ?? '');
    const stamp: Stamp = (ticks) =>
      ticks === undefined || Number.isNaN(origin) ? null : isoTime(timeOfStamp(ticks, origin, now));

    await syncView(db, 'ports', device.id, portRows(inventory, stamp));
    await syncView(db, 'port_addresses', device.id, addressRows(inventory));
    await syncView(db, 'links', device.id, linkRows(inventory, stamp, links), { only: links });
    await syncView(db, 'cross_connects', device.id, crossConnectRows(inventory, crossConnects), {
      only: crossConnects,
    });
    await syncView(db, 'descriptors', device.id, descriptorRows(inventory));

    const dialect = hasPortsOrLinks(update, inventory.dialect) ? inventory.dialect.name : null;
    if (dialect !== device.dialect) {
      await db.updateTable('devices').set({ dialect }).where('id', '=', device.id).execute();
    }
  },
};
