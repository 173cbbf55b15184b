/** The error counts of one line, node by node, for the present and past hours and days. */

export const HOUR = 3600;
export const DAY = 24 * HOUR;

/** As spelt in object names. */
export type Direction = 'Net' | 'Cust';
export type Period = 'Hour' | 'Day';
export type Counts = Record<`${'BE' | 'ES' | 'SES'}${Direction}`, number>;

const INTERVALS_KEPT: Record<Period, number> = { Hour: 8, Day: 1 };

const zero = (): Counts => ({ BENet: 0, ESNet: 0, SESNet: 0, BECust: 0, ESCust: 0, SESCust: 0 });

export class Performance {
  /** By period, then interval (0 is the current one), then node. */
  readonly counts: Record<Period, Counts[][]>;
  private readonly nodes: number;

  constructor(nodes: number) {
    this.nodes = nodes;
    this.counts = { Hour: [this.blank()], Day: [this.blank()] };
  }

  /** Counts one errored second. */
  add(node: number, direction: Direction, blockErrors: number, severe: boolean): void {
    for (const [current] of [this.counts.Hour, this.counts.Day]) {
      const counts = current?.[node];
      if (!counts) continue;
      counts[`BE${direction}`] += blockErrors;
      counts[`ES${direction}`]++;
      if (severe) counts[`SES${direction}`]++;
    }
  }

  rollOver(period: Period): void {
    this.counts[period] = [this.blank(), ...this.counts[period].slice(0, INTERVALS_KEPT[period])];
  }

  clear(): void {
    for (const intervals of Object.values(this.counts)) {
      intervals.forEach((_, i) => (intervals[i] = this.blank()));
    }
  }

  /** The current count of the node that has the highest. */
  worst(period: Period, count: keyof Counts): number {
    return Math.max(...(this.counts[period][0] ?? []).map((counts) => counts[count]));
  }

  private blank(): Counts[] {
    return Array.from({ length: this.nodes }, zero);
  }
}
