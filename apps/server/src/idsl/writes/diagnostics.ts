import type { IdslDiagnostic, IdslDiagnosticRequest } from '@atm-console/contract';
import type { ChangeEngine } from '../../changes/engine';
import type { ChangeRequest, Plan } from '../../changes/model';
import { isoTime, MINUTE_MS } from '../../clock';
import type { Context } from '../../context';
import { Problem } from '../../problem';
import { linesOf, type StoredLine } from '../lines/repository';
import { planDiagnostic, planRelease } from './diagnostic-plans';
import { submitter } from './submit';
import type { Target } from './target';
import { deleteLimit, findLimit, noteProblem, saveLimit, type LimitKey } from './time-limits';

const RETRY_MS = 15_000;

const AUTOMATIC: ChangeRequest = {
  actor: 'atm-console',
  reason: 'Its time limit ran out.',
  dryRun: false,
};

/** Ends the planning of a release that turns out not to be needed, so that no change is listed. */
class NothingToRelease extends Error {}

export type Diagnostics = ReturnType<typeof createDiagnostics>;

const keyOf = (line: StoredLine, kind: IdslDiagnostic): LimitKey => ({
  device_id: line.deviceId,
  line_key: line.key,
  kind,
});

const idOf = (key: LimitKey) => JSON.stringify([key.device_id, key.line_key, key.kind]);

/** Plans diagnostics with a time limit, and releases each when that runs out, come what may. */
export function createDiagnostics({ db, clock, log, events }: Context, engine: ChangeEngine) {
  const submit = submitter(db, engine);
  const timers = new Map<string, { time: number; cancel: () => void }>();
  const attempts = new Map<string, Promise<void>>();
  let stopped = false;

  /** A timer only makes the console look at the stored limit, so the earliest for each will do. */
  function lookAt(key: LimitKey, time: number): void {
    const id = idOf(key);
    if (stopped || (timers.get(id)?.time ?? Infinity) <= time) return;
    timers.get(id)?.cancel();
    const cancel = clock.after(Math.max(0, time - clock.now()), () => {
      timers.delete(id);
      if (attempts.has(id)) return lookAt(key, clock.now() + RETRY_MS);
      const attempt = releaseIfDue(key).catch((err: unknown) => {
        log.error({ err, ...key }, 'A diagnostic could not be released');
        lookAt(key, clock.now() + RETRY_MS);
      });
      attempts.set(
        id,
        attempt.finally(() => attempts.delete(id)),
      );
    });
    timers.set(id, { time, cancel });
  }

  async function isDue(key: LimitKey): Promise<boolean> {
    const limit = await findLimit(db, key);
    if (!limit) return false;
    const endsAt = Date.parse(limit.ends_at);
    if (endsAt > clock.now()) lookAt(key, endsAt);
    return endsAt <= clock.now();
  }

  async function releaseIfDue(key: LimitKey): Promise<void> {
    if (!(await isDue(key))) return;
    try {
      await submit(AUTOMATIC, key.device_id, (target) => planOverdue(target, key));
    } catch (error) {
      if (error instanceof NothingToRelease) return;
      if (!(error instanceof Problem)) throw error;
      lookAt(key, clock.now() + RETRY_MS);
      await noteProblem(db, key, error.message);
      events.publish({ topic: 'idsl', deviceId: key.device_id });
    }
  }

  async function planOverdue(target: Target, key: LimitKey): Promise<Plan> {
    // Someone may have given it more time while this waited for the shelf.
    if (!(await isDue(key))) throw new NothingToRelease();
    const line = (await linesOf(db, key.device_id)).find((other) => other.key === key.line_key);
    const plan = line && (await release(target, line, key.kind));
    if (plan?.steps.length) return plan;
    await deleteLimit(db, key);
    throw new NothingToRelease();
  }

  async function release(target: Target, line: StoredLine, kind: IdslDiagnostic): Promise<Plan> {
    const plan = await planRelease(target, line, kind);
    return { ...plan, commit: (trx) => deleteLimit(trx, keyOf(line, kind)) };
  }

  return {
    planRelease: release,

    async planStart(
      target: Target,
      line: StoredLine,
      request: IdslDiagnosticRequest,
      actor: string,
    ): Promise<Plan> {
      const plan = await planDiagnostic(target, line, request);
      if (target.workbench.dryRun) return plan;

      const key = keyOf(line, request.kind);
      const endsAt = clock.now() + request.minutes * MINUTE_MS;
      const limit = { ...key, ends_at: isoTime(endsAt), actor, problem: null };
      // Stored before the SET, so that no crash can leave a diagnostic without its limit.
      if (plan.steps.length > 0) await saveLimit(db, { ...limit, confirmed: 0 });
      lookAt(key, endsAt);
      return {
        ...plan,
        sideEffects: [
          { deviceId: line.deviceId, table: 'avIdslStatusTable', instance: String(line.ifIndex) },
        ],
        commit: (trx) => saveLimit(trx, { ...limit, confirmed: 1 }),
      };
    },

    /** Takes on the limits that another process set or shortened, since it may have died. */
    async resume(): Promise<void> {
      const limits = await db.selectFrom('idsl_time_limits').selectAll().execute();
      for (const limit of limits) {
        const id = idOf(limit);
        const isInHand = attempts.has(id) || (timers.has(id) && limit.problem !== null);
        if (!isInHand) lookAt(limit, Date.parse(limit.ends_at));
      }
    },

    async stop(): Promise<void> {
      stopped = true;
      timers.forEach(({ cancel }) => cancel());
      await Promise.all(attempts.values());
    },
  };
}
