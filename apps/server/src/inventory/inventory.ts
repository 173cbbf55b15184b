import { trafficOf, type Level, type Traffic } from '@atm-console/atm';
import type { Link } from '@atm-console/contract';
import type { Row, TableName } from '@atm-console/mib';
import { LRUCache } from 'lru-cache';
import { groupPairs } from '../group-by';
import type { Snapshot } from '../polling/model';
import { circuitTables, dialectOf, DIALECTS, type Dialect } from './dialects';
import type { HeldLink, Inventory, OtherUse } from './model';
import { describePlace, instanceOf, vanishedName, type Place } from './place';
import { readCrossConnect, readDescriptor, readLink, readSoftPvc } from './read-circuits';
import { PORT_TABLES, readPorts } from './read-ports';

export const CIRCUIT_TABLES = [...new Set(Object.values(DIALECTS).flatMap(circuitTables))];
const OTHER_USERS = Object.values(DIALECTS).flatMap(({ descriptors }) => descriptors.otherUsers);
export const OTHER_USER_TABLES = [...new Set(OTHER_USERS.map(({ table }) => table))];
/** Only a switch has this, whether or not it has a cross-connect. */
const SIGN_OF_A_SWITCH = 'atmSoftPvcBaseGroup';
const TABLES_READ = [...PORT_TABLES, ...CIRCUIT_TABLES, ...OTHER_USER_TABLES];
export const INVENTORY_TABLES: readonly TableName[] = [...TABLES_READ, SIGN_OF_A_SWITCH];

/** Enough for the devices that are being changed or polled at one time. */
const MAX_CACHED_LINKS = 50_000;

/** Each device's last inventory, and the revisions of the tables that it was read from. */
const inventories = new LRUCache<string, { revisions: string; inventory: Inventory }>({
  maxSize: MAX_CACHED_LINKS,
  sizeCalculation: ({ inventory }) => inventory.links.size + inventory.ports.size + 1,
});

type States = Pick<Snapshot, 'device' | 'state'>;

/** Only its presence matters, so its counters may move without the inventory being read again. */
const hasSignOfASwitch = (states: States) => Boolean(states.state(SIGN_OF_A_SWITCH)?.row_count);

const revisionsOf = (states: States) =>
  [hasSignOfASwitch(states), ...TABLES_READ.map((table) => states.state(table)?.revision)].join();

/** The inventory, if it is the one that was last read. */
export function knownInventory(states: States): Inventory | undefined {
  const cached = inventories.get(states.device.id);
  return cached?.revisions === revisionsOf(states) ? cached.inventory : undefined;
}

export async function inventoryOf(snapshot: Snapshot): Promise<Inventory> {
  const inventory = knownInventory(snapshot) ?? (await readInventory(snapshot));
  inventories.set(snapshot.device.id, { revisions: revisionsOf(snapshot), inventory });
  return inventory;
}

/** For rows that are not stored, and so have no revision to be cached under. */
export async function readInventory(snapshot: Snapshot): Promise<Inventory> {
  const dialect = dialectOf(snapshot);
  const levels = [
    await readLevel(snapshot, dialect, 'vp'),
    await readLevel(snapshot, dialect, 'vc'),
  ];
  const links = levels.flatMap((level) => level.links);
  const crossConnects = levels.flatMap((level) => level.crossConnects);
  const softPvcs = levels.flatMap((level) => level.softPvcs);
  const descriptorRows = await snapshot.rows(dialect.descriptors.table);
  const descriptors = descriptorRows.map((row) => readDescriptor(dialect, row));

  return {
    dialect,
    ports: await readPorts(snapshot, dialect, new Set(links.map(({ place }) => place.portKey))),
    descriptors: new Map(descriptors.map((descriptor) => [descriptor.index, descriptor])),
    otherUses: await readOtherUses(snapshot, dialect),
    links: new Map(links.map((link) => [link.row.instance, link])),
    crossConnects,
    softPvcs,
    isSwitch: crossConnects.length > 0 || hasSignOfASwitch(snapshot),
    crossConnectsAt: indexByPlace(crossConnects, ({ low, high }) => [low, high]),
    softPvcsAt: indexByPlace(softPvcs, ({ source }) => [source]),
  };
}

async function readLevel(snapshot: Snapshot, dialect: Dialect, level: Level) {
  const rowsOf = async (columns?: { table: TableName }): Promise<readonly Row[]> =>
    columns ? snapshot.rows(columns.table) : [];
  const crossConnects = dialect.crossConnects[level];
  const softPvcs = dialect.softPvcs?.[level];
  const byInstance = (rows: readonly Row[]) => new Map(rows.map((row) => [row.instance, row]));
  const twins = byInstance(await rowsOf(crossConnects.multicast));
  const settings = byInstance(await rowsOf(dialect.links[level].settings));

  return {
    links: (await rowsOf(dialect.links[level])).map((row) =>
      readLink(dialect, level, row, settings.get(row.instance)),
    ),
    crossConnects: (await rowsOf(crossConnects)).map((row) =>
      readCrossConnect(dialect, level, row, twins.get(row.instance)),
    ),
    softPvcs: softPvcs
      ? (await rowsOf(softPvcs)).map((row) => readSoftPvc(softPvcs, level, row))
      : [],
  };
}

async function readOtherUses(snapshot: Snapshot, { descriptors }: Dialect): Promise<OtherUse[]> {
  const uses: OtherUse[] = [];
  for (const { table, columns, purpose } of descriptors.otherUsers) {
    const rows: readonly Row[] = await snapshot.rows(table);
    for (const { values } of rows) {
      for (const index of new Set(columns.map((column) => Number(values[column])))) {
        if (index > 0) uses.push({ index, purpose });
      }
    }
  }
  return uses;
}

function indexByPlace<T>(things: readonly T[], placesOf: (thing: T) => Place[]) {
  const index = groupPairs(
    things.flatMap((thing) =>
      Array.from(
        new Set(placesOf(thing).map(instanceOf)),
        (instance) => [instance, thing] as const,
      ),
    ),
  );
  return (place: Place): readonly T[] => index.get(instanceOf(place)) ?? [];
}

export function linkAt(inventory: Inventory, place: Place): HeldLink | undefined {
  return inventory.links.get(instanceOf(place));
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
