import { MibError, tolerate, type Place, type Warn } from './mib-error';

export interface Source {
  /** What errors call this text. */
  readonly file: string;
  readonly text: string;
  /** Where in its file the text starts, if not on line 1. */
  readonly line?: number;
}

const tokenKinds = ['string', 'bits', 'number', 'word', 'symbol'] as const;

export interface Token extends Place {
  /** `bits` is a hex or binary literal, such as '0A'H. */
  readonly kind: (typeof tokenKinds)[number] | 'end';
  /** As written, quotes and all. */
  readonly text: string;
}

const comments = {
  // A comment ends with its line or at the next "--". A ruled line of dashes counts as one "--".
  standard: /--+.*?(?:--+|$)/,
  'whole-line': /--.*/,
};
export type CommentStyle = keyof typeof comments;

const lexemes = [
  /\s+/,
  /(?<string>(?:"[^"]*"){1,4096})/,
  /(?<bits>'[\dA-Fa-f\s]*'[Hh]|'[01\s]*'[Bb])/,
  /(?<number>-?\d+(?!\w))/,
  /(?<word>\w+(?:-\w+){0,64})/,
  /(?<symbol>::=|\.\.|[{}()[\],;|.<>])/,
  /(?<remark>(?<=^[ \t]{0,80})#.*)/,
];

/** The SMI itself nests three deep. */
const maxNesting = 16;
/** Twice what RFC 2578 allows a name (section 3.1). */
const maxWordLength = 128;

/** Hands out the tokens of SMI text one by one, leaving out comments. */
export class Tokenizer {
  readonly #file: string;
  readonly #text: string;
  readonly #lexeme: RegExp;
  readonly #warn: Warn | undefined;
  #line: number;
  #depth = 0;

  constructor({ file, text, line = 1 }: Source, style: CommentStyle = 'standard', warn?: Warn) {
    const patterns = [comments[style], ...lexemes].map(({ source }) => source);
    this.#lexeme = new RegExp(patterns.join('|'), 'my');
    this.#file = file;
    this.#text = text;
    this.#line = line;
    this.#warn = warn;
  }

  /** How much of the text has been read. */
  get offset(): number {
    return this.#lexeme.lastIndex;
  }

  /** Once the text is used up, every token is of kind `end`. */
  readonly draw = (): Token => {
    const file = this.#file;
    while (this.offset < this.#text.length) {
      const [line, next] = [this.#line, this.#text.charAt(this.offset)];
      const match = this.#lexeme.exec(this.#text);
      if (!match) throw new MibError({ file, line }, describeStray(next));
      const { 0: text, groups = {} } = match;
      this.#line += countLines(text);
      if (groups.remark) {
        tolerate(this.#warn, { file, line }, 'a line starts with "#"', 'it is read as a comment');
      }
      const kind = tokenKinds.find((name) => groups[name] !== undefined);
      if (kind) return this.#checked({ kind, text, file, line });
    }
    return { kind: 'end', text: '', file, line: this.#line };
  };

  #checked(token: Token): Token {
    const { kind, text } = token;
    if ((kind === 'word' || kind === 'number') && text.length > maxWordLength) {
      throw new MibError(token, `a name or number is longer than ${maxWordLength} characters`);
    }
    if (kind !== 'symbol') return token;
    if (')}]'.includes(text)) this.#depth--;
    if ('({['.includes(text) && ++this.#depth > maxNesting) {
      throw new MibError(token, `brackets are nested more than ${maxNesting} deep`);
    }
    return token;
  }
}

/** How many line breaks a text has. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function describeStray(character: string): string {
  if (character === '"') return 'this quoted text is never closed';
  if ('“”„'.includes(character)) return `text must be in straight quotes ("), not ${character}`;
  return `unexpected character ${JSON.stringify(character)}`;
}
