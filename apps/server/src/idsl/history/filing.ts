/** Turns a walk of a shelf's finished intervals into those that are new, under their real times. */
import { createHash } from 'node:crypto';
import { startOf, type Period } from '../periods';
import { covers, isClean, sumOf, type Tallies, type Tally } from '../tally';
import type { Fall, Ledger } from './ledger';
import {
  changedLines,
  findRollOvers,
  predictedRollOvers,
  TOLERANCE_MS,
  type Walk,
} from './roll-overs';

export interface Entry {
  readonly tally: Tally;
  readonly partial: boolean;
}

export interface Finished {
  readonly startsAt: number;
  /** By line key. A line whose counts are not known has none. */
  readonly entries: ReadonlyMap<string, Entry>;
}

export interface Filing {
  readonly ledger: Ledger;
  /** Oldest first. */
  readonly finished: readonly Finished[];
  /** The intervals that were stored from this time on really began so much later. */
  readonly correction?: { readonly from: number; readonly byMs: number };
}

export const WALKS_TO_AGREE = 2;

/**
 * A roll-over in mid-walk mixes two intervals in a way that one walk cannot show. So a walk is
 * believed only if the one before it was the same, and no boundary was due while it ran.
 */
export function fileWalk(period: Period, ledger: Ledger, walk: Walk): Filing {
  const digest = createHash('sha256').update(JSON.stringify(walk.intervals)).digest('base64url');
  const straddles =
    predictedRollOvers(period, ledger, walk.from) !== predictedRollOvers(period, ledger, walk.to);
  if (straddles || digest !== ledger.walk?.digest) {
    return { ledger: { ...ledger, walk: { digest, pending: true } }, finished: [] };
  }

  const { count, boundary, watched } = findRollOvers(period, ledger, walk);
  const byMs = ledger.observed ? 0 : boundary - ledger.boundary - count * period.ms;
  const falls = ledger.falls.map((fall) => placeFall(period, boundary, fall));
  const wiped = ledger.held ? changedLines(ledger.held, walk, count) : [];
  const fresh = walk.intervals.slice(0, ledger.filed ? count : undefined);
  const intervals = fresh.map((tallies, age) => ({
    tallies,
    startsAt: boundary - (age + 1) * period.ms,
  }));

  return {
    finished: finish(period, ledger, intervals.toReversed(), falls, wiped),
    correction: byMs === 0 ? undefined : { from: ledger.guessedFrom, byMs },
    ledger: {
      ...ledger,
      boundary,
      observed: ledger.observed || watched,
      guessedFrom: ledger.guessedFrom + byMs,
      filed: { from: walk.from, to: walk.to },
      held: walk.intervals.map(withoutCleanLines),
      hadErrors: Object.keys(ledger.running?.tallies ?? {}).length > 0,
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
  { bootedAt }: Ledger,
  intervals: readonly { startsAt: number; tallies: Tallies }[],
  falls: readonly PlacedFall[],
  wipedLines: readonly string[],
): Finished[] {
  // Cleared at an unknown time: until such a line shows an error, its zeros prove nothing.
  const wiped = new Set(wipedLines);

  return intervals.map(({ startsAt, tallies }) => {
    // Some agents fill the intervals from before their start with zeros.
    const shown = startsAt + period.ms > bootedAt ? tallies : {};
    const isCutShort = startsAt < bootedAt - TOLERANCE_MS;
    const here = falls.filter((placed) => placed.startsAt === startsAt);
    const entries = new Map<string, Entry>();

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
