import { type Kysely, sql } from 'kysely';
import { primaryKey } from './columns';

/** A migration has no key, so it leaves the sealing of the URLs to the console's next start. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema.alterTable('notification_channels').addColumn('url', 'text').execute();
  await db.schema.createTable('chores').addColumn('name', 'text', primaryKey).execute();
  // The URL of a channel that was removed may still lie in the file's free space.
  await sql`insert into chores (name) select 'seal-urls'
    where exists (select 1 from notification_channels where target like '%"webhook"%')
      or exists (select 1 from audit where detail like '%kind: webhook%')`.execute(db);
}
