/** Every place in the MIBs where an ATM address or prefix occurs, and what it means there. */
import type { AddressRole } from '@atm-console/contract';
import type { ColumnName, TableName, Value, Values, ValuesOf } from '@atm-console/mib';
import { serviceName } from '../ilmi/services';
import type { PortReference } from '../store/schema/addresses';

/** What the rows of one table need to know from the device's other tables. */
export interface Surroundings {
  readonly ownNodeIds: ReadonlySet<Value>;
  ilmiPort(index: number): PortReference | undefined;
}

interface Meaning<V> {
  /** Nothing for a row that does not count. */
  readonly role: AddressRole | ((row: V, around: Surroundings) => AddressRole | undefined);
  readonly port?: (row: V, around: Surroundings) => PortReference | undefined;
  /** The length of a prefix. Without it, the value's own size tells an address from a prefix. */
  readonly bits?: (row: V) => Value | undefined;
  readonly detail?: string | ((row: V) => Value | undefined);
  /** The table that its `Surroundings` come from. */
  readonly alongside?: TableName;
}

export interface Source extends Meaning<Values> {
  readonly table: TableName;
  readonly columns: readonly string[];
}

function from<Name extends TableName>(
  table: Name,
  columns: ColumnName<Name> | readonly ColumnName<Name>[],
  meaning: AddressRole | Meaning<ValuesOf<Name>>,
): Source {
  // A table's rows are decoded by the catalogue from which their type is generated.
  const untyped = (typeof meaning === 'string' ? { role: meaning } : meaning) as Meaning<Values>;
  return { table, columns: typeof columns === 'string' ? [columns] : columns, ...untyped };
}

const interfaceAt = (ifIndex: Value | undefined) =>
  typeof ifIndex === 'number' && ifIndex > 0 ? { ifIndex } : undefined;
const port = ({ ifIndex }: { ifIndex: number }) => interfaceAt(ifIndex);

const PARTIES: Partial<Record<Value, string>> = { callingParty: 'Calling', calledParty: 'Called' };

const PORTS_AND_CALLS = [
  from('atmInterfaceSoftPvcAddressTable', 'atmInterfaceSoftPvcAddress', {
    role: 'soft-pvc-address',
    port,
  }),
  from('atmSoftPVccTable', 'atmSoftPVccTargetAddress', { role: 'target', port }),
  from('atmSoftPVpcTable', 'atmSoftPVpcTargetAddress', { role: 'target', port }),
  from('atmInterfaceConfTable', 'atmInterfaceAdminAddress', {
    role: 'port',
    port,
    detail: 'Administrative',
  }),
  from('atmInterfaceConfTable', 'atmInterfaceSubscrAddress', {
    role: 'port',
    port,
    detail: 'Subscriber’s',
  }),
  from('atmIfRegisteredAddrTable', 'atmIfRegAddrAddress', { role: 'registered', port }),
  from('atmSwitchAddressTable', 'atmSwitchAddressAddress', 'switch'),
  from('atmIlmiNetworkPrefixTable', 'atmIlmiNetPrefixPrefix', { role: 'network-prefix', port }),
  from('atmIlmiSrvcRegTable', 'atmIlmiSrvcRegATMAddress', {
    role: 'service',
    port: (row) => interfaceAt(row.atmIlmiSrvcRegIndex),
    detail: (row) => serviceName(row.atmIlmiSrvcRegServiceID),
  }),
  from('atmVclAddrTable', 'atmVclAddrAddr', {
    role: 'party',
    port,
    detail: (row) => PARTIES[row.atmVclAddrType ?? ''],
  }),
  from('atmAddrVclTable', 'atmVclAddrAddr', {
    role: 'party',
    port: (row) => interfaceAt(row.atmAddrVclAtmIfIndex),
    detail: (row) => PARTIES[row.atmAddrVclAddrType ?? ''],
  }),
  from('xylnatmInterfaceConfTable', 'xylnatmInterfaceAtmAddress', {
    role: 'port',
    port: (row) => ({ key: `${row.xylnatmInterfaceSlotIndex}.${row.xylnatmInterfacePortIndex}` }),
  }),
];

const ILMI = [
  from('atmfPortTable', 'atmfPortAddress', {
    role: 'port',
    port: (row, around) => around.ilmiPort(row.atmfPortIndex),
  }),
  from('atmfAddressTable', 'atmfAddressAtmAddress', {
    role: 'registered',
    port: (row, around) => around.ilmiPort(row.atmfAddressPort),
    alongside: 'atmfPortTable',
  }),
  from('atmfNetPrefixTable', 'atmfNetPrefixPrefix', {
    role: 'given-prefix',
    port: (row, around) => around.ilmiPort(row.atmfNetPrefixPort),
    alongside: 'atmfPortTable',
  }),
  from('atmfSrvcRegTable', 'atmfSrvcRegATMAddress', {
    role: 'service',
    detail: (row) => serviceName(row.atmfSrvcRegServiceID),
  }),
];

const ROUTE_ROLES: Partial<Record<Value, AddressRole>> = {
  local: 'local-route',
  pnni: 'reachable',
};
/** A peer group's stand-in leader has the group's summary too, but does not advertise it. */
const summaryRole = (state: Value | undefined) =>
  state === 'inactive' ? 'idle-summary' : 'summary';

const ROUTING = [
  from('pnniNodeTable', 'pnniNodeAtmAddress', 'pnni-node'),
  from('pnniSummaryTable', 'pnniSummaryAddress', {
    role: (row) => summaryRole(row.pnniSummaryState),
    bits: (row) => row.pnniSummaryPrefixLength,
  }),
  from('pnniSummaryAddressTable', 'pnniSummaryAddressAddress', {
    role: (row) => summaryRole(row.pnniSummaryAddressState),
    bits: (row) => row.pnniSummaryAddressPrefixLength,
  }),
  from('pnniMapAddrTable', 'pnniMapAddrAddress', {
    role: (row, { ownNodeIds }) =>
      ownNodeIds.has(row.pnniMapAddrAdvertisingNodeId) ? 'advertised' : 'reachable',
    bits: (row) => row.pnniMapAddrPrefixLength,
    alongside: 'pnniNodeTable',
  }),
  from('pnniRouteAddrTable', 'pnniRouteAddrAddress', {
    role: (row) => ROUTE_ROLES[row.pnniRouteAddrProto ?? ''] ?? 'route',
    port: (row) => interfaceAt(row.pnniRouteAddrIfIndex),
    bits: (row) => row.pnniRouteAddrPrefixLength,
  }),
  from('pnniMapNodeTable', 'pnniMapNodeAtmAddress', {
    role: (row, { ownNodeIds }) => (ownNodeIds.has(row.pnniMapNodeId) ? undefined : 'remote-node'),
    alongside: 'pnniNodeTable',
  }),
  from('pnniMapNodeTable', 'pnniMapNodeParentAtmAddress', 'remote-node'),
  from('pnniLinkTable', 'pnniLinkUpnodeAtmAddress', 'remote-node'),
  from('pnniSvccRccTable', 'pnniSvccRccRemoteAtmAddress', 'remote-node'),
  from('pgIISPMIBObjects', 'pgIISPAtmAddrPrefix', {
    role: 'network-prefix',
    detail: 'The shelf’s',
  }),
  from('pgIISPNetPrefixTable', 'pgIISPNetPrefixPrefix', {
    role: 'network-prefix',
    port: (row) => interfaceAt(row.pgIISPNetPrefixPort),
    bits: (row) => row.pgIISPNetPrefixLength || undefined,
  }),
  from('pgIISPRouteAddrTable', 'pgIISPRouteAddrAddress', {
    role: 'route',
    port: (row) => interfaceAt(row.pgIISPRouteAddrIfIndex),
    bits: (row) => row.pgIISPRouteAddrPrefixLength,
    detail: 'IISP',
  }),
];

const LAN_EMULATION = [
  from('lecsConfTable', 'lecsAtmAddrActual', {
    role: 'lecs',
    port: (row) => interfaceAt(row.lecsAtmIfIndex),
  }),
  from('lesConfTable', 'lesAtmAddrActual', { role: 'les', detail: (row) => row.lesElanName }),
  from('busConfTable', 'busConfAtmAddrActual', {
    role: 'bus',
    detail: (row) => row.busConfElanName,
  }),
  from('lecStatusTable', 'lecPrimaryAtmAddress', {
    role: 'lec',
    detail: (row) => row.lecActualLanName,
  }),
  from('lecAtmAddressTable', 'lecAtmAddress', 'lec'),
  from('lecMacAddressTable', ['lecMacAddressAtmBinding', 'lecMacAddressMuxedAtmBinding'], 'lec'),
  from('lecRouteDescrTable', ['lecRouteDescrAtmBinding', 'lecRouteDescrMuxedAtmBinding'], 'lec'),
  from('lesLecTable', 'lesLecAtmAddr', { role: 'joined-client', detail: 'LES' }),
  from('busLecTable', 'busLecAtmAddr', { role: 'joined-client', detail: 'BUS' }),
  from('elanLesTable', 'elanLesAtmAddress', { role: 'lane-server', detail: 'LES' }),
  from('lesBusTable', 'lesBusAddress', { role: 'lane-server', detail: 'BUS' }),
  from('lecConfigTable', 'lecConfigLesAtmAddress', { role: 'lane-server', detail: 'LES' }),
  from('lecConfigTable', 'lecConfigLecsAtmAddress', { role: 'lane-server', detail: 'LECS' }),
  from('lecStatusTable', 'lecConfigServerAtmAddress', { role: 'lane-server', detail: 'LECS' }),
  from('lecStatusTable', ['lecActualLesAtmAddress', 'lecPreferredLesAddress'], {
    role: 'lane-server',
    detail: 'LES',
  }),
  from('elanLecAtmAddrTable', 'elanLecAtmAddress', {
    role: 'lane-rule',
    bits: (row) => leadingOnes(row.elanLecAtmMask),
  }),
  from('lesLeArpMacTable', 'lesLeArpAtmAddr', 'le-arp'),
  from('lesLeArpRdTable', 'lesLeArpRdAtmAddr', 'le-arp'),
  from('leArpTable', ['leArpAtmAddress', 'leArpMuxedAtmAddress'], 'le-arp'),
  from('leRDArpTable', ['leRDArpAtmAddress', 'leRDArpMuxedAtmAddress'], 'le-arp'),
  from('lecsErrLogTable', 'lecsErrLogAtmAddr', { role: 'lane-error', detail: 'LECS' }),
  from('lesErrLogTable', 'lesErrLogAtmAddr', { role: 'lane-error', detail: 'LES' }),
  from('busErrLogTable', 'busErrLogAtmAddr', { role: 'lane-error', detail: 'BUS' }),
];

/** The length of the prefix that a mask picks. Nothing if it picks all the bits, or scattered ones. */
function leadingOnes(mask: string): number | undefined {
  const binary = BigInt(`0x1${mask}`).toString(2).slice(1);
  return /^(1*)0+$/.exec(binary)?.[1]?.length;
}

export const SOURCES: readonly Source[] = [
  ...PORTS_AND_CALLS,
  ...ILMI,
  ...ROUTING,
  ...LAN_EMULATION,
];
