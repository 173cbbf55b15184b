import type { LaneClient, QueryOf, ResponseOf } from '@atm-console/contract';
import type { Value } from '@atm-console/mib';
import { pageOfItems, searchText } from '../../platform/store';
import { capitalised } from '../../platform/words';
import { macDigitsOf } from './address-input';
import { freshnessOfAgents, onDevice, type LaneAgent } from './agents';
import type { Client } from './clients';
import { troubleOf } from './diagnosis';
import { partsOf, summaryOf } from './elans';
import { elanNames, type LaneNetwork } from './network';
import type { Rates } from './rates';
import { rowsOfServer, titleOf } from './servers';
import { statusOf } from './statuses';
import { DESTINATION_TABLES, DIRECTORY_TABLES, type LaneTable } from './tables';

/** Worst first. */
const STATE_ORDER = [
  'down',
  'failed',
  'degraded',
  'unknown',
  'joining',
  'up',
  'joined',
  'shut-down',
];

function sorted<Item, Key extends string>(
  items: readonly Item[],
  sort: NoInfer<Key | `-${Key}`>,
  keys: Record<Key, (item: Item) => string | number>,
): Item[] {
  const keyOf = keys[sort.replace(/^-/, '') as Key];
  const sign = sort.startsWith('-') ? -1 : 1;
  return items.toSorted((one, other) => {
    const [a, b] = [keyOf(one), keyOf(other)];
    return sign * (typeof a === 'string' ? a.localeCompare(String(b)) : a - Number(b));
  });
}

function hasValues<Key extends string>(
  item: Record<NoInfer<Key>, unknown>,
  wanted: Partial<Record<NoInfer<Key>, string>>,
  keys: Key[],
): boolean {
  return keys.every((key) => !wanted[key] || item[key] === wanted[key]);
}

/** A list is only as fresh as the devices that contribute to it. */
function freshnessFor(
  network: LaneNetwork,
  { elan, deviceId }: { elan?: string; deviceId?: string },
  slower?: readonly LaneTable[],
) {
  const agents = elan ? partsOf(network, elan).agents : network.agents;
  return freshnessOfAgents(
    agents.filter(({ device }) => !deviceId || device.id === deviceId),
    network.now,
    slower,
  );
}

/** Addresses are stored without separators, so these are removed from a search for hex digits. */
function searchingHex<Query extends { q?: string }>(query: Query): Query {
  const digits = /[\d:.-]/.test(query.q ?? '') && macDigitsOf(query.q ?? '');
  return digits ? { ...query, q: digits } : query;
}

export function listElans(network: LaneNetwork, query: QueryOf<'GET /lane/elans'>) {
  const isOnDevice = (name: string) =>
    partsOf(network, name).agents.some(({ device }) => device.id === query.deviceId);
  const elans = elanNames(network)
    .filter((name) => !query.deviceId || isOnDevice(name))
    .map((name) => summaryOf(network, name));
  const ordered = sorted(elans, query.sort ?? 'state', {
    state: ({ state }) => STATE_ORDER.indexOf(state),
    name: ({ name }) => name,
    joined: ({ joined }) => joined,
    failing: ({ failing }) => failing,
  });
  const page = pageOfItems(ordered, query, ({ name, servers }) =>
    searchText(name, ...servers.map(({ deviceName }) => deviceName)),
  );
  return { ...page, ...freshnessFor(network, query, DIRECTORY_TABLES) };
}

export function listClients(
  network: LaneNetwork,
  rates: Rates,
  query: QueryOf<'GET /lane/clients'>,
) {
  const flooded = floodingOf(network, rates);
  const floodedBy = ({ address, state }: Client) =>
    (state === 'joined' && flooded.get(address)) || null;
  const matching = network.clients.filter((client) =>
    hasValues(client, query, ['elan', 'deviceId', 'state']),
  );
  const ordered = sorted(matching, query.sort ?? 'state', {
    state: ({ state }) => STATE_ORDER.indexOf(state),
    name: ({ name }) => name,
    elan: ({ elan }) => elan ?? '',
    flooded: (client) => floodedBy(client) ?? -1,
  });
  const { items, total } = pageOfItems(ordered, searchingHex(query), (client) =>
    searchText(client.name, client.description, client.elan, client.mac, client.address),
  );
  const presented = items.map((client): LaneClient => {
    const { agent, request, own, isManual, logged, ...shown } = client;
    const { name, lanType, frameSize, routeDescriptor } = request;
    const asks = own ? { name, lanType, frameSize, routeDescriptor } : null;
    return {
      ...shown,
      asks,
      floodedPerSecond: floodedBy(client),
      trouble: troubleOf(network, client),
    };
  });
  return { items: presented, total, ...freshnessFor(network, query) };
}

function floodingOf({ agents }: LaneNetwork, rates: Rates): Map<string | null, number | null> {
  return new Map(
    agents.flatMap((agent) =>
      agent
        .rows('busLecStatTable')
        .map(({ instance, values }) => [
          values.busLecAtmAddr,
          rates.perSecond(agent.device.id, 'busLecStatTable', instance, 'busLecRecvs'),
        ]),
    ),
  );
}

function namesByAddress({ servers, clients }: LaneNetwork): Map<string | null, string> {
  const names = new Map([
    ...servers.map((server) => [server.address, capitalised(titleOf(server))] as const),
    // An unmanaged client's name only repeats its MAC address.
    ...clients.filter(({ own }) => own).map(({ address, name }) => [address, name] as const),
  ]);
  names.delete(null);
  return names;
}

type Binding = ResponseOf<'GET /lane/bindings'>['items'][number];

function bindingsOf(network: LaneNetwork): Binding[] {
  const names = namesByAddress(network);
  const entry = (agent: LaneAgent, key: string, mac: string, address = '', type?: Value) => ({
    ...onDevice(agent),
    key: `${agent.device.id} ${key}`,
    mac,
    address: address || null,
    leadsTo: names.get(address) ?? null,
    type: type?.toString() ?? null,
    stale: agent.freshness.stale,
  });

  const atServers = network.servers
    .filter(({ role }) => role === 'les')
    .flatMap((les) =>
      rowsOfServer(les, les.agent.rows('lesLeArpMacTable')).map(({ instance, values }): Binding => {
        const { lesLeArpMacAddr: mac, lesLeArpAtmAddr: address, lesLeArpEntryType: type } = values;
        return {
          ...entry(les.agent, `les ${instance}`, mac, address, type),
          holder: 'les',
          elan: les.elan,
        };
      }),
    );
  const atClients = network.clients.flatMap(({ agent, own, elan }) =>
    (own ? agent.rows('leArpTable') : [])
      .filter(({ values }) => values.lecIndex === own?.lecIndex)
      .map(({ instance, values }): Binding => {
        const { leArpMacAddress: mac, leArpAtmAddress: address, leArpEntryType: type } = values;
        return {
          ...entry(agent, `client ${instance}`, mac, address, type),
          holder: 'client',
          elan,
        };
      }),
  );
  return [...atServers, ...atClients];
}

export function listBindings(network: LaneNetwork, query: QueryOf<'GET /lane/bindings'>) {
  const digits = macDigitsOf(query.q ?? '');
  const matching = bindingsOf(network)
    .filter((each) => hasValues(each, query, ['elan', 'holder']))
    .sort((a, b) => (a.mac < b.mac ? -1 : Number(a.mac > b.mac)));
  const page = pageOfItems(matching, digits ? { ...query, q: digits } : query, (each) =>
    digits ? each.mac : searchText(each.elan, each.deviceName, each.leadsTo),
  );
  return { ...page, ...freshnessFor(network, query, DESTINATION_TABLES) };
}

/** A LECS's log does not say which ELAN a client asked for, but the client's own agent may. */
export function listErrors(network: LaneNetwork, query: QueryOf<'GET /lane/errors'>) {
  const clients = new Map(network.clients.map((client) => [client.address, client]));
  const errors = network.log
    .map(({ server: { agent, role, elan }, instance, at, address, code }) => {
      const client = address ? clients.get(address) : undefined;
      return {
        ...onDevice(agent),
        key: `${agent.device.id} ${role} ${instance}`,
        role,
        elan: elan ?? client?.elan ?? null,
        at,
        address,
        client: client?.name ?? null,
        code: code ?? null,
        reason: statusOf(code).reason,
      };
    })
    .filter((error) => hasValues(error, query, ['elan', 'role', 'deviceId']));
  const page = pageOfItems(errors, searchingHex(query), (error) =>
    searchText(error.deviceName, error.elan, error.client, error.address, error.reason),
  );
  return { ...page, ...freshnessFor(network, query) };
}
