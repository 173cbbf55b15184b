import {
  ADDRESS_ROLES,
  describeOwner,
  type AddressEntry,
  type SearchHit,
} from '@atm-console/contract';
import type { Context } from '../context';
import type { Feature } from '../feature';
import { HITS_PER_KIND } from '../search/repository';
import type { Services } from '../services';
import { readWanted } from './matching';
import { ownersOf } from './owners';
import { listAddresses, listSightings } from './repository';
import { addressesSubscriber } from './subscriber';

/** A shorter prefix is more likely a VPI/VCI, such as 10/5. */
const LEAST_BITS = 16;

export function createAddresses(context: Context, { recorder }: Services): Feature {
  recorder.subscribe(addressesSubscriber);
  return {
    routes(route) {
      route('GET /addresses', ({ query }) => listAddresses(context, query));
      route('GET /addresses/sightings', ({ query }) => listSightings(context, query));
      route('GET /addresses/owners', async ({ query }) => ({
        owners: Object.fromEntries(await ownersOf(context, query.addresses.split(','))),
      }));
    },
    async find(_db, q) {
      if ((readWanted(q)?.bits ?? 0) < LEAST_BITS) return [];
      const { items } = await listAddresses(context, { q, limit: HITS_PER_KIND, offset: 0 });
      return items.map(hitOf);
    },
  };
}

function hitOf({ text, covers, owner, first }: AddressEntry): SearchHit {
  const detail = [
    covers && 'Covers it',
    ADDRESS_ROLES[first.role].label,
    owner ? describeOwner(owner) : `known to ${first.deviceName}`,
  ];
  return {
    kind: 'address',
    title: text,
    detail: detail.filter(Boolean).join(' · '),
    deviceId: (owner ?? first).deviceId,
    key: text,
  };
}
