import type { Freshness, IdslDiagnostic, IdslLine, IdslPeriod } from '@atm-console/contract';
import type { Dating } from '../../platform/eras';
import type { Json, View } from '../../platform/store';

/**
 * One line's counts in one interval: for each node from 0 on, BE, ES and SES towards the network,
 * then the same towards the customer. Zeros at the end are left off, so a clean line's is empty.
 */
export type Tally = readonly number[];

/** By line key. */
export type Tallies = Readonly<Record<string, Tally>>;

/** The times between which something was read. */
export interface TimeRange {
  readonly from: number;
  readonly to: number;
}

/** A line's running counts went down between two readings: a roll-over, a clearing or a reboot. */
export interface Fall extends TimeRange {
  readonly line: string;
  /** What had been counted until then. */
  readonly tally: Tally;
  readonly byReboot?: true;
}

export interface RunningCounts {
  readonly at: number;
  readonly tallies: Tallies;
}

/** What is remembered of a shelf's hours, or its days, from poll to poll. */
export interface PeriodState {
  /** When the interval began that was running at the last filing. */
  readonly boundary: number;
  /** A roll-over has been observed since the shelf started. Until then, `boundary` is a guess. */
  readonly observed: boolean;
  /** Intervals from this time on were dated by the guess, and move when it is corrected. */
  readonly guessedFrom: number;
  readonly bootedAt: number;
  /** Intervals that ended before this time had left the shelf when the console first read it. */
  readonly reach: number;
  /** When the finished intervals were last filed. */
  readonly filed?: TimeRange;
  /** The finished intervals at the last filing, newest first. A reboot clears this. */
  readonly held?: readonly Tallies[];
  /** The running interval had errors at the last filing, so its end will show as a fall. */
  readonly hadErrors?: boolean;
  /** The last walk of the finished intervals, and whether it still awaits a second. */
  readonly walk?: { readonly digest: string; readonly pending: boolean };
  /** The running counts as last read. */
  readonly running?: RunningCounts;
  /** Up to two earlier readings of the running interval, oldest first, for the recent rate. */
  readonly marks: readonly RunningCounts[];
  /** The falls that no filed interval accounts for yet. */
  readonly falls: readonly Fall[];
  /**
   * How the stored intervals are dated after a step of the host's clock. Times here follow that
   * clock.
   */
  readonly dating?: Dating;
}

export interface LineView extends Omit<IdslLine, 'deviceId' | 'deviceName' | keyof Freshness> {
  readonly tallies: Record<IdslPeriod, Tally>;
}

/** Its key is the port's name, which outlasts a renumbering of ifIndexes. */
interface LineRow extends View<LineView> {
  if_index: number;
  circuit_id: string;
  /** Worst first. */
  health_rank: number;
  /** The active ones, each between spaces. */
  alarms: string;
  line_profile: number | null;
  alarm_profile: number | null;
  hour_es: number | null;
  day_es: number | null;
  crosses_at: string | null;
  search: string;
}

interface ShelfRow {
  device_id: string;
  /** Every line that it ever had. In the history, a line's number is its position here. */
  line_keys: Json<string[]>;
  ledgers: Json<Record<IdslPeriod, PeriodState>>;
}

/** A finished hour or day of a whole shelf. A clean line costs it one bit. */
interface IntervalRow {
  id: number;
  device_id: string;
  period: IdslPeriod;
  /** In milliseconds, so that SQL can move it, and by the period state's `dating`. */
  starts_at: number;
  /** Hex, with a bit for each line whose counts are known. */
  known: string;
  /** The same, for those whose counts cover only a part of it. */
  partial: string;
}

export interface TimeLimitRow {
  device_id: string;
  line_key: string;
  kind: IdslDiagnostic;
  ends_at: string;
  /** The era of the host's clock that `ends_at` is a time of. */
  clock_era: number;
  actor: string;
  /** 0 from before the SET until the diagnostic has read back as running. */
  confirmed: 0 | 1;
  /** Why the last attempt to release it failed. */
  problem: string | null;
}

declare module '../../platform/store/schema' {
  interface Database {
    idsl_lines: LineRow;
    idsl_shelves: ShelfRow;
    idsl_intervals: IntervalRow;
    idsl_errors: { interval_id: number; line: number; tally: Json<Tally> };
    idsl_time_limits: TimeLimitRow;
  }
}
