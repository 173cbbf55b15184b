import type { Freshness, IdslDiagnostic, IdslLine, IdslPeriod } from '@atm-console/contract';
import type { Ledger } from '../../idsl/history/ledger';
import type { Tally } from '../../idsl/tally';
import type { Json } from '../json';
import type { View } from './view';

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
  ledgers: Json<Record<IdslPeriod, Ledger>>;
}

/** A finished hour or day of a whole shelf. A clean line costs it one bit. */
interface IntervalRow {
  id: number;
  device_id: string;
  period: IdslPeriod;
  /** In milliseconds, so that SQL can move it, and by the ledger's `dating`. */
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

export type IdslTables = {
  idsl_lines: LineRow;
  idsl_shelves: ShelfRow;
  idsl_intervals: IntervalRow;
  idsl_errors: { interval_id: number; line: number; tally: Json<Tally> };
  idsl_time_limits: TimeLimitRow;
};
