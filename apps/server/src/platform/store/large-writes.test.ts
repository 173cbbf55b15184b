import Sqlite from 'better-sqlite3';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { insertAll } from './batches';
import { openSqlite, STORE_FILE } from './sqlite';

async function setUp() {
  const folder = await mkdtemp(join(tmpdir(), 'large-writes-'));
  const db = await openSqlite(folder);
  onTestFinished(() => db.destroy().then(() => rm(folder, { recursive: true })));
  await db.schema
    .createTable('notes')
    .addColumn('n', 'integer')
    .addColumn('text', 'text')
    .execute();
  return { db, folder, stored: () => db.selectFrom('notes').selectAll().orderBy('n').execute() };
}

test.each([0, 49, 50, 173])(
  '%i rows are stored whatever the order of their keys',
  async (length) => {
    const { db, stored } = await setUp();
    const rows = Array.from({ length }, (_, n) =>
      n % 3 ? { n, text: `${n}` } : { text: null, n },
    );
    await insertAll(db, 'notes', rows.values());
    expect(await stored()).toEqual(rows);
  },
);

test('a long transaction lets others read what was last committed, and writers wait', async () => {
  const { db, stored } = await setUp();
  await db.insertInto('notes').values({ n: 0, text: 'old' }).execute();

  let seen, later;
  const long = db.transaction().execute(async (trx) => {
    void nextTurn().then(async () => {
      later = db.insertInto('notes').values({ n: 1, text: 'later' }).execute();
      seen = await stored();
    });
    for (let left = 200_000; left > 0 && !seen; left--)
      await trx.updateTable('notes').set({ text: 'new' }).execute();
    throw new Error('undone');
  });

  await expect(long).rejects.toThrow('undone');
  await later;
  expect(seen).toEqual([{ n: 0, text: 'old' }]);
  expect(await stored()).toEqual([...seen, { n: 1, text: 'later' }]);
});

test('another program cannot spoil a transaction by writing between its read and its write', async () => {
  const { db, folder, stored } = await setUp();
  const other = new Sqlite(join(folder, STORE_FILE), { timeout: 0 });
  onTestFinished(() => other.close());
  const intrude = () => other.exec(`insert into notes values (0, 'theirs')`);

  await db.transaction().execute(async (trx) => {
    await trx.selectFrom('notes').selectAll().execute();
    expect(intrude).toThrow('locked');
    await trx.insertInto('notes').values({ n: 1, text: 'ours' }).execute();
  });
  const reading = db.transaction().setAccessMode('read only');
  await reading.execute((trx) => trx.selectFrom('notes').selectAll().execute().then(intrude));
  expect((await stored()).map(({ text }) => text)).toEqual(['theirs', 'ours']);
});
