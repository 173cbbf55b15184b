import type { IndexPart, MibObject, Syntax } from '../model';
import { isBaseType, linkSyntax } from './link-syntax';
import { MibError } from './mib-error';
import { maxChain, type Scope } from './scope';
import type { ParsedNode } from './syntax-tree';
import type { Token } from './tokenizer';

type LinkObject = (node: ParsedNode, scope: Scope) => MibObject;

const maxIndexObjects = 32;
/** How many letters a misspelt name may lack, or have too many. */
const maxSlip = 4;

/** The objects that index a row, with AUGMENTS resolved. */
export function linkIndex(row: ParsedNode, scope: Scope, link: LinkObject, depth = 0): IndexPart[] {
  const { name, index = [], augments } = row;
  if (depth > maxChain) throw new MibError(name, `${name.text} augments itself`);
  if (index.length > maxIndexObjects) {
    throw new MibError(name, `${name.text} has more than ${maxIndexObjects} index objects`);
  }
  if (index.length === 0 && augments) {
    const base = scope.node(augments);
    return linkIndex(base.definition, base.scope, link, depth + 1);
  }
  if (index.length === 0) {
    scope.tolerate(name, `${name.text} has no INDEX`, 'its rows are known by their bare instance');
    const object = unnamedIndex(row, scope, 1, { type: 'ObjectIdentifier' });
    return [{ object, encoding: 'implied' }];
  }
  return index.map((item, position) => {
    const found = isBaseType(item.name.text) ? undefined : scope.node(spelt(item.name, row, scope));
    const object = found
      ? link(found.definition, found.scope)
      : unnamedIndex(row, scope, position + 1, linkSyntax({ name: item.name }, scope));
    return { object, encoding: indexEncoding(object.syntax, item.implied) };
  });
}

/** An undefined name passes for the row's one column that it is a slip of the pen for. */
function spelt(name: Token, row: ParsedNode, scope: Scope): Token {
  if (!scope.lacksNode(name)) return name;
  const [meant, ...rivals] = (scope.module.children.get(row.name.text) ?? []).filter(
    (column) =>
      isSlipFor(name.text, column.text) &&
      !row.index?.some((item) => item.name.text === column.text),
  );
  if (!meant || rivals.length > 0) return name;
  const fault = `the INDEX of ${row.name.text} names ${name.text}, which is not defined`;
  scope.tolerate(name, fault, `it is taken to mean ${meant.text}`);
  return meant;
}

/** Whether two names differ only in case, or in one short run of letters that one of them lacks. */
function isSlipFor(a: string, b: string): boolean {
  const [short = '', long = ''] = [a, b]
    .map((name) => name.toLowerCase())
    .sort((one, other) => one.length - other.length);
  let shared = 0;
  while (shared < short.length && short[shared] === long[shared]) shared++;
  return long.length - short.length <= maxSlip && long.endsWith(short.slice(shared));
}

/** Stands for a part of an instance that the module gives no object for. */
function unnamedIndex(row: ParsedNode, scope: Scope, number: number, syntax: Syntax): MibObject {
  return {
    name: `${row.name.text}Index${number}`,
    module: scope.module.name.text,
    oid: `${scope.oid(row.name)}.0.${number}`,
    help: 'A part of the index that the module does not name.',
    syntax,
    access: 'not-accessible',
    status: 'current',
  };
}

/** RFC 2578, section 7.7. */
function indexEncoding({ type, ranges }: Syntax, implied: boolean): IndexPart['encoding'] {
  if (type === 'IpAddress') return 'ip-address';
  if (type !== 'OctetString' && type !== 'Opaque' && type !== 'ObjectIdentifier') return 'integer';
  if (implied) return 'implied';
  return new Set(ranges?.flat()).size === 1 ? 'fixed' : 'counted';
}
