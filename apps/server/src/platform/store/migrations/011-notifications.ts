import type { Kysely } from 'kysely';
import { createIndex, ownedBy, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  const createForChannel = (name: string) =>
    db.schema.createTable(name).addColumn('channel_id', 'text', ownedBy('notification_channels'));

  await db.schema
    .createTable('notification_channels')
    .addColumn('id', 'text', primaryKey)
    .addColumn('name', 'text', (column) => column.notNull().unique())
    .addColumn('enabled', 'integer', required)
    .addColumn('min_severity', 'text', required)
    .addColumn('device_ids', 'text', required)
    .addColumn('target', 'text', required)
    .addColumn('secret', 'text')
    .addColumn('search', 'text', required)
    .execute();

  await createForChannel('notification_told')
    .addColumn('alarm_id', 'text', ownedBy('alarms'))
    .addColumn('raise_count', 'integer', required)
    .addColumn('severity', 'text', required)
    .addPrimaryKeyConstraint('notification_told_key', ['alarm_id', 'channel_id'])
    .execute();

  await createForChannel('notification_outbox')
    .addColumn('position', 'integer', required)
    .addColumn('alarm_id', 'text', required)
    .addColumn('raise_count', 'integer', required)
    .addColumn('kind', 'text', required)
    .addColumn('data', 'text', required)
    .addPrimaryKeyConstraint('notification_outbox_key', ['channel_id', 'position'])
    .execute();
  await createIndex(db, 'notification_outbox', 'alarm_id', 'channel_id');

  await createForChannel('notification_deliveries')
    .addColumn('id', 'text', primaryKey)
    .addColumn('position', 'integer', required)
    .addColumn('state', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('event_count', 'integer', required)
    .addColumn('events', 'text', required)
    .addColumn('created_at', 'text', required)
    .addColumn('attempts', 'integer', required)
    .addColumn('last_attempt_at', 'text')
    .addColumn('next_attempt_at', 'text')
    .addColumn('problem', 'text')
    .addColumn('search', 'text', required)
    .execute();
  await createIndex(db, 'notification_deliveries', 'channel_id', 'position');
  await createIndex(db, 'notification_deliveries', 'created_at');
}
