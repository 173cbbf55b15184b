import type { Range } from '../model';
import type { Cursor } from './cursor';
import type { TypeReference } from './syntax-tree';
import type { Token } from './tokenizer';

const maxRanges = 256;

const twoWordTypes = [
  ['OCTET', 'STRING'],
  ['OBJECT', 'IDENTIFIER'],
  ['SEQUENCE', 'OF'],
];

export function parseType(cursor: Cursor): TypeReference {
  // Only the SMI's own modules tag a type, as in "[APPLICATION 1] IMPLICIT INTEGER".
  if (cursor.accept('[')) cursor.skipPast(']');
  cursor.accept('IMPLICIT');

  const name = parseTypeName(cursor, 'a type');
  if (name.text === 'SEQUENCE OF') {
    cursor.word('the type of a row');
  } else if (name.text === 'SEQUENCE' || name.text === 'CHOICE') {
    // Members are passed over: a row's columns are the objects registered under it.
    skipBraces(cursor);
  } else if (cursor.at('{')) {
    return { name, enumeration: Object.fromEntries(cursor.list(() => parseNamedNumber(cursor))) };
  } else if (cursor.at('(')) {
    return { name, ranges: parseConstraint(cursor) };
  }
  return { name };
}

export function parseTypeName(cursor: Cursor, what: string): Token {
  const start = cursor.peek();
  const words = twoWordTypes.find((pair) => cursor.accept(...pair));
  return words ? { ...start, text: words.join(' ') } : cursor.word(what);
}

function skipBraces(cursor: Cursor): void {
  cursor.expect('{');
  for (let depth = 1; depth > 0;) {
    const { text } = cursor.next();
    if (text === '{') depth++;
    if (text === '}') depth--;
  }
}

function parseNamedNumber(cursor: Cursor): [string, number] {
  // A label such as "100" is not ASN.1, but is met with.
  const isDigits = cursor.peek().kind === 'number' && cursor.peek(1).text === '(';
  if (isDigits) cursor.tolerate(cursor.peek(), 'a label is all digits', 'it is kept');
  const label = (isDigits ? cursor.next() : cursor.word('a label')).text;
  cursor.expect('(');
  const number = cursor.number();
  cursor.expect(')');
  return [label, number];
}

/** Reads "(1..9 | 20)" or "(SIZE (0..255))". */
function parseConstraint(cursor: Cursor): Range[] {
  const isSize = cursor.accept('(', 'SIZE');
  const ranges: Range[] = [];
  cursor.expect('(');
  do {
    if (ranges.length === maxRanges) cursor.fail(`at most ${maxRanges} ranges`);
    const min = parseBound(cursor, isSize);
    ranges.push([min, cursor.accept('..') ? parseBound(cursor, isSize) : min]);
  } while (cursor.accept('|'));
  cursor.expect(')');
  if (isSize) cursor.expect(')');
  return ranges;
}

function parseBound(cursor: Cursor, isSize: boolean): number {
  const token = cursor.peek();
  if (token.text !== 'MIN' && token.text !== 'MAX') return cursor.number();
  const [min, max] = isSize ? [0, 65_535] : [-(2 ** 31), 2 ** 31 - 1];
  const bound = cursor.next().text === 'MIN' ? min : max;
  cursor.tolerate(token, `${token.text} is not allowed in a range`, `it is read as ${bound}`);
  return bound;
}
