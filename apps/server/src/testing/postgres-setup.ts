import { startPostgres } from './postgres-server';

/** Vitest's global set-up for running the integration tests on PostgreSQL. */
export async function setup(): Promise<() => Promise<void>> {
  const server = await startPostgres('fsync=off', 'max_connections=300');
  process.env.ATM_CONSOLE_TEST_DATABASE_URL = server.url;
  return () => server.remove();
}
