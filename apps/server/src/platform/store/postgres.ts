import { Kysely } from 'kysely';
import pg from 'pg';
import { postgresDialect } from './postgres-dialect';
import { openSession, type Session } from './postgres-session';
import type { Database, Db } from './schema';
import { isUpToDate, NoStore, refuseIfNewer, upgrade } from './upgrade';

const POOL_SIZE = 8;
const CONNECT_WITHIN_MS = 10_000;

/** A process that hangs in mid-transaction holds up every other writer for no longer than this. */
const IDLE_IN_TRANSACTION_MS = 60_000;

export interface Postgres {
  readonly db: Db;
  readonly pool: pg.Pool;
  readonly session: Session;
}

export async function openPostgres(url: string, mode: 'upgrade' | 'as-is'): Promise<Postgres> {
  const name = `the database at ${withoutSecrets(url)}`;
  const config = {
    connectionString: url,
    idle_in_transaction_session_timeout: IDLE_IN_TRANSACTION_MS,
    keepAlive: true,
    application_name: 'atm-console',
  };
  const session = await openSession({
    ...config,
    connectionTimeoutMillis: CONNECT_WITHIN_MS,
  }).catch((cause: unknown) => {
    const { code, message } = cause as { code?: string; message: string };
    throw new Error(`Cannot connect to ${name}: ${message || code}.`, { cause });
  });
  // Polls come in waves, and each new connection costs the server a process with cold caches.
  const pool = new pg.Pool({ ...config, max: POOL_SIZE, idleTimeoutMillis: 0 });
  // A client that breaks is dropped, and the statement that was using it gets the error.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));

  const db = new Kysely<Database>({ dialect: postgresDialect(pool, session) });
  try {
    const applied = await appliedMigrations(session);
    refuseIfNewer(`The database at ${withoutSecrets(url)}`, applied);
    if (mode === 'upgrade' && !isUpToDate(applied)) await upgrade(name, db);
    else if (applied.length === 0) throw new NoStore(`There is no store in ${name}.`);
    // Kysely closes its driver only if that has been used.
    await db.selectNoFrom((eb) => eb.lit(1).as('one')).execute();
    return { db, pool, session };
  } catch (error) {
    await Promise.all([pool.end(), session.close()]);
    throw error;
  }
}

async function appliedMigrations(session: Session): Promise<string[]> {
  const [table] = await session.query<{ found: string | null }>(
    `select to_regclass('kysely_migration') as found`,
  );
  const rows = table?.found
    ? await session.query<{ name: string }>('select name from kysely_migration')
    : [];
  return rows.map(({ name }) => name);
}

function withoutSecrets(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^postgres(ql)?:$/.test(parsed.protocol)) {
    throw new Error('--database-url must look like postgres://user:password@host/database.');
  }
  return `${parsed.host}${parsed.pathname}`;
}
