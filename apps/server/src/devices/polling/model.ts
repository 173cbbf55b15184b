import type { ColumnName, Row, TableName, ValuesOf } from '@atm-console/mib';
import type { EventName } from '../../platform/events';
import type { Db } from '../../platform/store';
import type { DeviceRow, TableStateRow } from '../registry';

/** A table to read, or a part of it. */
export interface Scope {
  readonly table: string;
  /** Only this row. */
  readonly instance?: string;
  /** Only the rows whose instance starts with these arcs. */
  readonly prefix?: string;
  /** Only these columns, and then in full those rows that are new or differ in them. */
  readonly columns?: readonly string[];
}

/** Something that a subscriber needs more often than every table is read. */
export type Watch = {
  [Name in TableName]: {
    readonly table: Name;
    /** See `Scope`. The whole table is read if they are left out. */
    readonly columns?: readonly ColumnName<Name>[];
    /** Read at most this often, rather than at every status poll. */
    readonly everyMs?: number;
    /** Limits it to some devices. The state is that of the table on the device. */
    readonly only?: (deviceId: string, state: TableStateRow) => boolean;
  };
}[TableName];

/** What came of reading a scope. */
export type Reading = { readonly table: string } & (
  | { readonly extent: 'failed'; readonly problem: string }
  | {
      readonly extent: 'whole';
      readonly rows: readonly Row[];
      readonly malformed: readonly string[];
    }
  | {
      /** After "status", the rows that are not mentioned are known to be in the same state. */
      readonly extent: 'status' | 'part';
      readonly rows: readonly Row[];
      readonly gone: readonly string[];
    }
);

/** A row that was added has no `before`, and one that was removed has no `after`. */
export interface RowChange {
  readonly before?: Row;
  readonly after?: Row;
}

/** The rows of a table that changed, by their instances. */
export type RowChanges = ReadonlyMap<string, RowChange>;

/** A device's stored rows. */
export interface Snapshot {
  readonly device: DeviceRow;
  /** In instance order. They are the last that were read whole, however long ago. */
  rows<Name extends TableName>(table: Name): Promise<readonly Row<ValuesOf<Name>>[]>;
  /** Nothing if no attempt was yet made to read the table. */
  state(table: TableName): TableStateRow | undefined;
}

/** A poll, a narrow poll or a change, as it is being stored. */
export interface Update extends Snapshot {
  /** The transaction in which the rows are stored. Use no other handle on the store. */
  readonly db: Db;
  /** The time of storing, just after the rows were read. */
  readonly now: number;
  /** The tables in which rows changed, with those rows, or that became complete or incomplete. */
  readonly changed: ReadonlyMap<string, RowChanges>;
  readonly readings: readonly Reading[];
  /** The device and its tables' states as they were until now. */
  readonly previous: Pick<Snapshot, 'device' | 'state'>;
  /** The device has restarted since it was last seen. */
  readonly rebooted: boolean;
  /** A change on the device has just ended, so what the features keep may have changed too. */
  readonly afterChange: boolean;
  /** The change that wrote the rows that were read. */
  readonly changeId?: string;
  /** Whether any of the tables changed, or the device's origin of time did. */
  touches(tables: readonly TableName[]): boolean;
  /** Tells other modules, once the transaction has committed. */
  emit(name: EventName): void;
  /** Tells open pages, once the transaction has committed. */
  publish(topic: string): void;
}

/**
 * A feature that keeps its own view of the polled rows. It is updated in the transaction that
 * stores them, so no crash can leave the view behind the rows.
 */
export interface Subscriber {
  readonly watches?: readonly Watch[];
  /** Whether a device that has just restarted lacks something that it had, and may yet show. */
  showsLess?(before: Snapshot, after: Snapshot): Promise<boolean> | boolean;
  /** Also called when a device was found unreachable. */
  update?(update: Update): Promise<void> | void;
}
