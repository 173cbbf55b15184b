import type { Kysely } from 'kysely';
import { ownedBy, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('discovery_ranges')
    .addColumn('id', 'text', primaryKey)
    .addColumn('cidr', 'text', (column) => required(column).unique())
    .addColumn('note', 'text', required)
    .addColumn('created_by', 'text', required)
    .addColumn('created_at', 'text', required)
    .execute();

  await db.schema
    .createTable('discovery_searches')
    .addColumn('id', 'text', primaryKey)
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('started_by', 'text', required)
    .addColumn('started_at', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('problem', 'text', required)
    .execute();

  await db.schema
    .createTable('discovery_findings')
    .addColumn('id', 'text', primaryKey)
    .addColumn('search_id', 'text', ownedBy('discovery_searches'))
    .addColumn('position', 'integer', required)
    .addColumn('data', 'text', required)
    .execute();
}
