/** The tables of the LES and BUS MIBs, as a device's tab shows them. */
import { look } from './table-look';

const LES = { lesConfIndex: 'LES' };
const BUS = { busConfIndex: 'BUS' };

export const LES_TABLES = [
  look(
    'lesConfTable',
    'LAN emulation servers',
    {
      ...LES,
      lesElanName: 'ELAN',
      lesAdminStatus: 'Admin',
      lesOperStatus: 'State',
      lesLanType: 'LAN type',
      lesMaxFrameSize: 'Frame size',
      lesAtmAddrActual: 'Address',
    },
    'LES',
  ),
  look('lesBusTable', 'Their BUS addresses', { ...LES, lesBusAddress: 'Address' }),
  look(
    'lesLecTable',
    'Members',
    {
      ...LES,
      lesLecId: 'Client ID',
      lesLecAtmAddr: 'Address',
      lesLecState: 'State',
      lesLecProxy: 'Proxy',
      lesLecLastChange: 'Since',
    },
    'member on a PVC',
  ),
  look('lesConfGroup', 'Changes of membership', {
    lesLecTableLastChange: 'A client last came or went',
  }),
  look(
    'lesLeArpMacTable',
    'LE-ARP by MAC address',
    {
      ...LES,
      lesLeArpMacAddr: 'MAC address',
      lesLeArpAtmAddr: 'ATM address',
      lesLeArpEntryType: 'Entry',
    },
    'static MAC entry',
  ),
  look(
    'lesLeArpRdTable',
    'LE-ARP by route descriptor',
    {
      ...LES,
      lesLeArpRdSegId: 'Ring',
      lesLeArpRdBridgeNum: 'Bridge',
      lesLeArpRdAtmAddr: 'ATM address',
      lesLeArpRdEntryType: 'Entry',
    },
    'static route descriptor',
  ),
  look(
    'lesVccTable',
    'Control distribute circuits',
    { ...LES, lesVccAtmIfIndex: 'Port', lesVccCtlDistVpi: 'VPI', lesVccCtlDistVci: 'VCI' },
    'distribute PVC',
  ),
  look('lesStatTable', 'LES counters', {
    ...LES,
    lesStatJoinOk: 'Joins',
    lesStatInvalidReqParam: 'Wrong type or size',
    lesStatDupLanDest: 'Duplicates',
    lesStatLeArpIn: 'LE-ARP requests',
    lesStatLeArpFwd: 'Passed on',
  }),
  look('lesLecStatTable', 'Counters by member', {
    ...LES,
    lesLecIndex: 'Member',
    lesLecRecvs: 'Received',
    lesLecSends: 'Sent',
    lesLecInLeArpUcast: 'LE-ARP requests',
    lesLecInLeArpResp: 'LE-ARP answers',
  }),
  look('lesErrCtlTable', 'LES log settings', {
    ...LES,
    lesErrCtlAdminStatus: 'Admin',
    lesErrCtlOperStatus: 'State',
    lesErrCtlMaxEntries: 'Size',
  }),
  look('lesErrLogTable', 'LES log', {
    ...LES,
    lesErrLogTime: 'Time',
    lesErrLogAtmAddr: 'Client',
    lesErrLogErrCode: 'Status code',
  }),
];

export const BUS_TABLES = [
  look(
    'busConfTable',
    'Broadcast and unknown servers',
    {
      ...BUS,
      busConfElanName: 'ELAN',
      busConfAdminStatus: 'Admin',
      busConfOperStatus: 'State',
      busConfAtmAddrActual: 'Address',
      busConfLastChange: 'Since',
    },
    'BUS',
  ),
  look(
    'busLecTable',
    'Connected clients',
    { ...BUS, busLecAtmAddr: 'Address', busLecMcastSendVpi: 'VPI', busLecMcastSendVci: 'VCI' },
    'client on a PVC',
  ),
  look('busConfGroup', 'Changes of clients', {
    busLecTableLastChange: 'A client last came or went',
  }),
  look(
    'busVccTable',
    'Multicast forward circuits',
    { ...BUS, busVccAtmIfIndex: 'Port', busVccMtFwdVpi: 'VPI', busVccMtFwdVci: 'VCI' },
    'forward PVC',
  ),
  look('busStatTable', 'BUS counters', {
    ...BUS,
    busStatInOctets: 'Bytes',
    busStatInMcastFrms: 'Multicast',
    busStatInUcastFrms: 'Unicast',
    busStatInDiscards: 'Discarded',
    busStatFrmTimeOuts: 'Timed out',
  }),
  look('busLecStatTable', 'Counters by client', {
    ...BUS,
    busLecAtmAddr: 'Address',
    busLecRecvs: 'Received',
    busLecForwards: 'Flooded',
    busLecDiscards: 'Discarded',
  }),
  look('busErrCtlTable', 'BUS log settings', {
    ...BUS,
    busErrCtlAdminStatus: 'Admin',
    busErrCtlOperStatus: 'State',
    busErrCtlMaxEntries: 'Size',
  }),
  look('busErrLogTable', 'BUS log', {
    ...BUS,
    busErrLogTime: 'Time',
    busErrLogAtmAddr: 'Client',
    busErrLogErrCode: 'Error',
  }),
];
