import { createHash } from 'node:crypto';
import pg from 'pg';
import { openPostgres } from '../platform/store/postgres';

/** Set, it has the integration tests run on this PostgreSQL server, each in a database of its own. */
export const TEST_SERVER_URL = process.env.ATM_CONSOLE_TEST_DATABASE_URL || undefined;

const TEMPLATE = 'atm_console_template';

function urlOf(server: string, database: string): string {
  return Object.assign(new URL(server), { pathname: `/${database}` }).href;
}

const nameFor = (dataDir: string) =>
  `test_${createHash('sha256').update(dataDir).digest('hex').slice(0, 16)}`;

async function administer(server: string, work: (client: pg.Client) => Promise<unknown>) {
  const client = new pg.Client(server);
  await client.connect();
  await work(client).finally(() => client.end());
}

async function exists(client: pg.Client, database: string): Promise<boolean> {
  const { rowCount } = await client.query('select from pg_database where datname = $1', [database]);
  return rowCount === 1;
}

/** The database that goes with a data folder, so that a console restarted on one finds its store. */
export async function databaseFor(dataDir: string): Promise<string | undefined> {
  const server = TEST_SERVER_URL;
  if (!server) return undefined;
  const name = nameFor(dataDir);
  await administer(server, async (client) => {
    await client.query('select pg_advisory_lock(1)');
    if (!(await exists(client, TEMPLATE))) {
      await client.query(`create database ${TEMPLATE}`);
      await (await openPostgres(urlOf(server, TEMPLATE), 'upgrade')).db.destroy();
    }
    if (!(await exists(client, name)))
      await client.query(`create database ${name} template ${TEMPLATE}`);
  });
  // Some tests make timers run fifty times as fast, which must not cost them their session.
  return `${urlOf(server, name)}?query_timeout=${2 ** 30}`;
}

export async function dropDatabaseFor(dataDir: string): Promise<void> {
  if (!TEST_SERVER_URL) return;
  await administer(TEST_SERVER_URL, (client) =>
    client.query(`drop database if exists ${nameFor(dataDir)} with (force)`),
  );
}
