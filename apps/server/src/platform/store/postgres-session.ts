import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import pg from 'pg';
import { DatabaseLost } from './postgres-loss';

const HEARTBEAT_MS = 5000;
const ANSWER_WITHIN_MS = 20_000;

/** The server frees the locks of a machine that has vanished after about 25 seconds. */
const KEEPALIVES = `set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 5;
  set tcp_keepalives_count = 3; set idle_session_timeout = 0`;

/**
 * The one connection on which a process holds its advisory locks and listens. It is never opened
 * again: its locks went with it, so whatever relied on them must start afresh.
 */
export interface Session {
  /** The name of a lock that is held for exactly as long as the session lasts. */
  readonly id: string;
  readonly lost: AbortSignal;
  query<Row extends pg.QueryResultRow>(text: string, values?: unknown[]): Promise<Row[]>;
  listen(channel: string, listener: (payload: string) => void): Promise<void>;
  close(): Promise<void>;
}

export async function openSession(config: pg.ClientConfig): Promise<Session> {
  const client = new pg.Client({ ...config, query_timeout: ANSWER_WITHIN_MS });
  const loss = new AbortController();
  const lose = (cause: unknown) => loss.abort(cause);
  const inTurn = pLimit(1);
  const id = `session ${randomUUID()}`;

  /** After any failure it is not known which locks are held, so the session is given up. */
  async function query<Row extends pg.QueryResultRow>(text: string, values?: unknown[]) {
    try {
      loss.signal.throwIfAborted();
      return (await inTurn(() => client.query<Row>(text, values))).rows;
    } catch (error) {
      lose(error);
      throw new DatabaseLost(error);
    }
  }

  await client.on('error', lose).connect();
  const heartbeat = setInterval(() => void query('select').catch(lose), HEARTBEAT_MS).unref();
  const ended = new Promise<void>((resolve) => {
    loss.signal.addEventListener('abort', () => {
      clearInterval(heartbeat);
      client.end().then(resolve, resolve);
    });
  });
  await query(KEEPALIVES);
  await query('select pg_advisory_lock(hashtextextended($1, 0))', [id]);

  return {
    id,
    lost: loss.signal,
    query,
    async listen(channel, listener) {
      client.on('notification', (message) => {
        if (message.channel === channel) listener(message.payload ?? '');
      });
      await query(`listen ${pg.escapeIdentifier(channel)}`);
    },
    close() {
      lose(new Error('The store is closed.'));
      return ended;
    },
  };
}
