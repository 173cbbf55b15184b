/**
 * What the console remembers of one shelf's hours, or of its days, from poll to poll. A shelf
 * gives no timestamps, so this is all there is to tell which interval a row belongs to.
 */
import { MINUTE_MS } from '../../clock';
import type { Dating } from '../../eras/dating';
import { startOf, type Period } from '../periods';
import { covers, type Tallies, type Tally } from '../tally';

/** The times between which something was read. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A line's running counts went down between two readings: a roll-over, a clearing or a reboot. */
export interface Fall extends Span {
  readonly line: string;
  /** What had been counted until then. */
  readonly tally: Tally;
  readonly byReboot?: true;
}

export interface Sample {
  readonly at: number;
  readonly tallies: Tallies;
}

export interface Ledger {
  /** When the interval began that was running at the last filing. */
  readonly boundary: number;
  /** A roll-over has been watched since the shelf started. Until then, `boundary` is a guess. */
  readonly observed: boolean;
  /** Intervals from this time on were timed by the guess, and move with it. */
  readonly guessedFrom: number;
  readonly bootedAt: number;
  /** No interval that had ended by then was still on the shelf when the console first saw it. */
  readonly reach: number;
  /** When the finished intervals were last filed. */
  readonly filed?: Span;
  /** What they were then, the newest first. A reboot forgets them. */
  readonly held?: readonly Tallies[];
  /** The running interval had errors by then, so its end will show as a fall. */
  readonly hadErrors?: boolean;
  /** The last walk of the finished intervals, and whether it still awaits a second. */
  readonly walk?: { readonly digest: string; readonly pending: boolean };
  /** The running counts as last read. */
  readonly running?: Sample;
  /** Up to two earlier readings of the running interval, oldest first, for the recent rate. */
  readonly marks: readonly Sample[];
  /** Those that no filed interval accounts for yet. */
  readonly falls: readonly Fall[];
  /** That of the stored intervals, once the host's clock has moved. The times here follow that clock. */
  readonly dating?: Dating;
}

export const MARK_SPACING_MS = 5 * MINUTE_MS;

/** Until a roll-over shows otherwise, hours and days are taken to be those of UTC. */
export function openLedger(period: Period, now: number, bootedAt: number): Ledger {
  const boundary = startOf(period, 0, now);
  const reach = now - period.kept * period.ms;
  return { boundary, observed: false, guessedFrom: 0, bootedAt, reach, marks: [], falls: [] };
}

/** The boundary stays as the best guess, but some shelves count their hours from their start. */
export function noteReboot(ledger: Ledger, bootedAt: number): Ledger {
  const { boundary, reach, filed, running, dating } = ledger;
  const lost = fallsOf(running, {}, bootedAt).map((fall): Fall => ({ ...fall, byReboot: true }));
  const falls = [...ledger.falls, ...lost];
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

export function noteRunning(period: Period, ledger: Ledger, tallies: Tallies, read: Span): Ledger {
  const running = { at: read.from, tallies };
  // After a whole period the counts have started again, however high they now are.
  const isSameInterval = read.from - (ledger.running?.at ?? 0) < period.ms;
  const falls = [
    ...ledger.falls.filter(({ to }) => read.to - to < (period.kept + 2) * period.ms),
    ...fallsOf(ledger.running, isSameInterval ? tallies : {}, read.to),
  ];
  const newest = ledger.marks.at(-1);
  const isMarkDue = !newest || running.at - newest.at >= MARK_SPACING_MS;
  const marks = isMarkDue ? [...ledger.marks.slice(-1), running] : ledger.marks;
  return { ...ledger, running, marks, falls };
}

function fallsOf(earlier: Sample | undefined, tallies: Tallies, to: number): Fall[] {
  if (!earlier) return [];
  return Object.entries(earlier.tallies)
    .filter(([line, tally]) => !covers(tallies[line], tally))
    .map(([line, tally]) => ({ line, tally, from: earlier.at, to }));
}

/** The falls that the last filing may not have seen the cause of. */
export function recentFalls({ falls, filed }: Ledger): Fall[] {
  return falls.filter(({ to, byReboot }) => !byReboot && to > (filed?.from ?? 0));
}

/** Whether the finished intervals should be read now, without waiting for the next full poll. */
export function awaitsWalk(period: Period, ledger: Ledger, now: number): boolean {
  const hasEnded = now >= ledger.boundary + period.ms;
  return hasEnded || ledger.walk?.pending !== false || recentFalls(ledger).length > 0;
}
