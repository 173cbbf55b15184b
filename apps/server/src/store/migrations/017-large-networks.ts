import type { Kysely } from 'kysely';
import { ownedBy, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('circuit_revisions')
    .addColumn('device_id', 'text', (column) => ownedBy('devices')(column).primaryKey())
    .addColumn('revision', 'text', required)
    .execute();
}
