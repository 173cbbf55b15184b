import { classicDescriptorFor } from '@atm-console/atm';
import { hasPortsOrLinks, type Dialect } from '../../network/inventory';
import { standardDialect, type StandardTables } from '../standard';
import { bySlotAndPort, readStatus } from './read-ports';

/** XYLAN-CSM-MIB: RFC 1695's tables, indexed by slot and port, with no IndexNext objects. */
export const TABLES: StandardTables = {
  name: 'xylan',
  portArcs: 2,
  ports: {
    table: 'atmxInterfaceConfTable',
    limits: (values) => ({
      vpiBits: values.atmxInterfaceMaxActiveVpiBits,
      vciBits: values.atmxInterfaceMaxActiveVciBits,
      maxVpcs: values.atmxInterfaceMaxVpcs,
      maxVccs: values.atmxInterfaceMaxVccs,
    }),
    identify: bySlotAndPort,
  },
  descriptors: {
    table: 'atmxTrafficDescrParamTable',
    status: 'atmxTrafficDescrRowStatus',
    type: 'atmxTrafficDescrType',
    parameters: [
      'atmxTrafficDescrParam1',
      'atmxTrafficDescrParam2',
      'atmxTrafficDescrParam3',
      'atmxTrafficDescrParam4',
      'atmxTrafficDescrParam5',
    ],
    qosClass: 'atmxTrafficQoSClass',
    otherUsers: (['Vc', 'Vp'] as const).map((level) => ({
      table: `atmxSvc${level}CrossConnectTable`,
      columns: [`atmxSvc${level}CrossConnectLowTDIndex`, `atmxSvc${level}CrossConnectHighTDIndex`],
      purpose: 'call',
    })),
    // The type is an enumeration whose labels are the standard names with "atmx" for "atm".
    readType: (value) => String(value).replace(/^atmx/, 'atm'),
    writeType: (type) => type.replace(/^atm/, 'atmx'),
    forTraffic: classicDescriptorFor,
  },
  links: {
    vc: {
      table: 'atmxVclTable',
      status: 'atmxVclRowStatus',
      admin: 'atmxVclAdminStatus',
      oper: 'atmxVclOperStatus',
      receive: 'atmxVclReceiveTrafficDescrIndex',
      transmit: 'atmxVclTransmitTrafficDescrIndex',
      crossConnect: 'atmxVclCrossConnectIdentifier',
      symmetric: 'atmxVclBidirect',
      settings: { table: 'xylnatmVclTable', followsTraffic: 'xylnatmVclTransportPriority' },
      aal: {
        type: 'atmxVccAalType',
        encapsulation: 'atmxVccAal5EncapsType',
        transmitSize: 'atmxVccAal5CpcsTransmitSduSize',
        receiveSize: 'atmxVccAal5CpcsReceiveSduSize',
      },
    },
    vp: {
      table: 'atmxVplTable',
      status: 'atmxVplRowStatus',
      admin: 'atmxVplAdminStatus',
      oper: 'atmxVplOperStatus',
      receive: 'atmxVplReceiveTrafficDescrIndex',
      transmit: 'atmxVplTransmitTrafficDescrIndex',
      crossConnect: 'atmxVplCrossConnectIdentifier',
      symmetric: 'atmxVplBidirect',
      settings: { table: 'xylnatmVplTable', followsTraffic: 'xylnatmVplTransportPriority' },
    },
  },
  crossConnects: {
    vc: {
      table: 'atmxVcCrossConnectTable',
      status: 'atmxVcCrossConnectRowStatus',
      admin: 'atmxVcCrossConnectAdminStatus',
      lowToHigh: 'atmxVcCrossConnectL2HOperStatus',
      highToLow: 'atmxVcCrossConnectH2LOperStatus',
      multicast: {
        table: 'xylnatmVcCrossConnectTable',
        status: 'xylnatmVcCrossConnectRowStatus',
        enable: 'xylnatmVcCrossConnectMCastEnable',
        enabled: 'enabled',
        create: 'create',
        role: 'xylnatmVcCrossConnectConnectionId',
        parent: 'multicastParent',
        rootReceive: 'xylnatmVcCrossConnectLowRxTrafficDescrIndex',
        rootTransmit: 'xylnatmVcCrossConnectLowTxTrafficDescrIndex',
      },
    },
    vp: {
      table: 'atmxVpCrossConnectTable',
      status: 'atmxVpCrossConnectRowStatus',
      admin: 'atmxVpCrossConnectAdminStatus',
      lowToHigh: 'atmxVpCrossConnectL2HOperStatus',
      highToLow: 'atmxVpCrossConnectH2LOperStatus',
      multicast: {
        table: 'xylnatmVpCrossConnectTable',
        status: 'xylnatmVpCrossConnectRowStatus',
        enable: 'xylnatmVpCrossConnectMCastEnable',
        enabled: 'enable',
        create: 'create',
        role: 'xylnatmVpCrossConnectConnectionId',
        parent: 'multicastParent',
        rootReceive: 'xylnatmVpCrossConnectLowRxTrafficDescrIndex',
        rootTransmit: 'xylnatmVpCrossConnectLowTxTrafficDescrIndex',
      },
    },
  },
  calls: {
    vc: { table: 'atmxSvcVcCrossConnectTable', leadingArcs: 0 },
    vp: { table: 'atmxSvcVpCrossConnectTable', leadingArcs: 0 },
  },
  readStatus,
};

const standard: Dialect = standardDialect(TABLES, (snapshot) =>
  hasPortsOrLinks(snapshot, standard) ? dialect : undefined,
);

export const PORT_STATUS = {
  table: 'xylnatmInterfaceConfTable',
  columns: ['xylnatmInterfaceOperStatus'],
} as const;

export const dialect: Dialect = {
  ...standard,
  tables: {
    ...standard.tables,
    ports: [...standard.tables.ports, 'xylnatmInterfaceConfTable', 'xylnatmILMIConfTable'],
  },
  watches: [PORT_STATUS, ...standard.watches],
};
