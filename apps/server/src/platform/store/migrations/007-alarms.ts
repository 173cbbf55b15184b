import type { Kysely } from 'kysely';
import { createIndex, ownedBy, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await createAlarms(db);
  await createWindows(db);
  await createIndex(db, 'connection_links', 'device_id', 'port_key', 'connection_id');
}

async function createAlarms(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('alarms')
    .addColumn('id', 'text', primaryKey)
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('resource', 'text', required)
    .addColumn('type', 'text', required)
    .addColumn('severity', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('detail', 'text', required)
    .addColumn('whereabouts', 'text', required)
    .addColumn('port_key', 'text')
    .addColumn('if_index', 'double precision')
    .addColumn('connection_id', 'text')
    .addColumn('change_id', 'text')
    .addColumn('circuit_id', 'text')
    .addColumn('search', 'text', required)
    .addColumn('first_raised_at', 'text', required)
    .addColumn('raised_at', 'text', required)
    .addColumn('cleared_at', 'text')
    .addColumn('raise_count', 'integer', required)
    .addColumn('last_raises', 'text', required)
    .addColumn('acknowledged_by', 'text')
    .addColumn('acknowledged_at', 'text')
    .addColumn('shelved_by', 'text')
    .addColumn('shelved_until', 'text')
    .addColumn('window_id', 'text')
    .addColumn('cause_id', 'text')
    .addColumn('folded_until', 'text')
    .addColumn('comments', 'integer', required)
    .addColumn('entries', 'integer', required)
    .addUniqueConstraint('alarms_identity', ['device_id', 'resource', 'type'])
    .execute();
  await createIndex(db, 'alarms', 'cleared_at', 'device_id');
  await createIndex(db, 'alarms', 'cause_id', 'cleared_at');

  await db.schema
    .createTable('alarm_entries')
    .addColumn('alarm_id', 'text', ownedBy('alarms'))
    .addColumn('position', 'integer', required)
    .addColumn('at', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('actor', 'text')
    .addColumn('text', 'text', required)
    .addPrimaryKeyConstraint('alarm_entries_key', ['alarm_id', 'position'])
    .execute();
  await createIndex(db, 'alarm_entries', 'at');
}

async function createWindows(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('maintenance_windows')
    .addColumn('id', 'text', primaryKey)
    .addColumn('name', 'text', required)
    .addColumn('starts_at', 'text', required)
    .addColumn('ends_at', 'text', required)
    .addColumn('created_by', 'text', required)
    .addColumn('search', 'text', required)
    .execute();
  await createIndex(db, 'maintenance_windows', 'ends_at');

  await db.schema
    .createTable('maintenance_targets')
    .addColumn('window_id', 'text', ownedBy('maintenance_windows'))
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('port_name', 'text')
    .execute();
  await createIndex(db, 'maintenance_targets', 'window_id');
}
