import type { Kysely } from 'kysely';
import { createIndex, createView, ownedBy, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await createView(db, 'idsl_lines')
    .addColumn('if_index', 'integer', required)
    .addColumn('circuit_id', 'text', required)
    .addColumn('health_rank', 'integer', required)
    .addColumn('alarms', 'text', required)
    .addColumn('line_profile', 'integer')
    .addColumn('alarm_profile', 'integer')
    .addColumn('hour_es', 'double precision')
    .addColumn('day_es', 'double precision')
    .addColumn('crosses_at', 'text')
    .addColumn('search', 'text', required)
    .execute();

  await db.schema
    .createTable('idsl_shelves')
    .addColumn('device_id', 'text', (column) => ownedBy('devices')(column).primaryKey())
    .addColumn('line_keys', 'text', required)
    .addColumn('ledgers', 'text', required)
    .execute();

  await db.schema
    .createTable('idsl_intervals')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('period', 'text', required)
    .addColumn('starts_at', 'double precision', required)
    .addColumn('known', 'text', required)
    .addColumn('partial', 'text', required)
    .execute();
  await createIndex(db, 'idsl_intervals', 'device_id', 'period', 'starts_at');

  await db.schema
    .createTable('idsl_errors')
    .addColumn('interval_id', 'integer', ownedBy('idsl_intervals'))
    .addColumn('line', 'integer', required)
    .addColumn('tally', 'text', required)
    .addPrimaryKeyConstraint('idsl_errors_key', ['interval_id', 'line'])
    .execute();

  await db.schema
    .createTable('idsl_time_limits')
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('line_key', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('ends_at', 'text', required)
    .addColumn('actor', 'text', required)
    .addColumn('confirmed', 'integer', required)
    .addColumn('problem', 'text')
    .addPrimaryKeyConstraint('idsl_time_limits_key', ['device_id', 'line_key', 'kind'])
    .execute();
}
