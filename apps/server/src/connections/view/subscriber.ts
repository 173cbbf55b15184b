import type { Drift } from '@atm-console/contract';
import { isoTime } from '../../clock';
import { differenceIn, type Difference } from '../../inventory/difference';
import { CIRCUIT_TABLES, INVENTORY_TABLES, inventoryOf } from '../../inventory/inventory';
import type { Inventory } from '../../inventory/model';
import { instanceOf } from '../../inventory/place';
import type { Snapshot, Subscriber } from '../../polling/model';
import { loadSnapshot } from '../../polling/repository';
import { inBatches } from '../../store/batches';
import { fromJson, toJson } from '../../store/json';
import { searchText } from '../../store/paging';
import type { Db } from '../../store/schema';
import type { ConnectionRow, DriftSubject } from '../../store/schema/connections';
import { syncView } from '../../store/views';
import { placesOf, type Circuit } from '../circuit';
import { pruneOwnDescriptors } from '../own-descriptors';
import { labelColumns, observedColumns } from './columns';
import { orphansOf, pictureOf, type DriftItem, type Picture } from './picture';

const DRIFT_RANKS: readonly Drift['kind'][] = [
  'missing',
  'half-present',
  'altered',
  'orphan-link',
  'orphan-descriptor',
];

/** Keeps the connections, and their drift, in step with what the devices hold. */
export const connectionsSubscriber: Subscriber = {
  async update(update) {
    const { db, device, now } = update;
    if (!update.afterChange && !update.touches(INVENTORY_TABLES)) return;

    const calledBefore = await devicesCalledBy(db, device.id);
    const { targetsChanged } = await project(db, update, now, await differenceIn(update));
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
): Promise<{ targetsChanged: boolean }> {
  const deviceId = snapshot.device.id;
  const inventory = await inventoryOf(snapshot);
  const { settled, stored } = await loadConnections(db, deviceId, inventory, difference);
  const known = stored.map(({ id, intent, found }) => ({
    id,
    intent: intent && fromJson(intent),
    found: found && fromJson(found),
  }));
  const picture = pictureOf(inventory, settled, known, await incomingCalls(db, deviceId));

  await storeConnections(db, deviceId, stored, picture, isoTime(now));
  await syncView(db, 'connection_links', deviceId, ownerRows(picture));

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

/** Sets aside the connections that are as they were, which on a large device are nearly all. */
async function loadConnections(
  db: Db,
  deviceId: string,
  inventory: Inventory,
  difference?: Difference,
) {
  const rows = await db
    .selectFrom('connections')
    .select(['id', 'intent', 'found', 'data', 'drift'])
    .where('device_id', '=', deviceId)
    .orderBy('created_at')
    .execute();

  const settled = new Map<string, Circuit>();
  const stored: Stored[] = [];
  for (const row of rows) {
    const found = difference && !row.drift && row.found && fromJson(row.found);
    if (found && isUntouched(found, inventory, difference)) settled.set(row.id, found);
    else stored.push(row);
  }
  return { settled, stored };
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

type Stored = Pick<ConnectionRow, 'id' | 'intent' | 'found' | 'data' | 'drift'>;

async function storeConnections(
  db: Db,
  deviceId: string,
  stored: Stored[],
  picture: Picture,
  time: string,
) {
  const outdated = new Map(stored.map((row) => [row.id, row]));
  const added: ConnectionRow[] = [];

  for (const { id, intent, found, view, drift } of picture.connections) {
    const columns = {
      ...observedColumns(view, found, drift?.kind ?? null),
      intent: intent && toJson(intent),
    };
    const row = outdated.get(id);
    outdated.delete(id);
    if (!row) {
      added.push({
        id,
        device_id: deviceId,
        origin: 'discovered',
        created_at: time,
        ...labelColumns({}),
        ...columns,
      });
    } else if (
      (['intent', 'found', 'data', 'drift'] as const).some((name) => row[name] !== columns[name])
    ) {
      await db.updateTable('connections').set(columns).where('id', '=', id).execute();
    }
  }
  await inBatches([...outdated.keys()], (ids) =>
    db.deleteFrom('connections').where('id', 'in', ids),
  );
  await inBatches(added, (batch) => db.insertInto('connections').values(batch));
}

function ownerRows({ owners }: Picture) {
  return Array.from(owners, ([key, { place, connectionId }]) => ({
    key,
    data: toJson({ connectionId }),
    connection_id: connectionId,
    port_key: place.portKey,
    vpi: place.vpi,
    vci: place.vci ?? null,
  }));
}

function targetRows({ connections }: Picture) {
  return connections.flatMap(({ id, view }) =>
    view.leaves.flatMap(({ key, atmAddress: address, vpi, vci, state }) => {
      if (!address || vpi === undefined) return [];
      const data = toJson({ connectionId: id, address, vpi, vci, connected: state === 'up' });
      return { key: `${id} ${key}`, data, address, connection_id: id };
    }),
  );
}

function driftRow(deviceId: string, item: DriftItem) {
  const { kind, subject } = item;
  const key = keyOf(subject);
  return {
    key,
    data: toJson(item),
    id: 'connectionId' in subject ? key : `${deviceId}_${key}`,
    kind,
    rank: DRIFT_RANKS.indexOf(kind),
    repairable: item.repairable ? (1 as const) : (0 as const),
    connection_id: 'connectionId' in subject ? subject.connectionId : null,
    search: searchText(item.title, kind),
  };
}

function keyOf(subject: DriftSubject): string {
  if ('connectionId' in subject) return subject.connectionId;
  return 'link' in subject
    ? `link_${instanceOf(subject.link)}`
    : `descriptor_${subject.descriptor}`;
}
