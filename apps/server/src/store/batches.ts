/** Keeps a statement well below the 32,766 parameters that SQLite takes. */
const ROWS_PER_STATEMENT = 500;

/** Runs one statement for each batch of rows, and none if there are no rows. */
export async function inBatches<Row>(
  rows: readonly Row[],
  statement: (batch: Row[]) => { execute(): Promise<unknown> },
): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    await statement(rows.slice(start, start + ROWS_PER_STATEMENT)).execute();
  }
}

/** Runs a query for each batch of keys, and joins the answers. */
export async function selectByKeys<Row>(
  keys: Iterable<string>,
  query: (batch: string[]) => { execute(): Promise<Row[]> },
): Promise<Row[]> {
  const rows: Row[] = [];
  await inBatches([...new Set(keys)], (batch) => ({
    execute: async () => rows.push(...(await query(batch).execute())),
  }));
  return rows;
}
