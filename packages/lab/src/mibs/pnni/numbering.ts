/** Gives each key a number, which it keeps. */
export class Numbering {
  private readonly numbers = new Map<string, number>();
  private readonly first: number;

  constructor(first = 1) {
    this.first = first;
  }

  of(...parts: readonly (string | number)[]): number {
    const key = parts.join(' ');
    const number = this.numbers.get(key) ?? this.first + this.numbers.size;
    this.numbers.set(key, number);
    return number;
  }
}
