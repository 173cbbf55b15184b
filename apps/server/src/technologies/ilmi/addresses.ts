import type { ValuesOf } from '@atm-console/mib';
import { addressesIn, interfaceAt, joinedAddressesIn, ownPort } from '../../tools/addresses';
import { serviceName } from './services';

/** ILMI's index of a port may be 0, so the port's name counts first. */
function portAt(index: number, ports: readonly ValuesOf<'atmfPortTable'>[]) {
  const name = ports.find(({ atmfPortIndex }) => atmfPortIndex === index)?.atmfPortMyIfName;
  return name ? { name } : interfaceAt(index);
}

export const ILMI_ADDRESSES = [
  addressesIn('atmIfRegisteredAddrTable', 'atmIfRegAddrAddress', {
    role: 'registered',
    port: ownPort,
  }),
  addressesIn('atmIlmiNetworkPrefixTable', 'atmIlmiNetPrefixPrefix', {
    role: 'network-prefix',
    port: ownPort,
  }),
  addressesIn('atmIlmiSrvcRegTable', 'atmIlmiSrvcRegATMAddress', {
    role: 'service',
    port: (row) => interfaceAt(row.atmIlmiSrvcRegIndex),
    detail: (row) => serviceName(row.atmIlmiSrvcRegServiceID),
  }),
  addressesIn('atmfPortTable', 'atmfPortAddress', {
    role: 'port',
    port: (row) => portAt(row.atmfPortIndex, [row]),
  }),
  joinedAddressesIn('atmfAddressTable', 'atmfAddressAtmAddress', 'atmfPortTable', (ports) => ({
    role: 'registered',
    port: (row) => portAt(row.atmfAddressPort, ports),
  })),
  joinedAddressesIn('atmfNetPrefixTable', 'atmfNetPrefixPrefix', 'atmfPortTable', (ports) => ({
    role: 'given-prefix',
    port: (row) => portAt(row.atmfNetPrefixPort, ports),
  })),
  addressesIn('atmfSrvcRegTable', 'atmfSrvcRegATMAddress', {
    role: 'service',
    detail: (row) => serviceName(row.atmfSrvcRegServiceID),
  }),
];
