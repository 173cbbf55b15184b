import type { Traffic } from '@atm-console/atm';
import type { QueryOf } from '@atm-console/contract';
import { requireDevice } from '../../../devices/registry';
import type { NetworkContext } from '../../inventory';
import { requireConnection } from '../repository';
import { loadTrunkGraph } from './trunk-graph';
import { proposePaths } from './paths';
import { spanOf, trunksOf, type WithTunnels } from './span';

const idsIn = (list = '') => list.split(',').filter(Boolean);

export async function pathsForNew(
  context: NetworkContext,
  withTunnels: WithTunnels,
  query: QueryOf<'GET /connections/paths'>,
) {
  const { level, category, cdvt } = query;
  for (const id of [query.from, query.to]) await requireDevice(context.db, id);
  // Whichever of its rates a category books, it is this one.
  const booking = (rate: number): Traffic => ({
    category,
    pcr: rate,
    scr: rate,
    mcr: rate,
    cdvt: cdvt ? 1 : undefined,
  });
  return proposePaths(await loadTrunkGraph(context), {
    from: { deviceId: query.from, portKey: query.fromPort },
    to: { deviceId: query.to, portKey: query.toPort },
    level,
    traffic: booking(query.forward),
    reverseTraffic: booking(query.backward),
    avoid: await withTunnels(idsIn(query.avoid)),
  });
}

export async function otherPathsFor(
  context: NetworkContext,
  withTunnels: WithTunnels,
  id: string,
  avoid?: string,
) {
  const span = spanOf(await requireConnection(context.db, id), await withTunnels(idsIn(avoid)));
  const graph = await loadTrunkGraph(context);
  return proposePaths(graph, span.demand, trunksOf(graph, span));
}
