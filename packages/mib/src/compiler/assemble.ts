import { isAllocator, isReadable, isWritable } from '../access';
import type { CatalogueData, TableData } from '../catalogue';
import type { MibNode, MibObject, MibTable } from '../model';
import { compareInstances } from '../order';
import type { Definition, RowDefinition } from './linker';

/** RFC 2579. Xylan's row status has other values, and a look-alike must not pass for this one. */
const rowStatusValues = { active: 1, createAndGo: 4, destroy: 6 };

/** Gathers linked definitions into tables. They may hang under branches from `elsewhere`. */
export function assemble(
  definitions: readonly Definition[],
  elsewhere: readonly MibNode[] = [],
): CatalogueData {
  const defined = definitions.filter((each) => each.kind === 'object').map(withoutKind);
  const branches = definitions.filter((each) => each.kind !== 'object');
  const tables = findTables(branches, defined, elsewhere);
  const tableKeys = new Set(tables.map(key));
  const borrowed = tables.flatMap(({ index }) => index.map(({ object }) => object));
  const objects = [...new Map([...defined, ...borrowed].map((one) => [key(one), one])).values()];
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

function findTables(
  branches: readonly Definition[],
  objects: readonly MibObject[],
  elsewhere: readonly MibNode[],
): MibTable[] {
  const byOid = new Map([...branches, ...elsewhere].toReversed().map((one) => [one.oid, one]));
  const byPlace = new Map(branches.map((branch) => [`${branch.module} ${branch.oid}`, branch]));
  // Modules overlap, so a parent in the child's own module comes first.
  const parentOf = ({ module, oid }: MibNode): MibNode | Definition | undefined => {
    for (let end = oid.lastIndexOf('.'); end > 0; end = oid.lastIndexOf('.', end - 1)) {
      const parent = byPlace.get(`${module} ${oid.slice(0, end)}`) ?? byOid.get(oid.slice(0, end));
      if (parent) return parent;
    }
    return undefined;
  };

  const families = new Map<MibNode | Definition, MibObject[]>();
  for (const object of objects.toSorted((a, b) => compareInstances(a.oid, b.oid))) {
    const parent = parentOf(object);
    if (parent && !families.get(parent)?.push(object)) families.set(parent, [object]);
  }
  return [...families].flatMap(([parent, children]) => {
    const columns = children.filter((child) => isReadable(child) || isWritable(child));
    if (!('kind' in parent)) return scalarGroup(adopted(parent, children), columns);
    if (parent.kind !== 'row') return scalarGroup(parent, columns);
    return conceptualTable(parentOf(parent) ?? parent, parent, columns);
  });
}

/** Scalars under another's branch make a group of their own, beside any that the branch has. */
function adopted(parent: MibNode, [{ module } = parent]: readonly MibNode[]): MibNode {
  return { ...parent, module, name: key({ ...parent, module }) };
}

function conceptualTable(table: MibNode, row: RowDefinition, columns: MibObject[]): MibTable[] {
  if (columns.length === 0) return [];
  const rowStatus = columns.find(isRowStatus)?.name;
  return [{ ...asNode(table), index: row.index, columns, ...(rowStatus && { rowStatus }) }];
}

function scalarGroup(parent: MibNode, scalars: readonly MibObject[]): MibTable[] {
  const columns = scalars.filter((scalar) => !isAllocator(scalar));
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

export function key({ module, name }: MibNode): string {
  return `${module}::${name}`;
}

function asNode({ name, module, oid, help }: MibNode): MibNode {
  return { name, module, oid, help };
}

function withoutKind<T extends Definition>({ kind, ...rest }: T): Omit<T, 'kind'> {
  return rest;
}
