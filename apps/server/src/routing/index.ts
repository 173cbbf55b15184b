import { parseAtmAddress, type ServiceCategory, type Traffic } from '@atm-console/atm';
import type { Context } from '../context';
import { echo } from '../events';
import type { Feature } from '../feature';
import type { Watch } from '../polling/model';
import { fieldProblem } from '../problem';
import type { Services } from '../services';
import { submitAddition } from './adding';
import { planIispRoute, planNetworkPrefix, planShelfPrefix } from './iisp-plans';
import { lookUp } from './look-up';
import { REACHABILITY_TABLES } from './reachability';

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

/** A contract that books this rate, whichever of its parameters the category books by. */
const booking = (category: ServiceCategory, rate: number): Traffic => ({
  category,
  pcr: rate,
  scr: rate,
  mcr: rate,
});

export function createRouting(context: Context, { engine, recorder }: Services): Feature {
  recorder.subscribe({
    watches: WATCHES,
    update(update) {
      if (update.touches(REACHABILITY_TABLES)) update.publish('routing');
      return Promise.resolve();
    },
  });
  echo(context.events, ['topology'], 'routing');

  return {
    routes(route) {
      route('GET /routing/look-up', ({ query }) => {
        const { deviceId, category, rate, reverseCategory = category, reverseRate = rate } = query;
        const address = parseAtmAddress(query.address);
        if ('problem' in address)
          throw fieldProblem(422, { field: 'address', message: address.problem });
        return lookUp(context, {
          deviceId,
          address: address.hex,
          traffic: booking(category, rate),
          reverseTraffic: booking(reverseCategory, reverseRate),
        });
      });

      route('POST /devices/{id}/iisp/routes', ({ params, body, change }) =>
        submitAddition(engine, change, params.id, (site) => planIispRoute(site, body)),
      );
      route('POST /devices/{id}/iisp/network-prefixes', ({ params, body, change }) =>
        submitAddition(engine, change, params.id, (site) => planNetworkPrefix(site, body)),
      );
      route('PUT /devices/{id}/iisp/prefix', ({ params, body, change }) =>
        submitAddition(engine, change, params.id, (site) => planShelfPrefix(site, body.prefix)),
      );
    },
  };
}
