import { atmSwitch, idslShelf } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import type { Samples } from './sample.fixture';

const ADDRESS = '47000580ffe10000000000000140000c80010100';
const descriptorType = (name) => catalogue.oid(name);

const descriptor = (index) => [
  'atmTrafficDescrParamTable',
  {
    atmTrafficDescrParamIndex: index,
    atmTrafficDescrType: descriptorType('atmNoClpNoScr'),
    atmTrafficDescrParam1: 100 * index,
  },
];
const vpl = (ifIndex, more = {}) => [
  'atmVplTable',
  {
    ifIndex,
    atmVplVpi: 7,
    atmVplReceiveTrafficDescrIndex: 1,
    atmVplTransmitTrafficDescrIndex: 1,
    ...more,
  },
];
const vcl = (ifIndex, more = {}) => [
  'atmVclTable',
  {
    ifIndex,
    atmVclVpi: 0,
    atmVclVci: 40,
    atmVclReceiveTrafficDescrIndex: 1,
    atmVclTransmitTrafficDescrIndex: 1,
    ...more,
  },
];

/** SNMPv2-MIB, IF-MIB, ATM-MIB, ATM-SOFT-PVC-MIB and AVIDIA-IDSL-MIB. */
export const standard: Samples = {
  network: { devices: [atmSwitch('switch'), idslShelf('shelf', { lineCount: 2 })] },
  tables: {
    system: { device: 'switch' },
    ifTable: { device: 'switch' },
    ifXTable: { device: 'switch', lacks: ['ifPromiscuousMode'] },
    atmInterfaceConfTable: { device: 'switch', edit: { atmInterfaceSubscrAddress: ADDRESS } },
    atmTrafficDescrParamTable: {
      device: 'switch',
      create: descriptor(1)[1],
      editInactive: true,
      edit: { atmTrafficDescrType: descriptorType('atmNoClpNoScrCdvt') },
    },
    atmVplTable: {
      device: 'switch',
      needs: [descriptor(1), descriptor(2)],
      create: vpl(1)[1],
      editInactive: true,
      edit: { atmVplConnKind: 'spvcInitiator' },
    },
    atmVclTable: {
      device: 'switch',
      needs: [descriptor(1), descriptor(2)],
      create: vcl(1)[1],
      editInactive: true,
      edit: { atmVclConnKind: 'spvcInitiator' },
    },
    atmVpCrossConnectTable: {
      device: 'switch',
      needs: [descriptor(1), vpl(1), vpl(2)],
      create: {
        atmVpCrossConnectIndex: 1,
        atmVpCrossConnectLowIfIndex: 1,
        atmVpCrossConnectLowVpi: 7,
        atmVpCrossConnectHighIfIndex: 2,
        atmVpCrossConnectHighVpi: 7,
      },
    },
    atmVcCrossConnectTable: {
      device: 'switch',
      needs: [descriptor(1), vcl(1), vcl(2)],
      create: {
        atmVcCrossConnectIndex: 1,
        atmVcCrossConnectLowIfIndex: 1,
        atmVcCrossConnectLowVpi: 0,
        atmVcCrossConnectLowVci: 40,
        atmVcCrossConnectHighIfIndex: 2,
        atmVcCrossConnectHighVpi: 0,
        atmVcCrossConnectHighVci: 40,
      },
    },
    atmSoftPvcBaseGroup: { device: 'switch' },
    atmSoftPVccTable: {
      device: 'switch',
      needs: [descriptor(1), vcl(1, { atmVclConnKind: 'spvcInitiator' })],
      create: {
        ifIndex: 1,
        atmVclVpi: 0,
        atmVclVci: 40,
        atmSoftPVccLeafReference: 1,
        atmSoftPVccTargetAddress: ADDRESS,
        atmSoftPVccTargetVpi: 1,
        atmSoftPVccTargetVci: 50,
      },
      actions: ['atmSoftPVccRestart'],
      edit: { atmSoftPVccRestart: 'restart' },
    },
    atmSoftPVpcTable: {
      device: 'switch',
      needs: [descriptor(1), vpl(1, { atmVplConnKind: 'spvcInitiator' })],
      create: {
        ifIndex: 1,
        atmVplVpi: 7,
        atmSoftPVpcLeafReference: 1,
        atmSoftPVpcTargetAddress: ADDRESS,
        atmSoftPVpcTargetVpi: 1,
      },
      actions: ['atmSoftPVpcRestart'],
      edit: { atmSoftPVpcRestart: 'restart' },
    },
    atmInterfaceSoftPvcAddressTable: {
      device: 'switch',
      create: { ifIndex: 1, atmInterfaceSoftPvcAddress: ADDRESS },
    },
    avIdslLineConfProfileTable: {
      device: 'shelf',
      create: { avIdslLineConfProfileIndex: 5, avIdslLineRate: 'rate64kbps' },
    },
    avIdslAlarmConfProfileTable: {
      device: 'shelf',
      create: { avIdslAlarmConfProfileIndex: 5, avIdslHourlyESThreshold: 9 },
    },
    avIdslCardConfigTable: { device: 'shelf' },
    avIdslConfigTable: {
      device: 'shelf',
      needs: [
        ['avIdslLineConfProfileTable', { avIdslLineConfProfileIndex: 2 }],
        ['avIdslAlarmConfProfileTable', { avIdslAlarmConfProfileIndex: 2 }],
      ],
    },
    avIdslStatusTable: { device: 'shelf' },
  },
};
