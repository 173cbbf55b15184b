import type { Kysely } from 'kysely';
import { primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('demo_agents')
    .addColumn('name', 'text', primaryKey)
    .addColumn('host', 'text', required)
    .addColumn('port', 'integer', required)
    .addColumn('introduced', 'integer', required)
    .execute();
}
