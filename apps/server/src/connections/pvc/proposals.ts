import type { Traffic } from '@atm-console/atm';
import type { QueryOf } from '@atm-console/contract';
import type { Context } from '../../context';
import { requireDevice } from '../../devices/repository';
import { withTunnels } from '../../trace/tunnels';
import { requireConnection } from '../repository';
import { loadAtlas } from './atlas';
import { proposePaths } from './paths';
import { spanOf, trunksOf } from './span';

const avoidedBy = (context: Context, list = '') =>
  withTunnels(context, list.split(',').filter(Boolean));

export async function pathsForNew(context: Context, query: QueryOf<'GET /connections/paths'>) {
  const { db } = context;
  const { level, category, cdvt } = query;
  for (const id of [query.from, query.to]) await requireDevice(db, id);
  // Whichever of its rates a category books, it is this one.
  const booking = (rate: number): Traffic => ({
    category,
    pcr: rate,
    scr: rate,
    mcr: rate,
    cdvt: cdvt ? 1 : undefined,
  });
  return proposePaths(await loadAtlas(db), {
    from: { deviceId: query.from, portKey: query.fromPort },
    to: { deviceId: query.to, portKey: query.toPort },
    level,
    traffic: booking(query.forward),
    reverseTraffic: booking(query.backward),
    avoid: await avoidedBy(context, query.avoid),
  });
}

export async function otherPathsFor(context: Context, id: string, avoid?: string) {
  const { db } = context;
  const span = spanOf(await requireConnection(db, id), await avoidedBy(context, avoid));
  const atlas = await loadAtlas(db);
  return proposePaths(atlas, span.demand, trunksOf(atlas, span));
}
