import type { Update } from '../polling/model';
import type { Dialects } from './dialects';
import { inventoryOf, knownInventory } from './inventory';
import type { Held, HeldPort, Inventory, SourceRow } from './model';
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

/** What an update has made of the device's inventory. Nothing if that could be anything. */
export function differenceIn(dialects: Dialects, update: Update): Promise<Difference | undefined> {
  if (!differences.has(update)) {
    const keepsTime =
      !update.rebooted && update.previous.device.booted_at === update.device.booted_at;
    const before = keepsTime ? knownInventory(dialects, update.previous) : undefined;
    differences.set(
      update,
      inventoryOf(dialects, update).then((after) => before && differenceOf(before, after)),
    );
  }
  return Promise.resolve(differences.get(update));
}

const identityOf = (port?: HeldPort) =>
  [port?.name, port?.ifIndex, port?.addresses, port?.notPresent].join();

function differenceOf(before: Inventory, after: Inventory): Difference | undefined {
  const isRenamed = (key: string) =>
    identityOf(before.ports.get(key)) !== identityOf(after.ports.get(key));
  if (before.dialect.name !== after.dialect.name || before.isSwitch !== after.isSwitch)
    return undefined;
  if ([...before.ports.keys(), ...after.ports.keys()].some(isRenamed)) return undefined;

  const descriptors = new Set<number | undefined>(
    differing([...before.descriptors.values()], [...after.descriptors.values()]).map(
      ({ index }) => index,
    ),
  );
  const places: Place[] = [
    ...differing([...before.links.values()], [...after.links.values()]),
    ...[...after.links.values()].filter(
      (link) => descriptors.has(link.receive) || descriptors.has(link.transmit),
    ),
  ].map(({ place }) => place);
  for (const { source } of differing(before.softPvcs, after.softPvcs)) places.push(source);
  for (const { low, high } of differing(before.crossConnects, after.crossConnects))
    places.push(low, high);

  const joins = places.flatMap((place) => [
    ...before.crossConnectsAt(place),
    ...after.crossConnectsAt(place),
  ]);
  const links = new Map(places.map((place) => [instanceOf(place), place]));
  const crossConnects = new Set(joins.map(({ row }) => row.instance));
  return links.size + crossConnects.size > MAX_KEYS ? undefined : { before, links, crossConnects };
}

/** A row that has not changed keeps its `values` object from one revision to the next. */
function differing<T extends Held>(before: readonly T[], after: readonly T[]): T[] {
  const earlier = new Map(before.map((held) => [held.row.values, held]));
  const added = after.filter((held) => {
    const old = earlier.get(held.row.values);
    const isSame = old !== undefined && areSame(old.otherRows, held.otherRows);
    if (isSame) earlier.delete(held.row.values);
    return !isSame;
  });
  return [...added, ...earlier.values()];
}

function areSame(some: readonly SourceRow[] = [], others: readonly SourceRow[] = []): boolean {
  return (
    some.length === others.length && some.every((row, at) => row.values === others[at]?.values)
  );
}
