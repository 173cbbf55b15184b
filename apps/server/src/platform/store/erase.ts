import { sql } from 'kysely';
import type { StoreLocation } from './open';
import type { Database, Db } from './schema';

/** Rewrites a table's storage, whose free space still holds what was deleted or overwritten. */
export async function eraseOldRows(db: Db, { databaseUrl }: StoreLocation, table: keyof Database) {
  if (databaseUrl) return void (await sql`vacuum full ${sql.table(table)}`.execute(db));
  // SQLite can rewrite only the whole store, which may be larger than memory.
  await sql`pragma temp_store = FILE`.execute(db);
  try {
    await sql`vacuum`.execute(db);
  } finally {
    await sql`pragma temp_store = MEMORY`.execute(db);
  }
  const { rows } = await sql<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(db);
  if (rows[0]?.busy) throw new Error('Another program is reading the store.');
}
