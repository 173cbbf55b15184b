import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { ownersOf } from './owners';
import { listAddresses, listSightings } from './repository';

export function addressRoutes(route: Router, context: Context): void {
  route('GET /addresses', ({ query }) => listAddresses(context, query));
  route('GET /addresses/sightings', ({ query }) => listSightings(context, query));
  route('GET /addresses/owners', async ({ query }) => ({
    owners: Object.fromEntries(await ownersOf(context, query.addresses.split(','))),
  }));
}
