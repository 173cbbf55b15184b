/** The tables of the client MIB, as a device's tab shows them. */
import { enumerationLabel } from '@atm-console/mib';
import { look, type ColumnLook } from './table-look';

/** By the MIB, a client that has never failed gives its initial state here. */
const FAILED_AT: ColumnLook = {
  header: 'Failed at',
  value: ({ values: { lecLastFailureRespCode: code, lecLastFailureState: state } }) =>
    code === 'none' || state === undefined ? undefined : enumerationLabel(String(state)),
};

const CLIENT = { lecIndex: 'Client' };

export const CLIENT_TABLES = [
  look('lecStatusTable', 'State of each client', {
    ...CLIENT,
    lecInterfaceState: 'State',
    lecActualLanName: 'ELAN',
    lecActualLanType: 'LAN type',
    lecActualMaxDataFrameSize: 'Frame size',
    lecLastFailureRespCode: 'Last failure',
    lecLastFailureState: FAILED_AT,
  }),
  look(
    'lecConfigTable',
    'What each asks for',
    {
      ...CLIENT,
      lecConfigMode: 'Mode',
      lecConfigLanName: 'ELAN',
      lecConfigLanType: 'LAN type',
      lecConfigMaxDataFrameSize: 'Frame size',
      lecConfigLesAtmAddress: 'LES, if manual',
    },
    'client',
  ),
  look('lecMappingTable', 'Their interfaces', { lecMappingIndex: 'Client', ifIndex: 'Interface' }),
  look('lecServerVccTable', 'Circuits to servers, by VCI', {
    ...CLIENT,
    lecConfigDirectVci: 'To the LECS',
    lecControlDirectVci: 'To the LES',
    lecControlDistributeVci: 'From the LES',
    lecMulticastSendVci: 'To the BUS',
    lecMulticastForwardVci: 'From the BUS',
  }),
  look('lecMcForwardTable', 'Circuits from the BUS', {
    ...CLIENT,
    lecMcForwardVpi: 'VPI',
    lecMcForwardVci: 'VCI',
    lecMcForwardVerification: 'Verified',
  }),
  look('lecStatisticsTable', 'Client counters', {
    ...CLIENT,
    lecArpRequestsOut: 'LE-ARP requests',
    lecArpRepliesIn: 'LE-ARP answers',
    lecControlFramesOut: 'Control frames out',
    lecControlFramesIn: 'Control frames in',
    lecSvcFailures: 'Failed calls',
  }),
  look('lecTlvTable', 'Client TLVs', {
    ...CLIENT,
    lecTlvSetIndex: 'Use',
    lecTlvType: 'Tag',
    lecTlvValue: 'Value',
  }),
];

export const CLIENT_CACHES = [
  look(
    'lecAtmAddressTable',
    'ATM addresses',
    { ...CLIENT, lecAtmAddress: 'Address' },
    'ATM address',
  ),
  look('lecMacAddressTable', 'Registered MAC addresses', {
    ...CLIENT,
    lecMacAddress: 'MAC address',
    lecMacAddressAtmBinding: 'ATM address',
  }),
  look('lecRouteDescrTable', 'Registered route descriptors', {
    ...CLIENT,
    lecRouteDescrSegmentID: 'Ring',
    lecRouteDescrBridgeNumber: 'Bridge',
    lecRouteDescrAtmBinding: 'ATM address',
  }),
  look(
    'leArpTable',
    'LE-ARP cache',
    {
      ...CLIENT,
      leArpMacAddress: 'MAC address',
      leArpAtmAddress: 'ATM address',
      leArpEntryType: 'Entry',
    },
    'static entry',
  ),
  look('leRDArpTable', 'LE-ARP cache of route descriptors', {
    ...CLIENT,
    leRDArpSegmentID: 'Ring',
    leRDArpBridgeNumber: 'Bridge',
    leRDArpAtmAddress: 'ATM address',
    leRDArpEntryType: 'Entry',
  }),
  look('lecMacQueryObjects', 'Ask a client about a MAC address'),
  look('lecRDQueryObjects', 'Ask a client about a route descriptor'),
];
