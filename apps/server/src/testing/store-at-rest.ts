import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RunningConsole } from '../console';

/**
 * Resolves once the console has no statement under way. SQLite ends any run of statements within
 * one turn of the event loop. On PostgreSQL a test could otherwise move its clock in the middle of
 * one that a timer set off, and the timer that follows would then count from the wrong time.
 */
export async function storeAtRest({ postgres }: RunningConsole): Promise<void> {
  if (!postgres) return;
  const { pool } = postgres;
  await nextTurn();
  while (pool.idleCount < pool.totalCount) {
    await new Promise((released) => pool.once('release', released));
    await nextTurn();
  }
}
