import type { EraRow } from '../eras';

/**
 * The time before which all that is stored is at least this old, both by the host's clock and by
 * the time that is known to have passed. Nothing written since is dated earlier, whatever the
 * clock said then. The eras are newest first.
 */
export function horizonOf(eras: readonly EraRow[], now: number, ageMs: number): number {
  let horizon = now - ageMs;
  let left = ageMs;
  for (const era of eras) {
    const knownMs = era.ended_ms - era.started_ms + (era.confirmed ? Math.max(0, era.jump_ms) : 0);
    const isLast = knownMs >= left || era === eras.at(-1);
    horizon = Math.min(horizon, era.ended_ms - (isLast ? left : knownMs));
    if (isLast) break;
    left -= knownMs;
  }
  return horizon;
}
