import type { Access, IndexPart, MibNode, MibNotification, MibObject, Syntax } from '../model';
import { linkDefault } from './link-default';
import { linkSyntax } from './link-syntax';
import { MibError } from './mib-error';
import { maxChain, Scope } from './scope';
import type { IndexItem, ParsedModule, ParsedNode } from './syntax-tree';
import type { Token } from './tokenizer';

export interface RowDefinition extends MibNode {
  readonly kind: 'row';
  /** With AUGMENTS resolved. */
  readonly index: readonly IndexPart[];
}

/** One named thing, with every name inside it resolved. */
export type Definition =
  | (MibNode & { readonly kind: 'node' | 'table' })
  | RowDefinition
  | (MibObject & { readonly kind: 'object' })
  | (MibNotification & { readonly kind: 'notification' });

const accessLevels: readonly Access[] = [
  'not-accessible',
  'accessible-for-notify',
  'read-only',
  'write-only',
  'read-write',
  'read-create',
];

/** SMIv1's statuses map as in RFC 3584, section 2.1.1, but an optional object is still in use. */
const statuses = new Map(
  Object.entries<MibObject['status']>({
    current: 'current',
    mandatory: 'current',
    optional: 'current',
    deprecated: 'deprecated',
    obsolete: 'obsolete',
  }),
);

/** Resolves the names in a set of modules, which must hold every module that they draw on. */
export function link(modules: readonly ParsedModule[]): Definition[] {
  const byName = new Map<string, ParsedModule>();
  for (const module of modules) {
    const { name } = module;
    const other = byName.get(name.text);
    if (other) throw new MibError(name, `${name.text} is also defined in ${other.name.file}`);
    byName.set(name.text, module);
  }
  return modules.flatMap((module) => {
    const scope = new Scope(module, byName);
    return [...module.nodes.values()].map((node) => linkDefinition(node, scope));
  });
}

function linkDefinition(node: ParsedNode, scope: Scope): Definition {
  const named = linkNode(node, scope);
  if (node.macro === 'NOTIFICATION-TYPE' || node.macro === 'TRAP-TYPE') {
    const objects = (node.objects ?? []).map((name) => scope.node(name).definition.name.text);
    return { kind: 'notification', ...named, objects };
  }
  if (node.macro !== 'OBJECT-TYPE') return { kind: 'node', ...named };
  if (node.syntax?.name.text === 'SEQUENCE OF') return { kind: 'table', ...named };
  if (node.index ?? node.augments) return { kind: 'row', ...named, index: linkIndex(node, scope) };
  return { kind: 'object', ...linkObject(node, scope) };
}

function linkNode({ name, description = '' }: ParsedNode, scope: Scope): MibNode {
  const module = scope.module.name.text;
  return { name: name.text, module, oid: scope.oid(name), help: description };
}

function linkObject(node: ParsedNode, scope: Scope): MibObject {
  const syntax = linkSyntax(node.syntax ?? lacks(node, 'SYNTAX'), scope);
  const access = node.access ?? lacks(node, 'MAX-ACCESS');
  const status = node.status ?? lacks(node, 'STATUS');
  return {
    ...linkNode(node, scope),
    syntax,
    access: accessLevels.find((level) => level === access.text) ?? unknown('access level', access),
    status: statuses.get(status.text) ?? unknown('status', status),
    ...(node.units !== undefined && { units: node.units }),
    ...(node.default && { default: linkDefault(node.default, syntax, scope) }),
  };
}

function linkIndex(row: ParsedNode, scope: Scope, depth = 0): IndexPart[] {
  if (row.index?.length) return row.index.map((item) => linkIndexPart(item, scope));
  if (depth > maxChain) throw new MibError(row.name, `${row.name.text} augments itself`);
  const base = scope.node(row.augments ?? lacks(row, 'INDEX'));
  return linkIndex(base.definition, base.scope, depth + 1);
}

function linkIndexPart({ name, implied }: IndexItem, scope: Scope): IndexPart {
  const found = scope.node(name);
  const object = linkObject(found.definition, found.scope);
  return { object, encoding: indexEncoding(object.syntax, implied) };
}

/** RFC 2578, section 7.7. */
function indexEncoding({ type, ranges }: Syntax, implied: boolean): IndexPart['encoding'] {
  if (type === 'IpAddress') return 'ip-address';
  if (type !== 'OctetString' && type !== 'Opaque' && type !== 'ObjectIdentifier') return 'integer';
  if (implied) return 'implied';
  return new Set(ranges?.flat()).size === 1 ? 'fixed' : 'counted';
}

function lacks({ name }: ParsedNode, clause: string): never {
  throw new MibError(name, `${name.text} has no ${clause}`);
}

function unknown(what: string, token: Token): never {
  throw new MibError(token, `unknown ${what} ${token.text}`);
}
