import type { Rates } from '@atm-console/contract';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../platform/clock';
import type { Settings } from '../../platform/settings';

export type Measure = keyof Rates;
export const MEASURES = ['received', 'sent', 'discards', 'errors'] as const satisfies Measure[];

export function perMeasure<T>(of: (measure: Measure) => T): Record<Measure, T> {
  return {
    received: of('received'),
    sent: of('sent'),
    discards: of('discards'),
    errors: of('errors'),
  };
}

export const NO_RATES: Rates = perMeasure(() => null);

/** One column of one row, as just read. */
export interface Counter {
  readonly column: string;
  readonly count: bigint;
  readonly is64Bit: boolean;
  /** The fewest bits on the line for one count: 8 for an octet, 424 for a cell. */
  readonly bits: number;
}

/** The counters of a port or link. A measure is the sum of its counters, and may have none. */
export interface Sample {
  readonly port: string;
  readonly link: string;
  /** The port's, in bit/s. */
  readonly speed?: number;
  readonly epoch: string;
  readonly counters: Record<Measure, readonly Counter[]>;
}

/** When a poll read its counters: at this time, give or take the slack. */
export interface ReadTime {
  readonly at: number;
  readonly slackMs: number;
}

export interface Cadence {
  readonly everyMs: number;
  /** Samples further apart than this have an outage between them. */
  readonly outageMs: number;
}

const USUAL_SAMPLE_MS = 5 * MINUTE_MS;
const USUAL_STATUS_MS = 30_000;
const MISSED_SAMPLES = 3;
const SLOW_POLL_MS = 30_000;

/** With status polls faster than usual, counters are sampled faster too. */
export function cadenceOf({ statusIntervalMs }: Settings): Cadence {
  const everyMs = statusIntervalMs < USUAL_STATUS_MS ? 2 * statusIntervalMs : USUAL_SAMPLE_MS;
  const outageMs = MISSED_SAMPLES * Math.max(everyMs, statusIntervalMs) + SLOW_POLL_MS;
  return { everyMs, outageMs };
}

/** The uncertainty of two samples' times may be at most this share of the time between them. */
const TIMING_TOLERANCE = 0.1;

/** Whether two samples are too close together to give an accurate rate. */
export function isTooSoon(ms: number, slackMs: number, { everyMs }: Cadence): boolean {
  return ms < everyMs / 2 || slackMs > ms * TIMING_TOLERANCE;
}

/** Spans older than `afterMs` are merged into one for each `stepMs`. Tier 0 is as sampled. */
export const TIERS = [
  { afterMs: 0, stepMs: 0 },
  { afterMs: 25 * HOUR_MS, stepMs: HOUR_MS },
  { afterMs: 8 * DAY_MS, stepMs: DAY_MS },
] as const;
