/** Finds the circuits that an update can have affected, which on a large device are very few. */
import { sql } from 'kysely';
import type { Update } from '../../../devices/polling';
import { groupBy } from '../../../platform/group-by';
import { fromJson, selectByKeys, type Db } from '../../../platform/store';
import {
  instanceOf,
  linkAt,
  type Circuit,
  type Difference,
  type Inventory,
  type Place,
} from '../../inventory';
import { placesOf } from '../circuit';
import { recordOf } from '../intent';
import { ENOUGH_OTHERS, type Recorded } from './absences';

/** Past this many links, it is no slower to go through all of a device's circuits. */
const MAX_PLACES = 2000;

const COLUMNS = ['id', 'part_of', 'intent', 'found', 'data', 'drift', 'absence'] as const;

/** Word for word the condition of its index, which SQLite would otherwise not use. */
const IS_UNSETTLED = sql<boolean>`(found is null or drift is not null or kind = 'soft-pvc')`;

const circuitsOn = (db: Db, deviceId: string) =>
  db.selectFrom('circuits').where('device_id', '=', deviceId).where('kind', '!=', 'pvc');

function placeOf(link: { port_key: string; vpi: number; vci: number | null }): Place {
  return { portKey: link.port_key, vpi: link.vpi, vci: link.vci ?? undefined };
}

/** A change may rewrite its connection's record and alter no row, so those links count as differing. */
export async function withOwnLinks(
  { db, device, changeId }: Update,
  difference?: Difference,
): Promise<Difference | undefined> {
  if (!difference || !changeId) return difference;
  const subject = db.selectFrom('changes').select('connection_id').where('id', '=', changeId);
  const own = await db
    .selectFrom('connection_links')
    .selectAll()
    .where('connection_id', '=', subject)
    .execute();
  const links = new Map(difference.links);
  for (const link of own) if (link.device_id === device.id) links.set(link.key, placeOf(link));
  return { ...difference, links };
}

/** Links, and all the circuits that have any of them. None of those has a link elsewhere. */
interface Neighbourhood {
  readonly places: ReadonlyMap<string, Place>;
  readonly rows: readonly Recorded[];
  /** How many other circuits the device has, counted only as far as it matters. */
  readonly others: number;
}

/**
 * Starts from the links that differ, those that are `called`, and whatever is not in order, and
 * follows circuits and cross-connects from there. Nothing if only the whole device will do.
 */
export async function neighbourhoodOf(
  db: Db,
  deviceId: string,
  inventory: Inventory,
  { before, links }: Difference,
  called: readonly Place[],
): Promise<Neighbourhood | undefined> {
  const drift = db.selectFrom('drift').select('data').where('device_id', '=', deviceId);
  const subjects = (await drift.limit(MAX_PLACES).execute()).map(
    ({ data }) => fromJson(data).subject,
  );
  if (subjects.length === MAX_PLACES) return undefined;
  const drifted = subjects.flatMap((subject) => ('circuitId' in subject ? subject.circuitId : []));
  const idle = subjects.flatMap((subject) => ('link' in subject ? subject.link : []));
  const unsettled = await circuitsOn(db, deviceId).select('id').where(IS_UNSETTLED).execute();

  const places = new Map<string, Place>();
  const rows = new Map<string, Recorded & { order: string }>();
  let ids = [...drifted, ...unsettled.map(({ id }) => id)];
  let reached = [...links.values(), ...called, ...idle];

  while (ids.length + reached.length > 0) {
    if (ids.length > MAX_PLACES) return undefined;
    for (const row of await loadCircuits(db, deviceId, ids)) {
      rows.set(row.id, row);
      reached.push(...row.places);
    }
    const keys: string[] = [];
    for (const place of reached) {
      if (places.has(instanceOf(place))) continue;
      places.set(instanceOf(place), place);
      keys.push(instanceOf(place));
      for (const one of [before, inventory]) {
        for (const { low, high } of one.crossConnectsAt(place)) {
          // A circuit that shares both its links may be on record as the owner of neither.
          if ([low, high].every((end) => one.crossConnectsAt(end).length > 1)) return undefined;
          reached.push(low, high);
        }
      }
      if (places.size > MAX_PLACES) return undefined;
    }
    const owners = await selectByKeys(keys, (batch) =>
      db
        .selectFrom('connection_links')
        .select('circuit_id')
        .where('device_id', '=', deviceId)
        .where('key', 'in', batch),
    );
    ids = owners.map(({ circuit_id }) => circuit_id).filter((id) => !rows.has(id));
    reached = [];
  }
  // One that had drifted and is forgotten may leave links behind, and nothing says where.
  if (drifted.some((id) => !rows.has(id))) return undefined;

  const some = circuitsOn(db, deviceId)
    .select('id')
    .limit(rows.size + ENOUGH_OTHERS);
  return {
    places,
    rows: [...rows.values()].sort((a, b) => (a.order < b.order ? -1 : 1)),
    others: (await some.execute()).length - rows.size,
  };
}

/** Each with the links that it is meant to have, that it was found with, and that are kept for it. */
async function loadCircuits(db: Db, deviceId: string, ids: readonly string[]) {
  // Asked for by id alone, so that the store does not go by its indexes of devices.
  const rows = await selectByKeys(ids, (batch) =>
    db
      .selectFrom('circuits')
      .select([...COLUMNS, 'device_id', 'created_at', 'sort_key'])
      .where('id', 'in', batch),
  );
  const kept = await selectByKeys(ids, (batch) =>
    db.selectFrom('connection_links').selectAll().where('circuit_id', 'in', batch),
  );
  const keptFor = groupBy(
    kept.filter(({ device_id }) => device_id === deviceId),
    ({ circuit_id }) => circuit_id,
  );
  return rows
    .filter(({ device_id }) => device_id === deviceId)
    .map((row) => ({
      ...row,
      order: `${row.created_at} ${row.sort_key}`,
      places: [
        ...placesOf(recordOf(row).circuit),
        ...(row.found ? placesOf(fromJson(row.found)) : []),
        ...(keptFor.get(row.id) ?? []).map(placeOf),
      ],
    }));
}

export function allCircuits(db: Db, deviceId: string): Promise<Recorded[]> {
  return circuitsOn(db, deviceId)
    .select(COLUMNS)
    .orderBy('created_at')
    .orderBy('sort_key')
    .execute();
}

/** Sets aside the circuits that are as they were. */
export function sortOut(rows: readonly Recorded[], inventory: Inventory, difference?: Difference) {
  const settled = new Map<string, Circuit>();
  const stillLost = new Set<string>();
  const stored: Recorded[] = [];
  for (const row of rows) {
    const found = difference && !row.drift && row.found && fromJson(row.found);
    const lost =
      difference && row.absence === 'lost' && row.drift === 'missing' && recordOf(row).circuit;
    if (found && isUntouched(found, inventory, difference)) {
      settled.set(row.id, found);
    } else if (lost && isStillGone(lost, inventory, difference)) {
      settled.set(row.id, lost);
      stillLost.add(row.id);
    } else {
      stored.push(row);
    }
  }
  const pvcIds = new Map(rows.flatMap(({ id, part_of }) => (part_of ? [[id, part_of]] : [])));
  return { settled, stillLost, stored, pvcIds };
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

/**
 * A restore would otherwise look at every lost circuit again after each one that it makes. A lost
 * soft PVC is looked at all the same, since its far link is kept for it only while it is pictured.
 */
function isStillGone(circuit: Circuit, inventory: Inventory, { links }: Difference): boolean {
  return (
    circuit.kind !== 'soft-pvc' &&
    placesOf(circuit).every(
      (place) =>
        !links.has(instanceOf(place)) &&
        !linkAt(inventory, place) &&
        inventory.crossConnectsAt(place).length + inventory.softPvcsAt(place).length === 0,
    )
  );
}
