import { seededFraction } from './seeded-fraction';

export class SeededRandom {
  private readonly seed: number;
  private draws = 0;

  constructor(seed: number) {
    this.seed = seed;
  }

  next(): number {
    return seededFraction(this.seed, `throw ${this.draws++}`);
  }

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(items: readonly T[]): T {
    const item = items[Math.floor(this.next() * items.length)];
    if (item === undefined) throw new Error('The network is too small for these options.');
    return item;
  }
}
