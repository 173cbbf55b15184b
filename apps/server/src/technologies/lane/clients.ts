/** Clients, from three sources: their own agents, the LESs' member lists, and the error logs. */
import { formatMac } from '@atm-console/atm';
import type { LaneClient } from '@atm-console/contract';
import type { Row, Value, ValuesOf } from '@atm-console/mib';
import type { LaneAgent } from './agents';
import { isActive } from './directory';
import type { LogEntry } from './logs';
import type { LaneNetwork } from './network';
import type { ClientRequest } from './rules';
import { rowsOfServer, serverAt, type Server } from './servers';
import { termsOf } from './terms';

/** A refused client keeps asking, so one with no log entry for this long has gone. */
const STILL_TRYING_MS = 3_600_000;

/** The steps of joining, in order (LecState). */
export const STEPS: readonly unknown[] = [
  'initialState',
  'lecsConnect',
  'configure',
  'join',
  'initialRegistration',
  'busConnect',
  'operational',
];

export interface Client extends Omit<LaneClient, 'trouble' | 'floodedPerSecond' | 'asks'> {
  /** The agent that reports it. */
  readonly agent: LaneAgent;
  /** What it asks a LECS for, as far as that is known. */
  readonly request: ClientRequest;
  readonly own?: ValuesOf<'lecStatusTable'>;
  readonly isManual: boolean;
  /** The newest log entry about it. */
  readonly logged?: LogEntry;
}

type ClientSources = Omit<LaneNetwork, 'clients'>;

export function clientsOf(parts: ClientSources): Client[] {
  const logged = new Map(parts.log.toReversed().map((entry) => [entry.address, entry]));
  const members = parts.servers.filter(({ role }) => role === 'les').flatMap(membersOf);
  const byAddress = new Map(members.map((member) => [member.address, member]));

  const managed = parts.agents.flatMap((agent) =>
    agent.rows('lecStatusTable').map((row) => {
      const client = managedClient(parts, agent, row);
      const member = client.address ? byAddress.get(client.address) : undefined;
      // While a client's own agent cannot be read, its LES has the newer state.
      if (member && client.stale && !member.stale) {
        return { ...client, state: member.state, elan: member.elan, since: member.since };
      }
      return { ...client, since: client.state === 'joined' ? (member?.since ?? null) : null };
    }),
  );
  const known = new Set(managed.flatMap(({ address }) => address ?? []));
  const stations = members.filter(({ address }) => !address || !known.has(address));
  const refused = [...logged.values()]
    .filter(({ address }) => address && !known.has(address) && !byAddress.has(address))
    .filter(({ at }) => at !== null && parts.now - Date.parse(at) < STILL_TRYING_MS)
    .filter(({ server, code }) => server.role !== 'bus' || code === 'outOfRes')
    .map((entry): Client => ({ ...station(entry.server, entry.address, null), state: 'failed' }));

  return [...managed, ...stations, ...refused].map((client) => ({
    ...client,
    logged: client.address ? logged.get(client.address) : undefined,
  }));
}

/**
 * A client that is not managed is named by its MAC address, or else by its ESI, which is usually
 * the same.
 */
function station(reporter: Server, address: string | null, mac: string | null): Client {
  const terms = { lanType: null, frameSize: null };
  const label = mac ?? address?.slice(26, 38);
  return {
    ...terms,
    key: `${reporter.deviceId} ${reporter.role} ${reporter.index} ${address}`,
    name: label ? `Station ${formatMac(label)}` : 'Station on a PVC',
    description: '',
    address,
    mac,
    deviceId: null,
    elan: reporter.elan,
    state: 'joining',
    step: null,
    lecId: null,
    proxy: false,
    since: null,
    stale: reporter.stale,
    agent: reporter.agent,
    isManual: false,
    request: { ...terms, address, mac, routeDescriptor: null, name: '' },
  };
}

function membersOf(les: Server): Client[] {
  const { agent, lanType, frameSize } = les;
  const bindings = rowsOfServer(les, agent.rows('lesLeArpMacTable')).toReversed();
  const macs = new Map(
    bindings.map(({ values }) => [values.lesLeArpAtmAddr, values.lesLeArpMacAddr]),
  );

  return rowsOfServer(les, agent.rows('lesLecTable')).map(({ instance, values }) => {
    const address = values.lesLecAtmAddr || null;
    return {
      ...station(les, address, (address && macs.get(address)) ?? null),
      key: `${les.deviceId} member ${instance}`,
      state: (values.lesLecState ?? 'joinedLes') === 'joinedLes' ? 'joined' : 'joining',
      lecId: values.lesLecId || null,
      proxy: values.lesLecProxy === 'true',
      since: agent.timeOf(values.lesLecLastChange),
      lanType,
      frameSize,
    };
  });
}

function managedClient(
  parts: ClientSources,
  agent: LaneAgent,
  row: Row<ValuesOf<'lecStatusTable'>>,
): Client {
  const { values: own } = row;
  const ofClient = ({ values }: Row) => values.lecIndex === own.lecIndex;
  const ofInterface = ({ instance }: Row) => instance === String(own.lecIfIndex);
  const settings = agent.rows('lecConfigTable').find(ofClient)?.values;
  const route = agent.rows('lecRouteDescrTable').find(ofClient)?.values;
  const port = agent.rows('ifTable').find(ofInterface)?.values;
  const names = agent.rows('ifXTable').find(ofInterface)?.values;

  const address = own.lecPrimaryAtmAddress || null;
  const registered = agent.rows('lecMacAddressTable').find(ofClient)?.values.lecMacAddress;
  const mac = registered ?? (port?.ifPhysAddress?.length === 12 ? port.ifPhysAddress : null);
  const name = own.lecActualLanName || settings?.lecConfigLanName || null;
  const les = serverAt(parts.servers, 'les', own.lecActualLesAtmAddress, name);
  const isShutDown = port?.ifAdminStatus === 'down' || !isActive(settings?.lecRowStatus);
  return {
    ...termsOf(own.lecActualLanType, own.lecActualMaxDataFrameSize),
    key: `${agent.device.id} client ${row.instance}`,
    name: `${agent.device.name} ${names?.ifName || `client ${own.lecIndex}`}`,
    description: names?.ifAlias ?? '',
    address,
    mac,
    deviceId: agent.device.id,
    elan: les?.elan ?? name,
    state: stateOf(own.lecInterfaceState, own.lecLastFailureRespCode, isShutDown),
    step: own.lecInterfaceState?.toString() ?? null,
    lecId: own.lecID || null,
    proxy: own.lecProxyClient === 'true',
    since: null,
    stale: agent.freshness.stale,
    agent,
    own,
    isManual: settings?.lecConfigMode === 'manual',
    request: {
      ...termsOf(settings?.lecConfigLanType, settings?.lecConfigMaxDataFrameSize),
      address,
      mac,
      routeDescriptor: route
        ? { segment: route.lecRouteDescrSegmentID, bridge: route.lecRouteDescrBridgeNumber }
        : null,
      name: settings?.lecConfigLanName ?? '',
    },
  };
}

/** The client MIB records no failure of the BUS, so a client seen waiting for one counts as failed. */
function stateOf(
  step: Value | undefined,
  failure: Value = 'none',
  isShutDown = false,
): Client['state'] {
  if (step === 'operational') return 'joined';
  if (isShutDown) return 'shut-down';
  return failure === 'none' && step !== 'busConnect' ? 'joining' : 'failed';
}
