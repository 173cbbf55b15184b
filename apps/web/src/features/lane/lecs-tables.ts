/** The tables of LAN-EMULATION-ELAN-MIB, as a device's tab shows them. */
import { look, type ColumnLook } from './table-look';

/** The tables refer to an ELAN by a number, which is shown with its name. */
const ELAN: ColumnLook = {
  header: 'ELAN',
  value({ values: { elanConfIndex: index } }, { elans }) {
    const name = elans.find(({ values }) => values.elanConfIndex === index)?.values.elanConfName;
    return name ? `${name} (${index})` : index;
  },
};

const LECS = { lecsConfIndex: 'LECS' };
const TARGET = { elanConfIndex: ELAN, elanLesIndex: 'LES' };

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
    { ...LECS, elanConfIndex: ELAN, lecsElanRowStatus: 'Status' },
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
