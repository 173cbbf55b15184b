/** Each link with its rows in the tables of settings, statistics, destinations and shapers. */
import type { Level } from '@atm-console/atm';
import { DEFAULT_SHAPER, type XylanLink } from '@atm-console/contract';
import type { Row, TableName, Values } from '@atm-console/mib';
import {
  instanceOf,
  levelOf,
  linksInOrder,
  samePlace,
  type Inventory,
  type Place,
} from '../../network/inventory';
import type { DeviceView } from '../../technologies/signalling';
import { membersOf } from './shapers';

export const LINK_TABLES = {
  vc: { prefix: 'xylnatmVcl', settings: 'xylnatmVclTable', counts: 'xylnatmVclStatTable' },
  vp: { prefix: 'xylnatmVpl', settings: 'xylnatmVplTable', counts: 'xylnatmVplStatTable' },
} as const satisfies Record<Level, { prefix: string; settings: TableName; counts: TableName }>;

/** The other end of a link's cross-connect, if it has just one and that is point-to-point. */
export function farEndOf(inventory: Inventory, place: Place): Place | undefined {
  const [join, ...others] = inventory.crossConnectsAt(place);
  if (!join || join.multicast || others.length > 0) return undefined;
  return samePlace(join.low, place) ? join.high : join.low;
}

/** Their columns have their full names, until `withShortNames`. */
export async function linksOf(view: DeviceView): Promise<XylanLink[]> {
  const { snapshot, inventory } = view;
  const counts = new Map<string, Values>();
  for (const { counts: table } of Object.values(LINK_TABLES)) {
    const rows: readonly Row[] = await snapshot.rows(table);
    for (const { instance, values } of rows) counts.set(instance, values);
  }
  const shaperOf = new Map((await membersOf(snapshot)).map((m) => [instanceOf(m.place), m.number]));
  const shapers = await snapshot.rows('xylnatmTrafficShaperConfTable');
  const shapedPorts = new Set(shapers.map(({ instance }) => instance.replace(/\.\d+$/, '')));

  return linksInOrder(inventory).map(([instance, { place, otherRows }]) => {
    const level = levelOf(place);
    const counted = counts.get(instance) ?? {};
    const far = farEndOf(inventory, place);
    const isShaped = level === 'vc' && shapedPorts.has(place.portKey);
    return {
      level,
      instance,
      ...view.named(place),
      settings: otherRows?.[0]?.values ?? {},
      counts: counted,
      policed: sumOf(counted, 'DxGcra'),
      congested: sumOf(counted, 'DxCong'),
      destination: far ? view.named(far) : null,
      shaper: isShaped ? (shaperOf.get(instance) ?? DEFAULT_SHAPER) : null,
      connection: view.connectionAt(place),
    };
  });
}

/** A VPL's columns and a VCL's have the same names, once their prefix is off. */
export function withShortNames(link: XylanLink): XylanLink {
  const { prefix } = LINK_TABLES[link.level];
  return {
    ...link,
    settings: withoutPrefix(link.settings, prefix),
    counts: withoutPrefix(link.counts, `${prefix}Stat`),
  };
}

function withoutPrefix(values: Values, prefix: string): Values {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name.slice(prefix.length), value]),
  );
}

function sumOf(counts: Values, reason: string): number | null {
  const parts = Object.keys(counts).filter((name) => name.includes(reason));
  return parts.length > 0 ? parts.reduce((sum, name) => sum + Number(counts[name]), 0) : null;
}
