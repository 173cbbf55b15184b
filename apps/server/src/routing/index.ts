import type { Context } from '../context';
import { echo } from '../events';
import type { Feature } from '../feature';
import type { Watch } from '../polling/model';
import type { Services } from '../services';
import { REACHABILITY_TABLES } from './reachability';
import { routingRoutes } from './routes';

/** Routes come and go with the ports and the trunks behind them. */
const WATCHES: readonly Watch[] = [
  { table: 'pgIISPRouteAddrTable', columns: ['pgIISPRouteAddrOperStatus'] },
  {
    table: 'pnniRouteAddrTable',
    columns: ['pnniRouteAddrOperStatus', 'pnniRouteAddrAdvertisingNodeId'],
  },
  { table: 'pnniMapAddrTable' },
  { table: 'pnniSummaryAddressTable', columns: ['pnniSummaryAddressState'] },
];

export function createRouting(context: Context, { engine, recorder }: Services): Feature {
  recorder.subscribe({
    watches: WATCHES,
    update(update) {
      if (update.touches(REACHABILITY_TABLES)) update.publish('routing');
    },
  });
  echo(context.events, ['topology'], 'routing');

  return {
    routes: (route) => routingRoutes(route, context, engine),
  };
}
