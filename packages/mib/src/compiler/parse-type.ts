import type { Range } from '../model';
import type { Cursor } from './cursor';
import type { TypeReference } from './syntax-tree';

const twoWordTypes = [
  ['OCTET', 'STRING'],
  ['OBJECT', 'IDENTIFIER'],
  ['SEQUENCE', 'OF'],
];

export function parseType(cursor: Cursor): TypeReference {
  // Only the SMI's own modules tag a type, as in "[APPLICATION 1] IMPLICIT INTEGER".
  if (cursor.accept('[')) cursor.skipPast(']');
  cursor.accept('IMPLICIT');

  const start = cursor.peek();
  const words = twoWordTypes.find((pair) => cursor.accept(...pair));
  const name = words ? { ...start, text: words.join(' ') } : cursor.word('a type');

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

function skipBraces(cursor: Cursor): void {
  cursor.expect('{');
  for (let depth = 1; depth > 0;) {
    const { text } = cursor.next();
    if (text === '{') depth++;
    if (text === '}') depth--;
  }
}

function parseNamedNumber(cursor: Cursor): [string, number] {
  const label = cursor.word('a label').text;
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
    const min = cursor.number();
    ranges.push([min, cursor.accept('..') ? cursor.number() : min]);
  } while (cursor.accept('|'));
  cursor.expect(')');
  if (isSize) cursor.expect(')');
  return ranges;
}
