import Sqlite from 'better-sqlite3';
import { Kysely } from 'kysely';
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { giveToOwnerOf } from './ownership';
import type { Database, Db } from './schema';
import { sqliteDialect } from './sqlite-dialect';
import { caching } from './sqlite-statements';
import { NoStore, refuseIfNewer, upgrade } from './upgrade';

export const STORE_FILE = 'atm-console.sqlite';
const LOCK_FILE = 'atm-console.lock';
/** Short, because the whole process waits while another program holds the store. */
const BUSY_TIMEOUT_MS = 2000;

/** Opens the store in a data folder, creating or upgrading it, for this process alone. */
export async function openSqlite(dataDir: string): Promise<Db> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const lock = await lockFolder(dataDir);
  try {
    const sqlite = connect(await privateFile(join(dataDir, STORE_FILE)));
    const db = withKysely(sqlite, () => lock.close());
    await migrate(db, sqlite);
    return db;
  } catch (error) {
    lock.close();
    throw error;
  }
}

/** Opens an existing store as it is, whether or not a server is running on it. */
export function joinSqlite(dataDir: string): Db {
  const file = join(dataDir, STORE_FILE);
  if (!existsSync(file)) throw new NoStore(`There is no store in ${dataDir}. Check --data-dir.`);
  return withKysely(connect(file));
}

/** SQLite gives a database's journal files the same mode as the database. */
async function privateFile(file: string): Promise<string> {
  // Closing a file drops the process's locks on it, so one that exists is not opened here.
  if (existsSync(file)) return file;
  await writeFile(file, '', { flag: 'a', mode: 0o600 });
  await giveToOwnerOf(dirname(file), file);
  return file;
}

/** An open transaction on an empty database: a lock that the system frees when a process dies. */
async function lockFolder(dataDir: string): Promise<Sqlite.Database> {
  const lock = new Sqlite(await privateFile(join(dataDir, LOCK_FILE)), { timeout: 0 });
  try {
    return lock.exec('pragma journal_mode = memory; begin exclusive');
  } catch (cause) {
    lock.close();
    if (!(cause instanceof Sqlite.SqliteError) || cause.code !== 'SQLITE_BUSY') throw cause;
    const advice = 'Stop it, or give this one another --data-dir.';
    throw new Error(`Another atm-console is using ${dataDir}. ${advice}`, { cause });
  }
}

function connect(file: string): Sqlite.Database {
  refuseIfNewer(file, appliedMigrations(file));
  const sqlite = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
  sqlite.pragma('journal_mode = WAL');
  // In WAL mode better-sqlite3 defaults to NORMAL, which can lose commits in a power cut.
  sqlite.pragma('synchronous = FULL');
  // A run of changes rewrites the same few pages, which a rarer checkpoint copies only once.
  sqlite.pragma('wal_autocheckpoint = 8000');
  // A statement of many rows keeps a journal of its own, which would go through a file.
  sqlite.pragma('temp_store = MEMORY');
  sqlite.pragma('foreign_keys = ON');
  return sqlite;
}

function appliedMigrations(file: string): string[] {
  const sqlite = new Sqlite(file, { readonly: true, timeout: BUSY_TIMEOUT_MS });
  const names = (query: string) => sqlite.prepare<[], string>(query).pluck().all();
  try {
    const migrated = names('select name from sqlite_master').includes('kysely_migration');
    return migrated ? names('select name from kysely_migration') : [];
  } catch (cause) {
    throw new Error(`Cannot read the store ${file}: ${(cause as Error).message}.`, { cause });
  } finally {
    sqlite.close();
  }
}

/** Kysely runs SQLite's migrations outside a transaction, where a crash would leave half of one. */
async function migrate(db: Db, sqlite: Sqlite.Database): Promise<void> {
  try {
    sqlite.exec('begin immediate');
    await upgrade(`the store ${sqlite.name}`, db);
    sqlite.exec('commit');
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

function withKysely(writer: Sqlite.Database, onClose?: () => void): Db {
  const reader = new Sqlite(writer.name, { readonly: true, timeout: BUSY_TIMEOUT_MS });
  return new Kysely<Database>({
    dialect: sqliteDialect(caching(writer, onClose), caching(reader)),
  });
}
