import { setTimeout as pause } from 'node:timers/promises';
import type { Session } from '../../store/postgres-session';
import { createKeyedLock, type KeyedLock } from '../keyed-lock';

const FIRST_RETRY_MS = 5;
const SLOWEST_RETRY_MS = 100;

/**
 * Advisory locks, all on the process's one session, so that they go when it dies. Work queues in
 * its own process first, and then takes its keys in sorted order, so no two can wait for each other.
 */
export function createAdvisoryLock(session: Session): KeyedLock {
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
    if (keys.length === 0) return;
    const sql = 'select pg_advisory_unlock(hashtextextended(key, 0)) from unnest($1::text[]) key';
    await session.query(sql, [keys]).catch(() => undefined);
  }

  return {
    hold: (keys, work) =>
      local.hold(keys, async () => {
        const sorted = [...new Set(keys)].sort();
        for (const key of sorted) await lock(key);
        return work().finally(() => unlock(sorted));
      }),

    async holdIfFree(key, work) {
      let ran = false;
      await local.holdIfFree(key, async () => {
        ran = await tryLock(key);
        if (ran) await work().finally(() => unlock([key]));
      });
      return ran;
    },

    idle: () => local.idle(),
  };
}
