import type { TableName } from '@atm-console/mib';
import type { Subscriber, Update } from '../../devices/polling';
import { inBatches } from '../../platform/store';
import { sightingsIn } from './sightings';
import type { AddressRegistry, AddressSource } from './sources';

/** Keeps the directory. Only the tables that changed are looked at, and only what differs is written. */
export const addressesSubscriber = (registry: AddressRegistry): Subscriber => ({
  async update(update) {
    const { changed } = update;
    const sources = registry.combined();
    const affected = sources.filter(
      ({ table, dependsOn }) => changed.has(table) || changed.has(dependsOn ?? ''),
    );
    let differs = false;
    for (const table of new Set(affected.map((source) => source.table))) {
      if (await syncTable(update, table, sources)) differs = true;
    }
    if (differs) update.publish('addresses');
  },
});

/** A sighting's key contains all its data, so rows with equal keys are equal. */
async function syncTable(
  update: Update,
  table: TableName,
  sources: readonly AddressSource[],
): Promise<boolean> {
  const { db, device } = update;
  const stored = await db
    .selectFrom('addresses')
    .select('key')
    .where('device_id', '=', device.id)
    .where('source', '=', table)
    .execute();
  const gone = new Set(stored.map(({ key }) => key));
  const fresh = (await sightingsIn(update, table, sources)).filter(({ key }) => !gone.delete(key));

  await inBatches([...gone], (keys) =>
    db.deleteFrom('addresses').where('device_id', '=', device.id).where('key', 'in', keys),
  );
  await inBatches(fresh, (batch) => db.insertInto('addresses').values(batch));
  return gone.size + fresh.length > 0;
}
