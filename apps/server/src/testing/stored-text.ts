import { sql } from 'kysely';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Context } from '../platform/context';

/** All that a console keeps: its data folder, free pages too, and every row of either store. */
export async function storedText({ db, settings: { dataDir } }: Context): Promise<string> {
  const texts = readdirSync(dataDir).map((name) => readFileSync(join(dataDir, name), 'latin1'));
  for (const { name } of await db.introspection.getTables()) {
    texts.push(JSON.stringify((await sql`select * from ${sql.table(name)}`.execute(db)).rows));
  }
  return texts.join();
}
