import type { CompiledQuery, InsertQueryBuilder, InsertResult, Kysely } from 'kysely';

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

/** Few, so that the rows of a large table leave a small remainder to compile by itself. */
const ROWS_PER_INSERT = 50;

type Insert<DB, Name extends keyof DB> = InsertQueryBuilder<DB, Name, InsertResult>;

/**
 * Inserts any number of rows, which must all have the same columns and no `undefined` in them.
 * Compiling a statement costs as much as running it, so one serves for every full batch. What
 * `finish` adds to it, such as a conflict clause, must have no parameters.
 */
export async function insertAll<DB, Name extends keyof DB & string>(
  db: Kysely<DB>,
  table: Name,
  rows: Iterable<DB[Name]>,
  finish = (insert: Insert<DB, Name>) => insert,
): Promise<void> {
  const statementFor = (batch: DB[Name][]) => finish(db.insertInto(table).values(batch as never));
  let shape: { compiled: CompiledQuery; columns: (keyof DB[Name])[] } | undefined;
  let batch: DB[Name][] = [];

  for (const row of rows) {
    if (batch.push(row) < ROWS_PER_INSERT) continue;
    shape ??= {
      compiled: statementFor(batch).compile(),
      columns: Object.keys(batch[0] ?? {}) as (keyof DB[Name])[],
    };
    const parameters: unknown[] = [];
    for (const one of batch) for (const column of shape.columns) parameters.push(one[column]);
    await db.executeQuery({ ...shape.compiled, parameters });
    batch = [];
  }
  if (batch.length > 0) await statementFor(batch).execute();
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
