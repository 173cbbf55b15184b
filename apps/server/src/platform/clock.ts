export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Time, as something that a test can drive. */
export interface Clock {
  /** Milliseconds since the epoch, by the host's clock. It may step: see `eras/`. */
  now(): number;
  /** Milliseconds that never step, for pacing. They mean nothing to another process. */
  monotonic(): number;
  /** Returns a function that cancels the call. */
  after(delayMs: number, callback: () => void): () => void;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  monotonic: () => performance.now(),
  after(delayMs, callback) {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  },
};

/** Times are stored and served in this form, which sorts as text. */
export function isoTime(epochMs: number): string {
  return new Date(epochMs).toISOString();
}

/** The hosts of several processes may differ by this much. */
export const HOSTS_APART_MS = 60_000;

/** A stored time that lies in the future was taken before the clock was set back, who knows when. */
export function ageOf(time: number, now: number): number {
  return time - now > HOSTS_APART_MS ? Infinity : Math.max(0, now - time);
}
