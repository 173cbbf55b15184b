import type Sqlite from 'better-sqlite3';
import type { SqliteDatabase, SqliteStatement } from 'kysely';
import { LRUCache } from 'lru-cache';

const CACHED_STATEMENTS = 300;

/** A connection as Kysely wants it, which prepares each statement once. */
export function caching(sqlite: Sqlite.Database, onClose?: () => void): SqliteDatabase {
  const statements = new LRUCache<string, SqliteStatement>({
    max: CACHED_STATEMENTS,
    memoMethod: (sql) => withQuickRows(sqlite.prepare(sql)),
  });
  return {
    prepare(sql) {
      // A statement remembers the names of its columns.
      if (/^\s*(alter|drop)\b/i.test(sql)) statements.clear();
      return statements.memo(sql);
    },
    close() {
      sqlite.close();
      onClose?.();
    },
  };
}

/** On Node.js 20, better-sqlite3 takes twice as long over a row's object as over a list. */
function withQuickRows(statement: Sqlite.Statement): SqliteStatement {
  if (!statement.reader) return statement;
  const names = statement
    .raw()
    .columns()
    .map(({ name }) => name);
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));

  function toObject(values: unknown[]) {
    const row = { ...blank };
    names.forEach((name, at) => (row[name] = values[at]));
    return row;
  }

  return {
    reader: true,
    all: (parameters) => (statement.all(parameters) as unknown[][]).map(toObject),
    run: (parameters) => statement.run(parameters),
    iterate() {
      throw new Error('The store does not stream.');
    },
  };
}
