/** Requests that a worker must answer, such as changes, as pg-boss jobs. */
import { randomUUID } from 'node:crypto';
import { Problem, problemOfFailure } from '../../problem';
import type { SecretBox } from '../../store';
import type { Jobs } from '../model';
import { createIntake, type Parts } from './intake';

const QUEUE = 'calls';
const ANSWERED = 'answered';
const AT_ONCE = 64;
const CHECK_EVERY_MS = 1000;

/** A change that nobody has begun by then is withdrawn, so that none runs after its caller has left. */
const TAKEN_WITHIN_MS = 15_000;

/** Its lock tells whether a call's worker lives, so pg-boss's expiry only clears up. */
const EXPIRE_IN_SECONDS = 23 * 3600;

/** A request may hold a device's secrets, so none lies in the queue as plain text. */
interface Sealed {
  readonly sealed: string;
}

type Outcome =
  | { readonly output: unknown }
  | { readonly problem: Pick<Problem, 'status' | 'message' | 'extensions'> };

export async function openCalls(parts: Parts, secrets: SecretBox) {
  const { boss, bus, lock, log } = parts;
  const handlers = new Map<string, (input: never) => Promise<unknown>>();
  const waiting = new Map<string, () => void>();
  const asked = new Set<Promise<unknown>>();
  const seal = (value: unknown): Sealed => ({ sealed: secrets.seal(JSON.stringify(value)) });
  const open = ({ sealed }: Sealed): unknown => JSON.parse(secrets.open(sealed));

  await boss.createQueue(QUEUE, { name: QUEUE, retryLimit: 0, expireInSeconds: EXPIRE_IN_SECONDS });
  bus.on(ANSWERED, (id) => waiting.get(id)?.());

  const intake = createIntake<Sealed>(
    parts,
    { queue: QUEUE, atOnce: AT_ONCE },
    async ({ id, data }) => {
      await lock.hold([id], async () => {
        // Its caller may have withdrawn it between the fetch and the lock.
        if (await boss.getJobById(QUEUE, id))
          await boss.complete(QUEUE, id, seal(await answer(data)));
      });
      bus.send(ANSWERED, id);
      waiting.get(id)?.();
    },
  );

  async function answer(data: Sealed): Promise<Outcome> {
    try {
      const { name, input } = open(data) as { name: string; input: never };
      const handler = handlers.get(name);
      if (!handler)
        throw new Problem(503, 'The worker is of another version. Upgrade every process.');
      return { output: await handler(input) };
    } catch (err) {
      if (!(err instanceof Problem)) log.error({ err }, 'A request failed');
      const { status, message, extensions } =
        problemOfFailure(err) ?? new Problem(500, 'The worker failed. Its log has the cause.');
      return { problem: { status, message, extensions } };
    }
  }

  /** Nothing while a worker is at it, or still may take it. */
  async function outcomeOf(id: string, check: Check): Promise<Outcome | undefined> {
    let outcome: Outcome | undefined;
    await lock.holdIfFree(id, async () => {
      const job = await boss.getJobById(QUEUE, id);
      outcome =
        job?.state === 'completed' ? (open(job.output as Sealed) as Outcome) : check(job?.state);
      if (outcome) await boss.deleteJob(QUEUE, id);
    });
    return outcome;
  }

  async function call(name: string, input: unknown): Promise<unknown> {
    const id = randomUUID();
    const check = patience();
    const pause = () =>
      new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, CHECK_EVERY_MS);
        waiting.set(id, () => resolve(clearTimeout(timer)));
      });

    try {
      let paused = pause();
      await boss.send(QUEUE, seal({ name, input }), { id });
      intake.announce();
      for (;;) {
        await paused;
        paused = pause();
        const outcome = await outcomeOf(id, check);
        if (!outcome) continue;
        if ('output' in outcome) return outcome.output;
        throw new Problem(
          outcome.problem.status,
          outcome.problem.message,
          outcome.problem.extensions,
        );
      }
    } finally {
      waiting.get(id)?.();
      waiting.delete(id);
    }
  }

  const delegate: Jobs['delegate'] = (name, handler) => {
    handlers.set(name, handler);
    return (input) => {
      const output = call(name, input).finally(() => asked.delete(output));
      asked.add(output);
      return output as ReturnType<typeof handler>;
    };
  };

  async function stop(): Promise<void> {
    await Promise.allSettled([intake.stop(), ...asked]);
  }
  return { delegate, start: () => intake.start(), stop };
}

/** Judges a job that no worker holds, by its state. */
type Check = (state: string | undefined) => Outcome | undefined;

function patience(): Check {
  const sentAt = performance.now();
  let takenAt: number | undefined;
  const giveUp = (status: number, message: string) => ({
    problem: { status, message, extensions: {} },
  });

  return (state) => {
    if (state === 'created') {
      const isLate = performance.now() - sentAt > TAKEN_WITHIN_MS;
      return isLate
        ? giveUp(503, 'No worker took the request, so nothing was done. Check that one is running.')
        : undefined;
    }
    // A worker takes the lock a moment after the job.
    takenAt ??= performance.now();
    return performance.now() - takenAt > 2 * CHECK_EVERY_MS
      ? giveUp(
          502,
          'The worker stopped before it had answered. If a change had begun, another worker settles it: see Changes.',
        )
      : undefined;
  };
}
