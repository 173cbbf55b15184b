/** Keeps a shelf's history in order when the host's clock has moved, and the shelf's has not. */
import { MINUTE_MS } from '../../../platform/clock';
import { redate, UNMOVED, type ClockMove } from '../../../platform/eras';
import type { Db } from '../../../platform/store';
import type { Period } from '../periods';
import type { PeriodState, RunningCounts, TimeRange } from '../schema';
import { shiftIntervals } from './repository';

export async function followClock(
  db: Db,
  { deviceId, period, state }: { deviceId: string; period: Period; state: PeriodState },
  exact: ClockMove,
): Promise<PeriodState> {
  // Boundaries lie on whole minutes, and may be out by one.
  const move = { ...exact, ms: Math.round(exact.ms / MINUTE_MS) * MINUTE_MS };
  if (move.ms === 0) return state;
  const earlier = state.dating ?? UNMOVED;
  // With nothing stored yet, there is nothing to keep in order.
  const { dating, shifts } = state.filed
    ? redate(earlier, move, state.boundary - period.ms / 2)
    : { dating: earlier, shifts: [] };
  for (const shift of shifts) await shiftIntervals(db, deviceId, period.name, shift);

  // A gap that may be only a jump of the clock counts as real time, until the clock goes back.
  const oldestMs = state.filed ? earlier.behindMs - dating.behindMs : move.ms;
  const ms = move.isSure || move.ms < 0 ? move.ms : oldestMs;
  const span = <T extends TimeRange>(one: T): T => ({
    ...one,
    from: one.from + ms,
    to: one.to + ms,
  });
  const sample = (one: RunningCounts): RunningCounts => ({ ...one, at: one.at + ms });
  return {
    ...state,
    dating,
    reach: state.reach + oldestMs,
    guessedFrom: Math.min(state.guessedFrom + oldestMs, state.boundary + ms),
    boundary: state.boundary + ms,
    bootedAt: state.bootedAt + ms,
    filed: state.filed && span(state.filed),
    running: state.running && sample(state.running),
    marks: state.marks.map(sample),
    falls: state.falls.map(span),
  };
}
