import type { Clock } from '../simulation/clock';

/** Cells a second. The bursty part swells and ebbs through the day. */
export interface Rate {
  readonly steady: number;
  readonly bursty: number;
}

export const NO_RATE: Rate = { steady: 0, bursty: 0 };

/** Periods in seconds, and each one's share of the mean rate. */
const WAVES = [
  [86_400, 0.25],
  [2_700, 0.08],
  [410, 0.06],
] as const;

/** The integral of a rate that averages 1 and stays above 0, so that a counter never falls. */
function burstyTime(seconds: number): number {
  let time = seconds;
  for (const [period, depth] of WAVES) {
    const frequency = (2 * Math.PI) / period;
    time += (depth * Math.cos(frequency * seconds)) / frequency;
  }
  return time;
}

/** Counts cells without ticking: the count is worked out from the rate when it is read. */
export class Meter {
  rate = NO_RATE;
  private counted = 0;
  private since = 0;
  private readonly clock: Clock;
  private readonly lineRate: number;

  constructor(clock: Clock, lineRate: number) {
    this.clock = clock;
    this.lineRate = lineRate;
  }

  get cells(): number {
    return Math.floor(this.countAt(this.clock.now() / 1000));
  }

  setRate(rate: Rate): void {
    const now = this.clock.now() / 1000;
    this.counted = this.countAt(now);
    this.since = now;
    this.rate = rate;
  }

  /** Swaps one contribution to a total for another. */
  replace(before: Rate, after: Rate): void {
    this.setRate({
      steady: this.rate.steady - before.steady + after.steady,
      bursty: this.rate.bursty - before.bursty + after.bursty,
    });
  }

  private countAt(now: number): number {
    const elapsed = Math.max(0, now - this.since);
    const swell = this.rate.bursty && Math.max(0, burstyTime(now) - burstyTime(this.since));
    const offered = this.rate.steady * elapsed + this.rate.bursty * swell;
    return this.counted + Math.min(offered, this.lineRate * elapsed);
  }
}
