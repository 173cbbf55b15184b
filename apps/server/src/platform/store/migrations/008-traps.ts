import type { Kysely } from 'kysely';
import { createIndex, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('traps')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('received_at', 'text', required)
    .addColumn('device_id', 'text')
    .addColumn('tone', 'text', required)
    .addColumn('search', 'text', required)
    .addColumn('data', 'text', required)
    .execute();
  await createIndex(db, 'traps', 'device_id', 'id');
  await createIndex(db, 'traps', 'tone', 'id');

  await db.schema.createTable('trap_receiver').addColumn('engine_id', 'text', primaryKey).execute();
}
