import type { Kysely } from 'kysely';

/**
 * Every table, in types that SQLite and PostgreSQL share: a time is ISO text, a flag is 0 or 1,
 * and a structure is JSON text. Each module's `schema.ts` adds its own.
 */
export interface Database {
  /** What an upgrade has left for the console to do when it starts. */
  chores: { name: 'seal-urls' };
}

/** The store, or a transaction on it. Inside one, use only that. */
export type Db = Kysely<Database>;
