import { isReadable, isWritable } from '../access';
import type { CatalogueData, TableData } from '../catalogue';
import type { MibNode, MibObject, MibTable } from '../model';
import { compareInstances } from '../order';
import type { Definition, RowDefinition } from './linker';

/** Scalars that hand out an index each time that they are read. */
const allocator = /(IndexNext|NextIndex|NextId)$/;

/** RFC 2579. Xylan's row status has other values, and a look-alike must not pass for this one. */
const rowStatusValues = { active: 1, createAndGo: 4, destroy: 6 };

/** Gathers linked definitions into tables. */
export function assemble(definitions: readonly Definition[]): CatalogueData {
  const objects = definitions.filter((each) => each.kind === 'object').map(withoutKind);
  const branches = definitions.filter((each) => each.kind !== 'object');
  const tables = findTables(branches, objects);
  const tableKeys = new Set(tables.map(key));
  const positions = new Map(objects.map((object, position) => [key(object), position]));
  return {
    objects,
    tables: tables.map((table) => byPosition(table, positions)),
    notifications: branches.filter((each) => each.kind === 'notification').map(withoutKind),
    nodes: branches
      .filter((each) => each.kind !== 'notification' && !tableKeys.has(key(each)))
      .map(asNode),
  };
}

function findTables(branches: readonly Definition[], objects: readonly MibObject[]): MibTable[] {
  const byOid = new Map(branches.toReversed().map((branch) => [branch.oid, branch]));
  const byPlace = new Map(branches.map((branch) => [`${branch.module} ${branch.oid}`, branch]));
  // Modules overlap, so a parent in the child's own module comes first.
  const parentOf = ({ module, oid }: MibNode) => {
    const parentOid = oid.slice(0, oid.lastIndexOf('.'));
    return byPlace.get(`${module} ${parentOid}`) ?? byOid.get(parentOid);
  };

  const families = new Map<Definition, MibObject[]>();
  for (const object of objects.toSorted((a, b) => compareInstances(a.oid, b.oid))) {
    const parent = parentOf(object);
    if (parent) families.set(parent, [...(families.get(parent) ?? []), object]);
  }
  return [...families].flatMap(([parent, children]) => {
    const columns = children.filter((child) => isReadable(child) || isWritable(child));
    if (parent.kind !== 'row') return scalarGroup(parent, columns);
    return conceptualTable(parentOf(parent) ?? parent, parent, columns);
  });
}

function conceptualTable(table: MibNode, row: RowDefinition, columns: MibObject[]): MibTable[] {
  if (columns.length === 0) return [];
  const rowStatus = columns.find(isRowStatus)?.name;
  return [{ ...asNode(table), index: row.index, columns, ...(rowStatus && { rowStatus }) }];
}

function scalarGroup(parent: MibNode, scalars: readonly MibObject[]): MibTable[] {
  const columns = scalars.filter(({ name }) => !allocator.test(name));
  return columns.some(isReadable) ? [{ ...asNode(parent), index: [], columns }] : [];
}

function isRowStatus({ syntax: { enumeration } }: MibObject): boolean {
  return Object.entries(rowStatusValues).every(([label, value]) => enumeration?.[label] === value);
}

function byPosition(table: MibTable, positions: ReadonlyMap<string, number>): TableData {
  const position = (object: MibObject) => positions.get(key(object)) ?? -1;
  return {
    ...table,
    index: table.index.map(({ object, encoding }) => ({ object: position(object), encoding })),
    columns: table.columns.map(position),
  };
}

function key({ module, name }: MibNode): string {
  return `${module}::${name}`;
}

function asNode({ name, module, oid, help }: MibNode): MibNode {
  return { name, module, oid, help };
}

function withoutKind<T extends Definition>({ kind, ...rest }: T): Omit<T, 'kind'> {
  return rest;
}
