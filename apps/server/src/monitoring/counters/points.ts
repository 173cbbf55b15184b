/** From spans of any length to the evenly spaced points of a chart. */
import type { RateHistory } from '@atm-console/contract';
import { DAY_MS, HOUR_MS, isoTime, MINUTE_MS } from '../../platform/clock';
import { perMeasure, TIERS, type Cadence, type Measure } from './model';
import type { Span } from './schema';

const MAX_POINTS = 400;
const STEPS_MS = [
  ...[1, 2, 5, 10, 20, 30].map((seconds) => seconds * 1000),
  ...[1, 2, 5, 15, 30].map((minutes) => minutes * MINUTE_MS),
  ...[1, 3, 6].map((hours) => hours * HOUR_MS),
];

type CoveredSpan = Span & { covered_ms?: number };

/**
 * The points run from the first span in the window to the last, or on to the present if samples
 * are overdue. A point is null unless most of its step was measured, so a gap of one step shows.
 */
export function pointsOf(
  spans: readonly CoveredSpan[],
  window: { from: number; now: number },
  { everyMs, outageMs }: Cadence,
): Pick<RateHistory, 'stepSeconds' | 'points'> {
  const { now } = window;
  const first = spans.reduce((time, span) => Math.min(time, span.from_ms), now);
  const last = spans.reduce((time, span) => Math.max(time, span.to_ms), first);
  const [from, to] = [
    Math.max(first, window.from),
    now - last > outageMs ? now : Math.min(last, now),
  ];
  const stepMs = stepFor(now - from, everyMs);

  const points: RateHistory['points'] = [];
  for (let time = Math.floor(from / stepMs) * stepMs; from < to && time < to; time += stepMs) {
    const [start, end] = [Math.max(time, from), Math.min(time + stepMs, to)];
    const within = spans.filter((span) => span.from_ms < end && span.to_ms > start);
    points.push({ time: isoTime(time), ...perMeasure((m) => meanOf(within, m, start, end)) });
  }
  return { stepSeconds: stepMs / 1000, points };
}

/** A step is no shorter than the sampling interval, or than the oldest spans after thinning. */
function stepFor(ageMs: number, everyMs: number): number {
  const thinnedMs = TIERS.findLast(({ afterMs }) => ageMs >= afterMs)?.stepMs ?? 0;
  const least = Math.max(everyMs, thinnedMs, ageMs / MAX_POINTS);
  return STEPS_MS.find((step) => step >= least) ?? DAY_MS;
}

function meanOf(spans: readonly CoveredSpan[], measure: Measure, start: number, end: number) {
  let [total, measuredMs] = [0, 0];
  for (const { from_ms, to_ms, covered_ms = to_ms - from_ms, [measure]: rate } of spans) {
    if (rate === null) continue;
    const overlapMs = Math.min(to_ms, end) - Math.max(from_ms, start);
    const ms = (overlapMs * covered_ms) / (to_ms - from_ms);
    total += rate * ms;
    measuredMs += ms;
  }
  return measuredMs > (end - start) / 2 ? total / measuredMs : null;
}
