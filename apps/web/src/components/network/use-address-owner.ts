import { MAX_OWNER_LOOKUPS, type AddressOwner, type ResponseOf } from '@atm-console/contract';
import { useQuery } from '@tanstack/react-query';
import { api } from '../../api';
import { readOptions } from '../../api/query-client';

const ROUTE = 'GET /addresses/owners';
/** Long enough for all the cells of a page to have asked. */
const GATHER_MS = 10;

interface Batch {
  readonly addresses: string[];
  readonly answer: Promise<ResponseOf<typeof ROUTE>>;
}

let gathering: Batch | undefined;

function newBatch(): Batch {
  const addresses: string[] = [];
  const answer = new Promise((resolve) => setTimeout(resolve, GATHER_MS)).then(() => {
    if (gathering?.addresses === addresses) gathering = undefined;
    return api(ROUTE, { query: { addresses: addresses.join() } });
  });
  return { addresses, answer };
}

async function ownerOf(address: string): Promise<AddressOwner | null> {
  if (!gathering || gathering.addresses.length === MAX_OWNER_LOOKUPS) gathering = newBatch();
  gathering.addresses.push(address);
  return (await gathering.answer).owners[address] ?? null;
}

/** Who has an address, given in hex. All that are asked for together share one request. */
export function useAddressOwner(address: string, enabled: boolean): AddressOwner | null {
  const { data } = useQuery({
    ...readOptions<AddressOwner | null>(ROUTE, { query: { addresses: address } }),
    queryFn: () => ownerOf(address),
    refetchInterval: false,
    enabled: enabled && /^[0-9a-f]{2,80}$/.test(address),
  });
  return data ?? null;
}
