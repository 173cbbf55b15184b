import type { Kysely } from 'kysely';
import { createIndex, ownedBy, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('imports')
    .addColumn('id', 'text', primaryKey)
    .addColumn('kind', 'text', required)
    .addColumn('file_name', 'text', required)
    .addColumn('created_by', 'text', required)
    .addColumn('created_at', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('dry_run', 'integer', required)
    .addColumn('runs', 'integer', required)
    .addColumn('run_rows', 'integer', required)
    .addColumn('warnings', 'text', required)
    .execute();

  await db.schema
    .createTable('import_rows')
    .addColumn('import_id', 'text', ownedBy('imports'))
    .addColumn('number', 'integer', required)
    .addColumn('name', 'text', required)
    .addColumn('summary', 'text', required)
    .addColumn('search', 'text', required)
    .addColumn('action', 'text')
    .addColumn('state', 'text', required)
    .addColumn('errors', 'text', required)
    .addColumn('note', 'text')
    .addColumn('subject_id', 'text')
    .addColumn('change_id', 'text')
    .addColumn('lane', 'text', required)
    .addColumn('sealed_cells', 'text')
    .addPrimaryKeyConstraint('import_rows_key', ['import_id', 'number'])
    .execute();
  await createIndex(db, 'import_rows', 'import_id', 'state');
}
