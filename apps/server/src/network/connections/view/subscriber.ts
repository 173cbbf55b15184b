import { loadSnapshot, type Snapshot, type Subscriber } from '../../../devices/polling';
import { isoTime } from '../../../platform/clock';
import { fromJson, syncView, toJson, type Db } from '../../../platform/store';
import { differenceIn, inventoryOf, partOf, type Dialects, type Difference } from '../../inventory';
import { assemble } from '../chains/assemble';
import { sidesOf } from '../chains/link-up';
import { pinHops } from '../chains/pins';
import { openTrunkPorts } from '../chains/trunk-ports';
import { appendHistory, type Cause } from '../history/entries';
import { noticeHappenings } from '../history/noticed';
import { pruneOwnDescriptors } from '../own-descriptors';
import type { CircuitRow } from '../schema';
import { absentCircuits, deleteCircuits, insertCircuits, updateCircuits } from '../table';
import { review, type Occasion, type Recorded } from './absences';
import { labelColumns, observedColumns } from './columns';
import { allCircuits, neighbourhoodOf, sortOut, withOwnLinks } from './concerned';
import { causeOf, isNarrow, NO_READING, occasionOf, readsAllLinks } from './occasion';
import {
  calledPlaces,
  idleLinksOf,
  orphansOf,
  connectionsOn,
  type DeviceConnections,
  type ProjectedCircuit,
} from './device-connections';
import { syncPortRecords } from './port-records';
import { driftRow, ownerRows, targetRows } from './rows';

/** Keeps the connections, their history and their drift in step with what the devices hold. */
export function connectionsSubscriber(
  dialects: Dialects,
  pollSoon: (deviceId: string) => void,
): Subscriber {
  return {
    async update(update) {
      const { db, device, now, changeId } = update;
      // A record that was taken up is older than the first reading, and must not be held against none.
      if (!dialects.inventoryTables.some((table) => update.state(table)?.polled_at)) return;
      const isTouched = update.afterChange || update.touches(dialects.inventoryTables);
      if (!isTouched && !(readsAllLinks(dialects, update) && (await hasUnexplained(db, device.id))))
        return;

      const calledBefore = await devicesCalledBy(db, device.id);
      const occasion = await occasionOf(dialects, update);
      const { targetsChanged, isAnyUnexplained } = await project(db, dialects, update, {
        now,
        occasion,
        difference: await withOwnLinks(update, await differenceIn(dialects, update)),
        isNarrow: isNarrow(dialects, update),
        cause: causeOf(dialects, update, occasion),
      });
      if (isAnyUnexplained && !readsAllLinks(dialects, update) && !changeId) pollSoon(device.id);
      if (targetsChanged) {
        // A soft PVC's far link is part of it, which only the calling device can tell.
        const called = new Map([...calledBefore, ...(await devicesCalledBy(db, device.id))]);
        for (const far of called.values())
          await reproject(db, dialects, await loadSnapshot(db, far), now);
      }
      update.emit('connectionsChanged');
    },
  };
}

/** Holds the record against the stored rows again, when something other than they has changed. */
export async function reproject(
  db: Db,
  dialects: Dialects,
  snapshot: Snapshot,
  now: number,
): Promise<void> {
  await project(db, dialects, snapshot, { now, occasion: NO_READING });
}

async function hasUnexplained(db: Db, deviceId: string): Promise<boolean> {
  const absent = absentCircuits(db, deviceId).where('absence', '=', 'unexplained');
  return (await absent.select('id').limit(1).execute()).length > 0;
}

async function devicesCalledBy(db: Db, deviceId: string) {
  const owners = db
    .selectFrom('soft_pvc_targets as target')
    .innerJoin('port_addresses as port', 'port.address', 'target.address')
    .select('port.device_id')
    .where('target.device_id', '=', deviceId);
  const devices = await db.selectFrom('devices').selectAll().where('id', 'in', owners).execute();
  return new Map(devices.map((device) => [device.id, device]));
}

interface Projection {
  readonly now: number;
  readonly occasion: Occasion;
  readonly difference?: Difference;
  /** Only the circuits around the difference are looked at. */
  readonly isNarrow?: boolean;
  /** Without one, nothing goes into the history. */
  readonly cause?: Cause;
}

async function project(
  db: Db,
  dialects: Dialects,
  snapshot: Snapshot,
  { now, occasion, difference, isNarrow, cause }: Projection,
) {
  const deviceId = snapshot.device.id;
  const inventory = await inventoryOf(dialects, snapshot);
  const incoming = await incomingCalls(db, deviceId);
  const near =
    difference && isNarrow
      ? await neighbourhoodOf(
          db,
          deviceId,
          inventory,
          difference,
          calledPlaces(inventory, incoming),
        )
      : undefined;
  const rows = near?.rows ?? (await allCircuits(db, deviceId));
  const { settled, stillLost, stored, pvcIds } = sortOut(rows, inventory, difference);
  const others = settled.size - stillLost.size + (near?.others ?? 0);
  const reviewed = review(stored, inventory, occasion, others);
  const part = partOf(inventory, near?.places);
  const projection = connectionsOn(inventory, part, settled, reviewed, incoming);
  const newlyAbsent = reviewed.filter(
    ({ absence }, at) => absence && absence !== stored[at]?.absence,
  );

  if (cause) {
    const found = new Map(projection.connections.map((one) => [one.id, one.found]));
    await appendHistory(db, await noticeHappenings(db, deviceId, inventory, stored, found), cause);
  }
  // The trunks follow a renumbering only later, and until then would not hold the hops together.
  await pinHops(
    db,
    [...newlyAbsent, ...reviewed.filter((one) => one.isRenumbered)].flatMap(
      ({ id }) => pvcIds.get(id) ?? [],
    ),
  );
  const { altered, gone } = await storeConnections(db, deviceId, stored, projection, isoTime(now));
  await syncView(db, 'connection_links', deviceId, ownerRows(projection, pvcIds), {
    only: near?.places,
  });

  // Without all the tables, a link may only seem to serve nothing.
  const isWhole = dialects.circuitTables.every((table) => snapshot.state(table)?.polled_at);
  const own = await pruneOwnDescriptors(db, deviceId, inventory);
  const idleLinks = isWhole ? idleLinksOf(inventory, part, projection) : [];
  const isLoss = newlyAbsent.some(({ absence }) => absence === 'lost');
  const drift = [
    ...projection.drift,
    ...(await syncPortRecords(db, deviceId, inventory, { ...occasion, idleLinks, isLoss })),
    ...(isWhole ? orphansOf(inventory, idleLinks, own) : []),
  ];
  await syncView(
    db,
    'drift',
    deviceId,
    drift.map((item) => driftRow(deviceId, item)),
    { except: stillLost },
  );
  const { changed } = await syncView(db, 'soft_pvc_targets', deviceId, targetRows(projection));

  await rechain(
    db,
    deviceId,
    altered,
    [...altered.map(({ id }) => id), ...gone].flatMap((id) => pvcIds.get(id) ?? []),
  );
  return {
    targetsChanged: changed,
    isAnyUnexplained: newlyAbsent.some(({ absence }) => absence === 'unexplained'),
  };
}

/** Only a circuit that is in a PVC, or has a link on a trunk, can make a difference to one. */
async function rechain(
  db: Db,
  deviceId: string,
  altered: readonly ProjectedCircuit[],
  pvcIds: string[],
) {
  const trunks = openTrunkPorts(db);
  if (altered.length > 0) await trunks.load([deviceId]);
  const onTrunks = altered.filter(({ view }) =>
    sidesOf(view).some(({ portKey }) => trunks.farPortOf(deviceId, portKey)),
  );
  await assemble(db, [...pvcIds, ...onTrunks.map(({ id }) => id)], trunks);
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

const OBSERVED = ['intent', 'found', 'data', 'drift', 'absence'] as const;

async function storeConnections(
  db: Db,
  deviceId: string,
  stored: readonly Recorded[],
  projection: DeviceConnections,
  time: string,
) {
  const outdated = new Map(stored.map((row) => [row.id, row]));
  const added: CircuitRow[] = [];
  const altered: ProjectedCircuit[] = [];

  for (const projected of projection.connections) {
    const { id, intent, found, absence, view, drift } = projected;
    const columns = {
      intent: intent && toJson(intent),
      absence,
      ...observedColumns(view, found, drift?.kind ?? null),
    };
    const row = outdated.get(id);
    outdated.delete(id);
    if (row && OBSERVED.every((name) => row[name] === columns[name])) continue;

    altered.push(projected);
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
