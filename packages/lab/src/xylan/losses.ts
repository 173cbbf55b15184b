import type { Meter } from '../equipment/meter';

/** What can befall a cell that a link receives, as the statistics tables spell it. */
export const FATES = [
  'DxCongClp0',
  'DxCongClp1',
  'DxGcraClp0',
  'DxGcraClp1',
  'DxGcraBClp0',
  'DxGcraBClp1',
  'MarkEfci',
  'MarkGcra',
] as const;
export type Fate = (typeof FATES)[number];
export type Shares = Partial<Record<Fate, number>>;

/** Counts shares of a link's cells. The shares follow its settings, and no count ever falls. */
export class Losses {
  private shares: Shares = {};
  private banked: Shares = {};
  private since = 0;
  private readonly received: Meter;

  constructor(received: Meter) {
    this.received = received;
  }

  count(fate: Fate): number {
    const share = this.shares[fate] ?? 0;
    return (
      (this.banked[fate] ?? 0) + (share && Math.floor(share * (this.received.cells - this.since)))
    );
  }

  setShares(shares: Shares): void {
    if (FATES.every((fate) => shares[fate] === this.shares[fate])) return;
    this.banked = Object.fromEntries(FATES.map((fate) => [fate, this.count(fate)]));
    this.since = this.received.cells;
    this.shares = shares;
  }
}
