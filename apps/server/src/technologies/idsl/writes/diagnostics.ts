import {
  USUAL_TEST_MINUTES,
  type IdslDiagnostic,
  type IdslDiagnosticRequest,
} from '@atm-console/contract';
import type { ChangeEngine, Plan } from '../../../devices/changes';
import { isoTime, MINUTE_MS } from '../../../platform/clock';
import type { Context } from '../../../platform/context';
import type { ChangeRequest } from '../../../platform/http';
import { Problem } from '../../../platform/problem';
import { linesOf, type StoredLine } from '../lines/repository';
import { diagnosticsIn } from '../lines/rows';
import { planDiagnostic, planRelease } from './diagnostic-plans';
import { submitter } from './submit';
import type { LiveShelf } from './target';
import {
  deleteLimit,
  endOf,
  findLimit,
  noteProblem,
  saveLimit,
  type LimitKey,
} from './time-limits';

const RETRY_MS = 15_000;

/** Timers stop while the host is suspended, so no timer is set for longer than this. */
const LOOK_EVERY_MS = MINUTE_MS;

const AUTOMATIC: ChangeRequest = {
  actor: 'atm-console',
  reason: 'Its time limit ran out.',
  dryRun: false,
};

/** Ends the planning of a release that turns out not to be needed, so that no change is listed. */
class NothingToRelease extends Error {}

type Test = Pick<IdslDiagnosticRequest, 'kind' | 'minutes'> & { readonly actor: string };

export type Diagnostics = ReturnType<typeof createDiagnostics>;

const keyOf = (line: StoredLine, kind: IdslDiagnostic): LimitKey => ({
  device_id: line.deviceId,
  line_key: line.key,
  kind,
});

const idOf = (key: LimitKey) => JSON.stringify([key.device_id, key.line_key, key.kind]);

/** Plans diagnostics with a time limit, and releases each when its time is up. */
export function createDiagnostics(context: Context, engine: ChangeEngine) {
  const { db, clock, eras, log, events } = context;
  const submit = submitter(db, engine);
  const timers = new Map<string, { due: number; cancel: () => void }>();
  const attempts = new Map<string, Promise<void>>();
  let stopped = false;

  /**
   * A timer only triggers a check of the stored limit, so each limit needs only its earliest timer.
   */
  function lookIn(key: LimitKey, delayMs: number): void {
    const id = idOf(key);
    const waitMs = Math.min(Math.max(0, delayMs), LOOK_EVERY_MS);
    const due = clock.monotonic() + waitMs;
    if (stopped || (timers.get(id)?.due ?? Infinity) <= due) return;
    timers.get(id)?.cancel();
    const cancel = clock.after(waitMs, () => {
      timers.delete(id);
      if (attempts.has(id)) return lookIn(key, RETRY_MS);
      const attempt = releaseIfDue(key).catch((err: unknown) => {
        log.error({ err, ...key }, 'A diagnostic could not be released');
        lookIn(key, RETRY_MS);
      });
      attempts.set(
        id,
        attempt.finally(() => attempts.delete(id)),
      );
    });
    timers.set(id, { due, cancel });
  }

  async function isDue(key: LimitKey): Promise<boolean> {
    const limit = await findLimit(db, key);
    if (!limit) return false;
    const leftMs = endOf(eras, limit) - clock.now();
    if (leftMs > 0) lookIn(key, leftMs);
    return leftMs <= 0;
  }

  async function releaseIfDue(key: LimitKey): Promise<void> {
    if (!(await isDue(key))) return;
    try {
      await submit(AUTOMATIC, key.device_id, (target) => planOverdue(target, key));
    } catch (error) {
      if (error instanceof NothingToRelease) return;
      if (!(error instanceof Problem)) throw error;
      lookIn(key, RETRY_MS);
      await noteProblem(db, key, error.message);
      events.publish({ topic: 'idsl', deviceId: key.device_id });
    }
  }

  async function planOverdue(target: LiveShelf, key: LimitKey): Promise<Plan> {
    // Someone may have given it more time while this waited for the shelf.
    if (!(await isDue(key))) throw new NothingToRelease();
    const line = (await linesOf(db, key.device_id)).find((other) => other.key === key.line_key);
    const plan = line && (await release(target, line, key.kind));
    if (plan?.steps.length) return plan;
    await deleteLimit(db, key);
    throw new NothingToRelease();
  }

  async function release(target: LiveShelf, line: StoredLine, kind: IdslDiagnostic): Promise<Plan> {
    const plan = await planRelease(target, line, kind);
    return { ...plan, commit: (trx) => deleteLimit(trx, keyOf(line, kind)) };
  }

  async function withLimit(plan: Plan, line: StoredLine, test: Test): Promise<Plan> {
    const key = keyOf(line, test.kind);
    const ends_at = isoTime(clock.now() + test.minutes * MINUTE_MS);
    const limit = { ...key, ends_at, clock_era: eras.current(), actor: test.actor, problem: null };
    // Stored before the SET, so that no crash can leave a diagnostic without its limit.
    if (plan.steps.length > 0) await saveLimit(db, { ...limit, confirmed: 0 });
    lookIn(key, test.minutes * MINUTE_MS);
    return {
      ...plan,
      sideEffects: [
        { deviceId: line.deviceId, table: 'avIdslStatusTable', instance: String(line.ifIndex) },
      ],
      async commit(trx, changeId) {
        await plan.commit?.(trx, changeId);
        await saveLimit(trx, { ...limit, confirmed: 1 });
      },
    };
  }

  return {
    planRelease: release,

    async planStart(
      target: LiveShelf,
      line: StoredLine,
      request: IdslDiagnosticRequest,
      actor: string,
    ): Promise<Plan> {
      const plan = await planDiagnostic(target, line, request);
      return target.planning.dryRun ? plan : withLimit(plan, line, { ...request, actor });
    },

    /** A test that is started in the form of the MIB table gets the usual limit. */
    async limitRowEdit(plan: Plan, { actor, dryRun }: ChangeRequest): Promise<Plan> {
      for (const { deviceId, table, instance, before, after } of plan.steps) {
        if (table !== 'avIdslStatusTable') continue;
        const started = Number(after?.avIdslDiagCode ?? 0) & ~Number(before?.avIdslDiagCode ?? 0);
        const line = (await linesOf(db, deviceId)).find((one) => `${one.ifIndex}` === instance);
        if (!line || diagnosticsIn(started).length === 0) continue;

        const minutes = USUAL_TEST_MINUTES;
        const warning = `The console releases the test after ${minutes} min.`;
        plan = { ...plan, warnings: [...(plan.warnings ?? []), warning] };
        for (const kind of dryRun ? [] : diagnosticsIn(started)) {
          plan = await withLimit(plan, line, { kind, minutes, actor });
        }
      }
      return plan;
    },

    /**
     * Takes over the limits that another process set or shortened, since that process may have
     * died.
     */
    async resume(): Promise<void> {
      const limits = await db.selectFrom('idsl_time_limits').selectAll().execute();
      for (const limit of limits) {
        const id = idOf(limit);
        const isInHand = attempts.has(id) || (timers.has(id) && limit.problem !== null);
        if (!isInHand) lookIn(limit, endOf(eras, limit) - clock.now());
      }
    },

    async stop(): Promise<void> {
      stopped = true;
      timers.forEach(({ cancel }) => cancel());
      await Promise.all(attempts.values());
    },
  };
}
