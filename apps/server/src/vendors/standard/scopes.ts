/** What to read of the standard tables at a status poll, and before a plan. */
import type { Scope, Snapshot, Watch } from '../../devices/polling';
import { instanceOf, levelOf, type Inventory, type Place } from '../../network/inventory';
import { tablesOf, type StandardTables } from './tables';

const LEVELS = ['vc', 'vp'] as const;

export function watchesOf({
  descriptors,
  links,
  crossConnects,
  softPvcs,
}: StandardTables): Watch[] {
  const perLevel = LEVELS.flatMap((level) => {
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

export function scopesOfDescriptorUse({ descriptors, links }: StandardTables, snapshot: Snapshot) {
  const uses = Object.values(links).map(({ table, receive, transmit }) => ({
    table,
    columns: [receive, transmit],
  }));
  // Calls come and go, but a table of control channels that is empty is one that the agent lacks.
  const others = descriptors.otherUsers
    .filter(({ table, purpose }) => purpose === 'call' || snapshot.state(table)?.row_count)
    .map(({ table, columns }) => ({ table, columns }));
  return [{ table: descriptors.table }, ...uses, ...others];
}

export function scopesAround(
  tables: StandardTables,
  inventory: Inventory,
  places: readonly Place[],
) {
  const { descriptors, links, crossConnects, softPvcs } = tables;
  const scopes = places.flatMap((place) => scopesAt(tables, inventory, place));

  // A link that is not as stored may have joins that we do not know of, and cannot ask for.
  const further = (differing: ReadonlySet<string>) =>
    LEVELS.flatMap((level) => {
      const [link, join] = [links[level], crossConnects[level]];
      if (!differing.has(link.table) && !differing.has(join.table)) return [];
      return tablesOf(link, link.settings, join, join.multicast, softPvcs?.[level]);
    }).map((table) => ({ table }));
  return { scopes: [{ table: descriptors.table }, ...scopes], further };
}

function scopesAt(tables: StandardTables, inventory: Inventory, place: Place): Scope[] {
  const { links, crossConnects, softPvcs } = tables;
  const level = levelOf(place);
  const instance = instanceOf(place);
  const path = instanceOf({ ...place, vci: undefined });

  // All the rows of a multipoint connection start with its index, or else with its root.
  const families = inventory
    .crossConnectsAt(place)
    .map(({ index, low }) => String(index ?? instanceOf(low)));
  const isHeld = inventory.links.has(instance);
  return [
    ...tablesOf(links[level], links[level].settings).map((table) => ({ table, instance })),
    level === 'vc'
      ? { table: links.vp.table, instance: path }
      : { table: links.vc.table, prefix: path },
    ...tablesOf(crossConnects[level], crossConnects[level].multicast).flatMap((table) =>
      families.map((prefix) => ({ table, prefix })),
    ),
    ...tablesOf(isHeld ? softPvcs?.[level] : undefined).map((table) => ({
      table,
      prefix: instance,
    })),
  ];
}
