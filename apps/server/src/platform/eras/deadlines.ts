import type { Eras } from './index';

/**
 * A deadline that was set in some era, by the clock as it is now. A step neither shortens nor
 * lengthens it. A stop of the console counts for as long as the clock says, and never for less
 * than nothing. One too old to follow has passed.
 */
export function carryDeadline(eras: Eras, time: number, era: number): number {
  // Another process may have opened an era that this one has yet to hear of.
  const jumps = era > eras.current() ? [] : eras.since(era);
  if (!jumps) return 0;
  return jumps
    .filter(({ cause, confirmed, jump_ms }) => !confirmed && (cause === 'step' || jump_ms < 0))
    .reduce((carried, { jump_ms }) => carried + jump_ms, time);
}
