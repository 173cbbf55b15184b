import { sql, type Kysely } from 'kysely';
import { createIndex, createView, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const column of ['identity', 'box_key', 'doubt', 'history_starts_at'])
    await db.schema.alterTable('devices').addColumn(column, 'text').execute();

  await db.schema.alterTable('circuits').addColumn('absence', 'text').execute();
  await sql`create index circuits_absent on circuits (device_id, absence)
    where absence is not null`.execute(db);
  await db.schema
    .alterTable('drift')
    .addColumn('lost', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await createView(db, 'port_records').addColumn('lost', 'integer', required).execute();

  // It outlives a removed device, whose record may be taken up again.
  await db.schema
    .createTable('circuit_history')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('at', 'text', required)
    .addColumn('device_id', 'text', required)
    .addColumn('circuit_id', 'text', required)
    .addColumn('connection_id', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('change_id', 'text')
    .addColumn('actor', 'text')
    .addColumn('after_restart', 'integer', required)
    .addColumn('is_repeat', 'integer', required)
    .addColumn('earlier', 'text')
    .addColumn('later', 'text')
    .addColumn('search', 'text', required)
    .execute();
  for (const column of ['device_id', 'circuit_id', 'connection_id', 'at'])
    await createIndex(db, 'circuit_history', column);

  await db.schema
    .createTable('removed_devices')
    .addColumn('id', 'text', primaryKey)
    .addColumn('name', 'text', required)
    .addColumn('host', 'text', required)
    .addColumn('port', 'integer', required)
    .addColumn('removed_at', 'text', required)
    .addColumn('known_box', 'text', required)
    .addColumn('size', 'text', required)
    .addColumn('record', 'text', required)
    .addColumn('search', 'text', required)
    .execute();
}
