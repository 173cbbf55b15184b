/** Files a walk of a shelf's finished intervals: finds those that are new, and when each began. */
import { createHash } from 'node:crypto';
import { startOf, type Period } from '../periods';
import type { Fall, PeriodState } from '../schema';
import { covers, isClean, sumOf, type Tallies, type Tally } from '../tally';
import {
  changedLines,
  findRollOvers,
  predictedRollOvers,
  TOLERANCE_MS,
  type IntervalWalk,
} from './roll-overs';

export interface LineCounts {
  readonly tally: Tally;
  readonly partial: boolean;
}

export interface Finished {
  readonly startsAt: number;
  /** By line key. A line whose counts are not known has none. */
  readonly entries: ReadonlyMap<string, LineCounts>;
}

export interface Filing {
  readonly state: PeriodState;
  /** Oldest first. */
  readonly finished: readonly Finished[];
  /** The stored intervals that start at `from` or later must move by `byMs`. */
  readonly correction?: { readonly from: number; readonly byMs: number };
}

export const WALKS_TO_AGREE = 2;

/**
 * A roll-over in mid-walk mixes two intervals in a way that one walk cannot show. So a walk is
 * believed only if the one before it was the same, and no boundary was due while it ran.
 */
export function fileWalk(period: Period, state: PeriodState, walk: IntervalWalk): Filing {
  const digest = createHash('sha256').update(JSON.stringify(walk.intervals)).digest('base64url');
  const straddles =
    predictedRollOvers(period, state, walk.from) !== predictedRollOvers(period, state, walk.to);
  if (straddles || digest !== state.walk?.digest) {
    return { state: { ...state, walk: { digest, pending: true } }, finished: [] };
  }

  const { count, boundary, watched } = findRollOvers(period, state, walk);
  const byMs = state.observed ? 0 : boundary - state.boundary - count * period.ms;
  const falls = state.falls.map((fall) => placeFall(period, boundary, fall));
  const wiped = state.held ? changedLines(state.held, walk, count) : [];
  const fresh = walk.intervals.slice(0, state.filed ? count : undefined);
  const intervals = fresh.map((tallies, age) => ({
    tallies,
    startsAt: boundary - (age + 1) * period.ms,
  }));

  return {
    finished: finish(period, state, intervals.toReversed(), falls, wiped),
    correction: byMs === 0 ? undefined : { from: state.guessedFrom, byMs },
    state: {
      ...state,
      boundary,
      observed: state.observed || watched,
      guessedFrom: state.guessedFrom + byMs,
      filed: { from: walk.from, to: walk.to },
      held: walk.intervals.map(withoutCleanLines),
      hadErrors: Object.keys(state.running?.tallies ?? {}).length > 0,
      walk: { digest, pending: false },
      falls: falls.filter(({ startsAt }) => startsAt >= boundary).map(({ fall }) => fall),
    },
  };
}

export function withoutCleanLines(tallies: Tallies): Tallies {
  return Object.fromEntries(Object.entries(tallies).filter(([, tally]) => !isClean(tally)));
}

interface PlacedFall {
  readonly fall: Fall;
  /** The interval whose counts fell. */
  readonly startsAt: number;
  /** No roll-over explains it, so the shelf has lost these counts. */
  readonly isReset: boolean;
}

function placeFall(period: Period, boundary: number, fall: Fall): PlacedFall {
  const startsAt = startOf(period, boundary, fall.from - (fall.byReboot ? 0 : TOLERANCE_MS));
  const isReset = fall.byReboot ?? startsAt + period.ms > fall.to + TOLERANCE_MS;
  return { fall, startsAt, isReset };
}

function finish(
  period: Period,
  { bootedAt }: PeriodState,
  intervals: readonly { startsAt: number; tallies: Tallies }[],
  falls: readonly PlacedFall[],
  wipedLines: readonly string[],
): Finished[] {
  // These lines were cleared at an unknown time, so their zeros are unreliable until an error
  // shows.
  const wiped = new Set(wipedLines);

  return intervals.map(({ startsAt, tallies }) => {
    // Some agents fill the intervals from before their start with zeros.
    const shown = startsAt + period.ms > bootedAt ? tallies : {};
    const isCutShort = startsAt < bootedAt - TOLERANCE_MS;
    const here = falls.filter((placed) => placed.startsAt === startsAt);
    const entries = new Map<string, LineCounts>();

    for (const line of new Set([...Object.keys(shown), ...here.map(({ fall }) => fall.line)])) {
      const tally = shown[line] ?? [];
      const own = here.filter(({ fall }) => fall.line === line);
      const lost = own.filter(({ fall, isReset }) => isReset || !covers(tally, fall.tally));
      if (lost.some(({ isReset }) => !isReset)) wiped.add(line);

      const isUnknown = wiped.has(line) && isClean(tally);
      if (isUnknown && lost.length === 0) continue;
      entries.set(line, {
        tally: sumOf([tally, ...lost.map(({ fall }) => fall.tally)]),
        partial: isCutShort || lost.length > 0 || wiped.has(line),
      });
      if (!isUnknown) wiped.delete(line);
    }
    return { startsAt, entries };
  });
}
