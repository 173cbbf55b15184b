import type { Kysely } from 'kysely';
import { primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('mib_modules')
    .addColumn('name', 'text', primaryKey)
    .addColumn('position', 'integer', required)
    .addColumn('uploaded_at', 'text', required)
    .addColumn('uploaded_by', 'text', required)
    .addColumn('data', 'text', required)
    .execute();
}
