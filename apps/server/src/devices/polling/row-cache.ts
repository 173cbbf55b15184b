import { compareInstances, type Row } from '@atm-console/mib';
import { LRUCache } from 'lru-cache';
import type { RowChanges } from './model';

/** About 60 MB of VCL rows. */
const MAX_CACHED_ROWS = 100_000;

/**
 * Parsed tables by revision. A revision is random and names one content for ever, so an entry can
 * be evicted but is never wrong, even if the transaction that made it was rolled back.
 */
const tables = new LRUCache<string, readonly Row[]>({
  maxSize: MAX_CACHED_ROWS,
  sizeCalculation: (rows) => rows.length + 1,
});

export async function cachedRows(
  revision: string,
  load: () => Promise<Row[]>,
): Promise<readonly Row[]> {
  const rows = tables.get(revision) ?? (await load());
  tables.set(revision, rows);
  return rows;
}

/** Where the row is among rows in instance order, or where it would be. */
function positionOf(rows: readonly Row[], instance: string): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareInstances(rows[middle]?.instance ?? '', instance) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Among rows in instance order. */
export function findRow(rows: readonly Row[], instance: string): Row | undefined {
  const row = rows[positionOf(rows, instance)];
  return row?.instance === instance ? row : undefined;
}

/** Those of rows in instance order whose instances go on from these arcs. */
export function rowsUnder(rows: readonly Row[], prefix: string): Row[] {
  const start = positionOf(rows, `${prefix}.0`);
  let end = start;
  while (rows[end]?.instance.startsWith(`${prefix}.`)) end++;
  return rows.slice(start, end);
}

/** Derives a revision from the one before. */
export function carryOver(earlier: string | null, revision: string, changes: RowChanges): void {
  const rows = earlier === null ? [] : tables.get(earlier);
  if (!rows) return;
  const merged: Row[] = [];
  let next = 0;
  const keepUpTo = (end: number) => {
    while (next < end) merged.push(rows[next++] as Row);
  };
  for (const [instance, { before, after }] of [...changes].sort(([a], [b]) =>
    compareInstances(a, b),
  )) {
    keepUpTo(positionOf(rows, instance));
    if (before) next += 1;
    if (after) merged.push(after);
  }
  keepUpTo(rows.length);
  tables.set(revision, merged);
  if (earlier !== null) tables.delete(earlier);
}
