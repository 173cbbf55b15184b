/** How many intervals have ended since the last filing, and when the last of them did. */
import { HOUR_MS, MINUTE_MS } from '../../../platform/clock';
import type { Period } from '../periods';
import type { PeriodState, TimeRange } from '../schema';
import { covers, isClean, isSame, type Tallies } from '../tally';
import { recentFalls } from './period-state';

/** A shelf's clock may differ from ours by this much without its boundary being moved. */
export const TOLERANCE_MS = MINUTE_MS;

/** A roll-over counts as observed if its time is known to within this much. */
const WATCHED_MS = 10 * MINUTE_MS;

/** Where clocks put a boundary, most likely first. Time zones differ by quarter hours. */
const ROUND_TIMES_MS = [HOUR_MS, 15 * MINUTE_MS, MINUTE_MS];

/** The finished intervals, the newest first, and when they were read. */
export interface IntervalWalk extends TimeRange {
  readonly intervals: readonly Tallies[];
}

interface RollOvers {
  readonly count: number;
  /** The start of the interval that is now running. */
  readonly boundary: number;
  readonly watched: boolean;
}

export function predictedRollOvers(
  { ms }: Period,
  { boundary }: PeriodState,
  time: number,
): number {
  return Math.max(0, Math.floor((time - boundary) / ms));
}

export function findRollOvers(period: Period, state: PeriodState, walk: IntervalWalk): RollOvers {
  const count = countRollOvers(period, state, walk);
  const expected = state.boundary + count * period.ms;
  const { filed, held } = state;
  if (!filed || !held) return { count, boundary: expected, watched: false };

  // At each filing, the interval that was running had begun less than one period before.
  const fall = count === 1 ? confirmingFall(state, walk) : undefined;
  const from = Math.max(
    walk.from - period.ms,
    filed.from + (count - 1) * period.ms,
    fall?.from ?? 0,
  );
  const to = Math.min(walk.to, filed.to + count * period.ms, fall?.to ?? Infinity);
  const fits = expected >= from - TOLERANCE_MS && expected <= to + TOLERANCE_MS;
  return {
    count,
    boundary: fits ? expected : roundestTime({ from, to }, expected),
    watched: fall !== undefined && to - from <= WATCHED_MS,
  };
}

/**
 * The counts move down the table by one row at each roll-over. If they show nothing, the clock
 * decides.
 */
function countRollOvers(period: Period, state: PeriodState, walk: IntervalWalk): number {
  const predicted = predictedRollOvers(period, state, walk.to);
  const { filed, held } = state;
  if (!filed || !held) return predicted;

  const least = Math.max(0, Math.floor((walk.from - filed.to) / period.ms));
  const most = Math.floor((walk.to - filed.from) / period.ms) + 1;
  const byRunning = most === 1 ? rollOversByRunningCounts(state, walk) : undefined;
  const possible = [byRunning ?? predicted, predicted, predicted + 1, predicted - 1].filter(
    (count) => count >= least && count <= most,
  );
  const fits = (count: number) =>
    changedLines(held, walk, count).every((line) => isWiped(line, walk, count));
  return possible.find(fits) ?? predicted;
}

/** For lines so steady that every finished interval looks the same. */
function rollOversByRunningCounts(state: PeriodState, walk: IntervalWalk): number | undefined {
  if (confirmingFall(state, walk)) return 1;
  const { running, hadErrors } = state;
  const wasReadSince = running !== undefined && running.at >= walk.from;
  return hadErrors && wasReadSince && recentFalls(state).length === 0 ? 0 : undefined;
}

/** The last fall of running counts that turned up again as the newest finished interval. */
function confirmingFall(
  state: PeriodState,
  { intervals: [newest] }: IntervalWalk,
): TimeRange | undefined {
  return recentFalls(state).findLast(({ line, tally }) => covers(newest?.[line], tally));
}

/** The lines whose earlier intervals are not found again `count` rows further down. */
export function changedLines(
  held: readonly Tallies[],
  walk: IntervalWalk,
  count: number,
): string[] {
  const changed = walk.intervals.slice(count).flatMap((now, age) => {
    const before = held[age] ?? {};
    return Object.keys({ ...before, ...now }).filter((line) => !isSame(before[line], now[line]));
  });
  return [...new Set(changed)];
}

function isWiped(line: string, { intervals }: IntervalWalk, count: number): boolean {
  return intervals.slice(count).every((tallies) => isClean(tallies[line]));
}

function roundestTime({ from, to }: TimeRange, near: number): number {
  for (const step of ROUND_TIMES_MS) {
    const first = (Math.floor(from / step) + 1) * step;
    const last = Math.floor(to / step) * step;
    if (first <= last) return near < first ? first : last;
  }
  return Math.round(to / MINUTE_MS) * MINUTE_MS;
}
