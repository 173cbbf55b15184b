import type { Kysely } from 'kysely';
import { createIndex, createView, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  await createView(db, 'addresses')
    .addColumn('source', 'text', required)
    .addColumn('value', 'text', required)
    .addColumn('digits', 'text', required)
    .addColumn('bits', 'integer', required)
    .addColumn('role', 'text', required)
    .addColumn('rank', 'integer', required)
    .addColumn('search', 'text', required)
    .execute();
  await createIndex(db, 'addresses', 'device_id', 'source');
  await createIndex(db, 'addresses', 'value', 'rank');
  await createIndex(db, 'addresses', 'digits', 'bits', 'value');
  await createIndex(db, 'addresses', 'rank', 'bits');

  await createView(db, 'port_stances').execute();
}
