/** A client inside a device, as its agent shows it. */
import type { Value, Values, ValuesOf } from '@atm-console/mib';
import { hexOf, WELL_KNOWN_LECS } from './addresses';
import { Client } from './client';
import { settingsFrom } from './client-settings';
import { isAgents, type Host } from './host';
import type { Request } from './request';

const FIRST_IF_INDEX = 2000;

const CONFIG_DIRECT = 'lecConfigDirect';
/** Those that a client has while it is in an ELAN. */
const CIRCUITS = [
  'lecControlDirect',
  'lecControlDistribute',
  'lecMulticastSend',
  'lecMulticastForward',
];

/** Its emulated interface, which is renumbered along with the ports. */
export function ifIndexOf({ chassis }: Host, lecIndex: number): number {
  const [port] = chassis.hardware.ports;
  return FIRST_IF_INDEX + (lecIndex % 2 ** 30) + (port ? port.ifIndex - port.spec.ifIndex : 0);
}

/** What it asks for by its settings, whether or not it is running. */
export function requestOf(host: Host, lecIndex: number): Request {
  const spec = host.spec.clients?.[lecIndex - 1];
  const mac = spec?.mac ?? `02${host.prefix.slice(-4)}${hexOf(lecIndex, 6)}`;
  const row = host.table('lecConfigTable')?.get(String(lecIndex));
  const settings: Partial<ValuesOf<'lecConfigTable'>> = row?.values ?? {};
  return {
    address: `${host.prefix}${mac}00`,
    mac,
    routeDescriptor: spec?.routeDescriptor,
    proxy: spec?.proxy ?? false,
    name: settings.lecConfigLanName ?? '',
    lanType: settings.lecConfigLanType ?? 'unspecified',
    frameSize: settings.lecConfigMaxDataFrameSize ?? 'unspecified',
    les: settings.lecConfigMode === 'manual' ? settings.lecConfigLesAtmAddress : undefined,
    lecs: settings.lecConfigLecsAtmAddress,
  };
}

export function managedClient(host: Host, lecIndex: number): Client {
  const ifIndex = ifIndexOf(host, lecIndex);
  const isEnabled = () => host.table('ifTable')?.get(`${ifIndex}`)?.values.ifAdminStatus === 'up';
  const update = (values: Values) => {
    const table = host.table('lecConfigTable');
    if (table?.get(String(lecIndex))) table.put(String(lecIndex), values);
  };

  return new Client(host, {
    lecIndex,
    request: () => (isEnabled() ? requestOf(host, lecIndex) : undefined),
    onJoin(membership, { tlvs = [] }) {
      const vcis = Object.fromEntries(CIRCUITS.map((name) => [`${name}Vci`, host.nextVci()]));
      update({ ...settingsFrom(tlvs), ...vcis });
      membership.placeAtClient('lecMcForwardTable', {
        lecMcForwardInterface: ifIndex,
        lecMcForwardVpi: 0,
        lecMcForwardVci: vcis.lecMulticastForwardVci,
        lecMcForwardVerification: 'implicit',
      });
    },
    onLeave() {
      host.clear(
        ['leArpTable', 'leRDArpTable'],
        [lecIndex],
        (row) => !isAgents(row) && Object.values(row.values).includes('staticVolatile'),
      );
    },
  });
}

/** Its row of lecServerVccTable. A circuit inside the device is shown on the client's interface. */
export function circuitsOfClient(client: Client, settings: Values): Values {
  const { host, lecIndex = 0, attempt, membership } = client;
  const existing = membership ? CIRCUITS : attempt?.lecs ? [CONFIG_DIRECT] : [];
  const row: Record<string, Value> = {};
  for (const name of [CONFIG_DIRECT, ...CIRCUITS]) {
    const exists = existing.includes(name);
    row[`${name}Interface`] = exists ? ifIndexOf(host, lecIndex) : 0;
    row[`${name}Vpi`] = 0;
    row[`${name}Vci`] = exists ? (settings[`${name}Vci`] ?? 31) : 0;
  }
  return row;
}

/** Its row of lecStatusTable. */
export function statusOfClient(client: Client, settings: Values): Values {
  const { host, lecIndex = 0, attempt, membership, lastFailure } = client;
  const request = attempt?.request ?? requestOf(host, lecIndex);
  return {
    lecIfIndex: ifIndexOf(host, lecIndex),
    lecPrimaryAtmAddress: request.address,
    lecID: membership?.lecId ?? 0,
    lecInterfaceState: client.state,
    lecLastFailureRespCode: lastFailure.code,
    lecLastFailureState: lastFailure.state,
    lecProtocol: 1,
    lecVersion: 1,
    lecTopologyChange: 'false',
    lecConfigServerAtmAddress: attempt?.lecs?.address ?? '',
    lecConfigSource: sourceOf(client),
    lecActualLanType: request.lanType,
    lecActualMaxDataFrameSize: request.frameSize,
    lecActualLanName: request.name,
    lecActualLesAtmAddress: attempt?.request.les ?? '',
    lecProxyClient: String(request.proxy),
    lecActualLocalSegmentID: settings.lecLocalSegmentID,
    // The lab's servers speak LANE 1.0, so every client falls back to that.
    lecActualV2Capable: 'false',
    lecElanID: 0,
    lecActualSelectiveMulticast: 'false',
    lecActualLLCMultiplexCapable: 'false',
    lecPreferredLesAddress: '',
    lecStoresServiceCategories: 'false',
  };
}

function sourceOf({ attempt }: Client): string {
  if (!attempt?.lecs) return 'didNotUseLecs';
  if (attempt.request.lecs) return 'usedConfiguredAddress';
  return attempt.lecs.address === WELL_KNOWN_LECS ? 'usedWellKnownAddress' : 'gotAddressViaIlmi';
}

/** Keeps its rows in IF-MIB: it is up when, and only when, it is operational. */
export function showInterface({ host, lecIndex = 0, attempt, state }: Client): void {
  const instance = String(ifIndexOf(host, lecIndex));
  const interfaces = host.table('ifTable');
  const extensions = host.table('ifXTable');
  const before = interfaces?.get(instance)?.values;
  const isInService = host.active('lecConfigTable', lecIndex).length > 0;
  const { lanType } = attempt?.request ?? requestOf(host, lecIndex);
  const ifOperStatus = state === 'operational' ? 'up' : 'down';
  interfaces?.put(instance, {
    ifDescr: `LAN emulation client ${lecIndex}`,
    ifType: lanType === 'aflane8025' ? lanType : 'aflane8023',
    ifSpeed: 0,
    ifPhysAddress: requestOf(host, lecIndex).mac,
    ifAdminStatus: (isInService && before?.ifAdminStatus) || 'down',
    ifOperStatus,
    ifLastChange:
      before?.ifOperStatus === ifOperStatus ? before.ifLastChange : host.chassis.uptime(),
  });
  extensions?.put(instance, {
    ifName: `LEC${lecIndex}`,
    ifLinkUpDownTrapEnable: 'disabled',
    ifHighSpeed: 0,
    ifConnectorPresent: 'false',
    ifAlias: host.spec.clients?.[lecIndex - 1]?.alias ?? '',
    ...extensions.get(instance)?.values,
  });
}
