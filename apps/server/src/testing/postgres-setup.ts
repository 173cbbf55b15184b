import { startPostgres } from './postgres-server';

/** Nothing here outlives a crash. The tests of one start a server of their own, with the defaults. */
const NOT_DURABLE = ['fsync=off', 'full_page_writes=off', 'wal_level=minimal', 'max_wal_senders=0'];

/** Vitest's global set-up for running the integration tests on PostgreSQL. */
export async function setup(): Promise<() => Promise<void>> {
  const server = await startPostgres(...NOT_DURABLE, 'max_connections=300');
  process.env.ATM_CONSOLE_TEST_DATABASE_URL = server.url;
  return () => server.remove();
}
