import type { NetworkSpec } from '@atm-console/lab';
import type { MibObject, TableName, Value, Values } from '@atm-console/mib';

/** What the catalogue cannot know about writing to a table: a row that makes sense. */
export interface TableSample {
  readonly device: string;
  /** Rows that this one refers to. They are made first and removed afterwards. */
  readonly needs?: readonly (readonly [TableName, Values])[];
  /** The index and columns of a new row. Without it, the row to edit is `instance` or the first. */
  readonly create?: Values;
  readonly instance?: string;
  /** The value to set a column to, where the next that its syntax allows will not do. */
  readonly edit?: Values;
  /** The row is edited out of service, as its MIB demands. */
  readonly editInactive?: boolean;
  /** Columns that start something, and so do not read back as written. */
  readonly actions?: readonly string[];
  /** Columns that the MIB lets a manager give only when it creates the row. */
  readonly createOnly?: readonly string[];
  /** Columns that the MIB's compliance statement lets an agent of this kind leave out. */
  readonly lacks?: readonly string[];
  /** Why only the device makes its rows, although a manager may remove them. */
  readonly madeByDevice?: string;
}

export interface Samples {
  readonly network: NetworkSpec;
  readonly tables: Partial<Record<TableName, TableSample>>;
}

/** Another value that an object's syntax allows, near the one that it has. */
export function nextValue({ syntax }: MibObject, current: Value | undefined): Value {
  if (syntax.enumeration) return Object.keys(syntax.enumeration).find((label) => label !== current);
  if (syntax.type === 'IpAddress') return current === '127.0.0.9' ? '127.0.0.8' : '127.0.0.9';

  const ranges = syntax.ranges ?? [[0, 2 ** 31 - 1]];
  const allows = (n) => ranges.some(([least, most]) => n >= least && n <= most);
  if (syntax.type !== 'OctetString') {
    const now = Number(current ?? 0);
    return [now + 1, now - 1, ...ranges.flat()].find((n) => n !== now && allows(n));
  }
  if (syntax.text) return 'Edited'.slice(0, ranges.at(-1)[1]).padEnd(ranges[0][0], '.');
  const hex =
    String(current ?? '') || '00'.repeat([1, ...ranges.flat()].find((n) => n && allows(n)));
  return hex.slice(0, -1) + (hex.endsWith('1') ? '2' : '1');
}
