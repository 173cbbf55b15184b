/** Writes to circuits. Any of them may be a hop by now, so its PVC is brought up to date too. */
import { requireChange } from '../../devices/changes';
import { notFound } from '../../platform/problem';
import { selectByKeys, toJson, type Db } from '../../platform/store';
import { instanceOf, type Circuit, type Inventory, type Place } from '../inventory';
import { assemble } from './chains/assemble';
import { appendHistory, versionOf, type Happening } from './history/entries';
import { differencesBetween } from './history/facts';
import { intentFor, lastSeen, recordOf } from './intent';
import type { CircuitRow } from './schema';
import { holdingOf } from './holding';
import { deleteCircuits, insertCircuits, updateCircuits } from './table';
import { observedColumns } from './view/columns';
import { present } from './view/present';

export function findCircuit(db: Db, id: string): Promise<CircuitRow | undefined> {
  return db.selectFrom('circuits').selectAll().where('id', '=', id).executeTakeFirst();
}

/** The circuit that has a link, or that it is kept for. */
export function findCircuitAt(
  db: Db,
  deviceId: string,
  place: Place,
): Promise<CircuitRow | undefined> {
  return db
    .selectFrom('connection_links as link')
    .innerJoin('circuits', 'circuits.id', 'link.circuit_id')
    .selectAll('circuits')
    .where('link.device_id', '=', deviceId)
    .where('link.key', '=', instanceOf(place))
    .executeTakeFirst();
}

export async function requireCircuit(db: Db, id: string): Promise<CircuitRow> {
  const row = await findCircuit(db, id);
  if (!row) throw notFound('connection', id);
  return row;
}

/** The columns of a circuit that is about to be made. */
export function plannedColumns(circuit: Circuit, inventory: Inventory) {
  return {
    ...observedColumns(present(circuit, inventory, holdingOf(circuit, inventory)), null, null),
    intent: toJson(intentFor(circuit, inventory)),
    part_of: null,
    pins: null,
    hop_count: null,
    absence: null,
  };
}

export interface CircuitWrites {
  readonly insert?: readonly CircuitRow[];
  readonly update?: readonly (Partial<CircuitRow> & { readonly id: string })[];
  readonly remove?: readonly string[];
}

/** The `commit` of a change that stores these. */
export function writing({ insert = [], update = [], remove = [] }: CircuitWrites) {
  return async (db: Db, changeId: string): Promise<void> => {
    const existing = await selectByKeys([...remove, ...update.map(({ id }) => id)], (batch) =>
      db.selectFrom('circuits').selectAll().where('id', 'in', batch),
    );
    const change = await requireChange(db, changeId);
    await appendHistory(db, happeningsOf(existing, update), {
      at: change.ended_at ?? change.started_at,
      changeId,
    });

    await deleteCircuits(db, remove);
    await insertCircuits(db, insert);
    for (const { id, ...columns } of update) await updateCircuits(db, [id], columns);

    const hops = [...existing, ...insert].filter(({ part_of }) => part_of);
    await assemble(
      db,
      hops.flatMap(({ id, part_of }) => [id, part_of ?? id]),
    );
  };
}

/** Removals and edits of labels. What else a change did is noticed in the rows that it reads back. */
function happeningsOf(
  existing: readonly CircuitRow[],
  update: NonNullable<CircuitWrites['update']>,
): Happening[] {
  const relabelled = new Set<string>();
  return existing.flatMap((row): Happening | [] => {
    const record = recordOf(row);
    const before = versionOf(row, { ...record, ...(!row.absence && lastSeen(row)) });
    const columns = update.find(({ id }) => id === row.id);
    if (!columns) return { row, before, after: null };

    const after = versionOf({ ...row, ...columns }, before);
    if (differencesBetween(before, after).length === 0) return [];
    const isRepeat = relabelled.has(row.part_of ?? row.id);
    relabelled.add(row.part_of ?? row.id);
    return { row, before, after, isRepeat };
  });
}
