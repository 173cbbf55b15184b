/** Writes to circuits. Any of them may be a hop by now, so its PVC is brought up to date too. */
import type { Inventory } from '../inventory/model';
import { notFound } from '../problem';
import { toJson } from '../store/json';
import type { Db } from '../store/schema';
import type { CircuitRow } from '../store/schema/connections';
import { assemble } from './chains/assemble';
import type { Circuit } from './circuit';
import { intentFor } from './intent';
import { survey } from './survey';
import { deleteCircuits, insertCircuits, updateCircuits } from './table';
import { observedColumns } from './view/columns';
import { present } from './view/present';

export async function requireCircuit(db: Db, id: string): Promise<CircuitRow> {
  const row = await db.selectFrom('circuits').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('connection', id);
  return row;
}

/** The columns of a circuit that is about to be made. */
export function plannedColumns(circuit: Circuit, inventory: Inventory) {
  return {
    ...observedColumns(present(circuit, inventory, survey(circuit, inventory)), null, null),
    intent: toJson(intentFor(circuit, inventory)),
    part_of: null,
    pins: null,
    hop_count: null,
  };
}

export interface CircuitWrites {
  readonly insert?: readonly CircuitRow[];
  readonly update?: readonly (Partial<CircuitRow> & { readonly id: string })[];
  readonly remove?: readonly string[];
}

export async function writeCircuits(
  db: Db,
  { insert = [], update = [], remove = [] }: CircuitWrites,
) {
  const ids = [...remove, ...update.map(({ id }) => id)];
  const existing = await db
    .selectFrom('circuits')
    .select(['id', 'part_of'])
    .where('id', 'in', ['', ...ids])
    .execute();

  await deleteCircuits(db, remove);
  await insertCircuits(db, insert);
  for (const { id, ...columns } of update) await updateCircuits(db, [id], columns);

  const hops = [...existing, ...insert].filter(({ part_of }) => part_of);
  await assemble(
    db,
    hops.flatMap(({ id, part_of }) => [id, part_of ?? id]),
  );
}
