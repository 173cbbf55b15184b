import type { Kysely } from 'kysely';
import { createView, ownedBy, primaryKey, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  const createWithRates = (name: string) =>
    db.schema
      .createTable(name)
      .addColumn('received', 'double precision')
      .addColumn('sent', 'double precision')
      .addColumn('discards', 'double precision')
      .addColumn('errors', 'double precision');

  await createView(db, 'counter_ports').addColumn('port', 'text', required).execute();
  await createView(db, 'counter_tallies').execute();

  await createWithRates('counter_series')
    .addColumn('id', 'double precision', primaryKey)
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('port', 'text', required)
    .addColumn('link', 'text', required)
    .addColumn('baseline', 'text', required)
    .addColumn('continuous', 'integer', required)
    .addColumn('from_ms', 'double precision')
    .addColumn('sampled_ms', 'double precision', required)
    .addColumn('activity', 'text', required)
    .addColumn('counted_since', 'text', required)
    .addColumn('last_active_at', 'text')
    .addUniqueConstraint('counter_series_key', ['device_id', 'port', 'link'])
    .execute();

  await createWithRates('counter_spans')
    .addColumn('series_id', 'double precision', ownedBy('counter_series'))
    .addColumn('tier', 'integer', required)
    .addColumn('from_ms', 'double precision', required)
    .addColumn('to_ms', 'double precision', required)
    .addColumn('covered_ms', 'double precision', required)
    .addPrimaryKeyConstraint('counter_spans_key', ['series_id', 'tier', 'from_ms'])
    .execute();
}
