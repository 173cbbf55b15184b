import { sql, type Kysely } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  // The few that are looked at after every change, whichever links it touched.
  await sql`create index circuits_unsettled on circuits (device_id)
    where (found is null or drift is not null or kind = 'soft-pvc')`.execute(db);
}
