import { openPostgres, type Postgres } from './postgres';
import type { Db } from './schema';
import { joinSqlite, openSqlite } from './sqlite';
import { NoStore } from './upgrade';

export interface StoreLocation {
  readonly dataDir: string;
  /** PostgreSQL, in place of the SQLite file in the data folder. */
  readonly databaseUrl?: string;
}

export interface Store {
  /** Destroying it closes the whole store. */
  readonly db: Db;
  readonly postgres?: Postgres;
}

/** Opens the store, creating or upgrading it. */
export async function openStore({ dataDir, databaseUrl }: StoreLocation): Promise<Store> {
  if (!databaseUrl) return { db: await openSqlite(dataDir) };
  const postgres = await openPostgres(databaseUrl, 'upgrade');
  return { db: postgres.db, postgres };
}

/** As `joinStore`, but gives nothing where there is no store yet. */
export function findStore(location: StoreLocation): Promise<Store | undefined> {
  return joinStore(location).catch((error: unknown) => {
    if (error instanceof NoStore) return undefined;
    throw error;
  });
}

/** Opens an existing store as it is, whether or not a server is running on it. */
export async function joinStore({ dataDir, databaseUrl }: StoreLocation): Promise<Store> {
  if (!databaseUrl) return { db: joinSqlite(dataDir) };
  const postgres = await openPostgres(databaseUrl, 'as-is');
  return { db: postgres.db, postgres };
}
