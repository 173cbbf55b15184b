import { CATEGORY_NAMES, formatIdentifier, type Level } from '@atm-console/atm';
import { ILMI_STATES, type IlmiConnection } from '@atm-console/contract';
import type { Row, Values } from '@atm-console/mib';
import type { Snapshot, Watch } from '../../devices/polling';
import { byInstance } from '../../network/inventory';
import { pageAmong, type PageQuery } from './rows';
import { abrOf, directionOf, type Group } from './traffic';

export const CONNECTION_WATCHES: readonly Watch[] = [
  { table: 'atmfVpcTable', columns: ['atmfVpcOperStatus'] },
  { table: 'atmfVccTable', columns: ['atmfVccOperStatus'] },
  { table: 'atmfVpcAbrTable', columns: ['atmfVpcAbrTransmitIcr'] },
  { table: 'atmfVccAbrTable', columns: ['atmfVccAbrTransmitIcr'] },
];

const GROUPS = { vp: 'atmfVpc', vc: 'atmfVcc' } as const satisfies Record<Level, Group>;

interface IlmiLink {
  readonly level: Level;
  readonly place: { readonly vpi: number; readonly vci?: number };
  readonly values: Values;
  readonly abr: Values | undefined;
}

/** A port's paths, and then its channels. Only those on the page are put into words. */
export async function listConnections(
  snapshot: Snapshot,
  query: PageQuery & { index: number; level?: Level },
) {
  const levels = query.level ? [query.level] : (['vp', 'vc'] as const);
  const found = await Promise.all(levels.map((level) => findOn(snapshot, query.index, level)));
  const { items, total } = pageAmong(found.flat(), query, ({ level, place, values }) => {
    const { traffic } = directionOf(GROUPS[level], 'Transmit', values);
    return [formatIdentifier(place), traffic && CATEGORY_NAMES[traffic.category]];
  });
  return { items: items.map(present), total };
}

async function findOn(snapshot: Snapshot, index: number, level: Level): Promise<IlmiLink[]> {
  const rows: readonly Row[] = await snapshot.rows(`${GROUPS[level]}Table`);
  const abr = byInstance<Values>(await snapshot.rows(`${GROUPS[level]}AbrTable`));
  return rows
    .filter(({ instance }) => instance.startsWith(`${index}.`))
    .map(({ instance, values }) => {
      const [, vpi = 0, vci] = instance.split('.').map(Number);
      return { level, place: { vpi, vci }, values, abr: abr.get(instance) };
    });
}

function present({ level, place, values, abr }: IlmiLink): IlmiConnection {
  const group = GROUPS[level];
  return {
    level,
    ...place,
    state: ILMI_STATES.find((state) => state === values[`${group}OperStatus`]) ?? 'unknown',
    transmit: directionOf(group, 'Transmit', values),
    receive: directionOf(group, 'Receive', values),
    abr: abr ? abrOf(group, abr) : [],
  };
}
