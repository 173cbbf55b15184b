import { sql, type Kysely } from 'kysely';
import { createIndex, ownedBy, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('circuit_revisions')
    .addColumn('device_id', 'text', (column) => ownedBy('devices')(column).primaryKey())
    .addColumn('revision', 'text', required)
    .execute();

  // For a device's failing circuits at every poll, and to count connections without reading them.
  await db.schema.dropIndex('circuits_state').execute();
  await createIndex(db, 'circuits', 'state', 'device_id', 'part_of');
  // A device has few of the tables that it is asked for.
  await sql`create index table_states_held on table_states (device_id, table_name, row_count)
    where row_count > 0`.execute(db);
}
