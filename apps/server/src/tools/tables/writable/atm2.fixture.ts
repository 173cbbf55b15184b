import { atmSwitch, trunk } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import type { Samples } from './sample.fixture';

const PREFIX = '47000580ffe100000000000009';
const ADDRESS = `${PREFIX}0020481a000100`;
const device = 'switch';
const traffic = { category: 'cbr', pcr: 100 };

const crossConnect = (identifier) => ({
  kind: 'cross-connect',
  from: { ifIndex: 2, ...identifier },
  to: [{ ifIndex: 3, ...identifier }],
  traffic,
});
const circuits = [
  crossConnect({ vpi: 1, vci: 40 }),
  crossConnect({ vpi: 7 }),
  { kind: 'terminated', from: { ifIndex: 4, vpi: 9 }, traffic },
];
const svc = { from: { device, ifIndex: 4 }, to: { device: 'far', ifIndex: 2 }, traffic };
const bySignalling = { device, madeByDevice: 'Signalling makes its rows.' };

export const atm2: Samples = {
  network: {
    devices: [
      atmSwitch(device, { portCount: 4, atm2: {}, circuits }),
      atmSwitch('far', { portCount: 2 }),
    ],
    trunks: [trunk(device, 1, 'far', 1)],
    svcs: [svc, { ...svc, path: true }],
  },
  tables: {
    atmSvcVpCrossConnectTable: bySignalling,
    atmSvcVcCrossConnectTable: bySignalling,
    atmSigSupportTable: { device, edit: { atmSigSupportPrefCarrier: '30323838' } },
    atmSigDescrParamTable: {
      device,
      create: { atmSigDescrParamIndex: 1, atmSigDescrParamBlliLayer3: 'tr9577' },
      editInactive: true,
    },
    atmIfRegisteredAddrTable: { device, create: { ifIndex: 2, atmIfRegAddrAddress: ADDRESS } },
    atmVclAddrTable: {
      device,
      create: {
        ifIndex: 2,
        atmVclVpi: 1,
        atmVclVci: 40,
        atmVclAddrAddr: ADDRESS,
        atmVclAddrType: 'callingParty',
      },
    },
    atmVplLogicalPortTable: { device, instance: '4.9' },
    atmVclGenTable: {
      device,
      instance: '2.1.40',
      needs: [['atmSigDescrParamTable', { atmSigDescrParamIndex: 1 }]],
    },
    atmInterfaceExtTable: {
      device,
      instance: '2',
      edit: {
        atmIntfConfigType: 'atmfUni3Dot1',
        atmIntfIlmiAdminStatus: '80',
        atmInterfaceConfMaxSvpcVpi: 99,
      },
    },
    atmIlmiSrvcRegTable: {
      device,
      create: {
        atmIlmiSrvcRegIndex: 0,
        atmIlmiSrvcRegServiceID: catalogue.oid('atmfSrvcRegLecs'),
        atmIlmiSrvcRegAddressIndex: 1,
        atmIlmiSrvcRegATMAddress: ADDRESS,
      },
    },
    atmIlmiNetworkPrefixTable: { device, create: { ifIndex: 2, atmIlmiNetPrefixPrefix: PREFIX } },
    atmSwitchAddressTable: {
      device,
      create: { atmSwitchAddressIndex: 2, atmSwitchAddressAddress: ADDRESS },
    },
    atmVpCrossConnectXTable: { device },
    atmVcCrossConnectXTable: { device },
  },
};
