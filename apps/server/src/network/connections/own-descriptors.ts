/** The record of which traffic descriptors the console made. No other is ever removed. */
import { servesAs, type Descriptor } from '@atm-console/atm';
import { unsettledChanges } from '../../devices/changes';
import { fromJson, syncView, toJson, type Db } from '../../platform/store';
import type { Inventory } from '../inventory';

export async function noteOwnDescriptors(
  db: Db,
  deviceId: string,
  made: ReadonlyMap<number, Descriptor>,
): Promise<void> {
  for (const [index, descriptor] of made) {
    const data = toJson(descriptor);
    await db
      .insertInto('own_descriptors')
      .values({ device_id: deviceId, key: String(index), data })
      .onConflict((conflict) => conflict.columns(['device_id', 'key']).doUpdateSet({ data }))
      .execute();
  }
}

/** The indexes of those that the device still has as they were made. */
export async function ownDescriptors(db: Db, deviceId: string, inventory: Inventory) {
  const { kept } = await review(db, deviceId, inventory);
  return indexesOf(kept);
}

/**
 * The same, and forgets the others, so that none is taken for ours when its index is used again.
 * That waits while an undo may still put one back.
 */
export async function pruneOwnDescriptors(db: Db, deviceId: string, inventory: Inventory) {
  const { kept, isOutdated } = await review(db, deviceId, inventory);
  if (isOutdated && (await unsettledChanges(db, deviceId)).length === 0)
    await syncView(db, 'own_descriptors', deviceId, kept);
  return indexesOf(kept);
}

async function review(db: Db, deviceId: string, inventory: Inventory) {
  const rows = await db
    .selectFrom('own_descriptors')
    .select(['key', 'data'])
    .where('device_id', '=', deviceId)
    .execute();
  const kept = rows.filter(({ key, data }) => {
    const held = inventory.descriptors.get(Number(key))?.descriptor;
    return held && servesAs(held, fromJson(data));
  });
  return { kept, isOutdated: kept.length < rows.length };
}

function indexesOf(rows: readonly { key: string }[]): ReadonlySet<number> {
  return new Set(rows.map(({ key }) => Number(key)));
}
