/** Keeps a shelf's history in order when the host's clock has moved, and the shelf's has not. */
import { MINUTE_MS } from '../../clock';
import { redate, UNMOVED, type ClockMove } from '../../eras/dating';
import type { Db } from '../../store/schema';
import type { Period } from '../periods';
import type { Ledger, Sample, Span } from './ledger';
import { shiftIntervals } from './repository';

export async function followClock(
  db: Db,
  { deviceId, period, ledger }: { deviceId: string; period: Period; ledger: Ledger },
  exact: ClockMove,
): Promise<Ledger> {
  // Boundaries lie on whole minutes, and may be out by one.
  const move = { ...exact, ms: Math.round(exact.ms / MINUTE_MS) * MINUTE_MS };
  if (move.ms === 0) return ledger;
  const earlier = ledger.dating ?? UNMOVED;
  // With nothing stored yet, there is nothing to keep in order.
  const { dating, shifts } = ledger.filed
    ? redate(earlier, move, ledger.boundary - period.ms / 2)
    : { dating: earlier, shifts: [] };
  for (const shift of shifts) await shiftIntervals(db, deviceId, period.name, shift);

  // What the clock may only have gained is taken to have passed, until it goes back.
  const oldestMs = ledger.filed ? earlier.behindMs - dating.behindMs : move.ms;
  const ms = move.isSure || move.ms < 0 ? move.ms : oldestMs;
  const span = <T extends Span>(one: T): T => ({ ...one, from: one.from + ms, to: one.to + ms });
  const sample = (one: Sample): Sample => ({ ...one, at: one.at + ms });
  return {
    ...ledger,
    dating,
    reach: ledger.reach + oldestMs,
    guessedFrom: Math.min(ledger.guessedFrom + oldestMs, ledger.boundary + ms),
    boundary: ledger.boundary + ms,
    bootedAt: ledger.bootedAt + ms,
    filed: ledger.filed && span(ledger.filed),
    running: ledger.running && sample(ledger.running),
    marks: ledger.marks.map(sample),
    falls: ledger.falls.map(span),
  };
}
