import type { Access, IndexPart, MibNode, MibNotification, MibObject } from '../model';
import { linkDefault } from './link-default';
import { linkIndex } from './link-index';
import { linkSyntax } from './link-syntax';
import { MibError } from './mib-error';
import type { Scope } from './scope';
import type { ParsedNode } from './syntax-tree';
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

/** Resolves the names in a module. The scope must hold every module that it draws on. */
export function link(scope: Scope): Definition[] {
  return [...scope.module.nodes.values()].map((node) => linkDefinition(node, scope));
}

function linkDefinition(node: ParsedNode, scope: Scope): Definition {
  const named = linkNode(node, scope);
  if (node.macro === 'NOTIFICATION-TYPE' || node.macro === 'TRAP-TYPE') {
    const objects = (node.objects ?? []).map((name) => linkVariable(name, scope));
    return { kind: 'notification', ...named, objects };
  }
  if (node.macro !== 'OBJECT-TYPE') return { kind: 'node', ...named };
  if (isTable(node)) return { kind: 'table', ...named };
  if (isRow(node, scope)) {
    return { kind: 'row', ...named, index: linkIndex(node, scope, linkObject) };
  }
  return { kind: 'object', ...linkObject(node, scope) };
}

function isTable(node: ParsedNode | undefined): boolean {
  return node?.syntax?.name.text === 'SEQUENCE OF';
}

function isRow({ index, augments, oid: { parent } }: ParsedNode, { module }: Scope): boolean {
  return Boolean(index ?? augments) || isTable(parent && module.nodes.get(parent.text));
}

/** A notification is decoded by the OIDs that it carries, so it can do without these names. */
function linkVariable(name: Token, scope: Scope): string {
  if (scope.lacksNode(name)) {
    scope.tolerate(name, `${name.text} is neither defined nor imported`, 'its trap is kept');
  } else {
    scope.node(name);
  }
  return name.text;
}

function linkNode({ name, description = '' }: ParsedNode, scope: Scope): MibNode {
  const module = scope.module.name.text;
  return { name: name.text, module, oid: scope.oid(name), help: description };
}

function linkObject(node: ParsedNode, scope: Scope): MibObject {
  const syntax = linkSyntax(node.syntax ?? lacks(node, 'SYNTAX'), scope);
  const access = node.access ?? lacks(node, 'MAX-ACCESS');
  const usual = node.default && linkDefault(node.default, syntax, scope);
  return {
    ...linkNode(node, scope),
    syntax,
    access: accessLevels.find((level) => level === access.text) ?? unknownAccess(access),
    status: linkStatus(node, scope),
    ...(node.units !== undefined && { units: node.units }),
    ...(usual !== undefined && { default: usual }),
  };
}

function linkStatus({ name, status }: ParsedNode, scope: Scope): MibObject['status'] {
  const known = status && statuses.get(status.text);
  if (known) return known;
  const fault = status ? `unknown status ${status.text}` : `${name.text} has no STATUS`;
  scope.tolerate(status ?? name, fault, 'it is taken to be current');
  return 'current';
}

function lacks({ name }: ParsedNode, clause: string): never {
  throw new MibError(name, `${name.text} has no ${clause}`);
}

function unknownAccess(token: Token): never {
  throw new MibError(token, `unknown access level ${token.text}`);
}
