/** The cells of one walk, lined up by row. Making rows of them is left until someone wants them. */
import { decodeIndex, type MibTable, type Row, type Value } from '@atm-console/mib';
import { createHash } from 'node:crypto';
import { SnmpError } from './errors';
import type { TableWalk } from './model';
import { formatOid, type Oid } from './oid';

interface Line {
  readonly index: Oid;
  readonly cells: (Value | undefined)[];
  next: Line | undefined;
}

/** Every column comes in the order of its instances, so they merge into one sorted linked list. */
export class CellGrid {
  readonly #maxRows: number;
  readonly #names: string[] = [];
  readonly #head: Line = { index: [], cells: [], next: undefined };
  #size = 0;

  constructor(maxRows: number) {
    this.#maxRows = maxRows;
  }

  get size(): number {
    return this.#size;
  }

  /** Gives the function that takes the column's cells, whose instances start at this arc. */
  addColumn(name: string, indexStart: number): (oid: Oid, value: Value | undefined) => void {
    const position = this.#names.push(name) - 1;
    let line = this.#head;
    return (oid, value) => {
      let order = -1;
      while (line.next && (order = compareIndex(oid, indexStart, line.next.index)) > 0)
        line = line.next;
      line = order === 0 && line.next ? line.next : this.#insertAfter(line, oid.slice(indexStart));
      line.cells[position] = value;
    };
  }

  #insertAfter(line: Line, index: Oid): Line {
    if (this.#size >= this.#maxRows) {
      const message = `The table has more than the limit of ${this.#maxRows} rows.`;
      throw new SnmpError('protocol', message);
    }
    this.#size++;
    line.next = { index, cells: new Array<undefined>(this.#names.length), next: line.next };
    return line.next;
  }

  digest(): string {
    const parts: unknown[] = [this.#names];
    for (let line = this.#head.next; line; line = line.next) parts.push(line.index, line.cells);
    return createHash('sha256').update(JSON.stringify(parts)).digest('base64');
  }

  toRows(table: MibTable): Pick<TableWalk, 'rows' | 'malformed'> {
    const rows: Row[] = [];
    const malformed: string[] = [];
    for (let line = this.#head.next; line; line = line.next) {
      const instance = formatOid(line.index);
      const index = table.index.length === 0 ? {} : decodeIndex(table, instance);
      if (index) rows.push({ instance, values: this.#valuesOf(line, index) });
      else malformed.push(instance);
    }
    return { rows, malformed };
  }

  #valuesOf({ cells }: Line, index: Row['values']): Row['values'] {
    // V8 adds properties to a spread copy several times more slowly.
    const values: Record<string, Value | undefined> = Object.assign({}, index);
    this.#names.forEach((name, at) => {
      if (cells[at] !== undefined) values[name] = cells[at];
    });
    return values;
  }
}

function compareIndex(oid: Oid, indexStart: number, index: Oid): number {
  const length = oid.length - indexStart;
  for (let at = 0; at < Math.min(length, index.length); at++) {
    const difference = (oid[indexStart + at] ?? 0) - (index[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return length - index.length;
}
