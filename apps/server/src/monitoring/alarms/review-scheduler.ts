import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import type { Db } from '../../platform/store';
import { unrevised } from './lifecycle';
import { prune } from './repository';
import type { AlarmWriter } from './writer';

const ROUND_MS = 3_600_000;
const RETRY_MS = 10_000;

const ROUTINE = {
  name: 'alarms',
  intervalMs: ROUND_MS,
  sharedIntervalMs: 60_000,
  keys: () => Promise.resolve(['round']),
};

/** Ends shelves and recoveries, opens and closes windows, and prunes what is past its retention. */
export interface ReviewScheduler {
  /** Brings every alarm's silence up to date, in the caller's transaction. */
  review(db: Db): Promise<void>;
  /** Makes sure that a review runs by this time. */
  wakeBy(time: string): void;
  start(): Promise<void>;
  stop(): Promise<void>;
}

export function createReviewScheduler(context: Context, writer: AlarmWriter): ReviewScheduler {
  const { clock, events, log } = context;
  context.retention.keep('alarms', async (before) => {
    await context.db.transaction().execute((db) => prune(db, before));
    announce();
  });
  let round = Promise.resolve();
  const schedule = context.jobs.schedule(ROUTINE, async () => {
    await (round = makeRound());
    return 'again';
  });
  const wakeIn = (delayMs: number) => schedule.within('round', Math.min(delayMs, ROUND_MS));
  const wakeBy = (time: string) => wakeIn(Date.parse(time) - clock.now());
  context.eras.onStep(() => wakeIn(0));

  async function review(db: Db): Promise<void> {
    // Taken first, so that a deadline that passes during the review is still found to be ahead.
    const time = isoTime(clock.now());
    const alarms = await db
      .selectFrom('alarms')
      .selectAll()
      .where((eb) => eb('cleared_at', 'is', null).or('shelved_until', 'is not', null))
      .execute();
    await writer.commit(db, alarms.map(unrevised));
    (await deadlinesAfter(db, time)).forEach(wakeBy);
  }

  function announce(): void {
    events.publish({ topic: 'alarms' });
    events.publish({ topic: 'maintenance-windows' });
  }

  async function makeRound(): Promise<void> {
    try {
      await context.db.transaction().execute(review);
      announce();
    } catch (error) {
      log.error({ err: error }, 'The alarms could not be reviewed');
      wakeIn(RETRY_MS);
    }
  }

  return {
    review,
    wakeBy,
    async start() {
      await makeRound();
      wakeIn(ROUND_MS);
    },
    stop() {
      schedule.stop();
      return round;
    },
  };
}

const DEADLINES = [
  ['alarms', 'shelved_until'],
  ['alarms', 'folded_until'],
  ['maintenance_windows', 'starts_at'],
  ['maintenance_windows', 'ends_at'],
] as const;

/** The next deadline of each kind. */
async function deadlinesAfter(db: Db, time: string): Promise<string[]> {
  const deadlines: string[] = [];
  for (const [table, column] of DEADLINES) {
    const { next } = await db
      .selectFrom(table)
      .select(({ fn }) => fn.min<string | null>(column).as('next'))
      .where(column, '>', time)
      .executeTakeFirstOrThrow();
    if (next) deadlines.push(next);
  }
  return deadlines;
}
