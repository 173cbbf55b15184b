import { setTimeout as pause } from 'node:timers/promises';
import type { Session } from '../../store';
import { createKeyedLock, type KeyedLock } from '../keyed-lock';
import type { Bus } from './bus';

const FIRST_RETRY_MS = 5;
const SLOWEST_RETRY_MS = 100;

/**
 * Advisory locks, all on the process's one session, so that they go when it dies. Work queues in
 * its own process first, and then takes its keys in sorted order, so no two can wait for each other.
 *
 * The bus shares that session, and PostgreSQL delivers a notification before it ends the next
 * statement. So what is sent before a lock is released has arrived by the time the lock is taken.
 */
export function createAdvisoryLock(session: Session, bus: Bus): KeyedLock {
  const local = createKeyedLock();

  /** Waiting inside the server would hold up everything else that uses the session. */
  async function tryLock(key: string): Promise<boolean> {
    const sql = 'select pg_try_advisory_lock(hashtextextended($1, 0)) as taken';
    const [row] = await session.query<{ taken: boolean }>(sql, [key]);
    return row?.taken ?? false;
  }

  async function lock(key: string): Promise<void> {
    for (let ms = FIRST_RETRY_MS; !(await tryLock(key)); ms = Math.min(2 * ms, SLOWEST_RETRY_MS)) {
      await pause(ms * (0.5 + Math.random()));
    }
  }

  /** It can fail only by losing the session, which unlocks too. */
  async function unlock(keys: readonly string[]): Promise<void> {
    await bus.flush();
    if (keys.length === 0) return;
    const sql = 'select pg_advisory_unlock(hashtextextended(key, 0)) from unnest($1::text[]) key';
    await session.query(sql, [keys]).catch(() => undefined);
  }

  async function whileHeld<T>(keys: readonly string[], work: () => Promise<T>): Promise<T> {
    await bus.heard();
    return work().finally(() => unlock(keys));
  }

  return {
    hold: (keys, work) =>
      local.hold(keys, async () => {
        const sorted = [...new Set(keys)].sort();
        for (const key of sorted) await lock(key);
        return whileHeld(sorted, work);
      }),

    async holdIfFree(key, work) {
      let ran = false;
      await local.holdIfFree(key, async () => {
        ran = await tryLock(key);
        if (ran) await whileHeld([key], work);
      });
      return ran;
    },

    idle: () => local.idle(),
  };
}
