import { atmSwitch } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import type { Samples } from './sample.fixture';

const device = 'lane';
const ADDRESS = '47000580ffe10000000000000102000000000900';
const MAC = '020000000009';

const elan = ['elanConfTable', { elanConfIndex: 5, elanConfName: 'red' }];
const les = { elanConfIndex: 5, elanLesIndex: 1 };
const elanLes = ['elanLesTable', { ...les, elanLesAtmAddress: ADDRESS }];

const creating = (create, more = {}) => ({ device, create, ...more });
const rule = (values) => creating({ ...les, ...values }, { needs: [elan, elanLes] });
const log = (role) => ({
  device,
  actions: [`${role}ErrCtlClearLog`],
  edit: { [`${role}ErrCtlClearLog`]: 'clear' },
});
const binding = (prefix, values) =>
  creating(values, { edit: { [`${prefix}EntryType`]: 'staticNonVolatile' } });

/** The four LAN-EMULATION modules. */
export const lane: Samples = {
  network: {
    devices: [
      atmSwitch(device, {
        lane: {
          lecs: [{ policies: [], logging: false }],
          les: [{ elan: 'blue' }],
          bus: [{ elan: 'blue' }],
          clients: [{ mac: '020000000001' }],
        },
      }),
    ],
  },
  tables: {
    elanConfTable: creating(elan[1]),
    elanLesTable: creating(elanLes[1], { needs: [elan] }),
    elanPolicyTable: creating(
      {
        elanPolicySelectorIndex: 2,
        elanPolicyIndex: 1,
        elanPolicyPriority: 1,
        elanPolicyType: catalogue.oid('byMacAddr'),
      },
      { edit: { elanPolicyType: catalogue.oid('byElanName') } },
    ),
    elanLecAtmAddrTable: rule({ elanLecAtmAddress: ADDRESS, elanLecAtmMask: 'ff'.repeat(20) }),
    elanLecMacAddrTable: rule({ elanLecMacAddress: MAC }),
    elanLecRdTable: rule({ elanLecRdSegId: 10, elanLecRdBridgeNum: 1 }),
    elanLecPktSizeTable: rule({ elanLecFrameSize: 'max4544' }),
    elanLecNameTable: rule({ elanLecElanName: 'red' }),
    lecsConfTable: creating({ lecsConfIndex: 2, lecsAdminStatus: 'down' }),
    lecsElanTable: creating({ elanConfIndex: 5, lecsConfIndex: 1 }, { needs: [elan] }),
    lecsTlvTable: creating({
      lecsTlvSelectorIndex: 1,
      lecsTlvTag: '00a03e01',
      lecsTlvIndex: 1,
      lecsTlvVal: '001e',
    }),
    lecsVccTable: creating({ lecsConfIndex: 1, lecsVccIfIndex: 1, lecsVccVpi: 0, lecsVccVci: 17 }),
    lecsErrCtlTable: log('lecs'),

    lesConfTable: creating({
      lesConfIndex: 2,
      lesLanType: 'aflane8023',
      lesMaxFrameSize: 'max1516',
    }),
    lesVccTable: creating({
      lesConfIndex: 1,
      lesVccAtmIfIndex: 1,
      lesVccCtlDistVpi: 0,
      lesVccCtlDistVci: 40,
    }),
    lesLeArpMacTable: binding('lesLeArp', {
      lesConfIndex: 1,
      lesLeArpMacAddr: MAC,
      lesLeArpAtmAddr: ADDRESS,
    }),
    lesLeArpRdTable: binding('lesLeArpRd', {
      lesConfIndex: 1,
      lesLeArpRdSegId: 10,
      lesLeArpRdBridgeNum: 1,
      lesLeArpRdAtmAddr: ADDRESS,
    }),
    lesLecTable: creating({ lesConfIndex: 1, lesLecIndex: 9, lesLecCtlDirectVci: 41 }),
    lesErrCtlTable: log('les'),

    busConfTable: creating({ busConfIndex: 2 }),
    busVccTable: creating({
      busConfIndex: 1,
      busVccAtmIfIndex: 1,
      busVccMtFwdVpi: 0,
      busVccMtFwdVci: 42,
    }),
    busLecTable: creating({ busConfIndex: 1, busLecAtmAddr: ADDRESS, busLecMcastSendVci: 43 }),
    busErrCtlTable: log('bus'),

    lecConfigTable: creating({ lecIndex: 2 }),
    lecAtmAddressTable: creating({ lecIndex: 1, lecAtmAddress: ADDRESS }),
    leArpTable: binding('leArp', { lecIndex: 1, leArpMacAddress: MAC, leArpAtmAddress: ADDRESS }),
    leRDArpTable: binding('leRDArp', {
      lecIndex: 1,
      leRDArpSegmentID: 10,
      leRDArpBridgeNumber: 1,
      leRDArpAtmAddress: ADDRESS,
    }),
    lecMacQueryObjects: { device },
    lecRDQueryObjects: { device },
    lecTlvTable: creating({
      lecIndex: 1,
      lecTlvSetIndex: 'layer3Tlvs',
      lecTlvLanDestination: '0000000000000000',
      lecTlvIndex: 1,
      lecTlvType: '00a03e11',
      lecTlvValue: 'c0000201',
    }),
  },
};
