export const TICK_MS = 10;

/** TimeTicks count to 2^32, which takes 497 days. */
const WRAP_MS = 2 ** 32 * TICK_MS;

/** How far an agent's clock may stray before the times derived from it are corrected. */
const MAX_DRIFT_MS = 60_000;

export interface Uptime {
  readonly ticks: number;
  readonly readAt: number;
  /** That of the host's clock, which gave `readAt`. */
  readonly era: number;
}

/** Whether a device restarted in the time between two readings of sysUpTime. A wrap is no restart. */
export function hasRebooted(earlier: number, later: number, elapsedMs: number): boolean {
  const slack = Math.max(5000, elapsedMs / 20);
  const expected = earlier * TICK_MS + elapsedMs;
  const actual = later * TICK_MS;

  if (Math.abs(actual + WRAP_MS - expected) <= slack) return false;
  return later < earlier || (actual < expected - slack && actual <= elapsedMs + slack);
}

/** The time between two readings, by a device that did not restart. */
export function countedMs(earlier: Uptime, later: Uptime): number {
  return ((later.ticks - earlier.ticks) * TICK_MS + WRAP_MS) % WRAP_MS;
}

/** When sysUpTime was 0. It stays put while it is about right, so derived times do not jitter. */
export function originOf(uptime: Uptime, known: number | undefined): number {
  const origin = uptime.readAt - uptime.ticks * TICK_MS;
  return known !== undefined && Math.abs(origin - known) <= MAX_DRIFT_MS ? known : origin;
}

/** The time of a TimeStamp. One that would lie in the future is from before a wrap. */
export function timeOfStamp(ticks: number, origin: number, now: number): number {
  const time = origin + ticks * TICK_MS;
  return time > now + 2 * MAX_DRIFT_MS ? time - WRAP_MS : time;
}
