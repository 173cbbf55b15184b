/** Copies a whole store, between SQLite and PostgreSQL in either direction. */
import { sql, type Kysely } from 'kysely';
import { inBatches } from './batches';
import type { Store } from './open';

const ROWS_AT_ONCE = 5000;

type Rows = Record<string, unknown>[];
type Untyped = Kysely<Record<string, Rows[number]>>;

/**
 * Reads the source as it is at one moment, so a console may be running on it, and writes in one
 * transaction. One of the two must be SQLite. Returns the number of rows.
 */
export async function copyStore(source: Store, target: Store): Promise<number> {
  const tables = await tablesOf(source.postgres ? target : source);
  const reading = source.db.transaction().setAccessMode('read only');

  return reading.execute((snapshot) =>
    target.db.transaction().execute(async (trx) => {
      if (await trx.selectFrom('users').select('id').limit(1).executeTakeFirst()) {
        throw new Error('There is a console’s store there already. Give an empty one.');
      }
      const [from, to] = [snapshot, trx] as unknown as [Untyped, Untyped];
      // Migrations put a few rows in a new store, such as the traffic templates.
      for (const table of tables.toReversed()) await to.deleteFrom(table).execute();

      let copied = 0;
      for (const table of tables) {
        for await (const rows of (source.postgres ? byCursor : byRowId)(from, table)) {
          await inBatches(rows, (batch) => to.insertInto(table).values(batch));
          copied += rows.length;
        }
      }
      return copied;
    }),
  );
}

/** In the order of their making, which puts each after those that it refers to. */
async function tablesOf(sqlite: Store): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`select name from sqlite_master
    where type = 'table' and name not like 'sqlite%' and name not like 'kysely%'
    order by rowid`.execute(sqlite.db);
  return rows.map(({ name }) => name);
}

async function* byRowId(sqlite: Untyped, table: string): AsyncGenerator<Rows> {
  for (let last = -Infinity; ;) {
    const { rows } = await sql<
      Rows[number]
    >`select rowid as row_position, * from ${sql.table(table)}
      where rowid > ${last} order by rowid limit ${ROWS_AT_ONCE}`.execute(sqlite);
    if (rows.length === 0) return;
    last = Number(rows.at(-1)?.row_position);
    yield rows.map(({ row_position, ...row }) => row);
  }
}

async function* byCursor(postgres: Untyped, table: string): AsyncGenerator<Rows> {
  await sql`declare copying cursor for select * from ${sql.table(table)}`.execute(postgres);
  for (;;) {
    const { rows } = await sql<Rows[number]>`fetch ${sql.lit(ROWS_AT_ONCE)} from copying`.execute(
      postgres,
    );
    if (rows.length === 0) break;
    yield rows;
  }
  await sql`close copying`.execute(postgres);
}
