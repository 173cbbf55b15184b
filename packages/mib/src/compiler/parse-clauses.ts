import type { Cursor } from './cursor';
import { MibError } from './mib-error';
import { parseType, parseTypeName } from './parse-type';
import type { Clauses, DefaultValue, IndexItem, OidValue } from './syntax-tree';
import type { Token } from './tokenizer';

// RFC 2578, section 3.5.
export const maxArcs = 128;
const maxArc = 2 ** 32 - 1;

type ClauseParser = (cursor: Cursor) => Clauses;

const access: ClauseParser = (cursor) => ({ access: cursor.word('an access level') });
const objects: ClauseParser = (cursor) => ({ objects: cursor.list(() => cursor.word()) });
const remark: ClauseParser = (cursor) => {
  cursor.string();
  return {};
};

const clauseParsers = new Map(
  Object.entries<ClauseParser>({
    SYNTAX: (cursor) => ({ syntax: parseType(cursor) }),
    'DISPLAY-HINT': (cursor) => ({ displayHint: cursor.string() }),
    UNITS: (cursor) => ({ units: cursor.string() }),
    ACCESS: access,
    'MAX-ACCESS': access,
    STATUS: (cursor) => ({ status: cursor.word('a status') }),
    DESCRIPTION: (cursor) => ({ description: cursor.string().replace(/\s+/g, ' ').trim() }),
    INDEX: (cursor) => ({ index: cursor.list(() => parseIndexItem(cursor)) }),
    AUGMENTS: (cursor) => ({ augments: cursor.list(() => cursor.word())[0] }),
    DEFVAL: (cursor) => ({ default: parseDefault(cursor) }),
    OBJECTS: objects,
    VARIABLES: objects,
    ENTERPRISE: (cursor) => ({
      enterprise: cursor.at('{') ? parseOid(cursor) : { parent: cursor.word(), arcs: [] },
    }),
    REFERENCE: remark,
    'LAST-UPDATED': remark,
    ORGANIZATION: remark,
    'CONTACT-INFO': remark,
    REVISION: remark,
  }),
);

/** Reads a macro's clauses, in any order, up to the first word that starts none. */
export function parseClauses(cursor: Cursor): Clauses {
  let clauses: Clauses = {};
  for (;;) {
    const parse = clauseParsers.get(cursor.peek().text);
    if (!parse) return clauses;
    cursor.next();
    // The earlier one wins, because a module's DESCRIPTION is followed by those of its revisions.
    clauses = { ...parse(cursor), ...clauses };
  }
}

/** Reads "{ parent 1 2 }", "{ 1 3 6 }" or "{ iso org(3) dod(6) }". */
export function parseOid(cursor: Cursor): OidValue {
  cursor.expect('{');
  const hasParent = cursor.peek().kind === 'word' && cursor.peek(1).text !== '(';
  const parent = hasParent ? cursor.word() : undefined;
  const arcs: number[] = [];
  const waypoints: { name: Token; length: number }[] = [];
  while ((!parent && arcs.length === 0) || !cursor.accept('}')) {
    if (arcs.length === maxArcs) cursor.fail(`an OID of at most ${maxArcs} numbers to end`);
    const isNamed = cursor.peek().kind === 'word' && cursor.peek(1).text === '(';
    if (isNamed) waypoints.push({ name: cursor.word(), length: arcs.length + 1 });
    if (isNamed) cursor.expect('(');
    arcs.push(parseArc(cursor));
    if (isNamed) cursor.expect(')');
  }
  return { parent, arcs, waypoints };
}

export function parseArc(cursor: Cursor): number {
  const token = cursor.peek();
  if (token.text.startsWith('-')) cursor.fail('a number of 0 or more');
  const arc = cursor.number();
  if (arc > maxArc) throw new MibError(token, `${token.text} is too large for a part of an OID`);
  return arc;
}

/** SMIv1 may give a type in place of an object (RFC 1212, section 4.1.6). */
function parseIndexItem(cursor: Cursor): IndexItem {
  const implied = cursor.accept('IMPLIED');
  return { name: parseTypeName(cursor, 'a name'), implied };
}

function parseDefault(cursor: Cursor): DefaultValue | undefined {
  const start = cursor.peek();
  cursor.expect('{');
  const values: DefaultValue[] = [];
  while (!cursor.accept('}')) {
    // A lost brace must not swallow the definitions that follow.
    if (cursor.at('::=')) cursor.fail('"}"');
    values.push(cursor.at('{') ? cursor.list(() => cursor.next()) : cursor.next());
  }
  if (values.length === 1) return values[0];
  // Vendors write "{ 0.0.0.0 }" for an IP address, and "{ }" for an empty string.
  cursor.tolerate(start, 'a DEFVAL does not hold one value', 'the default is left out');
  return undefined;
}
