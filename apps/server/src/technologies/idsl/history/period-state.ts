/** A shelf gives no timestamps, so the console tracks which interval each of its rows belongs to. */
import { MINUTE_MS } from '../../../platform/clock';
import { startOf, type Period } from '../periods';
import type { Fall, PeriodState, RunningCounts, TimeRange } from '../schema';
import { covers, type Tallies } from '../tally';

export const MARK_SPACING_MS = 5 * MINUTE_MS;

/** Until a roll-over shows otherwise, hours and days are taken to be those of UTC. */
export function initialState(period: Period, now: number, bootedAt: number): PeriodState {
  const boundary = startOf(period, 0, now);
  const reach = now - period.kept * period.ms;
  return { boundary, observed: false, guessedFrom: 0, bootedAt, reach, marks: [], falls: [] };
}

/** The boundary stays as the best guess, but some shelves count their hours from their start. */
export function noteReboot(state: PeriodState, bootedAt: number): PeriodState {
  const { boundary, reach, filed, running, dating } = state;
  const lost = fallsOf(running, {}, bootedAt).map((fall): Fall => ({ ...fall, byReboot: true }));
  const falls = [...state.falls, ...lost];
  return {
    boundary,
    observed: false,
    guessedFrom: boundary,
    bootedAt,
    reach,
    filed,
    dating,
    marks: [],
    falls,
  };
}

export function noteRunning(
  period: Period,
  state: PeriodState,
  tallies: Tallies,
  read: TimeRange,
): PeriodState {
  const running = { at: read.from, tallies };
  // After a whole period the counts have started again, however high they now are.
  const isSameInterval = read.from - (state.running?.at ?? 0) < period.ms;
  const falls = [
    ...state.falls.filter(({ to }) => read.to - to < (period.kept + 2) * period.ms),
    ...fallsOf(state.running, isSameInterval ? tallies : {}, read.to),
  ];
  const newest = state.marks.at(-1);
  const isMarkDue = !newest || running.at - newest.at >= MARK_SPACING_MS;
  const marks = isMarkDue ? [...state.marks.slice(-1), running] : state.marks;
  return { ...state, running, marks, falls };
}

function fallsOf(earlier: RunningCounts | undefined, tallies: Tallies, to: number): Fall[] {
  if (!earlier) return [];
  return Object.entries(earlier.tallies)
    .filter(([line, tally]) => !covers(tallies[line], tally))
    .map(([line, tally]) => ({ line, tally, from: earlier.at, to }));
}

/** The falls that came after the last filing began, other than by a reboot. */
export function recentFalls({ falls, filed }: PeriodState): Fall[] {
  return falls.filter(({ to, byReboot }) => !byReboot && to > (filed?.from ?? 0));
}

/** Whether the finished intervals should be read now, without waiting for the next full poll. */
export function awaitsWalk(period: Period, state: PeriodState, now: number): boolean {
  const hasEnded = now >= state.boundary + period.ms;
  return hasEnded || state.walk?.pending !== false || recentFalls(state).length > 0;
}
