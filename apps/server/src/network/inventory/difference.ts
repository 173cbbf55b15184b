import type { TableName } from '@atm-console/mib';
import { findRow, type Snapshot, type Update } from '../../devices/polling';
import type { Dialect } from './dialect';
import type { Dialects } from './dialects';
import { indexHoldings, regrouped } from './indexes';
import { hasSignOfASwitch, keepInventory, knownInventory } from './inventory';
import type { HeldPort, Inventory, Part } from './model';
import { instanceOf, type Place } from './place';

/** Past this many, it is simpler and no slower to go through a whole view. */
const MAX_KEYS = 2000;

/** The keys of the links and cross-connects whose views may differ. */
export interface Difference {
  readonly before: Inventory;
  readonly links: ReadonlyMap<string, Place>;
  readonly crossConnects: ReadonlySet<string>;
}

const differences = new WeakMap<Update, Promise<Difference | undefined>>();

/**
 * What an update has made of the device's inventory, or nothing if that could be anything. The new
 * inventory is derived from the last on the way, so ask this before `inventoryOf`.
 */
export function differenceIn(dialects: Dialects, update: Update): Promise<Difference | undefined> {
  const difference = differences.get(update) ?? advance(dialects, update);
  differences.set(update, difference);
  return difference;
}

async function advance(dialects: Dialects, update: Update): Promise<Difference | undefined> {
  const { previous, changed } = update;
  const before = knownInventory(dialects, previous);
  if (!before || update.rebooted || previous.device.booted_at !== update.device.booted_at)
    return undefined;
  if (!update.touches(dialects.inventoryTables))
    return { before, links: new Map(), crossConnects: new Set() };

  const dialect = dialects.of(update);
  const rowCount = dialects.circuitTables.reduce(
    (sum, table) => sum + (changed.get(table)?.size ?? 0),
    0,
  );
  if (!dialect.readsRowByRow || dialect.name !== before.dialect.name || rowCount > MAX_KEYS)
    return undefined;

  const outdated = await dialect.read(changedPart(dialect, update, 'before'));
  const untouched = regrouped(before.linkGroups, outdated.links).values();
  const portsWithLinks = Array.from(untouched, ({ portKey }) => portKey);
  const fresh = await dialect.read(changedPart(dialect, update, 'after'), portsWithLinks);
  const after = indexHoldings(dialect, fresh, hasSignOfASwitch(update), before, outdated);
  keepInventory(dialects, update, after);
  return differenceOf(update, before, after, [outdated, fresh]);
}

/** The device with only those links, cross-connects and soft PVCs whose rows or twin rows changed. */
function changedPart(
  { tables, twinTables }: Dialect,
  update: Update,
  side: 'before' | 'after',
): Snapshot {
  const { changed } = update;
  const families = [...tables.links, ...tables.crossConnects, ...tables.softPvcs].map((table) =>
    [table, twinTables?.[table] ?? []].flat(),
  );
  async function rows(table: TableName) {
    const all = await update.rows(table);
    const family = families.find((some) => some.includes(table));
    if (!family) return all;
    const instances = new Set(family.flatMap((one) => [...(changed.get(one)?.keys() ?? [])]));
    return [...instances].flatMap((instance) => {
      const change = changed.get(table)?.get(instance);
      return (change ? change[side] : findRow(all, instance)) ?? [];
    });
  }
  return { ...update, rows: rows as Snapshot['rows'] };
}

const identityOf = (port?: HeldPort) =>
  [port?.name, port?.ifIndex, port?.addresses, port?.notPresent].join();

function differenceOf(
  { changed }: Update,
  before: Inventory,
  after: Inventory,
  parts: readonly Part[],
): Difference | undefined {
  const isRenamed = (key: string) =>
    identityOf(before.ports.get(key)) !== identityOf(after.ports.get(key));
  if (before.isSwitch !== after.isSwitch) return undefined;
  if ([...before.ports.keys(), ...after.ports.keys()].some(isRenamed)) return undefined;

  const places = parts.flatMap(({ links, softPvcs, crossConnects }) => [
    ...links.map(({ place }) => place),
    ...softPvcs.map(({ source }) => source),
    ...crossConnects.flatMap(({ low, high }) => [low, high]),
  ]);
  const descriptors = new Set<number | undefined>(
    [...before.descriptors.values(), ...after.descriptors.values()]
      .filter(({ row }) => changed.get(row.table)?.has(row.instance))
      .map(({ index }) => index),
  );
  for (const { place, receive, transmit } of descriptors.size > 0 ? after.links.values() : [])
    if (descriptors.has(receive) || descriptors.has(transmit)) places.push(place);

  const joins = places.flatMap((place) => [
    ...before.crossConnectsAt(place),
    ...after.crossConnectsAt(place),
  ]);
  const links = new Map(places.map((place) => [instanceOf(place), place]));
  const crossConnects = new Set(joins.map(({ row }) => row.instance));
  return links.size + crossConnects.size > MAX_KEYS ? undefined : { before, links, crossConnects };
}
