import type { NodeName, ObjectName, TableName } from './generated/names';
import type { IndexPart, MibNode, MibNotification, MibObject, MibTable } from './model';

/** A table whose objects are given by their position in `CatalogueData.objects`. */
export interface TableData extends Omit<MibTable, 'index' | 'columns'> {
  readonly index: readonly { readonly object: number; readonly encoding: IndexPart['encoding'] }[];
  readonly columns: readonly number[];
}

/** What the compiler makes of a set of modules. It survives JSON. */
export interface CatalogueData {
  readonly objects: readonly MibObject[];
  readonly tables: readonly TableData[];
  readonly notifications: readonly MibNotification[];
  /** Everything else that has a name: branches, identities and table rows. */
  readonly nodes: readonly MibNode[];
}

/**
 * Looks things up by name or OID. Methods that take a typed name throw if it is unknown, and the
 * `find…` methods take any string. Where modules share a name or an OID, the first one has it.
 */
export class Catalogue {
  protected contents: Contents;

  constructor(data: CatalogueData) {
    this.contents = contentsOf([partOf(data)]);
  }

  get tables(): readonly MibTable[] {
    return this.contents.tables;
  }

  get notifications(): readonly MibNotification[] {
    return this.contents.notifications;
  }

  /** Everything that has a name, once for each OID. */
  get nodes(): Iterable<MibNode> {
    return this.contents.nodesByOid.values();
  }

  table(name: TableName): MibTable {
    return this.findTable(name) ?? missing('table', name);
  }

  findTable(name: string): MibTable | undefined {
    return this.contents.tablesByName.get(name);
  }

  /** A column, an index object or a scalar. */
  object(name: ObjectName): MibObject {
    return this.findObject(name) ?? missing('object', name);
  }

  findObject(name: string): MibObject | undefined {
    return this.contents.objects.get(name);
  }

  /** The table that defines an object, not those that borrow it for their index. */
  tableOf(objectName: string): MibTable | undefined {
    return this.contents.owners.get(objectName);
  }

  /** The OID of anything that has a name, with no instance. */
  oid(name: NodeName): string {
    return (this.findNode(name) ?? missing('node', name)).oid;
  }

  findNode(name: string): MibNode | undefined {
    return this.contents.nodes.get(name);
  }

  findNotification(oid: string): MibNotification | undefined {
    return this.contents.notificationsByOid.get(oid);
  }

  /** The deepest named node at or above an OID, and the arcs below it ("" if there are none). */
  resolve(oid: string): { node: MibNode; suffix: string } | undefined {
    for (let end = oid.length; end > 0; end = oid.lastIndexOf('.', end - 1)) {
      const node = this.contents.nodesByOid.get(oid.slice(0, end));
      if (node) return { node, suffix: oid.slice(end + 1) };
    }
    return undefined;
  }
}

/** A catalogue that takes further modules while it is in use. What it began with always wins. */
export class GrowingCatalogue extends Catalogue {
  readonly #first = this.contents.parts;

  /** Puts these in place of the earlier additions. */
  setAdditions(additions: CatalogueData): void {
    this.contents = contentsOf([...this.#first, partOf(additions)]);
  }
}

type Part = ReturnType<typeof partOf>;
type Contents = ReturnType<typeof contentsOf>;

function partOf({ tables: tableData, objects, notifications, nodes }: CatalogueData) {
  const tables = tableData.map((table) => withObjects(table, objects));
  const named: MibNode[] = [...tables, ...objects, ...notifications, ...nodes];
  return { tables, objects, notifications, named };
}

function contentsOf(parts: readonly Part[]) {
  const tables = parts.flatMap((part) => part.tables);
  const objects = parts.flatMap((part) => part.objects);
  const notifications = parts.flatMap((part) => part.notifications);
  const named = parts.flatMap((part) => part.named);
  return {
    parts,
    tables,
    notifications,
    tablesByName: firstWins(tables.map((table) => [table.name, table])),
    objects: firstWins(objects.map((object) => [object.name, object])),
    owners: firstWins(
      tables.flatMap((table) => ownObjects(table).map(({ name }) => [name, table] as const)),
    ),
    nodes: firstWins(named.map((node) => [node.name, node])),
    nodesByOid: firstWins(named.map((node) => [node.oid, node])),
    notificationsByOid: firstWins(notifications.map((each) => [each.oid, each])),
  };
}

function withObjects(table: TableData, objects: readonly MibObject[]): MibTable {
  const at = (position: number) => objects[position] ?? missing('object', `number ${position}`);
  return {
    ...table,
    index: table.index.map(({ object, encoding }) => ({ object: at(object), encoding })),
    columns: table.columns.map(at),
  };
}

function ownObjects(table: MibTable): MibObject[] {
  const indexObjects = table.index.map(({ object }) => object);
  return [...indexObjects.filter(({ oid }) => oid.startsWith(`${table.oid}.`)), ...table.columns];
}

function firstWins<T>(entries: readonly (readonly [string, T])[]): ReadonlyMap<string, T> {
  return new Map(entries.toReversed());
}

function missing(kind: string, name: string): never {
  throw new Error(`The catalogue has no ${kind} ${name}.`);
}
