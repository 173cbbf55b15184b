import type PgBoss from 'pg-boss';
import type { Logger } from 'pino';
import type { KeyedLock } from '../keyed-lock';
import type { Bus } from './bus';

/** For jobs that come due by themselves. Those that are due at once are announced. */
const LOOK_EVERY_MS = 500;

/** Small, so that a burst of jobs is shared among the workers. */
const BATCH = 4;

export interface Parts {
  readonly boss: PgBoss;
  readonly bus: Bus;
  readonly lock: KeyedLock;
  readonly log: Logger;
}

interface Intake {
  /** Tells every worker that a job is waiting. */
  announce(): void;
  start(): void;
  /** Resolves once the jobs in hand have ended. */
  stop(): Promise<void>;
}

/**
 * Takes a queue's jobs for as long as there is room. pg-boss's own `work` waits for a whole batch
 * before it fetches the next, so one slow device would hold up the others.
 */
export function createIntake<Data>(
  { boss, bus, log }: Parts,
  { queue, atOnce }: { queue: string; atOnce: number },
  handle: (job: PgBoss.Job<Data>) => Promise<void>,
): Intake {
  const inHand = new Set<Promise<void>>();
  let timer: NodeJS.Timeout | undefined;
  let fetching: Promise<void> | undefined;
  let mayHaveJobs = false;

  async function fetchAll(): Promise<void> {
    while (timer && mayHaveJobs && inHand.size < atOnce) {
      mayHaveJobs = false;
      const batchSize = Math.min(BATCH, atOnce - inHand.size);
      const jobs = await boss.fetch<Data>(queue, { batchSize });
      mayHaveJobs ||= jobs.length === batchSize;
      jobs.forEach(run);
    }
  }

  function run(job: PgBoss.Job<Data>): void {
    const running = handle(job)
      .catch((err: unknown) => log.error({ err, queue }, 'A job failed'))
      .finally(() => {
        inHand.delete(running);
        proceed();
      });
    inHand.add(running);
  }

  function proceed(): void {
    if (fetching || !timer || !mayHaveJobs || inHand.size >= atOnce) return;
    fetching = fetchAll().finally(() => {
      fetching = undefined;
      proceed();
    });
  }

  function look(): void {
    mayHaveJobs = true;
    proceed();
  }

  bus.on(queue, look);
  return {
    announce() {
      bus.send(queue, '');
      look();
    },
    start() {
      timer = setInterval(look, LOOK_EVERY_MS);
      look();
    },
    async stop() {
      clearInterval(timer);
      timer = undefined;
      await fetching;
      await Promise.all(inHand);
    },
  };
}
