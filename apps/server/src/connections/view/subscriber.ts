import { isoTime } from '../../clock';
import { differenceIn, type Difference } from '../../inventory/difference';
import { CIRCUIT_TABLES, INVENTORY_TABLES, inventoryOf } from '../../inventory/inventory';
import type { Inventory } from '../../inventory/model';
import { instanceOf } from '../../inventory/place';
import { PORT_TABLES } from '../../inventory/read-ports';
import type { Snapshot, Subscriber } from '../../polling/model';
import { loadSnapshot } from '../../polling/repository';
import { fromJson, toJson } from '../../store/json';
import type { Db } from '../../store/schema';
import type { CircuitRow } from '../../store/schema/connections';
import { syncView } from '../../store/views';
import { assemble } from '../chains/assemble';
import { sidesOf } from '../chains/link-up';
import { openTrunkPorts } from '../chains/trunk-ports';
import { placesOf, type Circuit } from '../circuit';
import { pruneOwnDescriptors } from '../own-descriptors';
import { deleteCircuits, insertCircuits, updateCircuits } from '../table';
import { labelColumns, observedColumns } from './columns';
import { followed, orphansOf, pictureOf, type Picture, type Pictured } from './picture';
import { driftRow, ownerRows, targetRows } from './rows';

/** Keeps the connections, and their drift, in step with what the devices hold. */
export const connectionsSubscriber: Subscriber = {
  async update(update) {
    const { db, device, now } = update;
    if (!update.afterChange && !update.touches(INVENTORY_TABLES)) return;

    const calledBefore = await devicesCalledBy(db, device.id);
    const difference = await differenceIn(update);
    const mayBeRenumbered = !difference && update.touches(PORT_TABLES);
    const { targetsChanged } = await project(db, update, now, difference, mayBeRenumbered);
    if (targetsChanged) {
      // A soft PVC's far link is part of it, which only the calling device can tell.
      const called = new Map([...calledBefore, ...(await devicesCalledBy(db, device.id))]);
      for (const far of called.values()) await project(db, await loadSnapshot(db, far), now);
    }
    update.publish('connections');
    update.publish('drift');
  },
};

async function devicesCalledBy(db: Db, deviceId: string) {
  const owners = db
    .selectFrom('soft_pvc_targets as target')
    .innerJoin('port_addresses as port', 'port.address', 'target.address')
    .select('port.device_id')
    .where('target.device_id', '=', deviceId);
  const devices = await db.selectFrom('devices').selectAll().where('id', 'in', owners).execute();
  return new Map(devices.map((device) => [device.id, device]));
}

async function project(
  db: Db,
  snapshot: Snapshot,
  now: number,
  difference?: Difference,
  mayBeRenumbered = false,
): Promise<{ targetsChanged: boolean }> {
  const deviceId = snapshot.device.id;
  const inventory = await inventoryOf(snapshot);
  const { settled, stored, pvcIds } = await loadConnections(db, deviceId, inventory, difference);
  const known = stored.map(({ id, intent, found, data }) => ({
    id,
    intent: intent && fromJson(intent),
    found:
      found &&
      (mayBeRenumbered && !intent
        ? followed(fromJson(found), fromJson(data), inventory)
        : fromJson(found)),
  }));
  const picture = pictureOf(inventory, settled, known, await incomingCalls(db, deviceId));

  const { altered, gone } = await storeConnections(db, deviceId, stored, picture, isoTime(now));
  await syncView(db, 'connection_links', deviceId, ownerRows(picture, pvcIds));
  await rechain(
    db,
    deviceId,
    altered,
    [...altered.map(({ id }) => id), ...gone].flatMap((id) => pvcIds.get(id) ?? []),
  );

  // Without all the tables, a link may only seem to serve nothing.
  const isWhole = CIRCUIT_TABLES.every((table) => snapshot.state(table)?.polled_at);
  const own = await pruneOwnDescriptors(db, deviceId, inventory);
  const drift = [...picture.drift, ...(isWhole ? orphansOf(inventory, picture, own) : [])];
  await syncView(
    db,
    'drift',
    deviceId,
    drift.map((item) => driftRow(deviceId, item)),
  );

  const { changed } = await syncView(db, 'soft_pvc_targets', deviceId, targetRows(picture));
  return { targetsChanged: changed };
}

/** Only a circuit that is in a PVC, or has a link on a trunk, can make a difference to one. */
async function rechain(db: Db, deviceId: string, altered: readonly Pictured[], pvcIds: string[]) {
  const trunks = openTrunkPorts(db);
  if (altered.length > 0) await trunks.load([deviceId]);
  const onTrunks = altered.filter(({ view }) =>
    sidesOf(view).some(({ portKey }) => trunks.farPortOf(deviceId, portKey)),
  );
  await assemble(db, [...pvcIds, ...onTrunks.map(({ id }) => id)], trunks);
}

/** Sets aside the connections that are as they were, which on a large device are nearly all. */
async function loadConnections(
  db: Db,
  deviceId: string,
  inventory: Inventory,
  difference?: Difference,
) {
  const rows = await db
    .selectFrom('circuits')
    .select(['id', 'part_of', 'intent', 'found', 'data', 'drift'])
    .where('device_id', '=', deviceId)
    .where('kind', '!=', 'pvc')
    .orderBy('created_at')
    .execute();

  const settled = new Map<string, Circuit>();
  const stored: Stored[] = [];
  for (const row of rows) {
    const found = difference && !row.drift && row.found && fromJson(row.found);
    if (found && isUntouched(found, inventory, difference)) settled.set(row.id, found);
    else stored.push(row);
  }
  const pvcIds = new Map(rows.flatMap(({ id, part_of }) => (part_of ? [[id, part_of]] : [])));
  return { settled, stored, pvcIds };
}

/** A soft PVC never counts as such, and nor does a circuit that shares a link with another. */
function isUntouched(circuit: Circuit, inventory: Inventory, { links }: Difference): boolean {
  const places = placesOf(circuit);
  const ownJoins = (position: number) => (position === 0 ? places.length - 1 : 1);
  return (
    circuit.kind !== 'soft-pvc' &&
    places.every(
      (place, position) =>
        !links.has(instanceOf(place)) &&
        inventory.crossConnectsAt(place).length === ownJoins(position),
    )
  );
}

async function incomingCalls(db: Db, deviceId: string) {
  const calls = await db
    .selectFrom('soft_pvc_targets as target')
    .innerJoin('port_addresses as port', 'port.address', 'target.address')
    // A connection that is being deleted still has its targets here.
    .innerJoin('connections', 'connections.id', 'target.connection_id')
    .select('target.data')
    .where('port.device_id', '=', deviceId)
    .orderBy('target.key')
    .execute();
  return calls.map(({ data }) => fromJson(data));
}

const OBSERVED = ['intent', 'found', 'data', 'drift'] as const;

type Stored = Pick<CircuitRow, 'id' | (typeof OBSERVED)[number]>;

async function storeConnections(
  db: Db,
  deviceId: string,
  stored: Stored[],
  picture: Picture,
  time: string,
) {
  const outdated = new Map(stored.map((row) => [row.id, row]));
  const added: CircuitRow[] = [];
  const altered: Pictured[] = [];

  for (const pictured of picture.connections) {
    const { id, intent, found, view, drift } = pictured;
    const columns = {
      intent: intent && toJson(intent),
      ...observedColumns(view, found, drift?.kind ?? null),
    };
    const row = outdated.get(id);
    outdated.delete(id);
    if (row && OBSERVED.every((name) => row[name] === columns[name])) continue;

    altered.push(pictured);
    if (!row) {
      added.push({
        id,
        device_id: deviceId,
        part_of: null,
        pins: null,
        hop_count: null,
        origin: 'discovered',
        created_at: time,
        ...labelColumns({}),
        ...columns,
      });
    } else {
      await updateCircuits(db, [id], columns);
    }
  }
  await deleteCircuits(db, [...outdated.keys()]);
  await insertCircuits(db, added);
  return { altered, gone: [...outdated.keys()] };
}
