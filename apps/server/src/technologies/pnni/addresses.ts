/** The addresses and routes of PNNI, and of IISP, its forerunner with static routes. */
import type { AddressRole } from '@atm-console/contract';
import type { Value, ValuesOf } from '@atm-console/mib';
import { addressesIn, interfaceAt, joinedAddressesIn } from '../../tools/addresses';

const ROUTE_ROLES: Partial<Record<Value, AddressRole>> = {
  local: 'local-route',
  pnni: 'reachable',
};
/** A peer group's stand-in leader has the group's summary too, but does not advertise it. */
const summaryRole = (state: Value | undefined) =>
  state === 'inactive' ? 'idle-summary' : 'summary';

const isAmong = (nodes: readonly ValuesOf<'pnniNodeTable'>[], id: Value) =>
  nodes.some(({ pnniNodeId }) => pnniNodeId === id);

export const PNNI_ADDRESSES = [
  addressesIn('pnniNodeTable', 'pnniNodeAtmAddress', 'pnni-node'),
  addressesIn('pnniSummaryTable', 'pnniSummaryAddress', {
    role: (row) => summaryRole(row.pnniSummaryState),
    bits: (row) => row.pnniSummaryPrefixLength,
  }),
  addressesIn('pnniSummaryAddressTable', 'pnniSummaryAddressAddress', {
    role: (row) => summaryRole(row.pnniSummaryAddressState),
    bits: (row) => row.pnniSummaryAddressPrefixLength,
  }),
  joinedAddressesIn('pnniMapAddrTable', 'pnniMapAddrAddress', 'pnniNodeTable', (own) => ({
    role: (row) => (isAmong(own, row.pnniMapAddrAdvertisingNodeId) ? 'advertised' : 'reachable'),
    bits: (row) => row.pnniMapAddrPrefixLength,
  })),
  addressesIn('pnniRouteAddrTable', 'pnniRouteAddrAddress', {
    role: (row) => ROUTE_ROLES[row.pnniRouteAddrProto ?? ''] ?? 'route',
    port: (row) => interfaceAt(row.pnniRouteAddrIfIndex),
    bits: (row) => row.pnniRouteAddrPrefixLength,
  }),
  joinedAddressesIn('pnniMapNodeTable', 'pnniMapNodeAtmAddress', 'pnniNodeTable', (own) => ({
    role: (row) => (isAmong(own, row.pnniMapNodeId) ? undefined : 'remote-node'),
  })),
  addressesIn('pnniMapNodeTable', 'pnniMapNodeParentAtmAddress', 'remote-node'),
  addressesIn('pnniLinkTable', 'pnniLinkUpnodeAtmAddress', 'remote-node'),
  addressesIn('pnniSvccRccTable', 'pnniSvccRccRemoteAtmAddress', 'remote-node'),
  addressesIn('pgIISPMIBObjects', 'pgIISPAtmAddrPrefix', {
    role: 'network-prefix',
    detail: 'The shelf’s',
  }),
  addressesIn('pgIISPNetPrefixTable', 'pgIISPNetPrefixPrefix', {
    role: 'network-prefix',
    port: (row) => interfaceAt(row.pgIISPNetPrefixPort),
    bits: (row) => row.pgIISPNetPrefixLength || undefined,
  }),
  addressesIn('pgIISPRouteAddrTable', 'pgIISPRouteAddrAddress', {
    role: 'route',
    port: (row) => interfaceAt(row.pgIISPRouteAddrIfIndex),
    bits: (row) => row.pgIISPRouteAddrPrefixLength,
    detail: 'IISP',
  }),
];
