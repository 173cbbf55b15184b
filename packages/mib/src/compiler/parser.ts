import { Cursor } from './cursor';
import { MibError } from './mib-error';
import { parseArc, parseClauses, parseOid } from './parse-clauses';
import { parseType } from './parse-type';
import type { ParsedModule, ParsedNode, ParsedType } from './syntax-tree';
import type { Source, Token } from './tokenizer';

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

/** Parses every module, SMIv1 or SMIv2, in one file. */
export function parse(source: Source): ParsedModule[] {
  const cursor = new Cursor(source);
  const modules: ParsedModule[] = [];
  do modules.push(parseModule(cursor));
  while (cursor.peek().kind !== 'end');
  return modules;
}

function parseModule(cursor: Cursor): ParsedModule {
  const name = cursor.word('the name of a module');
  if (cursor.at('{')) parseOid(cursor);
  for (const keyword of ['DEFINITIONS', '::=', 'BEGIN']) cursor.expect(keyword);
  if (cursor.accept('EXPORTS')) cursor.skipPast(';');
  const imports = cursor.accept('IMPORTS') ? parseImports(cursor) : new Map<string, Token>();

  const types = new Map<string, ParsedType>();
  const nodes = new Map<string, ParsedNode>();
  while (!cursor.accept('END')) {
    const defined = cursor.word('a definition or "END"');
    if (types.has(defined.text) || nodes.has(defined.text)) {
      throw new MibError(defined, `${defined.text} is defined twice`);
    }
    if (cursor.accept('MACRO')) cursor.skipPast('END');
    else if (cursor.accept('::=')) types.set(defined.text, parseTypeAssignment(cursor));
    else nodes.set(defined.text, parseNode(cursor, defined));
  }
  return { name, imports, types, nodes };
}

function parseImports(cursor: Cursor): Map<string, Token> {
  const imports = new Map<string, Token>();
  while (!cursor.accept(';')) {
    const names: string[] = [];
    do {
      names.push(cursor.word('a name to import').text);
      cursor.accept(',');
    } while (!cursor.accept('FROM'));
    const module = cursor.word('the name of a module');
    for (const name of names) imports.set(name, module);
  }
  return imports;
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
  const { parent, arcs } = clauses.enterprise;
  return { ...clauses, name, macro, oid: { parent, arcs: [...arcs, 0, parseArc(cursor)] } };
}
