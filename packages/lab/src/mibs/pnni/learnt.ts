import { encodeIndex, type TableName, type Value, type Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { Refusal } from '../../snmp/agent/refusal';
import type { Behaviour, StoredRow, Table } from '../../snmp/agent/table';
import type { MibView } from '../../snmp/agent/view';

export interface LearntRow {
  readonly index: readonly Value[];
  /** By column name without the table's prefix. A function is called at each read. */
  readonly cells: Readonly<Record<string, Value | (() => Value)>>;
}

export const truth = (value: boolean): string => String(value);

/** Gives columns their full names. */
export const named = (prefix: string, values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [prefix + name, value]));

/** A table whose rows the protocol supplies. With a lifecycle, managers may add their own. */
export class LearntTable {
  readonly table: Table;
  private rows = new Map<string, LearntRow['cells']>();

  constructor(view: MibView, name: TableName, prefix: string, behaviour: Behaviour = {}) {
    const reader = (column: string) => (row: StoredRow) => {
      const cells = this.rows.get(row.instance);
      if (!cells) return behaviour.live?.[column]?.(row) ?? row.values[column];
      const cell = cells[column.slice(prefix.length)] ?? row.values[column];
      return typeof cell === 'function' ? cell() : cell;
    };
    const { columns } = catalogue.table(name);
    this.table = view.add(name, {
      ...behaviour,
      live: Object.fromEntries(columns.map((column) => [column.name, reader(column.name)])),
      configured: ({ instance }) => !this.rows.has(instance),
      enforce: (edit) => {
        if (this.rows.has(edit.instance)) {
          throw new Refusal('inconsistentValue', 'The row was learnt, not configured');
        }
        behaviour.enforce?.(edit);
      },
      settle: (edit) => {
        // Only a restored configuration can take the place of a learnt row.
        this.rows.delete(edit.instance);
        behaviour.settle?.(edit);
      },
    });
  }

  /** The rows that managers have made. */
  get configured(): StoredRow[] {
    return this.table.rows.filter(({ instance }) => !this.rows.has(instance));
  }

  isConfigured(index: readonly Value[]): boolean {
    const instance = this.instanceAt(index);
    return !this.rows.has(instance) && !!this.table.get(instance);
  }

  /** Replaces the learnt rows. A manager's row keeps its place. */
  publish(rows: readonly LearntRow[]): void {
    const { table } = this;
    const status = table.behaviour.lifecycle?.column;
    const next = new Map<string, LearntRow['cells']>();
    for (const { index, cells } of rows) {
      const instance = this.instanceAt(index);
      const exists = table.get(instance) !== undefined;
      if (!exists) table.store(instance, status ? { [status]: 'active' } : {});
      if (!exists || this.rows.has(instance)) next.set(instance, cells);
    }
    for (const instance of this.rows.keys()) if (!next.has(instance)) table.remove(instance);
    this.rows = next;
  }

  private instanceAt(index: readonly Value[]): string {
    const { mib } = this.table;
    return encodeIndex(
      mib,
      Object.fromEntries(mib.index.map(({ object }, i) => [object.name, index[i]])),
    );
  }
}
