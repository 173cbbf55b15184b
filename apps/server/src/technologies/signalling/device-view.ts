/** A device's stored rows, with the names of its ports and connections. */
import type { Link, NamedLink } from '@atm-console/contract';
import { loadSnapshot, timeOfStamp, type Snapshot } from '../../devices/polling';
import { requireDevice } from '../../devices/registry';
import {
  instanceOf,
  inventoryOf,
  portName,
  type Inventory,
  type NetworkContext,
  type Place,
} from '../../network/inventory';
import { isoTime } from '../../platform/clock';

export interface DeviceView {
  readonly snapshot: Snapshot;
  readonly inventory: Inventory;
  named(place: Place): NamedLink;
  /** The connection of the first of these links that belongs to one. */
  connectionAt(...places: Place[]): Link['connection'];
  timeOf(ticks: unknown): string | null;
}

export async function loadDeviceView(
  context: NetworkContext,
  deviceId: string,
): Promise<DeviceView> {
  const { db, clock } = context;
  const snapshot = await loadSnapshot(db, await requireDevice(db, deviceId));
  const inventory = await inventoryOf(context.dialects, snapshot);
  const parts = await db
    .selectFrom('connection_links as part')
    .innerJoin('connections', 'connections.id', 'part.connection_id')
    .select(['part.key', 'connections.id', 'connections.name'])
    .where('part.device_id', '=', deviceId)
    .execute();
  const connections = new Map(parts.map(({ key, id, name }) => [key, { id, name }]));
  const origin = Date.parse(snapshot.device.booted_at ?? '');

  return {
    snapshot,
    inventory,
    named: (place) => ({ ...place, portName: portName(inventory, place.portKey) }),
    connectionAt: (...places) =>
      places.map((place) => connections.get(instanceOf(place))).find(Boolean) ?? null,
    timeOf: (ticks) =>
      typeof ticks === 'number' && !Number.isNaN(origin)
        ? isoTime(timeOfStamp(ticks, origin, clock.now()))
        : null,
  };
}

/** A connection's name in a plan's warning. */
export function connectionName(connection: NonNullable<Link['connection']>): string {
  return connection.name ? `“${connection.name}”` : 'an unnamed connection';
}
