import { sql } from 'kysely';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { openSecretBox } from './secrets';
import { openSqlite } from './sqlite';

let dir;
beforeEach(() => void (dir = mkdtempSync(join(tmpdir(), 'atm-console-store-'))));
afterEach(() => rmSync(dir, { recursive: true }));

test('commits are synced to disk, and references are enforced', async () => {
  const db = await openSqlite(dir);
  const query = sql`select * from pragma_journal_mode, pragma_synchronous, pragma_foreign_keys`;
  const { rows } = await query.execute(db);
  expect(rows).toEqual([{ journal_mode: 'wal', synchronous: 2, foreign_keys: 1 }]);
  await db.destroy();
});

test('only its owner can read the data folder', async () => {
  const data = join(dir, 'data');
  const db = await openSqlite(data);
  await openSecretBox(data);
  const paths = [data, ...readdirSync(data).map((name) => join(data, name))];
  expect(paths.filter((path) => statSync(path).mode & 0o077)).toEqual([]);
  await db.destroy();
});

test('a folder that is in use is refused until it is free', async () => {
  const db = await openSqlite(dir);
  await expect(openSqlite(dir)).rejects.toThrow(`Another atm-console is using ${dir}.`);
  await db.destroy();
  await (await openSqlite(dir)).destroy();
});

test('a store from a newer version is refused untouched', async () => {
  const db = await openSqlite(dir);
  await sql`insert into kysely_migration values ('999-future', '2099-01-01')`.execute(db);
  await db.destroy();
  const before = readFileSync(join(dir, 'atm-console.sqlite'));
  await expect(openSqlite(dir)).rejects.toThrow('written by a newer atm-console');
  expect(readFileSync(join(dir, 'atm-console.sqlite')).equals(before)).toBe(true);
});

test('a file that is not a store is named', async () => {
  writeFileSync(join(dir, 'atm-console.sqlite'), 'Something else entirely. '.repeat(100));
  await expect(openSqlite(dir)).rejects.toThrow(/atm-console.sqlite: file is not a database/);
});

test('a secret opens after a restart, but not with another key or once altered', async () => {
  const box = await openSecretBox(dir);
  const sealed = box.seal('prïvate');
  expect(box.seal('prïvate')).not.toBe(sealed);
  expect((await openSecretBox(dir)).open(sealed)).toBe('prïvate');

  const other = await openSecretBox(join(dir, 'other'));
  expect(() => other.open(sealed)).toThrow('cannot be decrypted');
  const altered = Buffer.from(sealed, 'base64');
  altered[13] ^= 1;
  expect(() => box.open(altered.toString('base64'))).toThrow('cannot be decrypted');
});
