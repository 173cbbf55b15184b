import type { Topology } from '@atm-console/contract';
import { selectByKeys } from '../../store/batches';
import { fromJson, toJson } from '../../store/json';
import type { Database, Db } from '../../store/schema';
import type { TrunkPeer } from '../../store/schema/connections';
import { syncView } from '../../store/views';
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

/** A trunk that is down or has vanished still tells what belongs together, unless it was recabled. */
function rowsOf({ links }: Topology, managed: ReadonlySet<string>): Map<string, PortRow> {
  const rows = new Map<string, PortRow>();
  const cabled = new Set<string>();
  for (const { id: trunkId, from, to } of links) {
    const places = [from, to].flatMap((end) =>
      end.portKey ? `${end.deviceId} ${end.portKey}` : [],
    );
    if (places.some((place) => cabled.has(place))) continue;
    places.forEach((place) => cabled.add(place));

    for (const [near, { deviceId, portKey }] of [
      [from, to],
      [to, from],
    ] as const) {
      if (!near.deviceId || !near.portKey || !deviceId || !portKey) continue;
      if (!managed.has(near.deviceId) || !managed.has(deviceId)) continue;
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
    await syncView(db, 'trunk_ports', deviceId, row ? [row] : [], new Set([key]));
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
