/**
 * SQLite runs on the event loop, and storing a large switch takes seconds. So a transaction pauses
 * now and then, and meanwhile a second connection answers queries with what was last committed.
 */
import {
  CompiledQuery,
  SelectQueryNode,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  type SqliteDatabase,
  type TransactionSettings,
} from 'kysely';
import { setImmediate as nextTurn } from 'node:timers/promises';

/** How long transactions may keep the event loop to themselves. */
const TURN_MS = 15;

/** The two connections, and whether the writer's transaction is pausing. */
class Pair {
  readonly writer: SqliteDriver;
  readonly reader: SqliteDriver;
  isPaused = false;
  #turnEndsAt?: number;

  constructor(writer: SqliteDatabase, reader: SqliteDatabase) {
    this.writer = new SqliteDriver({ database: writer });
    this.reader = new SqliteDriver({ database: reader });
  }

  async pauseIfDue(): Promise<void> {
    if (this.#turnEndsAt === undefined) {
      this.#turnEndsAt = performance.now() + TURN_MS;
      void nextTurn().then(() => (this.#turnEndsAt = undefined));
    } else if (performance.now() > this.#turnEndsAt) {
      this.isPaused = true;
      await nextTurn();
      this.isPaused = false;
    }
  }
}

class Connection implements DatabaseConnection {
  readonly #pair: Pair;
  #transaction?: DatabaseConnection;

  constructor(pair: Pair) {
    this.#pair = pair;
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const pair = this.#pair;
    if (this.#transaction) {
      await pair.pauseIfDue();
      return this.#transaction.executeQuery(query);
    }
    const driver = pair.isPaused && SelectQueryNode.is(query.query) ? pair.reader : pair.writer;
    const connection = await driver.acquireConnection();
    return connection.executeQuery<Row>(query).finally(() => driver.releaseConnection());
  }

  streamQuery(): never {
    throw new Error('The store does not stream.');
  }

  /** One that took the write lock only after it had read would fail at once, rather than wait. */
  async begin({ accessMode }: TransactionSettings): Promise<void> {
    this.#transaction = await this.#pair.writer.acquireConnection();
    const begin = accessMode === 'read only' ? 'begin' : 'begin immediate';
    await this.#transaction.executeQuery(CompiledQuery.raw(begin));
  }

  async end(how: 'commitTransaction' | 'rollbackTransaction'): Promise<void> {
    if (this.#transaction) await this.#pair.writer[how](this.#transaction);
  }

  async release(): Promise<void> {
    if (this.#transaction) await this.#pair.writer.releaseConnection();
    this.#transaction = undefined;
  }
}

function createDriver(pair: Pair): Driver {
  const { writer, reader } = pair;
  return {
    init: async () => void (await Promise.all([writer.init(), reader.init()])),
    acquireConnection: () => Promise.resolve(new Connection(pair)),
    releaseConnection: (connection: Connection) => connection.release(),
    beginTransaction: (connection: Connection, settings) => connection.begin(settings),
    commitTransaction: (connection: Connection) => connection.end('commitTransaction'),
    rollbackTransaction: (connection: Connection) => connection.end('rollbackTransaction'),
    async destroy() {
      // This waits for a transaction that is pausing. The last to close folds the log into the file.
      await writer.acquireConnection();
      await reader.destroy();
      await writer.destroy();
      await writer.releaseConnection();
    },
  };
}

export function sqliteDialect(writer: SqliteDatabase, reader: SqliteDatabase): Dialect {
  const plain = new SqliteDialect({ database: writer });
  return {
    createDriver: () => createDriver(new Pair(writer, reader)),
    createAdapter: () => plain.createAdapter(),
    createQueryCompiler: () => plain.createQueryCompiler(),
    createIntrospector: (db) => plain.createIntrospector(db),
  };
}
