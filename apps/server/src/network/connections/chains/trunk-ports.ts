import type { Topology, TrunkEnd } from '@atm-console/contract';
import { groupBy } from '../../../platform/group-by';
import {
  fromJson,
  selectByKeys,
  syncView,
  toJson,
  type Database,
  type Db,
} from '../../../platform/store';
import type { TrunkPeer } from '../schema';
import type { FarPortOf } from './link-up';

export interface TrunkPorts {
  load(deviceIds: readonly string[]): Promise<void>;
  /** Knows only of the devices that were loaded. */
  readonly farPortOf: FarPortOf;
}

export function openTrunkPorts(db: Db): TrunkPorts {
  const loaded = new Set<string>();
  const peers = new Map<string, TrunkPeer>();
  return {
    async load(deviceIds) {
      const unknown = deviceIds.filter((id) => !loaded.has(id));
      unknown.forEach((id) => loaded.add(id));
      const rows = await selectByKeys(unknown, (batch) =>
        db.selectFrom('trunk_ports').selectAll().where('device_id', 'in', batch),
      );
      for (const row of rows) peers.set(`${row.device_id} ${row.key}`, fromJson(row.data));
    },
    farPortOf: (deviceId, portKey) => peers.get(`${deviceId} ${portKey}`),
  };
}

type PortRow = Database['trunk_ports'];

const placeOf = ({ device_id, key }: PortRow) => `${device_id} ${key}`;

const placeAt = ({ deviceId, portKey }: TrunkEnd) => `${deviceId} ${portKey}`;

/** Ports that hold several tunnels. Nothing says which VPI leads into which, so no PVC can follow one. */
function sharedPorts({ links }: Topology): string[] {
  const ends = links.flatMap(({ kind, from, to }) => (kind === 'tunnel' ? [from, to] : []));
  return [...groupBy(ends, placeAt)]
    .filter(([, here]) => new Set(here.map(({ portId }) => portId)).size > 1)
    .map(([place]) => place);
}

/**
 * A trunk that is down or has vanished still tells what belongs together, unless it was recabled
 * to another managed device. A neighbour that is not managed may be a spare, yet to be confirmed.
 */
function rowsOf(topology: Topology, managed: ReadonlySet<string>): Map<string, PortRow> {
  const rows = new Map<string, PortRow>();
  const taken = new Set(sharedPorts(topology));
  for (const { id: trunkId, from, to } of topology.links) {
    if (![from, to].every(({ deviceId }) => deviceId && managed.has(deviceId))) continue;
    const places = [from, to].filter(({ portKey }) => portKey).map(placeAt);
    if (places.some((place) => taken.has(place))) continue;
    places.forEach((place) => taken.add(place));

    for (const [near, { deviceId, portKey }] of [
      [from, to],
      [to, from],
    ] as const) {
      if (!near.deviceId || !near.portKey || !deviceId || !portKey) continue;
      const data = toJson<TrunkPeer>({ trunkId, deviceId, portKey });
      const row = { device_id: near.deviceId, key: near.portKey, data };
      rows.set(placeOf(row), row);
    }
  }
  return rows;
}

/** Takes over the topology's trunks, and returns the circuits on the ports where they differ. */
export async function storeTrunkPorts(db: Db, topology: Topology): Promise<string[]> {
  const devices = await db.selectFrom('devices').select('id').execute();
  const wanted = rowsOf(topology, new Set(devices.map(({ id }) => id)));
  const rows = await db.selectFrom('trunk_ports').selectAll().execute();
  const stored = new Map(rows.map((row) => [placeOf(row), row]));

  const circuitIds: string[] = [];
  for (const [place, { device_id: deviceId, key }] of new Map([...stored, ...wanted])) {
    const row = wanted.get(place);
    if (row?.data === stored.get(place)?.data) continue;
    await syncView(db, 'trunk_ports', deviceId, row ? [row] : [], { only: new Set([key]) });
    const onPort = await db
      .selectFrom('connection_links')
      .select('circuit_id')
      .where('device_id', '=', deviceId)
      .where('port_key', '=', key)
      .execute();
    for (const { circuit_id: id } of onPort) circuitIds.push(id);
  }
  return circuitIds;
}
