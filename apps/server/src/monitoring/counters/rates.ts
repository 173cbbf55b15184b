/** Computes a rate from two readings of a counter, where that is possible. */
import type { Rates } from '@atm-console/contract';
import { MEASURES, NO_RATES, perMeasure, type Counter, type Sample } from './model';
import type { Baseline } from './schema';

const WRAP_32 = 2 ** 32;

/** The speed assumed for a port that reports none: OC-48, the fastest ATM line. */
export const FASTEST_LINE = 2_488_320_000;

/** Agents update their counters in steps, so a full line can seem a little more than full. */
export const OVERSHOOT = 1.25;

/** How long the counter takes to wrap at full line rate. */
export function wrapMs({ is64Bit, bits }: Counter, speed = FASTEST_LINE): number {
  return is64Bit ? Infinity : (1000 * WRAP_32 * bits) / speed;
}

/** A counter only rises, so a 32-bit one that seems to have fallen has wrapped (RFC 2578, 7.1.6). */
export function increaseOf(
  { count, is64Bit }: Pick<Counter, 'count' | 'is64Bit'>,
  earlier: string,
): number {
  const difference = count - BigInt(earlier);
  return Number(is64Bit ? difference : BigInt.asUintN(32, difference));
}

interface Interval {
  readonly ms: number;
  /** The longest that the interval may have been. */
  readonly atMostMs: number;
}

/**
 * The mean rates since the baseline. If one counter rose faster than the line allows, all were
 * cleared. If one may have wrapped twice, only its own measure is unknown.
 */
export function ratesSince({ counts }: Baseline, sample: Sample, interval: Interval): Rates {
  const { speed, counters } = sample;
  const lineBits = (OVERSHOOT * (speed ?? FASTEST_LINE) * interval.atMostMs) / 1000;
  const increases = perMeasure((measure) =>
    counters[measure].map((counter) => {
      const earlier = counts[counter.column];
      const increase = earlier === undefined ? NaN : increaseOf(counter, earlier);
      const isBounded = speed !== undefined || !counter.is64Bit;
      const isImpossible = increase < 0 || (isBounded && increase * counter.bits > lineBits);
      return { counter, increase, isImpossible };
    }),
  );
  if (MEASURES.some((measure) => increases[measure].some((one) => one.isImpossible)))
    return NO_RATES;

  return perMeasure((measure) => {
    const isTraffic = measure === 'received' || measure === 'sent';
    let total = 0;
    for (const { counter, increase } of increases[measure]) {
      if (Number.isNaN(increase) || wrapMs(counter, speed) <= interval.atMostMs) return null;
      total += isTraffic ? increase * counter.bits : increase;
    }
    return increases[measure].length > 0 ? (1000 * total) / interval.ms : null;
  });
}
