import type { Cursor } from './cursor';
import { MibError } from './mib-error';
import { parseArc, parseClauses, parseOid } from './parse-clauses';
import { parseType } from './parse-type';
import type { ParsedModule, ParsedNode, ParsedType } from './syntax-tree';
import type { Token } from './tokenizer';

const objectMacros = new Set([
  'MODULE-IDENTITY',
  'OBJECT-IDENTITY',
  'OBJECT-TYPE',
  'NOTIFICATION-TYPE',
  'TRAP-TYPE',
]);

/** These say what an agent ought to implement (RFC 2580). Only their OID is kept. */
const conformanceMacros = new Set([
  'OBJECT-GROUP',
  'NOTIFICATION-GROUP',
  'MODULE-COMPLIANCE',
  'AGENT-CAPABILITIES',
]);

/** Far above any real module, and it bounds the time that linking takes. */
const maxDefinitions = 20_000;

/** Parses one module, SMIv1 or SMIv2, and draws no token beyond its END. */
export function parseModule(cursor: Cursor): ParsedModule {
  const name = cursor.word('the name of a module');
  if (cursor.at('{')) parseOid(cursor);
  for (const keyword of ['DEFINITIONS', '::=', 'BEGIN']) cursor.expect(keyword);
  if (cursor.accept('EXPORTS')) cursor.skipPast(';');
  const imports = cursor.accept('IMPORTS') ? parseImports(cursor) : new Map<string, Token>();

  const types = new Map<string, ParsedType>();
  const nodes = new Map<string, ParsedNode>();
  const waypoints: ParsedNode[] = [];
  for (let count = 1; !cursor.accept('END'); count++) {
    const defined = cursor.word('a definition or "END"');
    if (count + waypoints.length > maxDefinitions) {
      throw new MibError(defined, `${name.text} has more than ${maxDefinitions} definitions`);
    }
    if (cursor.accept('MACRO')) cursor.skipPast('END');
    else if (cursor.accept('::=')) addType(cursor, types, defined);
    else waypoints.push(...addNode(cursor, nodes, parseNode(cursor, defined)));
  }
  for (const node of waypoints) {
    if (!nodes.has(node.name.text) && !imports.has(node.name.text)) nodes.set(node.name.text, node);
  }
  return { name, imports, types, nodes, children: childrenOf(nodes.values()) };
}

function childrenOf(nodes: Iterable<ParsedNode>): Map<string, Token[]> {
  const children = new Map<string, Token[]>();
  for (const { name, oid } of nodes) {
    const parent = oid.parent?.text ?? '';
    if (!children.get(parent)?.push(name)) children.set(parent, [name]);
  }
  return children;
}

function addType(cursor: Cursor, types: Map<string, ParsedType>, name: Token): void {
  if (/^[a-z]/.test(name.text)) {
    cursor.tolerate(name, `the type ${name.text} starts in lower case`, 'it is read all the same');
  }
  const type = parseTypeAssignment(cursor);
  const earlier = types.get(name.text);
  if (earlier) requireRepeat(cursor, name, earlier, type);
  else types.set(name.text, type);
}

/** Returns the nodes that its OID names on the way. */
function addNode(cursor: Cursor, nodes: Map<string, ParsedNode>, node: ParsedNode): ParsedNode[] {
  const earlier = nodes.get(node.name.text);
  if (earlier) requireRepeat(cursor, node.name, earlier, node);
  else nodes.set(node.name.text, node);
  return waypointsOf(node);
}

/** To choose between two definitions that differ would be a guess. */
function requireRepeat(cursor: Cursor, name: Token, earlier: object, later: object): void {
  const fault = `${name.text} is defined twice`;
  const essence = (definition: object) =>
    JSON.stringify(definition, (key, value: unknown) => (key === 'line' ? undefined : value));
  if (essence(earlier) !== essence(later)) throw new MibError(name, fault);
  cursor.tolerate(name, fault, 'the two are the same');
}

function waypointsOf({ oid: { parent, arcs, waypoints = [] } }: ParsedNode): ParsedNode[] {
  return waypoints.map(({ name, length }) => ({
    name,
    macro: 'OBJECT IDENTIFIER',
    oid: { parent, arcs: arcs.slice(0, length) },
  }));
}

function parseImports(cursor: Cursor): Map<string, Token> {
  const imports = new Map<string, Token>();
  while (!cursor.accept(';')) {
    if (startsDefinition(cursor)) {
      cursor.tolerate(cursor.peek(), 'IMPORTS lacks its closing ";"', 'it is taken to end here');
      break;
    }
    const names: Token[] = [];
    do {
      names.push(cursor.word('a name to import'));
      cursor.accept(',');
    } while (!cursor.accept('FROM'));
    const module = cursor.word('the name of a module');
    cursor.accept(',');
    for (const name of names) {
      if (!imports.has(name.text)) imports.set(name.text, module);
      else cursor.tolerate(name, `${name.text} is imported twice`, 'the first import is used');
    }
  }
  return imports;
}

function startsDefinition(cursor: Cursor): boolean {
  const { text } = cursor.peek(1);
  const isMacro = objectMacros.has(text) && ![',', 'FROM'].includes(cursor.peek(2).text);
  return isMacro || text === '::=' || text === 'OBJECT';
}

function parseTypeAssignment(cursor: Cursor): ParsedType {
  if (!cursor.accept('TEXTUAL-CONVENTION')) return { syntax: parseType(cursor) };
  const { syntax, displayHint } = parseClauses(cursor);
  return { syntax: syntax ?? cursor.fail('"SYNTAX"'), displayHint };
}

function parseNode(cursor: Cursor, name: Token): ParsedNode {
  if (cursor.accept('OBJECT', 'IDENTIFIER')) {
    cursor.expect('::=');
    return { name, macro: 'OBJECT IDENTIFIER', oid: parseOid(cursor) };
  }
  const macro = cursor.peek().text;
  if (conformanceMacros.has(macro)) {
    cursor.skipPast('::=');
    return { name, macro, oid: parseOid(cursor) };
  }
  if (!objectMacros.has(macro)) cursor.fail(`"OBJECT-TYPE" or the like after ${name.text}`);
  cursor.next();
  const clauses = parseClauses(cursor);
  cursor.expect('::=');
  if (macro !== 'TRAP-TYPE') return { ...clauses, name, macro, oid: parseOid(cursor) };

  // An SMIv1 trap is known by enterprise.0.number (RFC 3584, section 2.1.2).
  if (!clauses.enterprise) throw new MibError(name, `${name.text} has no ENTERPRISE`);
  const arcs = [...clauses.enterprise.arcs, 0, parseArc(cursor)];
  return { ...clauses, name, macro, oid: { ...clauses.enterprise, arcs } };
}
