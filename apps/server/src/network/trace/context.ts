import type {
  Connection,
  Link,
  LookUp,
  Port,
  Topology,
  Trunk,
  TrunkEnd,
} from '@atm-console/contract';
import { loadSnapshot } from '../../devices/polling';
import { freshnessOf, requireDevice } from '../../devices/registry';
import { fromJson } from '../../platform/store';
import { getConnection, getConnections } from '../connections';
import {
  instanceOf,
  readLogicalPorts,
  type LogicalPort,
  type NetworkContext,
  type Place,
} from '../inventory';
import { lookUp } from '../routing';
import { loadTopology } from '../topology';
import type { DeviceLink } from './model';

export type HeldLink = Omit<Link, 'connection'>;

/** What one request reads of the store. Each thing is fetched by its key, and only once. */
export interface TraceContext {
  readonly topology: Topology;
  nodeIdOf(deviceId: string): string;
  nameOf(nodeId: string): string;
  /** The trunk on a port, with its other end. */
  beyond(deviceId: string, portKey: string): { trunk: Trunk; far: TrunkEnd } | undefined;
  isStale(deviceId: string): Promise<boolean>;
  port(deviceId: string, portKey: string): Promise<Port | undefined>;
  logicalPorts(deviceId: string): Promise<LogicalPort[]>;
  link(site: DeviceLink): Promise<HeldLink | undefined>;
  /** Whether the device has VCLs inside this VPI. */
  hasChannels(path: DeviceLink): Promise<boolean>;
  switchedPeers(site: DeviceLink): Promise<readonly Place[]>;
  connection(id: string): Promise<Connection>;
  /** Many at once. Those that have gone are left out. */
  connections(ids: readonly string[]): Promise<Connection[]>;
  connectionAt(site: DeviceLink): Promise<Connection | undefined>;
  /** Where the routing tables say that a device's call to an address ends, if they can tell. */
  placeCalled(deviceId: string, address: string): Promise<LookUp['destination']>;
}

function once<Result>(fetch: (deviceId: string, key: string) => Promise<Result>) {
  const results = new Map<string, Promise<Result>>();
  return (id: string, key = '') => {
    const result = results.get(`${id} ${key}`) ?? fetch(id, key);
    results.set(`${id} ${key}`, result);
    return result;
  };
}

function wiringOf({ nodes, links }: Topology) {
  const ways = new Map<string, { trunk: Trunk; far: TrunkEnd }>();
  // A port that was recabled is on vanished trunks too, and those are listed last.
  for (const trunk of links.toReversed()) {
    const { from, to } = trunk;
    ways.set(`${from.deviceId} ${from.portKey}`, { trunk, far: to });
    ways.set(`${to.deviceId} ${to.portKey}`, { trunk, far: from });
  }
  const nodeIds = new Map(nodes.map(({ id, deviceId }) => [deviceId, id]));
  const names = new Map(nodes.map(({ id, name }) => [id, name]));
  return {
    nodeIdOf: (deviceId: string) => nodeIds.get(deviceId) ?? deviceId,
    nameOf: (nodeId: string) => names.get(nodeId) ?? 'A device that is not on the map',
    beyond: (deviceId: string, portKey: string) => ways.get(`${deviceId} ${portKey}`),
  };
}

export async function openTraceContext(context: NetworkContext): Promise<TraceContext> {
  const { db } = context;
  const topology = await loadTopology(db);
  const snapshot = once(async (id) => loadSnapshot(db, await requireDevice(db, id)));
  const dialectOf = once(async (id) => context.dialects.of(await snapshot(id)));
  const fetched = new Map<string, Connection>();
  const connection = once(async (id) => fetched.get(id) ?? getConnection(context, id));

  // PVCs form and split as trunks come and go, which may be between two of these reads.
  const connectionIfAny = once(
    async (id) => fetched.get(id) ?? (await getConnections(context, [id]))[0],
  );

  const port = once(async (deviceId, key) => {
    const select = db.selectFrom('ports').select('data').where('device_id', '=', deviceId);
    const row = await select.where('key', '=', key).executeTakeFirst();
    return row && fromJson(row.data);
  });
  const links = (deviceId: string) =>
    db.selectFrom('links').select('data').where('device_id', '=', deviceId);
  const link = once(async (deviceId, key) => {
    const row = await links(deviceId).where('key', '=', key).executeTakeFirst();
    return row && fromJson(row.data);
  });

  return {
    topology,
    ...wiringOf(topology),
    port,
    connection,
    link: (site) => link(site.deviceId, instanceOf(site)),

    async switchedPeers(site) {
      const rows = await snapshot(site.deviceId);
      return (await dialectOf(site.deviceId)).callPeers(rows, site);
    },

    async connections(ids) {
      const all = await getConnections(context, ids);
      for (const one of all) fetched.set(one.id, one);
      return all;
    },

    async isStale(deviceId) {
      const { device } = await snapshot(deviceId);
      return freshnessOf(context, 'status', device.polled_at, device.problem).stale;
    },

    placeCalled: once(async (deviceId, address) => {
      const request = { deviceId, address, traffic: { category: 'ubr' } } as const;
      const { outcome, destination } = await lookUp(context, request, topology);
      return outcome === 'arrives' || outcome === 'unassigned' ? destination : null;
    }),

    logicalPorts: once(async (id) => readLogicalPorts(await snapshot(id))),

    async hasChannels({ deviceId, portKey, vpi }) {
      const inside = links(deviceId).where('port_key', '=', portKey).where('vpi', '=', vpi);
      return Boolean(await inside.where('level', '=', 'vc').limit(1).executeTakeFirst());
    },

    async connectionAt(site) {
      const owner = await db
        .selectFrom('connection_links')
        .select('connection_id')
        .where('device_id', '=', site.deviceId)
        .where('key', '=', instanceOf(site))
        .executeTakeFirst();
      return owner && connectionIfAny(owner.connection_id);
    },
  };
}
