import type { Meter } from '../../equipment/meter';

/** What can befall a cell that a link receives, as the statistics tables spell it. */
export const LOSS_CAUSES = [
  'DxCongClp0',
  'DxCongClp1',
  'DxGcraClp0',
  'DxGcraClp1',
  'DxGcraBClp0',
  'DxGcraBClp1',
  'MarkEfci',
  'MarkGcra',
] as const;
export type LossCause = (typeof LOSS_CAUSES)[number];
export type Shares = Partial<Record<LossCause, number>>;

/** Counts shares of a link's cells. The shares follow its settings, and no count ever falls. */
export class Losses {
  private shares: Shares = {};
  private banked: Shares = {};
  private since = 0;
  private readonly received: Meter;

  constructor(received: Meter) {
    this.received = received;
  }

  count(cause: LossCause): number {
    const share = this.shares[cause] ?? 0;
    return (
      (this.banked[cause] ?? 0) + (share && Math.floor(share * (this.received.cells - this.since)))
    );
  }

  setShares(shares: Shares): void {
    if (LOSS_CAUSES.every((cause) => shares[cause] === this.shares[cause])) return;
    this.banked = Object.fromEntries(LOSS_CAUSES.map((cause) => [cause, this.count(cause)]));
    this.since = this.received.cells;
    this.shares = shares;
  }
}
