import type { Db } from './schema';

/** Reads the store as it is at one moment, so that rows and their freshness are of the same poll. */
export function atOneMoment<T>(db: Db, read: (db: Db) => Promise<T>): Promise<T> {
  return db.transaction().setAccessMode('read only').execute(read);
}
