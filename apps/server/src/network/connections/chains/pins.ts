/** Pins hold the hops of a PVC together, whatever becomes of their ports and trunks. */
import { fromJson, selectByKeys, toJson, type Db } from '../../../platform/store';
import type { Pins } from '../schema';
import { updateCircuits } from '../table';

/** Gives each of these hops, in order, the column that holds it to its neighbours. */
export function pinned<Columns extends { id: string }>(
  hops: readonly { columns: Columns; turned: boolean }[],
) {
  return hops.map(({ turned, columns }, position) => {
    const [previous, next] = [position - 1, position + 1].map((at) => hops[at]?.columns.id);
    return { ...columns, pins: toJson<Pins>({ previous, next, turned }) };
  });
}

/** Pins the hops of these PVCs as they were last put together, where they have no pins yet. */
export async function pinHops(db: Db, pvcIds: readonly string[]): Promise<void> {
  const pvcs = await selectByKeys(pvcIds, (batch) =>
    db.selectFrom('circuits').select('data').where('id', 'in', batch),
  );
  const loose = await selectByKeys(pvcIds, (batch) =>
    db.selectFrom('circuits').select('id').where('part_of', 'in', batch).where('pins', 'is', null),
  );
  const looseIds = new Set(loose.map(({ id }) => id));

  for (const { data } of pvcs) {
    const { hops = [] } = fromJson(data);
    const all = pinned(hops.map(({ circuitId: id, turned }) => ({ columns: { id }, turned })));
    for (const { id, pins } of all) if (looseIds.has(id)) await updateCircuits(db, [id], { pins });
  }
}
