const TICK_MS = 10;

/** TimeTicks count to 2^32, which takes 497 days. */
const WRAP_MS = 2 ** 32 * TICK_MS;

/** How far an agent's clock may stray before the times derived from it are corrected. */
const MAX_DRIFT_MS = 60_000;

export interface Uptime {
  readonly ticks: number;
  readonly readAt: number;
}

/** Whether a device restarted between two readings of sysUpTime. A wrap is no restart. */
export function hasRebooted(earlier: Uptime, later: Uptime): boolean {
  const elapsed = later.readAt - earlier.readAt;
  const slack = Math.max(5000, elapsed / 20);
  const expected = earlier.ticks * TICK_MS + elapsed;
  const actual = later.ticks * TICK_MS;

  if (Math.abs(actual + WRAP_MS - expected) <= slack) return false;
  return later.ticks < earlier.ticks || (actual < expected - slack && actual <= elapsed + slack);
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
