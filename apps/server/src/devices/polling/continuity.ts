/** What two readings of a device's uptime say of the device, and of the host's clock. */
import { DAY_MS, MINUTE_MS } from '../../platform/clock';
import type { Context } from '../../platform/context';
import type { ClockMove, EraRow } from '../../platform/eras';
import type { DeviceRow } from '../registry';
import type { Update } from './model';
import { countedMs, hasRebooted, TICK_MS, type Uptime } from './uptime';

/** The clock is believed about a stop of the console that it says was no longer than this. */
const BRIEF_STOP_MS = 10 * MINUTE_MS;

/** After a stop of unknown length, an uptime that was this close to its wrap has wrapped. */
const NEAR_WRAP_MS = DAY_MS;

type Parts = Pick<Context, 'eras'>;
type Dated = Omit<Uptime, 'ticks'>;
type Sighted = Pick<DeviceRow, 'uptime' | 'last_seen_at' | 'clock_era'>;

/** The time between two readings. */
interface Passage {
  readonly byClockMs: number;
  /** What is left of that without the jumps that nothing bears out. */
  readonly leastMs: number;
  /** The jumps of the clock that no device has confirmed. */
  readonly jumps: readonly EraRow[];
  /** The console was stopped for a time that cannot be told. */
  readonly isOpenEnded: boolean;
}

function passageOf({ eras }: Parts, earlier: Dated, later: Dated): Passage {
  const byClockMs = later.readAt - earlier.readAt;
  const opened = earlier.era === later.era ? [] : eras.since(earlier.era);
  if (!opened) return { byClockMs, leastMs: 0, jumps: [], isOpenEnded: true };

  const jumps = opened.filter(({ id, confirmed }) => id <= later.era && !confirmed);
  const doubted = jumps.filter((jump) => !isBriefStop(jump));
  const leastMs = Math.max(0, byClockMs - lengthOf(doubted));
  const isOpenEnded = doubted.some(({ cause }) => cause === 'start');
  return { byClockMs, leastMs, jumps, isOpenEnded };
}

const isBriefStop = ({ cause, jump_ms }: EraRow) =>
  cause === 'start' && jump_ms >= 0 && jump_ms <= BRIEF_STOP_MS;

const lengthOf = (jumps: readonly EraRow[]) => jumps.reduce((ms, era) => ms + era.jump_ms, 0);

export function lastUptime({ uptime, last_seen_at, clock_era }: Sighted): Uptime | undefined {
  if (uptime === null || last_seen_at === null) return undefined;
  return { ticks: uptime, readAt: Date.parse(last_seen_at), era: clock_era };
}

/** A jump of the host's clock is never the reason for a yes. */
export function restartedBetween(context: Parts, earlier: Uptime, later: Uptime): boolean {
  const { byClockMs, leastMs, isOpenEnded } = passageOf(context, earlier, later);
  const hasWrapped = later.ticks < earlier.ticks && countedMs(earlier, later) <= NEAR_WRAP_MS;
  if (isOpenEnded && hasWrapped) return false;
  const restarted = (ms: number) => hasRebooted(earlier.ticks, later.ticks, ms);
  return restarted(leastMs) && (later.ticks >= earlier.ticks || restarted(byClockMs));
}

type Continuity = 'continuous' | 'restarted' | 'impossible' | 'unknown';

/**
 * How an uptime that was just read follows from the last that is stored. It is "impossible" if the
 * device can neither have run on nor have restarted, and so is another. It is "unknown" if there
 * is nothing to compare, or the host's clock could be the cause.
 */
export function continuityOf(context: Parts, device: Sighted, uptime: Uptime): Continuity {
  const earlier = lastUptime(device);
  if (!earlier) return 'unknown';
  const { byClockMs, leastMs, jumps, isOpenEnded } = passageOf(context, earlier, uptime);
  const slackOf = (ms: number) => 5 * MINUTE_MS + Math.max(0, ms) / 10;

  const longestMs = Math.max(byClockMs, leastMs);
  const isYoung = uptime.ticks * TICK_MS <= longestMs + slackOf(longestMs);
  if (isYoung && restartedBetween(context, earlier, uptime)) return 'restarted';

  const ranMs = countedMs(earlier, uptime);
  const byTicksMs = [ranMs, (uptime.ticks - earlier.ticks) * TICK_MS];
  const fits = (ms: number) => byTicksMs.some((ran) => Math.abs(ran - ms) <= slackOf(ms));
  if (fits(byClockMs) || fits(leastMs)) return 'continuous';
  // The uptime of a recording stands still.
  return jumps.length > 0 || isOpenEnded || ranMs === 0 ? 'unknown' : 'impossible';
}

/** A device that counted as much time as the host's clock jumped shows that it really passed. */
export function confirmClock(context: Parts, earlier: Uptime, later: Uptime): void {
  const { jumps } = passageOf(context, earlier, later);
  if (jumps.some(({ jump_ms }) => jump_ms < -MINUTE_MS)) return;
  const errorMs = Math.abs(later.readAt - earlier.readAt - countedMs(earlier, later));
  const steppedMs = lengthOf(jumps.filter(({ cause }) => cause === 'step'));
  const isSmallStep = steppedMs !== 0 && errorMs >= Math.abs(steppedMs) / 2;
  if (!isSmallStep && errorMs <= 5000 + lengthOf(jumps) / 100) context.eras.confirm(jumps);
}

/** Whether the host's clock is as it was at the device's last poll. If not, readings have no date. */
export function isDated({ eras }: Parts, { device }: Update): boolean {
  const jumps = eras.since(device.clock_era);
  return jumps?.every(isBriefStop) ?? false;
}

/** How the host's clock moved since the poll before this one. Nothing if it kept time. */
export function clockMoveOf(context: Parts, update: Update): ClockMove | undefined {
  const [before, now] = [update.previous.device, update.device];
  if (before.clock_era === now.clock_era || !before.last_seen_at || !now.last_seen_at) return;
  const { byClockMs, leastMs, jumps, isOpenEnded } = passageOf(
    context,
    { readAt: Date.parse(before.last_seen_at), era: before.clock_era },
    { readAt: Date.parse(now.last_seen_at), era: now.clock_era },
  );
  const moved = (passedMs: number, isSure: boolean) =>
    passedMs === byClockMs ? undefined : { ms: byClockMs - passedMs, isSure };
  if (!isOpenEnded && jumps.every(({ cause }) => cause === 'step')) return moved(leastMs, true);

  // The console was stopped, so only the device can tell for how long.
  const [earlier, later] = [lastUptime(before), lastUptime(now)];
  if (!earlier || !later) return moved(leastMs, false);
  if (restartedBetween(context, earlier, later)) {
    return moved(Math.max(leastMs, Math.min(later.ticks * TICK_MS, mostMs(byClockMs))), false);
  }
  const ranMs = countedMs(earlier, later);
  if (ranMs <= mostMs(byClockMs)) return moved(ranMs, true);
  return { ms: byClockMs - leastMs, isSure: false };
}

/** An uptime that counted more is rather another device's than a sign of a clock that stood still. */
const mostMs = (byClockMs: number) => Math.abs(byClockMs) + DAY_MS;
