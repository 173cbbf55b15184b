import type { MibObject, MibTable, ObjectName, TableName, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { type Arcs, compareArcs, parseArcs, startsWith } from '../wire/ber';
import { type Behaviour, firstPosition, type StoredRow, Table } from './table';

export interface Column {
  readonly oid: Arcs;
  readonly object: MibObject;
  readonly table: Table;
}

interface RowChange {
  readonly table: Table;
  readonly instance: string;
  readonly before: Values | undefined;
}

/** Everything that one agent serves. */
export class MibView {
  /** In the order of their adding, which puts a table after those that its rows refer to. */
  readonly tables: Table[] = [];
  /** In OID order. */
  readonly columns: Column[] = [];
  /** Which rows are those of a card that is out. */
  isAbsent: ((table: Table, index: Arcs) => boolean) | undefined;
  /** While the agent boots, the share of each table's rows that it has loaded. */
  loadedShare: ((table: Table) => number) | undefined;
  private journal: RowChange[] | undefined;

  add(name: TableName, behaviour: Behaviour = {}): Table {
    return this.register(catalogue.table(name), behaviour);
  }

  /** Serves an `…IndexNext` object: each read hands out the next free index, round and round. */
  addIndexNext(name: ObjectName, taken: (index: number) => boolean): void {
    const object = catalogue.object(name);
    const highest = object.syntax.ranges?.at(-1)?.[1] ?? Infinity;
    let last = 0;
    const next = () => {
      for (let tried = 0; tried < highest; tried++) {
        last = (last % highest) + 1;
        if (!taken(last)) return last;
      }
      return 0;
    };
    this.register({ ...object, index: [], columns: [object] }, { live: { [name]: next } }).store(
      '0',
      {},
    );
  }

  table(name: string): Table | undefined {
    return this.tables.find(({ mib }) => mib.name === name);
  }

  /** The rows that the device has, although its agent may not show them all yet. */
  held(table: Table): readonly StoredRow[] {
    const { isAbsent } = this;
    return isAbsent ? table.rows.filter(({ index }) => !isAbsent(table, index)) : table.rows;
  }

  /** The rows that a manager can read. */
  served(table: Table): readonly StoredRow[] {
    const rows = this.held(table);
    const share = this.loadedShare?.(table) ?? 1;
    return share < 1 ? rows.slice(0, Math.floor(rows.length * share)) : rows;
  }

  servedRow(table: Table, instance: string): StoredRow | undefined {
    const [row, rows] = [table.get(instance), this.served(table)];
    return row && (rows === table.rows || rows.includes(row)) ? row : undefined;
  }

  /** The position of the column that holds `oid`, or else of the first one after it. */
  positionOf(oid: Arcs): number {
    return firstPosition(
      this.columns,
      (column) => compareArcs(column.oid, oid) > 0 || startsWith(oid, column.oid),
    );
  }

  columnOf(oid: Arcs): Column | undefined {
    const column = this.columns[this.positionOf(oid)];
    return column && startsWith(oid, column.oid) ? column : undefined;
  }

  /** Does all of `work` and then settles each row that it touched, or, if it throws, none of it. */
  atomically(
    work: () => void,
    written?: (table: Table, instance: string) => Values | undefined,
  ): void {
    const journal: RowChange[] = (this.journal = []);
    try {
      work();
      this.journal = undefined;
    } catch (error) {
      this.journal = undefined;
      for (const { table, instance, before } of journal.reverse()) table.store(instance, before);
      throw error;
    }
    for (const { table, instance, before } of journal) {
      table.behaviour.settle?.({
        instance,
        index: parseArcs(instance),
        before,
        after: table.get(instance)?.values,
        written: written?.(table, instance) ?? {},
      });
    }
  }

  /** Serves any table, such as one of a module that is not built in. */
  register(mib: MibTable, behaviour: Behaviour): Table {
    const table = new Table(mib, behaviour, (table, instance, before) =>
      this.journal?.push({ table, instance, before }),
    );
    this.tables.push(table);
    for (const object of table.columns) {
      const oid = parseArcs(object.oid);
      this.columns.splice(this.positionOf(oid), 0, { oid, object, table });
    }
    return table;
  }
}
