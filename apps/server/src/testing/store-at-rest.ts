import { sql } from 'kysely';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Pool } from 'pg';
import type { RunningConsole } from '../console';
import type { Db } from '../platform/store/schema';

/**
 * Resolves once the console has no statement under way. A test could otherwise move its clock in
 * the middle of one that a timer set off, and the timer that follows would count from the wrong time.
 */
export async function storeAtRest({ context, postgres }: RunningConsole): Promise<void> {
  do await nextTurn();
  while (await (postgres ? waitedForPool(postgres.pool) : waitedForWriter(context.db)));
}

async function waitedForPool(pool: Pool): Promise<boolean> {
  if (pool.idleCount === pool.totalCount) return false;
  await new Promise((released) => pool.once('release', released));
  return true;
}

/** A raw statement goes to SQLite's writer, and so queues behind a transaction that is pausing. */
async function waitedForWriter(db: Db): Promise<boolean> {
  let hasWaited = false;
  void nextTurn().then(() => (hasWaited = true));
  await sql`select 1`.execute(db);
  return hasWaited;
}
