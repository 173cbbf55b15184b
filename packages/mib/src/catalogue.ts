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
  readonly tables: readonly MibTable[];
  readonly notifications: readonly MibNotification[];
  readonly #tables: ReadonlyMap<string, MibTable>;
  readonly #objects: ReadonlyMap<string, MibObject>;
  readonly #owners: ReadonlyMap<string, MibTable>;
  readonly #nodes: ReadonlyMap<string, MibNode>;
  readonly #nodesByOid: ReadonlyMap<string, MibNode>;

  constructor(data: CatalogueData) {
    this.tables = data.tables.map((table) => withObjects(table, data.objects));
    this.notifications = data.notifications;
    const nodes = [...this.tables, ...data.objects, ...data.notifications, ...data.nodes];
    this.#tables = firstWins(this.tables.map((table) => [table.name, table]));
    this.#objects = firstWins(data.objects.map((object) => [object.name, object]));
    this.#owners = firstWins(
      this.tables.flatMap((table) => ownObjects(table).map(({ name }) => [name, table] as const)),
    );
    this.#nodes = firstWins(nodes.map((node) => [node.name, node]));
    this.#nodesByOid = firstWins(nodes.map((node) => [node.oid, node]));
  }

  table(name: TableName): MibTable {
    return this.findTable(name) ?? missing('table', name);
  }

  findTable(name: string): MibTable | undefined {
    return this.#tables.get(name);
  }

  /** A column, an index object or a scalar. */
  object(name: ObjectName): MibObject {
    return this.findObject(name) ?? missing('object', name);
  }

  findObject(name: string): MibObject | undefined {
    return this.#objects.get(name);
  }

  /** The table that defines an object, not those that borrow it for their index. */
  tableOf(objectName: string): MibTable | undefined {
    return this.#owners.get(objectName);
  }

  /** The OID of anything that has a name, with no instance. */
  oid(name: NodeName): string {
    return (this.#nodes.get(name) ?? missing('node', name)).oid;
  }

  /** The deepest named node at or above an OID, and the arcs below it ("" if there are none). */
  resolve(oid: string): { node: MibNode; suffix: string } | undefined {
    for (let end = oid.length; end > 0; end = oid.lastIndexOf('.', end - 1)) {
      const node = this.#nodesByOid.get(oid.slice(0, end));
      if (node) return { node, suffix: oid.slice(end + 1) };
    }
    return undefined;
  }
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
