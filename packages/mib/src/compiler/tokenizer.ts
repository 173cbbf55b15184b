import { MibError, type Place } from './mib-error';

export interface Source {
  /** What errors call this text. */
  readonly file: string;
  readonly text: string;
}

const tokenKinds = ['string', 'bits', 'number', 'word', 'symbol'] as const;

export interface Token extends Place {
  /** `bits` is a hex or binary literal, such as '0A'H. */
  readonly kind: (typeof tokenKinds)[number] | 'end';
  /** As written, quotes and all. */
  readonly text: string;
}

const lexemes = [
  /\s+/,
  // A comment ends with its line or at the next "--". A ruled line of dashes counts as one "--".
  /--+.*?(?:--+|$)/,
  /(?<string>(?:"[^"]*")+)/,
  /(?<bits>'[\dA-Fa-f\s]*'[Hh]|'[01\s]*'[Bb])/,
  /(?<number>-?\d+(?!\w))/,
  /(?<word>\w+(?:-\w+)*)/,
  /(?<symbol>::=|\.\.|[{}()[\],;|.<>])/,
];

/** Splits SMI text into tokens, leaving out comments. The last token is of kind `end`. */
export function tokenize({ file, text }: Source): Token[] {
  const lexeme = new RegExp(lexemes.map(({ source }) => source).join('|'), 'my');
  const tokens: Token[] = [];
  let line = 1;
  while (lexeme.lastIndex < text.length) {
    const next = text.charAt(lexeme.lastIndex);
    const match = lexeme.exec(text);
    if (!match) throw new MibError({ file, line }, describeStray(next));
    const kind = tokenKinds.find((name) => match.groups?.[name] !== undefined);
    if (kind) tokens.push({ kind, text: match[0], file, line });
    line += match[0].match(/\n/g)?.length ?? 0;
  }
  tokens.push({ kind: 'end', text: '', file, line });
  return tokens;
}

function describeStray(character: string): string {
  if (character === '"') return 'this quoted text is never closed';
  return `unexpected character ${JSON.stringify(character)}`;
}
