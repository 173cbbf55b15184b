import { pnniSwitch, trunk } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import type { Samples } from './sample.fixture';

const device = 'pnni';
const PREFIX = '3908'.padEnd(38, '0');
const FAR_NODE = '48a0'.padEnd(44, '5');
const INFO = catalogue.oid('pnniMIB');

const DESCRIPTOR = [
  'atmTrafficDescrParamTable',
  {
    atmTrafficDescrParamIndex: 1,
    atmTrafficDescrType: catalogue.oid('atmNoClpNoScr'),
    atmTrafficDescrParam1: 906,
  },
] as const;

/** The switch takes PNNI rows only by createAndGo, as a Cisco MGX does. */
export const pnni: Samples = {
  network: {
    devices: [
      pnniSwitch(device, { priority: 10, pnni: { rowCreation: 'createAndGo' } }),
      pnniSwitch('peer'),
    ],
    trunks: [trunk(device, 1, 'peer', 1)],
  },
  tables: {
    pnniNodeTable: {
      device,
      create: { pnniNodeIndex: 3, pnniNodeLevel: 40, pnniNodeAdminStatus: 'down' },
    },
    pnniNodePglTable: { device, edit: { pnniNodeCfgParentNodeIndex: 0 } },
    pnniNodeTimerTable: { device },
    pnniNodeSvccTable: { device, needs: [DESCRIPTOR] },
    pnniScopeMappingTable: { device },
    pnniSummaryTable: {
      device,
      create: { pnniNodeIndex: 1, pnniSummaryAddress: PREFIX, pnniSummaryPrefixLength: 13 },
    },
    pnniSummaryAddressTable: {
      device,
      create: {
        pnniNodeIndex: 1,
        pnniSummaryAddressType: 'exterior',
        pnniSummaryAddressAddress: PREFIX,
        pnniSummaryAddressPrefixLength: 13,
      },
    },
    pnniIfTable: {
      device,
      needs: [DESCRIPTOR, ['pnniNodeTable', { pnniNodeIndex: 4 }]],
      edit: { pnniIfNodeIndex: 4 },
    },
    pnniMetricsTable: {
      device,
      create: {
        pnniNodeIndex: 1,
        pnniMetricsTag: 5,
        pnniMetricsDirection: 'outgoing',
        pnniMetricsIndex: 1,
        pnniMetricsClasses: 24,
      },
    },
    pnniRouteNodeTable: {
      device,
      create: {
        pnniNodeIndex: 1,
        pnniRouteNodeClass: 'cbr',
        pnniRouteNodeDestNodeId: FAR_NODE,
        pnniRouteNodeDTL: 1,
      },
      edit: { pnniRouteNodeInfo: INFO },
    },
    pnniDTLTable: {
      device,
      create: {
        pnniNodeIndex: 1,
        pnniDTLIndex: 1,
        pnniDTLEntryIndex: 1,
        pnniDTLNodeId: FAR_NODE,
        pnniDTLPortId: 0,
        pnniDTLLinkType: 'last',
      },
    },
    pnniRouteAddrTable: {
      device,
      create: {
        pnniNodeIndex: 1,
        pnniRouteAddrAddress: PREFIX,
        pnniRouteAddrPrefixLength: 13,
        pnniRouteAddrIndex: 1,
        pnniRouteAddrIfIndex: 5,
      },
      edit: { pnniRouteAddrInfo: INFO },
    },
    pnniRouteTnsTable: {
      device,
      create: {
        pnniNodeIndex: 1,
        pnniRouteTnsType: 'nationalNetworkIdentification',
        pnniRouteTnsPlan: 'carrierIdentificationCode',
        pnniRouteTnsId: '0555',
        pnniRouteTnsIndex: 1,
        pnniRouteTnsIfIndex: 5,
      },
      edit: { pnniRouteTnsInfo: INFO },
    },
  },
};
