import type { MibNodeDetail, MibTreeNode, QueryOf } from '@atm-console/contract';
import {
  compareInstances,
  encodeValue,
  ValueError,
  type Catalogue,
  type MibNode,
} from '@atm-console/mib';
import { fieldProblem, Problem } from '../../platform/problem';
import { searchText } from '../../platform/store';

const TOP = '';

/** By the catalogue's list of tables, which is a new one whenever the catalogue grows. */
const trees = new WeakMap<object, Map<string, MibNode[]>>();

/** The nodes under each OID, in OID order. A node hangs from the nearest one that has a name. */
function treeOf(catalogue: Catalogue): ReadonlyMap<string, readonly MibNode[]> {
  let tree = trees.get(catalogue.tables);
  if (tree) return tree;
  tree = new Map();
  for (const node of [...catalogue.nodes].sort((a, b) => compareInstances(a.oid, b.oid))) {
    const parent = parentOf(catalogue, node)?.oid ?? TOP;
    if (!tree.get(parent)?.push(node)) tree.set(parent, [node]);
  }
  trees.set(catalogue.tables, tree);
  return tree;
}

function parentOf(catalogue: Catalogue, { oid }: MibNode): MibNode | undefined {
  return catalogue.resolve(oid.slice(0, Math.max(0, oid.lastIndexOf('.'))))?.node;
}

function kindOf(catalogue: Catalogue, node: MibNode): MibTreeNode['kind'] {
  const isTable = (one?: MibNode) => Boolean(one && catalogue.findTable(one.name)?.index.length);
  if (catalogue.findNotification(node.oid)) return 'notification';
  if (isTable(node)) return 'table';
  const parent = parentOf(catalogue, node);
  if (isTable(parent)) return 'row';
  if (catalogue.findObject(node.name)?.oid !== node.oid) return 'branch';
  return parent && isTable(parentOf(catalogue, parent)) ? 'column' : 'scalar';
}

function summarise(catalogue: Catalogue, node: MibNode): MibTreeNode {
  const { name, module, oid } = node;
  const childCount = treeOf(catalogue).get(oid)?.length ?? 0;
  return { name, module, oid, kind: kindOf(catalogue, node), childCount };
}

/** The OID of ".1.3.6.1", "ifDescr.3" or "IF-MIB::ifDescr.3". Nothing for any other text. */
function oidOf(catalogue: Catalogue, text: string): string | undefined {
  const [, name = '', arcs = ''] = /^\.?([^.]*)((?:\.\d+)*)\.?$/.exec(text) ?? [];
  if (/^(\d+|iso)$/.test(name)) return name.replace('iso', '1') + arcs;
  const node = catalogue.findNode(name) ?? catalogue.findNode(name.replace(/^.*::/, ''));
  return node && node.oid + arcs;
}

/** The same, and one that can be sent. */
export function requireOid(catalogue: Catalogue, text: string): string {
  const oid = oidOf(catalogue, text);
  const refuse = (message: string) => fieldProblem(422, { field: 'oid', message });
  if (!oid) throw refuse('No module has this name. Enter one such as sysName.0, or an OID.');
  try {
    encodeValue({ type: 'ObjectIdentifier' }, oid);
    return oid;
  } catch (error) {
    throw error instanceof ValueError ? refuse(`This ${error.message}.`) : error;
  }
}

export function listNodes(catalogue: Catalogue, query: QueryOf<'GET /mib/nodes'>) {
  const { q, parent = TOP, offset, limit } = query;
  const nodes = q ? search(catalogue, q) : (treeOf(catalogue).get(parent) ?? []);
  const items = nodes.slice(offset, offset + limit).map((node) => summarise(catalogue, node));
  return { items, total: nodes.length };
}

/** What the text names comes first, then the names that have its words, then the other texts. */
function search(catalogue: Catalogue, text: string): MibNode[] {
  const named = catalogue.resolve(oidOf(catalogue, text) ?? '')?.node;
  const words = searchText(text).split(/\s+/);
  const having = (textOf: (node: MibNode) => string) =>
    [...catalogue.nodes]
      .filter((node) => words.every((word) => textOf(node).toLowerCase().includes(word)))
      .sort((a, b) => compareInstances(a.oid, b.oid));
  const byName = having(({ name }) => name);
  const byHelp = having(({ name, module, help }) => `${module}::${name} ${help}`);
  return [...new Set([...(named ? [named] : []), ...byName, ...byHelp])];
}

export function describeNode(catalogue: Catalogue, text: string): MibNodeDetail {
  const found = catalogue.resolve(oidOf(catalogue, text) ?? '');
  if (!found) throw new Problem(404, `No module has “${text}”, or anything above it.`);
  const { node, suffix } = found;
  const ancestors: MibNode[] = [];
  for (let above = parentOf(catalogue, node); above; above = parentOf(catalogue, above)) {
    ancestors.unshift(above);
  }

  const summary = summarise(catalogue, node);
  const isObject = summary.kind === 'column' || summary.kind === 'scalar';
  const owner = summary.kind === 'row' ? ancestors.at(-1) : node;
  const table = isObject ? catalogue.tableOf(node.name) : catalogue.findTable(owner?.name ?? '');
  return {
    ...summary,
    help: node.help,
    ancestors: ancestors.map((each) => summarise(catalogue, each)),
    suffix,
    object: (isObject && catalogue.findObject(node.name)) || null,
    table: table?.name ?? null,
    index: table?.index.map(({ object }) => object.name) ?? [],
    objects: [...(catalogue.findNotification(node.oid)?.objects ?? [])],
  };
}
