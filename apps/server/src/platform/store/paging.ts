import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';

interface Page {
  readonly limit: number;
  readonly offset: number;
}

/** Runs a sorted query for one page of its rows, and counts them all. */
export async function pageOf<DB, Table extends keyof DB, Row, Item>(
  query: SelectQueryBuilder<DB, Table, Row>,
  { limit, offset }: Page,
  toItem: (row: Row) => Item,
): Promise<{ items: Item[]; total: number }> {
  const rows = await query.limit(limit).offset(offset).execute();
  // A last page gives the total by itself, and one that no write between two queries can contradict.
  if (rows.length < limit && (rows.length > 0 || offset === 0)) {
    return { items: rows.map(toItem), total: offset + rows.length };
  }
  const { total } = await query
    .clearSelect()
    .clearOrderBy()
    .select(sql`count(*)`.as('total'))
    .$castTo<{ total: number | string }>()
    .executeTakeFirstOrThrow();
  return { items: rows.map(toItem), total: Number(total) };
}

/**
 * The text of a `search` column. It is folded here because the two stores disagree on case:
 * SQLite folds only ASCII, and PostgreSQL's LIKE folds nothing.
 */
export function searchText(...words: (string | number | null | undefined | false)[]): string {
  const present = words.filter((word) => word || word === 0);
  return present.join(' ').toLowerCase();
}

/** The words to look for in `search` columns. */
export function wordsOf(text: string | undefined): string[] {
  return searchText(text).split(/\s+/).filter(Boolean);
}

/** True where every word of `text` occurs in one of these `search` columns. */
export function hasWords(text: string | undefined, ...columns: string[]): Expression<SqlBool> {
  const tests = wordsOf(text).map((word) => {
    const pattern = `%${word.replace(/[!%_]/g, '!$&')}%`;
    const places = columns.map((column) => sql`${sql.ref(column)} like ${pattern} escape '!'`);
    return sql`(${sql.join(places, sql` or `)})`;
  });
  return tests.length > 0 ? sql<SqlBool>`${sql.join(tests, sql` and `)}` : sql<SqlBool>`true`;
}

/** The ORDER BY term for a `sort` parameter, given the column of each of its keys. */
export function ordering<Key extends string>(
  sort: NoInfer<Key | `-${Key}`>,
  columns: Record<Key, string | Expression<unknown>>,
): Expression<unknown> {
  const descending = sort.startsWith('-');
  const column: string | Expression<unknown> = columns[sort.replace(/^-/, '') as Key];
  const term = typeof column === 'string' ? sql.ref(column) : column;
  return descending ? sql`${term} desc nulls last` : sql`${term} asc nulls last`;
}

/** One page of a list that was worked out in memory, of the items whose text has every word. */
export function pageOfItems<Item>(
  items: readonly Item[],
  { limit, offset, q }: Page & { readonly q?: string },
  textOf: (item: Item) => string,
): { items: Item[]; total: number } {
  const words = wordsOf(q);
  const matching = items.filter((item) => words.every((word) => textOf(item).includes(word)));
  return { items: matching.slice(offset, offset + limit), total: matching.length };
}
