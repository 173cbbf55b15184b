import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { caching } from './sqlite-statements';

test.each([
  [[], { a: 1, b: null }],
  [['alter table t rename column b to c'], { a: 1, c: null }],
  [["alter table t add column c default 'x'"], { a: 1, b: null, c: 'x' }],
  [['drop table t', 'create table t as select 2 as b, 3 as a'], { b: 2, a: 3 }],
])('a query that ran before %j gives the columns that there are now', (changes, row) => {
  const db = caching(new Sqlite(':memory:').exec('create table t as select 1 as a, null as b'));
  onTestFinished(() => db.close());
  db.prepare('select * from t').all([]);
  for (const change of changes) db.prepare(change).run([]);
  expect(db.prepare('select * from t').all([])).toEqual([row]);
});
