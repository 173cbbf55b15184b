/** Makes PostgreSQL behave as the rest of the server expects of its store, which is as SQLite does. */
import {
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type ColumnDefinitionNode,
  type CompiledQuery,
  type DatabaseConnection,
  DataTypeNode,
  type Dialect,
  type Driver,
  type QueryResult,
  RawNode,
  type TransactionSettings,
} from 'kysely';
import pg from 'pg';
import { DatabaseLost, rethrowLoss } from './postgres-loss';
import type { Session } from './postgres-session';

/** Integers have 64 bits, and text sorts by its bytes whatever the database's locale. */
const COLUMN_TYPES: Partial<Record<string, string>> = {
  integer: 'bigint',
  text: 'text collate "C"',
};

const { INT8, NUMERIC, JSON: JSON_TEXT } = pg.types.builtins;

/** Numbers come as numbers, and JSON as the text that was stored. */
const types = new pg.TypeOverrides();
types.setTypeParser(INT8, Number);
types.setTypeParser(NUMERIC, Number);
types.setTypeParser(JSON_TEXT, String);

/**
 * Transactions that write run one at a time across all processes, so each may read and then write
 * with no fear of another. One is refused if this process's session, and so its locks, have gone.
 */
const beginWriting = (session: Session) => `begin;
  select pg_advisory_xact_lock(hashtextextended('writer', 0));
  select pg_try_advisory_xact_lock_shared(hashtextextended(${pg.escapeLiteral(session.id)}, 0)) as orphaned`;

const BEGIN_READING = 'begin isolation level repeatable read read only';

class Compiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    const type = DataTypeNode.is(node.dataType) && COLUMN_TYPES[node.dataType.dataType];
    super.visitColumnDefinition(type ? { ...node, dataType: RawNode.createWithSql(type) } : node);
  }
}

/** PostgreSQL's text cannot hold a NUL. */
function storable(value: unknown): unknown {
  return typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value;
}

/** Takes a client only for a statement or a transaction, so waiting writers use up none. */
class Connection implements DatabaseConnection {
  readonly #pool: pg.Pool;
  readonly #session: Session;
  #client?: pg.PoolClient;
  #passTurn?: () => void;

  constructor(pool: pg.Pool, session: Session) {
    this.#pool = pool;
    this.#session = session;
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const { lost } = this.#session;
    if (lost.aborted) throw new DatabaseLost(lost.reason);
    const query = { text: sql, values: parameters.map(storable), types };
    const { rows, rowCount } = await (this.#client ?? this.#pool).query(query).catch(rethrowLoss);
    return { rows: rows as Row[], numAffectedRows: BigInt(rowCount ?? 0) };
  }

  streamQuery(): never {
    throw new Error('The store does not stream.');
  }

  /** A writer is given the function with which it lets the next one in. */
  async begin(passTurn?: () => void): Promise<void> {
    this.#passTurn = passTurn;
    try {
      this.#client = await this.#pool.connect();
      const sql = passTurn ? beginWriting(this.#session) : BEGIN_READING;
      const results = [await this.#client.query<{ orphaned?: boolean }>(sql)].flat();
      if (results.at(-1)?.rows[0]?.orphaned) throw new DatabaseLost();
    } catch (error) {
      this.#release('broken');
      rethrowLoss(error);
    }
  }

  async end(command: 'commit' | 'rollback'): Promise<void> {
    try {
      const result = await this.#client?.query(command).catch(rethrowLoss);
      this.#release();
      // A transaction in which a statement has failed answers COMMIT by rolling back.
      if (command === 'commit' && result?.command !== 'COMMIT')
        throw new Error('The transaction failed.');
    } catch (error) {
      this.#release('broken');
      if (command === 'commit') throw error;
    }
  }

  #release(state?: 'broken'): void {
    this.#client?.release(state === 'broken');
    this.#passTurn?.();
    this.#client = this.#passTurn = undefined;
  }
}

function createDriver(pool: pg.Pool, session: Session): Driver {
  let lastWriter = Promise.resolve();

  async function takeTurn(): Promise<() => void> {
    const earlier = lastWriter;
    let pass = (): void => undefined;
    lastWriter = new Promise((resolve) => (pass = resolve));
    await earlier;
    return pass;
  }

  return {
    init: () => Promise.resolve(),
    acquireConnection: () => Promise.resolve(new Connection(pool, session)),
    releaseConnection: () => Promise.resolve(),
    beginTransaction: async (connection: Connection, { accessMode }: TransactionSettings) =>
      connection.begin(accessMode === 'read only' ? undefined : await takeTurn()),
    commitTransaction: (connection: Connection) => connection.end('commit'),
    rollbackTransaction: (connection: Connection) => connection.end('rollback'),
    async destroy() {
      await pool.end();
      await session.close();
    },
  };
}

export function postgresDialect(pool: pg.Pool, session: Session): Dialect {
  return {
    createDriver: () => createDriver(pool, session),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new Compiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}
