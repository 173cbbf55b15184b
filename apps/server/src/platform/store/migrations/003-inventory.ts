import type { Kysely } from 'kysely';
import { createIndex, createView, required } from './columns';

export async function up(db: Kysely<unknown>): Promise<void> {
  const createListed = (name: string) =>
    createView(db, name)
      .addColumn('sort_key', 'text', required)
      .addColumn('search', 'text', required);
  const createWithTraffic = (name: string) =>
    createListed(name).addColumn('category', 'text').addColumn('pcr', 'double precision');

  await createListed('ports')
    .addColumn('if_index', 'double precision')
    .addColumn('name', 'text', required)
    .addColumn('oper_status', 'text', required)
    .addColumn('speed', 'double precision')
    .addColumn('links', 'integer')
    .execute();

  await createView(db, 'port_addresses')
    .addColumn('address', 'text', required)
    .addColumn('port_key', 'text', required)
    .execute();
  await createIndex(db, 'port_addresses', 'address');

  await createWithTraffic('links')
    .addColumn('level', 'text', required)
    .addColumn('port_key', 'text', required)
    .addColumn('vpi', 'double precision', required)
    .addColumn('vci', 'double precision')
    .addColumn('oper_status', 'text', required)
    .addColumn('use', 'text', required)
    .addColumn('last_change', 'text')
    .execute();
  await createIndex(db, 'links', 'device_id', 'level', 'sort_key');
  await createIndex(db, 'links', 'vpi', 'vci');

  await createWithTraffic('cross_connects')
    .addColumn('level', 'text', required)
    .addColumn('low_link', 'text', required)
    .addColumn('high_sort_key', 'text', required)
    .addColumn('oper_status', 'text', required)
    .execute();

  await createWithTraffic('descriptors').addColumn('links', 'integer', required).execute();
}
