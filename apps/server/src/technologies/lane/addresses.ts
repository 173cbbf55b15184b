import { addressesIn, interfaceAt } from '../../tools/addresses';

export const LANE_ADDRESSES = [
  addressesIn('lecsConfTable', 'lecsAtmAddrActual', {
    role: 'lecs',
    port: (row) => interfaceAt(row.lecsAtmIfIndex),
  }),
  addressesIn('lesConfTable', 'lesAtmAddrActual', {
    role: 'les',
    detail: (row) => row.lesElanName,
  }),
  addressesIn('busConfTable', 'busConfAtmAddrActual', {
    role: 'bus',
    detail: (row) => row.busConfElanName,
  }),
  addressesIn('lecStatusTable', 'lecPrimaryAtmAddress', {
    role: 'lec',
    detail: (row) => row.lecActualLanName,
  }),
  addressesIn('lecAtmAddressTable', 'lecAtmAddress', 'lec'),
  addressesIn(
    'lecMacAddressTable',
    ['lecMacAddressAtmBinding', 'lecMacAddressMuxedAtmBinding'],
    'lec',
  ),
  addressesIn(
    'lecRouteDescrTable',
    ['lecRouteDescrAtmBinding', 'lecRouteDescrMuxedAtmBinding'],
    'lec',
  ),
  addressesIn('lesLecTable', 'lesLecAtmAddr', { role: 'joined-client', detail: 'LES' }),
  addressesIn('busLecTable', 'busLecAtmAddr', { role: 'joined-client', detail: 'BUS' }),
  addressesIn('elanLesTable', 'elanLesAtmAddress', { role: 'lane-server', detail: 'LES' }),
  addressesIn('lesBusTable', 'lesBusAddress', { role: 'lane-server', detail: 'BUS' }),
  addressesIn('lecConfigTable', 'lecConfigLesAtmAddress', { role: 'lane-server', detail: 'LES' }),
  addressesIn('lecConfigTable', 'lecConfigLecsAtmAddress', { role: 'lane-server', detail: 'LECS' }),
  addressesIn('lecStatusTable', 'lecConfigServerAtmAddress', {
    role: 'lane-server',
    detail: 'LECS',
  }),
  addressesIn('lecStatusTable', ['lecActualLesAtmAddress', 'lecPreferredLesAddress'], {
    role: 'lane-server',
    detail: 'LES',
  }),
  addressesIn('elanLecAtmAddrTable', 'elanLecAtmAddress', {
    role: 'lane-rule',
    bits: (row) => leadingOnes(row.elanLecAtmMask),
  }),
  addressesIn('lesLeArpMacTable', 'lesLeArpAtmAddr', 'le-arp'),
  addressesIn('lesLeArpRdTable', 'lesLeArpRdAtmAddr', 'le-arp'),
  addressesIn('leArpTable', ['leArpAtmAddress', 'leArpMuxedAtmAddress'], 'le-arp'),
  addressesIn('leRDArpTable', ['leRDArpAtmAddress', 'leRDArpMuxedAtmAddress'], 'le-arp'),
  addressesIn('lecsErrLogTable', 'lecsErrLogAtmAddr', { role: 'lane-error', detail: 'LECS' }),
  addressesIn('lesErrLogTable', 'lesErrLogAtmAddr', { role: 'lane-error', detail: 'LES' }),
  addressesIn('busErrLogTable', 'busErrLogAtmAddr', { role: 'lane-error', detail: 'BUS' }),
];

/** The length of the prefix that a mask picks. Nothing if it picks all the bits, or scattered ones. */
function leadingOnes(mask: string): number | undefined {
  const binary = BigInt(`0x1${mask}`).toString(2).slice(1);
  return /^(1*)0+$/.exec(binary)?.[1]?.length;
}
