import type { ColumnDefinitionBuilder, Kysely } from 'kysely';
import { ownedBy, primaryKey, required } from './columns';

const optionalDevice = (column: ColumnDefinitionBuilder) =>
  column.references('devices.id').onDelete('cascade');

export async function up(db: Kysely<unknown>): Promise<void> {
  // The documents come last, so that SQLite reads the other columns without passing over them.
  await db.schema
    .createTable('topology_reports')
    .addColumn('device_id', 'text', (column) => ownedBy('devices')(column).primaryKey())
    .addColumn('fresh', 'integer', required)
    .addColumn('report_digest', 'text', required)
    .addColumn('report_changed_at', 'text', required)
    .addColumn('map_fresh', 'integer', required)
    .addColumn('map_digest', 'text', required)
    .addColumn('map_changed_at', 'text', required)
    .addColumn('coverage', 'text', required)
    .addColumn('report', 'text', required)
    .addColumn('map', 'text', required)
    .execute();

  await db.schema
    .createTable('topology_parts')
    .addColumn('key', 'text', primaryKey)
    .addColumn('data', 'text', required)
    .execute();

  await db.schema
    .createTable('topology_head')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('revision', 'text', required)
    .addColumn('wiring', 'text', required)
    .execute();

  await db.schema
    .createTable('drawn_trunks')
    .addColumn('id', 'text', primaryKey)
    .addColumn('from_device_id', 'text', optionalDevice)
    .addColumn('to_device_id', 'text', optionalDevice)
    .addColumn('data', 'text', required)
    .execute();

  await db.schema
    .createTable('map_positions')
    .addColumn('node_id', 'text', primaryKey)
    .addColumn('x', 'double precision', required)
    .addColumn('y', 'double precision', required)
    .execute();
}
