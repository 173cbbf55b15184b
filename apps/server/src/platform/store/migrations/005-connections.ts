import { sql, type Kysely } from 'kysely';
import { randomUUID } from 'node:crypto';
import { createIndex, createView, ownedBy, primaryKey, required } from './columns';

const TEMPLATES = [
  ['Best effort', 'Takes whatever the port has free.', { category: 'ubr' }],
  ['CBR 2 Mbit/s', 'A constant 2 Mbit/s of cells.', { category: 'cbr', pcr: 4717 }],
  ['E1 emulation', 'An unstructured E1 over AAL1.', { category: 'cbr', pcr: 5447 }],
  [
    'Voice 1 Mbit/s',
    'Real time, with bursts to 2 Mbit/s.',
    { category: 'rtVbr', pcr: 4717, scr: 2359, mbs: 50 },
  ],
  [
    'Data 4 Mbit/s',
    'Assured data, with bursts to 10 Mbit/s.',
    { category: 'nrtVbr', pcr: 23585, scr: 9434, mbs: 200 },
  ],
  [
    'Elastic 1 to 10 Mbit/s',
    'Flow-controlled, with a floor.',
    { category: 'abr', pcr: 23585, mcr: 2359 },
  ],
] as const;

export async function up(db: Kysely<unknown>): Promise<void> {
  await createConnections(db);
  await createViews(db);
  await createTemplates(db);
}

async function createConnections(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('circuits')
    .addColumn('id', 'text', primaryKey)
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('part_of', 'text')
    .addColumn('pins', 'text')
    .addColumn('hop_count', 'integer')
    .addColumn('origin', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('customer', 'text', required)
    .addColumn('notes', 'text', required)
    .addColumn('label_search', 'text', required)
    .addColumn('created_at', 'text', required)
    .addColumn('intent', 'text')
    .addColumn('found', 'text')
    .addColumn('data', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('level', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('drift', 'text')
    .addColumn('category', 'text')
    .addColumn('pcr', 'double precision')
    .addColumn('sort_key', 'text', required)
    .addColumn('search', 'text', required)
    .execute();
  await createIndex(db, 'circuits', 'device_id', 'sort_key');
  await createIndex(db, 'circuits', 'state');
  // Partial, so that no query for whole connections is tempted to use it.
  await sql`create index circuits_part_of on circuits (part_of) where part_of is not null`.execute(
    db,
  );
  await sql`create view connections as select * from circuits where part_of is null`.execute(db);
}

async function createViews(db: Kysely<unknown>): Promise<void> {
  await createView(db, 'connection_links')
    .addColumn('circuit_id', 'text', ownedBy('circuits'))
    .addColumn('connection_id', 'text', required)
    .addColumn('port_key', 'text', required)
    .addColumn('vpi', 'double precision', required)
    .addColumn('vci', 'double precision')
    .execute();
  await createIndex(db, 'connection_links', 'circuit_id');
  await createIndex(db, 'connection_links', 'connection_id');

  await createView(db, 'trunk_ports').execute();

  await createView(db, 'soft_pvc_targets')
    .addColumn('address', 'text', required)
    .addColumn('connection_id', 'text', required)
    .execute();
  await createIndex(db, 'soft_pvc_targets', 'address');

  await createView(db, 'own_descriptors').execute();

  await createView(db, 'drift')
    .addColumn('id', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('rank', 'integer', required)
    .addColumn('repairable', 'integer', required)
    .addColumn('circuit_id', 'text')
    .addColumn('search', 'text', required)
    .execute();
  await createIndex(db, 'drift', 'id');
}

async function createTemplates(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('traffic_templates')
    .addColumn('id', 'text', primaryKey)
    .addColumn('name', 'text', (column) => column.notNull().unique())
    .addColumn('description', 'text', required)
    .addColumn('traffic', 'text', required)
    .addColumn('reverse_traffic', 'text')
    .addColumn('search', 'text', required)
    .execute();

  const rows = TEMPLATES.map(([name, description, traffic]) => ({
    id: randomUUID(),
    name,
    description,
    traffic: JSON.stringify(traffic),
    search: `${name} ${description}`.toLowerCase(),
  }));
  await db
    .withTables<{ traffic_templates: (typeof rows)[number] }>()
    .insertInto('traffic_templates')
    .values(rows)
    .execute();
}
