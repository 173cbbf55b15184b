/** Every table of the four LANE modules, as a device's tab shows it. */
import type { ColumnName, TableName } from '@atm-console/mib';

/** One with a `noun` is shown even while it is empty, so that its first row can be added. */
export interface TableLook {
  table: TableName;
  title: string;
  noun?: string;
  columns?: { name: ColumnName<TableName>; header: string }[];
}

/** The columns to show, by their headers. The others are seen when a row is unfolded. */
function look<Name extends TableName>(
  table: Name,
  title: string,
  headers?: Partial<Record<ColumnName<Name>, string>>,
  noun?: string,
): TableLook {
  const columns =
    headers &&
    Object.entries<string>(headers as Record<string, string>).map(([name, header]) => ({
      name: name as ColumnName<TableName>,
      header,
    }));
  return { table, title, noun, columns };
}

const LECS = { lecsConfIndex: 'LECS' };
const LES = { lesConfIndex: 'LES' };
const BUS = { busConfIndex: 'BUS' };
const CLIENT = { lecIndex: 'Client' };
const TARGET = { elanConfIndex: 'ELAN', elanLesIndex: 'LES' };

export const LECS_TABLES = [
  look(
    'lecsConfTable',
    'Configuration servers',
    {
      ...LECS,
      lecsAdminStatus: 'Admin',
      lecsOperStatus: 'State',
      lecsAtmAddrActual: 'Address',
      lecsPolicySelIndex: 'Policy set',
      lecsLastInitialized: 'Since',
    },
    'LECS',
  ),
  look(
    'elanConfTable',
    'ELANs listed',
    {
      elanConfIndex: 'ELAN',
      elanConfName: 'Name',
      elanConfLanType: 'LAN type',
      elanConfMaxFrameSize: 'Frame size',
      elanConfTlvIndex: 'TLV set',
    },
    'ELAN entry',
  ),
  look(
    'elanLesTable',
    'Their LES addresses',
    { ...TARGET, elanLesAtmAddress: 'Address' },
    'LES address',
  ),
  look(
    'lecsElanTable',
    'ELANs handed out',
    { ...LECS, elanConfIndex: 'ELAN', lecsElanRowStatus: 'Status' },
    'ELAN to a LECS',
  ),
  look(
    'lecsVccTable',
    'Configuration circuits',
    { ...LECS, lecsVccIfIndex: 'Port', lecsVccVpi: 'VPI', lecsVccVci: 'VCI' },
    'configuration PVC',
  ),
  look('lecsStatsTable', 'LECS counters', {
    ...LECS,
    lecsStatSuccessful: 'Placed',
    lecsStatNoConf: 'No rule matched',
    lecsStatInvalidParam: 'Wrong type or size',
    lecsStatAccDenied: 'Denied',
    lecsStatInBadFrames: 'Malformed',
  }),
  look('lecsErrCtlTable', 'LECS log settings', {
    ...LECS,
    lecsErrCtlAdminStatus: 'Admin',
    lecsErrCtlOperStatus: 'State',
    lecsErrCtlMaxEntries: 'Size',
  }),
  look('lecsErrLogTable', 'LECS log', {
    ...LECS,
    lecsErrLogTime: 'Time',
    lecsErrLogAtmAddr: 'Client',
    lecsErrLogErrCode: 'Status code',
  }),
];

export const DIRECTORY_TABLES = [
  look(
    'elanPolicyTable',
    'Policies',
    {
      elanPolicySelectorIndex: 'Set',
      elanPolicyPriority: 'Priority',
      elanPolicyType: 'Type',
      elanPolicyRowStatus: 'Status',
    },
    'policy',
  ),
  look(
    'elanLecMacAddrTable',
    'Rules by MAC address',
    { ...TARGET, elanLecMacAddress: 'MAC address' },
    'MAC rule',
  ),
  look(
    'elanLecAtmAddrTable',
    'Rules by ATM address',
    { ...TARGET, elanLecAtmAddress: 'Address', elanLecAtmMask: 'Mask' },
    'address rule',
  ),
  look(
    'elanLecNameTable',
    'Rules by name',
    { ...TARGET, elanLecElanName: 'Name asked for' },
    'name rule',
  ),
  look(
    'elanLecRdTable',
    'Rules by route descriptor',
    { ...TARGET, elanLecRdSegId: 'Ring', elanLecRdBridgeNum: 'Bridge' },
    'route descriptor rule',
  ),
  look(
    'elanLecPktSizeTable',
    'Rules by frame size',
    { ...TARGET, elanLecFrameSize: 'Size asked for' },
    'frame size rule',
  ),
  look(
    'lecsTlvTable',
    'TLVs',
    { lecsTlvSelectorIndex: 'Set', lecsTlvTag: 'Tag', lecsTlvVal: 'Value' },
    'TLV',
  ),
];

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

export const CLIENT_TABLES = [
  look('lecStatusTable', 'State of each client', {
    ...CLIENT,
    lecInterfaceState: 'State',
    lecActualLanName: 'ELAN',
    lecActualLanType: 'LAN type',
    lecActualMaxDataFrameSize: 'Frame size',
    lecLastFailureRespCode: 'Last failure',
    lecLastFailureState: 'Failed at',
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
