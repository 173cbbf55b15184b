import type { IdslPeriod } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { DAY_MS, HOUR_MS } from '../../platform/clock';

export interface Period {
  readonly name: IdslPeriod;
  readonly ms: number;
  /** How many finished intervals a shelf keeps. */
  readonly kept: number;
  readonly current: TableName;
  readonly finished: TableName;
}

export const PERIODS = {
  hour: {
    name: 'hour',
    ms: HOUR_MS,
    kept: 8,
    current: 'avIdslCurrHourTable',
    finished: 'avIdslIntervalHourTable',
  },
  day: {
    name: 'day',
    ms: DAY_MS,
    kept: 1,
    current: 'avIdslCurrDayTable',
    finished: 'avIdslIntervalDayTable',
  },
} as const satisfies Record<IdslPeriod, Period>;

/** The start of the interval that `time` lies in, given any one boundary between intervals. */
export function startOf({ ms }: Period, boundary: number, time: number): number {
  return boundary + Math.floor((time - boundary) / ms) * ms;
}
