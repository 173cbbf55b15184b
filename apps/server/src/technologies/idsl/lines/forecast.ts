/** Which thresholds a line will meet before its hour or day ends, if it goes on as it has lately. */
import type { IdslAlarmProfile, IdslForecast } from '@atm-console/contract';
import { HOUR_MS, isoTime, MINUTE_MS } from '../../../platform/clock';
import { MARK_SPACING_MS } from '../history/period-state';
import type { Shelf } from '../history/repository';
import { PERIODS, startOf } from '../periods';
import type { PeriodState } from '../schema';
import { covers, worstOf, type Tally } from '../tally';
import { THRESHOLD_ALARMS } from './thresholds';

/** A line gets a forecast only once its count has reached this share of the threshold. */
const LEAST_SHARE = 0.25;
const LEAST_COUNT = 3;

/** The day's rate is that of the running hour and of this many before it. */
const HOURS_OF_TREND = 4;

type CountReader = (tally?: Tally) => number;

export function forecastsOf(
  { states }: Shelf,
  line: string,
  profile: IdslAlarmProfile | null,
): IdslForecast[] {
  const forecasts = THRESHOLD_ALARMS.flatMap(({ alarm, setting, period, count, direction }) => {
    const { running, boundary } = states[period];
    const threshold = profile?.[setting];
    if (!running?.tallies[line] || !threshold) return [];
    const measure: CountReader = (tally = []) => worstOf(tally)[direction][count];
    const counted = measure(running.tallies[line]);
    if (counted >= threshold || counted < Math.max(LEAST_COUNT, threshold * LEAST_SHARE)) return [];

    const perMs = (period === 'hour' ? rateOfMinutes : rateOfHours)(states.hour, line, measure);
    const crossesAt = running.at + (threshold - counted) / perMs;
    const endsAt = startOf(PERIODS[period], boundary, running.at) + PERIODS[period].ms;
    if (crossesAt >= endsAt) return [];
    const minute = Math.ceil(crossesAt / MINUTE_MS) * MINUTE_MS;
    return { alarm, count: counted, threshold, crossesAt: isoTime(minute) };
  });
  return forecasts.sort((a, b) => a.crossesAt.localeCompare(b.crossesAt));
}

/** The rate since a reading a few minutes old, or else since the hour began. */
function rateOfMinutes(hours: PeriodState, line: string, measure: CountReader): number {
  const { running, marks } = hours;
  if (!running) return 0;
  const tally = running.tallies[line];
  const began = countingSince(hours, running.at);
  const mark = marks.findLast(
    ({ at, tallies }) =>
      at >= began && running.at - at >= MARK_SPACING_MS && covers(tally, tallies[line] ?? []),
  );
  const elapsed = Math.max(MINUTE_MS, running.at - (mark?.at ?? began));
  return (measure(tally) - measure(mark?.tallies[line])) / elapsed;
}

function rateOfHours(hours: PeriodState, line: string, measure: CountReader): number {
  const { running, held = [], bootedAt } = hours;
  if (!running) return 0;
  const earlier = held.slice(0, HOURS_OF_TREND);
  const from = Math.max(bootedAt, countingSince(hours, running.at) - earlier.length * HOUR_MS);
  const counted = [running.tallies, ...earlier].reduce((sum, of) => sum + measure(of[line]), 0);
  return counted / Math.max(MINUTE_MS, running.at - from);
}

function countingSince({ boundary, bootedAt }: PeriodState, time: number): number {
  return Math.max(bootedAt, startOf(PERIODS.hour, boundary, time));
}
