import type { Kysely } from 'kysely';
import { primaryKey, required } from './columns';

type Store = Kysely<{ mib_modules: { name: string; data: string } }>;

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('demo_agents')
    .addColumn('name', 'text', primaryKey)
    .addColumn('host', 'text', required)
    .addColumn('port', 'integer', required)
    .addColumn('introduced', 'integer', required)
    .execute();
  await keepUploadedEntityMib(db as Store);
}

/** A part of ENTITY-MIB is now built in. An uploaded copy goes on supplying the rest. */
async function keepUploadedEntityMib(db: Store): Promise<void> {
  const [old, name] = ['ENTITY-MIB', 'ENTITY-MIB-EXTRAS'];
  const modules = db.selectFrom('mib_modules').select('data');
  const row = await modules.where('name', '=', old).executeTakeFirst();
  if (!row) return;
  const module = JSON.parse(row.data) as { text: string };
  const data = JSON.stringify({ ...module, name, text: name + module.text.slice(old.length) });
  await db.updateTable('mib_modules').set({ name, data }).where('name', '=', old).execute();
}
