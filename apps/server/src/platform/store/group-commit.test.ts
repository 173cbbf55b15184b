import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { commitTogether } from './group-commit';
import { openSqlite } from './sqlite';

async function setUp() {
  const folder = await mkdtemp(join(tmpdir(), 'group-commit-'));
  const db = await openSqlite(folder);
  onTestFinished(() => db.destroy().then(() => rm(folder, { recursive: true })));
  await db.schema
    .createTable('notes')
    .addColumn('text', 'text', (column) => column.notNull())
    .execute();

  const transactions = new Set();
  const write = (text) =>
    commitTogether(db, async (trx) => {
      transactions.add(trx);
      await trx.insertInto('notes').values({ text }).execute();
    });
  const stored = async () =>
    (await db.selectFrom('notes').selectAll().execute()).map(({ text }) => text);
  return { write, stored, transactions };
}

test('writes that are asked for together share one transaction', async () => {
  const { write, stored, transactions } = await setUp();
  await Promise.all(['a', 'b', 'c'].map(write));
  expect([await stored(), transactions.size]).toEqual([['a', 'b', 'c'], 1]);
});

test('a write that fails takes no other with it', async () => {
  const { write, stored } = await setUp();
  const results = await Promise.allSettled(['a', null, 'c'].map(write));
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(await stored()).toEqual(['a', 'c']);
});
