import {
  ADDRESS_ROLES,
  describeOwner,
  type AddressEntry,
  type SearchHit,
} from '@atm-console/contract';
import type { Context } from '../../platform/context';
import type { Finder } from '../../platform/feature';
import { HITS_PER_KIND } from '../search';
import { parsePattern } from './matching';
import { listAddresses } from './repository';

/** A shorter prefix is more likely a VPI/VCI, such as 10/5. */
const LEAST_BITS = 16;

export function addressFinder(context: Context): Finder {
  return async (_db, q) => {
    if ((parsePattern(q)?.bits ?? 0) < LEAST_BITS) return [];
    const { items } = await listAddresses(context, { q, limit: HITS_PER_KIND, offset: 0 });
    return items.map(hitOf);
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
