import { compareInstances, type Row } from '@atm-console/mib';
import { LRUCache } from 'lru-cache';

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

/** Derives a revision from the one before. Rows that did not change stay the same objects. */
export function carryOver(
  earlier: string | null,
  revision: string,
  written: readonly Row[],
  outdated: ReadonlySet<string>,
): void {
  const rows = earlier === null ? [] : tables.get(earlier);
  if (!rows) return;
  const kept = rows.filter(({ instance }) => !outdated.has(instance));
  tables.set(
    revision,
    [...kept, ...written].sort((a, b) => compareInstances(a.instance, b.instance)),
  );
  if (earlier !== null) tables.delete(earlier);
}
