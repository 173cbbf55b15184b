/**
 * Keeps a device's history in order while the host's clock moves. A move forward leaves a gap,
 * which a move back closes again. A move back beyond that rewrites nothing: the history is stored
 * as if the clock had not moved, and is shown so much earlier.
 */

export interface ClockMove {
  /** How much further the host's clock went than time did. */
  readonly ms: number;
  /** If not, that is the most that it can have been. */
  readonly isSure: boolean;
}

/** What is stored from this time on. */
export interface Shift {
  readonly from: number;
  readonly ms: number;
}

export interface Dating {
  /** A stored time less this is a time by the host's clock. */
  readonly behindMs: number;
  /** The moves forward that may yet be taken back, oldest first. */
  readonly gaps: readonly Shift[];
}

export const UNMOVED: Dating = { behindMs: 0, gaps: [] };

const GAPS_KEPT = 20;

/**
 * The dating after a move, and the shifts to make in what is stored, in order. `edge` is a time by
 * the clock as it was, before which all that is stored begins, and nothing that is yet to come.
 */
export function redate(dating: Dating, move: ClockMove, edge: number) {
  const gaps = [...dating.gaps];
  const shifts: Shift[] = [];
  let behindMs = dating.behindMs - move.ms;

  if (behindMs < 0) gaps.push({ from: edge + dating.behindMs, ms: -behindMs });
  for (let left = -move.ms, gap; left > 0 && (gap = gaps.pop());) {
    const ms = Math.min(left, gap.ms);
    shifts.push({ from: gap.from, ms: -ms });
    if (ms < gap.ms) gaps.push({ from: gap.from, ms: gap.ms - ms });
    left -= ms;
    behindMs -= ms;
  }
  return { dating: { behindMs: Math.max(0, behindMs), gaps: gaps.slice(-GAPS_KEPT) }, shifts };
}
