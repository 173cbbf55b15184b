/** Makes an inventory, or derives one from another. The other stays as it was. */
import { compareInstances } from '@atm-console/mib';
import type { Dialect } from './dialect';
import type { Held, HeldLink, Holdings, Inventory, LinkGroup, Part } from './model';
import { instanceOf, levelOf, type Place } from './place';

const NOTHING: Part = { links: [], crossConnects: [], softPvcs: [] };

/** With an earlier inventory, the holdings have only those links and joins that replace `outdated`. */
export function indexHoldings(
  dialect: Dialect,
  holdings: Holdings,
  hasSignOfASwitch: boolean,
  earlier?: Inventory,
  outdated = NOTHING,
): Inventory {
  const links = new Map(earlier?.links);
  for (const { place } of outdated.links) links.delete(instanceOf(place));
  for (const link of holdings.links) links.set(instanceOf(link.place), link);

  const [crossConnects, crossConnectsByLink] = replaced(
    earlier?.crossConnects,
    earlier?.crossConnectsByLink,
    outdated.crossConnects,
    holdings.crossConnects,
    ({ low, high }) => [low, high],
  );
  const [softPvcs, softPvcsByLink] = replaced(
    earlier?.softPvcs,
    earlier?.softPvcsByLink,
    outdated.softPvcs,
    holdings.softPvcs,
    ({ source }) => [source],
  );

  return {
    ...holdings,
    dialect,
    descriptors: new Map(holdings.descriptors.map((descriptor) => [descriptor.index, descriptor])),
    links,
    linkGroups: regrouped(earlier?.linkGroups, outdated.links, holdings.links),
    crossConnects,
    crossConnectsByLink,
    softPvcs,
    softPvcsByLink,
    isSwitch: crossConnects.length > 0 || hasSignOfASwitch,
    crossConnectsAt: lookUpIn(crossConnectsByLink),
    softPvcsAt: lookUpIn(softPvcsByLink),
  };
}

/** Made out here, so that it does not keep the earlier inventory alive. */
const lookUpIn =
  <T>(byLink: ReadonlyMap<string, readonly T[]>) =>
  (place: Place) =>
    byLink.get(instanceOf(place)) ?? [];

function replaced<T extends Held>(
  all: readonly T[] = [],
  earlier: ReadonlyMap<string, readonly T[]> = new Map(),
  outdated: readonly T[],
  added: readonly T[],
  placesOf: (thing: T) => Place[],
): [readonly T[], ReadonlyMap<string, readonly T[]>] {
  if (outdated.length + added.length === 0) return [all, earlier];
  const byLink = new Map(earlier);
  const gone = new Set<T>();
  for (const thing of outdated) {
    for (const key of placesOf(thing).map(instanceOf)) {
      const there = byLink.get(key) ?? [];
      for (const one of there) if (one.row.instance === thing.row.instance) gone.add(one);
      const rest = there.filter((one) => !gone.has(one));
      if (rest.length > 0) byLink.set(key, rest);
      else byLink.delete(key);
    }
  }
  for (const thing of added) {
    for (const key of new Set(placesOf(thing).map(instanceOf))) {
      const there = [...(byLink.get(key) ?? []), thing];
      byLink.set(
        key,
        there.sort((a, b) => compareInstances(a.row.instance, b.row.instance)),
      );
    }
  }
  return [all.filter((thing) => !gone.has(thing)).concat(added), byLink];
}

export function regrouped(
  earlier: Inventory['linkGroups'] | undefined,
  outdated: readonly HeldLink[],
  added: readonly HeldLink[] = [],
): Map<string, LinkGroup> {
  const groups = new Map(earlier);
  function count({ place, receive, transmit }: HeldLink, by: number): void {
    const [{ portKey }, level] = [place, levelOf(place)];
    const key = `${portKey} ${level} ${receive} ${transmit}`;
    const count = (groups.get(key)?.count ?? 0) + by;
    if (count > 0) groups.set(key, { portKey, level, receive, transmit, count });
    else groups.delete(key);
  }
  for (const link of outdated) count(link, -1);
  for (const link of added) count(link, 1);
  return groups;
}
