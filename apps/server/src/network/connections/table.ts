/** Every write to the `circuits` table, so that none can leave its devices' revisions behind. */
import { randomUUID } from 'node:crypto';
import { inBatches, insertAll, selectByKeys, type Db } from '../../platform/store';
import type { CircuitRow } from './schema';

/** Those that their device lacks, wholly or in part. They are few, and have an index of their own. */
export const absentCircuits = (db: Db, deviceId: string) =>
  db.selectFrom('circuits').where('device_id', '=', deviceId).where('absence', 'is not', null);

export async function insertCircuits(db: Db, rows: readonly CircuitRow[]): Promise<void> {
  await insertAll(db, 'circuits', rows);
  await revise(db, rows);
}

export async function updateCircuits(
  db: Db,
  ids: readonly string[],
  columns: Partial<CircuitRow>,
): Promise<void> {
  await reviseHolders(db, ids);
  await inBatches(ids, (batch) => db.updateTable('circuits').set(columns).where('id', 'in', batch));
  if (columns.device_id) await reviseHolders(db, ids);
}

export async function deleteCircuits(db: Db, ids: readonly string[]): Promise<void> {
  await reviseHolders(db, ids);
  await inBatches(ids, (batch) => db.deleteFrom('circuits').where('id', 'in', batch));
}

async function reviseHolders(db: Db, ids: readonly string[]): Promise<void> {
  const holders = await selectByKeys(ids, (batch) =>
    db.selectFrom('circuits').select('device_id').where('id', 'in', batch),
  );
  await revise(db, holders);
}

async function revise(db: Db, circuits: readonly Pick<CircuitRow, 'device_id'>[]): Promise<void> {
  const revision = randomUUID();
  const deviceIds = [...new Set(circuits.map(({ device_id }) => device_id))];
  await inBatches(deviceIds, (batch) =>
    db
      .insertInto('circuit_revisions')
      .values(batch.map((device_id) => ({ device_id, revision })))
      .onConflict((conflict) => conflict.column('device_id').doUpdateSet({ revision })),
  );
}
