import type { DeviceServices } from '../../devices/management';
import type { Watch } from '../../devices/polling';
import type { Context } from '../../platform/context';
import { echo } from '../../platform/events';
import type { Feature } from '../../platform/feature';
import { REACHABILITY_TABLES } from './reachability';
import { routingRoutes } from './routes';

export {
  exitOf,
  given,
  lowestFreeIndex,
  readNow,
  submitAddition,
  type Addition,
  type RoutingDevice,
} from './adding';
export { lookUp } from './look-up';
export { findPath, type Hop, type PathRequest, type PathResult } from './paths';
export { checkPrefixRow, refusePrefix, requirePrefix } from './prefix-rows';
export { routingWarnings } from './warnings';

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

export function createRouting(context: Context, { engine, recorder }: DeviceServices): Feature {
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
