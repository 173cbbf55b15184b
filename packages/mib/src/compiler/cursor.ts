import { MibError, tolerate, type Place, type Warn } from './mib-error';
import type { Token } from './tokenizer';

const maxQuoted = 40;
/** IANAifType, the longest list in common use, has about 300 labels. */
const maxListed = 4096;

/** The parser's position in a file's tokens, which it draws only as it needs them. */
export class Cursor {
  readonly #draw: () => Token;
  readonly #warn: Warn | undefined;
  readonly #ahead: Token[] = [];

  constructor(draw: () => Token, warn?: Warn) {
    this.#draw = draw;
    this.#warn = warn;
  }

  tolerate(place: Place, fault: string, remedy: string): void {
    tolerate(this.#warn, place, fault, remedy);
  }

  peek(ahead = 0): Token {
    for (;;) {
      const token = this.#ahead[ahead];
      if (token) return token;
      this.#ahead.push(this.#draw());
    }
  }

  at(text: string): boolean {
    return this.peek().text === text;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind === 'end') throw new MibError(token, 'the file ends before its module does');
    this.#ahead.shift();
    return token;
  }

  /** Steps over these tokens if they come next. */
  accept(...texts: string[]): boolean {
    const found = texts.every((text, ahead) => this.peek(ahead).text === text);
    if (found) this.#ahead.splice(0, texts.length);
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`);
  }

  word(what = 'a name'): Token {
    return this.peek().kind === 'word' ? this.next() : this.fail(what);
  }

  /** The contents of quoted text. */
  string(): string {
    if (this.peek().kind !== 'string') this.fail('quoted text');
    return this.next().text.slice(1, -1).replaceAll('""', '"');
  }

  number(): number {
    const { kind } = this.peek();
    return kind === 'number' || kind === 'bits' ? numberOf(this.next()) : this.fail('a number');
  }

  /** Reads `{ item, item }`. Vendors' stray and missing commas do no harm, so they pass. */
  list<T>(item: () => T): T[] {
    const items: T[] = [];
    this.expect('{');
    while (!this.accept('}')) {
      if (!this.accept(',')) items.push(item());
      if (items.length > maxListed) this.fail(`a list of at most ${maxListed} items to end`);
    }
    return items;
  }

  skipPast(text: string): void {
    while (!this.accept(text)) this.next();
  }

  fail(expected: string): never {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the end of the file' : token.text.slice(0, maxQuoted);
    throw new MibError(token, `expected ${expected} but found ${found}`);
  }
}

/** The value of a decimal, hex or binary literal. */
export function numberOf(token: Token): number {
  return token.kind === 'bits' ? parseInt(hexOf(token) || '0', 16) : Number(token.text);
}

/** The digits of a hex or binary literal, as lower-case hex. */
export function hexOf({ text }: Token): string {
  const digits = text.slice(1, -2).replace(/\s/g, '').toLowerCase();
  if (/h$/i.test(text)) return digits;
  const nibbles = digits.padStart(Math.ceil(digits.length / 4) * 4, '0').match(/.{4}/g) ?? [];
  return nibbles.map((nibble) => parseInt(nibble, 2).toString(16)).join('');
}
