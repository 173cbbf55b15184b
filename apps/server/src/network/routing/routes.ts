import { parseAtmAddress, type ServiceCategory, type Traffic } from '@atm-console/atm';
import type { ChangeEngine } from '../../devices/changes';
import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { fieldProblem } from '../../platform/problem';
import { submitAddition } from './adding';
import { planIispRoute, planNetworkPrefix, planShelfPrefix } from './iisp-plans';
import { lookUp } from './look-up';

/** A contract that books this rate, whichever of its parameters the category books by. */
const booking = (category: ServiceCategory, rate: number): Traffic => ({
  category,
  pcr: rate,
  scr: rate,
  mcr: rate,
});

export function routingRoutes(route: Router, context: Context, engine: ChangeEngine): void {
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
}
