/** Adds a sample to a series. */
import type { Activity, Rates } from '@atm-console/contract';
import { randomInt } from 'node:crypto';
import { isoTime } from '../../platform/clock';
import { fromJson, toJson } from '../../platform/store';
import {
  isTooSoon,
  MEASURES,
  NO_RATES,
  perMeasure,
  type Cadence,
  type ReadTime,
  type Sample,
} from './model';
import { ratesSince, wrapMs } from './rates';
import type { Baseline, SeriesRow, Span } from './schema';

/** Every span repeats its series' id, so that is a number rather than a UUID. */
const ID_RANGE = 2 ** 48 - 1;

export interface SeriesUpdate {
  readonly series: SeriesRow;
  /** The span that was the latest, if this sample has ended it. */
  readonly ended?: Span;
}

export const trafficCounters = ({ counters }: Sample) => [...counters.received, ...counters.sent];

export function latestSpan(series: SeriesRow): Span | undefined {
  const { from_ms, sampled_ms: to_ms } = series;
  if (from_ms === null) return undefined;
  return { from_ms, to_ms, ...perMeasure((measure) => series[measure]) };
}

export function begin(deviceId: string, sample: Sample, readTime: ReadTime): SeriesUpdate {
  const series = {
    id: randomInt(ID_RANGE),
    device_id: deviceId,
    port: sample.port,
    link: sample.link,
    counted_since: isoTime(readTime.at),
    last_active_at: null,
    from_ms: null,
    ...sampledColumns(sample, readTime, NO_RATES, 0),
  };
  return { series };
}

/** Undefined if the sample came too soon after the last one to give a rate. */
export function advance(
  series: SeriesRow,
  sample: Sample,
  readTime: ReadTime,
  cadence: Cadence,
): SeriesUpdate | undefined {
  const baseline = fromJson(series.baseline);
  const ms = readTime.at - series.sampled_ms;
  const slackMs = readTime.slackMs + baseline.slackMs;
  const isOutage = ms > cadence.outageMs;
  const isContinuous = series.continuous && baseline.epoch === sample.epoch && !isOutage;
  if (isContinuous && isTooSoon(ms, slackMs, cadence)) return undefined;

  const interval = { ms, atMostMs: ms + slackMs };
  const rates = isContinuous ? ratesSince(baseline, sample, interval) : NO_RATES;
  const latest = latestSpan(series);
  const staysSilent = latest && MEASURES.every((m) => !rates[m] && rates[m] === latest[m]);
  const isKnown = MEASURES.some((measure) => rates[measure] !== null);
  const from = staysSilent ? latest.from_ms : series.sampled_ms;
  return {
    series: {
      ...series,
      ...sampledColumns(sample, readTime, rates, isContinuous ? interval.atMostMs : 0),
      from_ms: isKnown ? from : null,
      last_active_at: hasCarriedTraffic(baseline, sample)
        ? isoTime(readTime.at)
        : series.last_active_at,
    },
    ended: staysSilent ? undefined : latest,
  };
}

function sampledColumns(sample: Sample, { at, slackMs }: ReadTime, rates: Rates, spanMs: number) {
  const counts: Record<string, string> = {};
  for (const measure of MEASURES)
    for (const { column, count } of sample.counters[measure]) counts[column] = String(count);
  return {
    baseline: toJson<Baseline>({ slackMs, epoch: sample.epoch, counts }),
    continuous: 1 as const,
    sampled_ms: at,
    activity: activityOf(sample, rates, spanMs),
    ...rates,
  };
}

function activityOf(sample: Sample, { received, sent }: Rates, spanMs: number): Activity {
  const counters = trafficCounters(sample);
  if (counters.length === 0) return 'uncounted';
  if (received || sent) return 'busy';
  if (received === 0 || sent === 0) return 'idle';
  return counters.some((one) => wrapMs(one, sample.speed) <= spanMs) ? 'too-fast' : 'unknown';
}

/** This works even across a gap, so that a link in use is never reported as idle. */
function hasCarriedTraffic({ counts }: Baseline, sample: Sample): boolean {
  return trafficCounters(sample).some(
    ({ column, count }) => count > 0 && column in counts && counts[column] !== String(count),
  );
}
