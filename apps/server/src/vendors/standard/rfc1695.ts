import { classicDescriptorFor } from '@atm-console/atm';
import { catalogue } from '@atm-console/mib/builtin';
import { softPvcs, type Dialect } from '../../network/inventory';
import { standardDialect } from './dialect';
import type { StandardTables } from './tables';

/** The first ATM-MIB: no service category, cast type or connection kind. */
export const RFC_1695_TABLES: StandardTables = {
  name: 'rfc1695',
  portArcs: 1,
  ports: {
    table: 'atmInterfaceConfTable',
    limits: (values) => ({
      vpiBits: values.atmInterfaceMaxActiveVpiBits,
      vciBits: values.atmInterfaceMaxActiveVciBits,
      agreedVpiBits: values.atmInterfaceCurrentMaxVpiBits,
      agreedVciBits: values.atmInterfaceCurrentMaxVciBits || undefined,
      maxVpcs: values.atmInterfaceMaxVpcs,
      maxVccs: values.atmInterfaceMaxVccs,
    }),
  },
  descriptors: {
    table: 'atmTrafficDescrParamTable',
    status: 'atmTrafficDescrRowStatus',
    type: 'atmTrafficDescrType',
    parameters: [
      'atmTrafficDescrParam1',
      'atmTrafficDescrParam2',
      'atmTrafficDescrParam3',
      'atmTrafficDescrParam4',
      'atmTrafficDescrParam5',
    ],
    qosClass: 'atmTrafficQoSClass',
    otherUsers: [
      {
        table: 'atmInterfaceExtTable',
        columns: ['atmIntfSigVccRxTrafficDescrIndex', 'atmIntfSigVccTxTrafficDescrIndex'],
        purpose: 'control',
      },
      { table: 'pnniIfTable', columns: ['pnniIfRccTrafficDescrIndex'], purpose: 'control' },
      {
        table: 'pnniNodeSvccTable',
        columns: ['pnniNodeSvccTrafficDescriptorIndex'],
        purpose: 'control',
      },
    ],
    readType(value) {
      const found = catalogue.resolve(String(value));
      return found?.suffix === '' ? found.node.name : String(value);
    },
    writeType: (type) => catalogue.oid(type),
    forTraffic: classicDescriptorFor,
  },
  links: {
    vc: {
      table: 'atmVclTable',
      status: 'atmVclRowStatus',
      admin: 'atmVclAdminStatus',
      oper: 'atmVclOperStatus',
      receive: 'atmVclReceiveTrafficDescrIndex',
      transmit: 'atmVclTransmitTrafficDescrIndex',
      crossConnect: 'atmVclCrossConnectIdentifier',
      lastChange: 'atmVclLastChange',
      aal: {
        type: 'atmVccAalType',
        encapsulation: 'atmVccAal5EncapsType',
        transmitSize: 'atmVccAal5CpcsTransmitSduSize',
        receiveSize: 'atmVccAal5CpcsReceiveSduSize',
      },
    },
    vp: {
      table: 'atmVplTable',
      status: 'atmVplRowStatus',
      admin: 'atmVplAdminStatus',
      oper: 'atmVplOperStatus',
      receive: 'atmVplReceiveTrafficDescrIndex',
      transmit: 'atmVplTransmitTrafficDescrIndex',
      crossConnect: 'atmVplCrossConnectIdentifier',
      lastChange: 'atmVplLastChange',
    },
  },
  crossConnects: {
    vc: {
      table: 'atmVcCrossConnectTable',
      status: 'atmVcCrossConnectRowStatus',
      admin: 'atmVcCrossConnectAdminStatus',
      lowToHigh: 'atmVcCrossConnectL2HOperStatus',
      highToLow: 'atmVcCrossConnectH2LOperStatus',
      indexNext: 'atmVcCrossConnectIndexNext',
    },
    vp: {
      table: 'atmVpCrossConnectTable',
      status: 'atmVpCrossConnectRowStatus',
      admin: 'atmVpCrossConnectAdminStatus',
      lowToHigh: 'atmVpCrossConnectL2HOperStatus',
      highToLow: 'atmVpCrossConnectH2LOperStatus',
      indexNext: 'atmVpCrossConnectIndexNext',
    },
  },
  softPvcs,
  calls: {
    vc: { table: 'atmSvcVcCrossConnectTable', leadingArcs: 1 },
    vp: { table: 'atmSvcVpCrossConnectTable', leadingArcs: 1 },
  },
  lacksAal2: true,
};

export const rfc1695: Dialect = standardDialect(RFC_1695_TABLES, () => rfc1695);
