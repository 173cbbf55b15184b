import {
  decodeIndex,
  type MibObject,
  type MibTable,
  type Value,
  type Values,
} from '@atm-console/mib';
import { type Arcs, compareArcs, parseArcs, startsWith } from '../wire/ber';

export interface StoredRow {
  readonly instance: string;
  readonly index: Arcs;
  values: Values;
}

/** What happens to one row. No `before` is a creation, and no `after` a removal. */
export interface Edit {
  readonly instance: string;
  readonly index: Arcs;
  readonly before: Values | undefined;
  readonly after: Values | undefined;
  /** The columns that the SET named. Empty for a row that changed as a consequence. */
  readonly written: Values;
}

/** How a status column makes and removes rows. */
export interface Lifecycle {
  readonly column: string;
  /** The row's next status, or undefined for no row. Throws `Refusal`. */
  next(
    current: Value | undefined,
    requested: Value | undefined,
    ready: boolean,
  ): string | undefined;
}

export type LiveColumns = Readonly<Record<string, (row: StoredRow) => Value | undefined>>;

export interface Behaviour {
  /** Columns that this agent does not have. */
  readonly omit?: readonly string[];
  /** Columns worked out at each read. Undefined means that the instance does not exist. */
  readonly live?: LiveColumns;
  /** A table whose rows this one shares. */
  readonly rowsOf?: Table;
  /** Without one, managers can edit rows but neither make nor remove them. */
  readonly lifecycle?: Lifecycle;
  /** A new row's values, over and above the MIB's DEFVALs. */
  readonly defaults?: Values;
  /** Settings that a reboot forgets. */
  readonly volatile?: boolean;
  /** False for a row that the agent made for itself. */
  configured?(row: StoredRow): boolean;
  /** Whether the row has all that it needs to be active. */
  ready?(values: Values): boolean;
  /** Throws `Refusal` at an edit that breaks a rule. Rows that it stores are part of the SET. */
  enforce?(edit: Edit): void;
  /** Keeps tallies: runs as a row's values come (+1) and go (-1), also when a SET is undone. */
  tally?(row: StoredRow, sign: 1 | -1): void;
  /** Acts on an edit once the whole SET stands. */
  settle?(edit: Edit): void;
}

/** The position of the first item that `reached` holds for, in a list where the rest follow. */
export function firstPosition<T>(items: readonly T[], reached: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

type Observer = (table: Table, instance: string, before: Values | undefined) => void;

/** The rows of one MIB table, in OID order. */
export class Table {
  readonly mib: MibTable;
  readonly behaviour: Behaviour;
  readonly columns: readonly MibObject[];
  readonly rows: StoredRow[];
  private readonly byInstance: Map<string, StoredRow>;
  private readonly defaults: Values;
  private readonly observe: Observer;

  constructor(mib: MibTable, behaviour: Behaviour, observe: Observer) {
    this.mib = mib;
    this.behaviour = behaviour;
    this.observe = observe;
    this.columns = mib.columns.filter(({ name }) => !behaviour.omit?.includes(name));
    this.rows = behaviour.rowsOf?.rows ?? [];
    this.byInstance = behaviour.rowsOf?.byInstance ?? new Map<string, StoredRow>();
    const declared = this.columns.filter((column) => column.default !== undefined);
    this.defaults = {
      ...Object.fromEntries(declared.map((column) => [column.name, column.default])),
      ...behaviour.defaults,
    };
  }

  has(column: string): boolean {
    return this.columns.some(({ name }) => name === column);
  }

  get(instance: string): StoredRow | undefined {
    return this.byInstance.get(instance);
  }

  /** The rows whose index begins with `prefix`. */
  under(prefix: Arcs): StoredRow[] {
    const past = ({ index }: StoredRow) =>
      compareArcs(index, prefix) > 0 && !startsWith(index, prefix);
    return this.rows.slice(this.positionOf(prefix), firstPosition(this.rows, past));
  }

  read(row: StoredRow, column: string): Value | undefined {
    const live = this.behaviour.live?.[column];
    return live ? live(row) : row.values[column];
  }

  /** What a manager would read in some columns of a row. */
  view(row: StoredRow, columns = this.columns): Values {
    const entries = columns.map(({ name }) => [name, this.read(row, name)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** The values that a row starts with. Undefined if the index has the wrong shape. */
  blank(instance: string): Values | undefined {
    const index = decodeIndex(this.mib, instance);
    return index && { ...this.defaults, ...index };
  }

  /** Sets some columns, making the row if need be. No rule is applied. */
  put(instance: string, values: Values): void {
    this.store(instance, { ...(this.get(instance)?.values ?? this.blank(instance)), ...values });
  }

  remove(instance: string): void {
    this.store(instance, undefined);
  }

  /** Replaces a whole row, or removes it. No rule is applied. */
  store(instance: string, values: Values | undefined): void {
    const existing = this.get(instance);
    if (!existing && !values) return;
    this.observe(this, instance, existing?.values);
    if (existing) this.behaviour.tally?.(existing, -1);
    const row = existing ?? this.insert(instance);
    if (values) {
      row.values = values;
      this.behaviour.tally?.(row, 1);
    } else {
      this.rows.splice(this.positionOf(row.index), 1);
      this.byInstance.delete(instance);
    }
  }

  private insert(instance: string): StoredRow {
    const row = { instance, index: parseArcs(instance), values: {} };
    this.rows.splice(this.positionOf(row.index), 0, row);
    this.byInstance.set(instance, row);
    return row;
  }

  private positionOf(index: Arcs): number {
    return firstPosition(this.rows, (row) => compareArcs(row.index, index) >= 0);
  }
}
