import { sql, type Kysely } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  const imports = db.schema.alterTable('imports');
  await imports.addColumn('encoding', 'text').execute();
  await imports
    .addColumn('position', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await sql`update imports set position =
    (select count(*) from imports other where other.created_at <= imports.created_at)`.execute(db);
}
