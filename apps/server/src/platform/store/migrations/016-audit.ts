import type { Kysely } from 'kysely';
import { createIndex, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('audit')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('at', 'text', required)
    .addColumn('actor', 'text', required)
    .addColumn('address', 'text', required)
    .addColumn('act', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('detail', 'text', required)
    .addColumn('outcome', 'text', required)
    .addColumn('search', 'text', required)
    .execute();
  await createIndex(db, 'audit', 'at');
}
