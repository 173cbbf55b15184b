import type { LiveColumns, StoredRow } from '../../snmp/agent/table';

/** Counter columns that a manager can set back to zero, row by row. */
export class Clearable {
  readonly live: LiveColumns;
  private readonly counts: LiveColumns;
  private readonly offsets = new Map<string, Record<string, number>>();

  constructor(counts: LiveColumns) {
    this.counts = counts;
    this.live = Object.fromEntries(
      Object.entries(counts).map(([name, count]) => [
        name,
        (row: StoredRow) => Number(count(row) ?? 0) - (this.offsets.get(row.instance)?.[name] ?? 0),
      ]),
    );
  }

  clear(row: StoredRow): void {
    const now = Object.entries(this.counts).map(([name, count]) => [name, Number(count(row) ?? 0)]);
    this.offsets.set(row.instance, Object.fromEntries(now) as Record<string, number>);
  }

  forget(instance: string): void {
    this.offsets.delete(instance);
  }
}
