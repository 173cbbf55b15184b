import type { Kysely } from 'kysely';
import { createIndex, ownedBy, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('changes')
    .addColumn('id', 'text', primaryKey)
    .addColumn('sequence', 'integer', required)
    .addColumn('state', 'text', required)
    .addColumn('title', 'text', required)
    .addColumn('actor', 'text', required)
    .addColumn('reason', 'text')
    .addColumn('search', 'text', required)
    .addColumn('started_at', 'text', required)
    .addColumn('ended_at', 'text')
    .addColumn('connection_id', 'text')
    .addColumn('devices', 'text', required)
    .addColumn('guards', 'text', required)
    .addColumn('problem', 'text')
    .addColumn('undo_problem', 'text')
    .addColumn('awaits_contact', 'integer', required)
    .addColumn('leftovers', 'text', required)
    .addColumn('dismissed_by', 'text')
    .addColumn('idempotency_key', 'text')
    .addColumn('fingerprint', 'text')
    .execute();
  await createIndex(db, 'changes', 'sequence');
  await createIndex(db, 'changes', 'state');
  await createIndex(db, 'changes', 'connection_id');
  await createIndex(db, 'changes', 'idempotency_key');

  await db.schema
    .createTable('change_devices')
    .addColumn('change_id', 'text', ownedBy('changes'))
    .addColumn('device_id', 'text', required)
    .addPrimaryKeyConstraint('change_devices_key', ['change_id', 'device_id'])
    .execute();

  await db.schema
    .createTable('change_steps')
    .addColumn('change_id', 'text', ownedBy('changes'))
    .addColumn('position', 'integer', required)
    .addColumn('data', 'text', required)
    .addPrimaryKeyConstraint('change_steps_key', ['change_id', 'position'])
    .execute();
}
