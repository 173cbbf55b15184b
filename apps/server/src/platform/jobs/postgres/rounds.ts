/** Schedules, such as that of the polls, as pg-boss jobs. */
import type { Jobs, Routine } from '../model';
import type { Task } from '../schedule';
import { createIntake, type Parts } from './intake';

const QUEUE = 'rounds';

/** Most of these are waiting for a device, a dead one for seconds. */
const AT_ONCE = 128;
const RESEED_EVERY_MS = 10_000;

/** Wake-ups that fall this close together are one job. */
const SLOT_MS = 250;

interface Round {
  readonly name: string;
  readonly key: string;
  /** It comes round by the interval, and was not asked for. */
  readonly regular: boolean;
}

export async function openRounds(parts: Parts) {
  const { boss, lock, log } = parts;
  const routines = new Map<string, { routine: Routine; task: Task }>();
  const queued = new Set<string>();
  const intake = createIntake<Round>(parts, { queue: QUEUE, atOnce: AT_ONCE }, async (job) => {
    // A round that a dying worker takes with it is not run again: the next one makes up for it.
    await boss.deleteJob(QUEUE, job.id);
    await makeRound(job.data);
  });
  let reseeding: NodeJS.Timeout | undefined;
  const complain = (err: unknown) => log.error({ err }, 'A job could not be queued');

  // Under this policy a job is dropped if one with its singleton key is waiting already.
  await boss.createQueue(QUEUE, { name: QUEUE, policy: 'short', retryLimit: 0 });

  function send(round: Round, delayMs: number, slot = '') {
    const singletonKey = `${round.name} ${round.key} ${slot}`;
    return boss.send(QUEUE, round, { singletonKey, startAfter: String(delayMs / 1000) });
  }

  async function makeRound({ name, key, regular }: Round): Promise<void> {
    const known = routines.get(name);
    const id = `${name} ${key}`;
    if (!known || queued.has(id)) return;

    async function run(): Promise<void> {
      queued.delete(id);
      if (!known || !routines.has(name) || (await known.task(key)) === 'done') return;
      await send({ name, key, regular: true }, intervalOf(known.routine));
    }
    // One that was asked for follows the round under way. A regular one is that round's to queue.
    if (regular) return void (await lock.holdIfFree(id, run));
    queued.add(id);
    await lock.hold([id], run);
  }

  /** Starts again what a dead worker let drop. It changes nothing for a key whose job is waiting. */
  async function reseed(): Promise<void> {
    // Jobs come due by the database's clock. If that was set back, they would wait until it caught up.
    await boss.getDb().executeSql(
      `update pgboss.job set start_after = now(), created_on = now()
        where state = 'created' and created_on > now() + interval '1 second'`,
      [],
    );
    for (const { routine } of routines.values()) {
      const startAfter = String(intervalOf(routine) / 1000);
      const jobs = (await routine.keys()).map((key) => ({
        name: QUEUE,
        data: { name: routine.name, key, regular: true },
        singletonKey: `${routine.name} ${key} `,
        startAfter,
      }));
      if (jobs.length > 0) await boss.insert(jobs);
    }
  }

  const schedule: Jobs['schedule'] = (routine, task) => {
    const { name } = routine;
    routines.set(name, { routine, task });
    return {
      within(key, delayMs) {
        if (!routines.has(name)) return;
        const wait = Math.max(0, delayMs);
        const now = Date.now();
        const due = Math.ceil((now + wait) / SLOT_MS) * SLOT_MS;
        const round = { name, key, regular: false };
        const sent = wait > 0 ? send(round, due - now, String(due)) : send(round, 0, 'now');
        sent.then(() => wait === 0 && intake.announce(), complain);
      },
      stop: () => void routines.delete(name),
    };
  };

  return {
    schedule,
    start(): void {
      intake.start();
      reseeding = setInterval(() => void reseed().catch(complain), RESEED_EVERY_MS);
    },
    /** The rounds in hand end as their features stop. */
    stop(): void {
      clearInterval(reseeding);
      void intake.stop();
    },
  };
}

function intervalOf({ intervalMs, sharedIntervalMs = Infinity }: Routine): number {
  return Math.min(intervalMs, sharedIntervalMs);
}
