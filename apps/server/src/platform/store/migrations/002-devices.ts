import type { Kysely } from 'kysely';
import { ownedBy, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('devices')
    .addColumn('id', 'text', primaryKey)
    .addColumn('name', 'text', (column) => column.notNull().unique())
    .addColumn('host', 'text', required)
    .addColumn('port', 'integer', required)
    .addColumn('snmp', 'text', required)
    .addColumn('secrets', 'text', required)
    .addColumn('writable', 'integer', required)
    .addColumn('search', 'text', required)
    .addColumn('created_at', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('problem', 'text')
    .addColumn('last_seen_at', 'text')
    .addColumn('polled_at', 'text')
    .addColumn('surveyed_at', 'text')
    .addColumn('uptime', 'double precision')
    .addColumn('booted_at', 'text')
    .addColumn('system', 'text', required)
    .addColumn('dialect', 'text')
    .addColumn('traits', 'text', required)
    .addColumn('last_polls', 'text', required)
    .execute();

  await db.schema
    .createTable('table_states')
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('table_name', 'text', required)
    .addColumn('row_count', 'integer', required)
    .addColumn('revision', 'text')
    .addColumn('columns', 'text', required)
    .addColumn('malformed', 'text', required)
    .addColumn('polled_at', 'text')
    .addColumn('checked_at', 'text')
    .addColumn('problem', 'text')
    .addPrimaryKeyConstraint('table_states_key', ['device_id', 'table_name'])
    .execute();

  await db.schema
    .createTable('mib_rows')
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('table_name', 'text', required)
    .addColumn('sort_key', 'text', required)
    .addColumn('instance', 'text', required)
    .addColumn('data', 'json', required)
    .addColumn('search', 'text', required)
    .addPrimaryKeyConstraint('mib_rows_key', ['device_id', 'table_name', 'sort_key'])
    .execute();
}
