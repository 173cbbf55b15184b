/** Copies a whole SQLite store into PostgreSQL. */
import { sql, type Kysely } from 'kysely';
import { inBatches } from './batches';
import type { Db } from './schema';

const ROWS_AT_ONCE = 5000;

type Untyped = Kysely<Record<string, Record<string, unknown>>>;

/** In one transaction, so the target has all of it or none. Returns the rows copied, by table. */
export async function copyStore(source: Db, target: Db): Promise<Map<string, number>> {
  const tables = await tablesOf(source);
  return target.transaction().execute(async (trx) => {
    if (await trx.selectFrom('users').select('id').limit(1).executeTakeFirst()) {
      throw new Error('That database already holds a console. Give an empty one.');
    }
    const [from, to] = [source, trx] as unknown as [Untyped, Untyped];
    // Migrations put a few rows in a new store, such as the traffic templates.
    for (const table of tables.toReversed()) await to.deleteFrom(table).execute();

    const counts = new Map<string, number>();
    for (const table of tables) counts.set(table, await copyTable(from, to, table));
    return counts;
  });
}

/** In the order of their making, which puts each after those that it refers to. */
async function tablesOf(sqlite: Db): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`select name from sqlite_master
    where type = 'table' and name not like 'sqlite%' and name not like 'kysely%'
    order by rowid`.execute(sqlite);
  return rows.map(({ name }) => name);
}

async function copyTable(from: Untyped, to: Untyped, table: string): Promise<number> {
  let [copied, last] = [0, -Infinity];
  for (;;) {
    const rows = await from
      .selectFrom(table)
      .selectAll()
      .select(sql<number>`rowid`.as('_position'))
      .where(sql`rowid`, '>', last)
      .orderBy(sql`rowid`)
      .limit(ROWS_AT_ONCE)
      .execute();
    if (rows.length === 0) return copied;

    last = Number(rows.at(-1)?._position);
    copied += rows.length;
    const values = rows.map(({ _position, ...row }) => row);
    await inBatches(values, (batch) => to.insertInto(table).values(batch));
  }
}
