// A comment ends with its line, so text that has lost its line breaks no longer says where. What
// follows a "--" is taken for comment up to the first place at which the grammar can go on.
import { Expectation, resumptionIn, type Expecting } from './comment-ends';

/** No module is written with lines this long. */
const longLine = 2000;
const longComment = 200;
const excerptLength = 60;

/** Stays in step with the tokenizer on all that matters here: quotes, comments and brackets. */
const lexeme = /\s+|"[^"]*"|--+|\w+(?:-\w+){0,64}|::=|./y;
const branch = /^(\S+) OBJECT IDENTIFIER ?::= ?\{(?: ?(\S+) (\d+) ?|[^{}]*)\}/;
const typeAssignment = /^(\S+) ?::= ?(?!TEXTUAL-CONVENTION|SEQUENCE)\w/;

interface Comment {
  readonly dashes: string;
  /** The text from there to the next dashes. */
  readonly stretch: string;
  /** The text after those. */
  readonly following: () => string;
}

/** A definition that fills a comment's line, or else follows an empty comment. */
interface Doubt {
  readonly text: string;
  readonly name: string;
  /** For a branch: its parent and its number. */
  readonly place?: readonly [string, string];
  readonly amidComments: boolean;
}

export function hasLostLineBreaks(line: string): boolean {
  if (!line.includes('--')) return false;
  const holdsModule = line.includes('::= BEGIN') && /\bEND\b/.test(line.slice(line.indexOf('--')));
  return holdsModule || (line.length > longLine && line.includes('::='));
}

/** The line without its comments. Every choice that could have gone the other way is noted. */
export function withoutComments(line: string, note: (message: string) => void): string {
  const parts = split(line.replace(/\s+/g, ' '), note);
  const certain = parts.filter((part) => typeof part === 'string').join('');
  const evidence = evidenceIn(certain);
  return parts
    .map((part) => (typeof part === 'string' ? part : settle(part, evidence, note)))
    .join('');
}

function split(line: string, note: (message: string) => void): (string | Doubt)[] {
  const parts: (string | Doubt)[] = [];
  const expectation = new Expectation();
  let afterComment = false;
  let hasName = false;
  for (let at = 0; at < line.length;) {
    lexeme.lastIndex = at;
    const [token = line.charAt(at)] = lexeme.exec(line) ?? [];
    at += token.length;
    if (!token.startsWith('--')) {
      parts.push(token);
      if (token === ' ') continue;
      hasName = at === token.length && /^[A-Z][\w]*-[\w-]+$/.test(token);
      expectation.take(token);
      afterComment = false;
      continue;
    }
    const stretch = stretchAt(line, at);
    const following = () => stretchAt(line, line.indexOf('--', at) + 2);
    const { length, doubt } = readComment(
      { dashes: token, stretch, following },
      expectation.now,
      note,
    );
    if (length > longComment) {
      note(`the comment "${excerpt(stretch)}…" is longer than a line, and may hide definitions`);
    }
    // A module's name may stand before the comments, and then their last word is not it.
    const header = hasName ? stretch.indexOf('DEFINITIONS ::=') : -1;
    const isWhole = length === stretch.length;
    parts.push(' ', doubt ? { ...doubt, amidComments: afterComment && isWhole } : '');
    afterComment = isWhole;
    at += header < 0 ? length : header;
  }
  return parts;
}

function stretchAt(line: string, start: number): string {
  const end = line.indexOf('--', start);
  return line.slice(start, end < 0 ? undefined : end).trimEnd();
}

function excerpt(text: string): string {
  return text.trim().slice(0, excerptLength);
}

/** How much of the stretch after some dashes is comment. */
function readComment(
  { dashes, stretch, following }: Comment,
  expecting: Expecting,
  note: (message: string) => void,
): { length: number; doubt?: Omit<Doubt, 'amidComments'> } {
  const resumeFrom = (from: number) => {
    const found = resumptionIn(stretch.slice(from), expecting);
    return found < 0 ? stretch.length : from + found;
  };
  const first = resumeFrom(0);
  const isRule = dashes.length > 3;
  if (first > 1 || first === stretch.length || isRule) return { length: first };

  // What directly follows the dashes was commented out, or else the comment was empty.
  const rest = stretch.slice(first);
  const [text, name = '', parent, arc] = branch.exec(rest) ?? typeAssignment.exec(rest) ?? [];
  if (expecting === 'definition' && text) {
    const length = resumeFrom(first + text.length);
    const place = parent && arc ? ([parent, arc] as const) : undefined;
    return { length, doubt: { text: stretch.slice(first, length), name, place } };
  }
  if (expecting === 'definition')
    return { length: goesOn(rest, following) ? first : stretch.length };
  if (/^[})";,]|^::=/.test(rest) || expecting === 'value') return { length: first };

  const length = resumeFrom(first + firstItem(rest, expecting).length);
  const skipped = excerpt(stretch.slice(first, length));
  note(`"${skipped}" directly follows "--"; it is taken to be commented out`);
  return { length };
}

/** In a definition that was commented out, dashes stand directly before the second line too. */
function goesOn(definition: string, following: () => string): boolean {
  const firstLine = /^\S+ ?(OBJECT IDENTIFIER|[A-Z-]+|::=( ?TEXTUAL-CONVENTION| ?SEQUENCE ?\{?)?)$/;
  return !firstLine.test(definition) || resumptionIn(following(), 'clause') > 1;
}

function firstItem(text: string, expecting: Expecting): string {
  const item = expecting === 'label' ? /^[^)]*\) ?,?/ : /^\S+(?: FROM [\w-]+| ?\{[^}]*\})?/;
  return item.exec(text)?.[0] ?? '';
}

interface Evidence {
  readonly words: ReadonlySet<string>;
  readonly defined: ReadonlySet<string>;
  readonly places: ReadonlySet<string>;
}

function evidenceIn(text: string): Evidence {
  const code = text.replace(/"[^"]*"/g, '').replace(/ +/g, ' ');
  const all = (pattern: RegExp) =>
    new Set(Array.from(code.matchAll(pattern), ([, ...groups]) => groups.join(' ')));
  const imported = /\bIMPORTS([^;]*)/.exec(code)?.[1]?.split(/[ ,]+/) ?? [];
  const assigned = all(/(?<![\w-])([\w-]+) ?(?:OBJECT IDENTIFIER ?::=|::= ?[A-Z])/g);
  return {
    words: all(/([\w-]+)/g),
    defined: new Set([...imported, ...assigned]),
    places: all(/::= ?\{ ?([\w-]+) (\d+) ?\}/g),
  };
}

/** A doubtful definition counts if the module needs it, and not if the module contradicts it. */
function settle(doubt: Doubt, evidence: Evidence, note: (message: string) => void): string {
  const { text, name, place, amidComments } = doubt;
  if (evidence.defined.has(name)) return '';
  if (evidence.words.has(name)) return text;
  if (!place || evidence.places.has(place.join(' '))) return '';
  const verdict = amidComments ? 'it is left out' : 'it is kept';
  note(`the text does not show whether ${name} was commented out; ${verdict}`);
  return amidComments ? '' : text;
}
