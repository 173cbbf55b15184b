import type { Value } from '@atm-console/mib';
import { addressesIn, interfaceAt, ownPort } from '../../tools/addresses';

const PARTIES: Partial<Record<Value, string>> = { callingParty: 'Calling', calledParty: 'Called' };

export const PARTY_ADDRESSES = [
  addressesIn('atmVclAddrTable', 'atmVclAddrAddr', {
    role: 'party',
    port: ownPort,
    detail: (row) => PARTIES[row.atmVclAddrType ?? ''],
  }),
  addressesIn('atmAddrVclTable', 'atmVclAddrAddr', {
    role: 'party',
    port: (row) => interfaceAt(row.atmAddrVclAtmIfIndex),
    detail: (row) => PARTIES[row.atmAddrVclAddrType ?? ''],
  }),
];
