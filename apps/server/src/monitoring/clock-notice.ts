/** Tells the operator that the host's clock has jumped. */
import type { ClockJump } from '@atm-console/contract';
import type { DeviceServices } from '../devices/management';
import { DAY_MS, HOUR_MS, isoTime, MINUTE_MS } from '../platform/clock';
import type { Context } from '../platform/context';
import type { EraRow } from '../platform/eras';
import type { Feature } from '../platform/feature';

/** A shorter stop of the console is nothing to speak of, whether or not a device confirms it. */
const LONG_STOP_MS = 30 * MINUTE_MS;

function isNotable({ cause, jump_ms, confirmed }: EraRow): boolean {
  const isStop = cause === 'start' && jump_ms > 0;
  return !confirmed && Math.abs(jump_ms) >= (isStop ? LONG_STOP_MS : MINUTE_MS / 2);
}

/** A jump is told of for as long as it was, though for an hour at least and a day at most. */
export function standingJump({ eras }: Pick<Context, 'eras'>): ClockJump | null {
  let ranMs = 0;
  for (const era of eras.recent().toReversed()) {
    ranMs += era.ended_ms - era.started_ms;
    if (!isNotable(era)) continue;
    const { cause, jump_ms, started_ms } = era;
    if (ranMs >= Math.min(Math.max(Math.abs(jump_ms), HOUR_MS), DAY_MS)) return null;
    const seconds = Math.round(jump_ms / 1000);
    return { cause, seconds, from: isoTime(started_ms - jump_ms), to: isoTime(started_ms) };
  }
  return null;
}

export function createClockNotice(context: Context, { poller }: DeviceServices): Feature {
  const { db, clock, eras, log } = context;

  async function pollAll(): Promise<void> {
    for (const { id } of await db.selectFrom('devices').select('id').execute()) poller.watch(id);
  }

  eras.onStep((stepMs) => {
    log.warn({ seconds: stepMs / 1000 }, 'The host’s clock has stepped');
    // All that is stored now seems too old or too new, and so is stale.
    pollAll().catch((err: unknown) => log.error({ err }, 'The devices could not be polled'));
  });

  return {
    routes: (route) =>
      route('GET /clock', () => ({ now: isoTime(clock.now()), jump: standingJump(context) })),

    start() {
      const present = eras.recent().at(-1);
      if (present && isNotable(present)) {
        const lastRanAt = isoTime(present.started_ms - present.jump_ms);
        const how = present.jump_ms < 0 ? 'earlier' : 'much later';
        log.warn({ lastRanAt }, `The host’s clock is ${how} than when the console last ran`);
      }
      return Promise.resolve();
    },
  };
}
