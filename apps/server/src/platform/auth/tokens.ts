import type { EndedTokens, ParsedBodyOf, QueryOf, Token } from '@atm-console/contract';
import type { Selectable } from 'kysely';
import { randomUUID } from 'node:crypto';
import { isoTime } from '../clock';
import type { Context } from '../context';
import { fieldProblem, notFound } from '../problem';
import { hasWords, pageOf, searchText, type Database, type Db } from '../store';
import { generateSecret, hashSecret, type Principal } from './principal';

/** Lets a person, or a secret scanner, recognise a token that has strayed. */
const PREFIX = 'atmc_';
const MIN_ADMIN_TOKEN_LENGTH = 32;

const ADMIN_TOKEN_IDENTITY: Principal = {
  caller: { name: 'admin token', role: 'administrator' },
  userId: null,
  lastUsedAt: null,
  recordUse: () => Promise.resolve(),
};

export function checkAdminToken(token: string | undefined): void {
  if (token === undefined || token.length >= MIN_ADMIN_TOKEN_LENGTH) return;
  throw new Error(
    `ATM_CONSOLE_ADMIN_TOKEN must have at least ${MIN_ADMIN_TOKEN_LENGTH} characters. ` +
      'Make one with: openssl rand -hex 32',
  );
}

export function listTokens({ db }: Context, query: QueryOf<'GET /tokens'>) {
  let tokens = db.selectFrom('tokens').selectAll().where(hasWords(query.q, 'search'));
  if (query.userId) tokens = tokens.where('user_id', '=', query.userId);
  return pageOf(tokens.orderBy('search').orderBy('id'), query, toToken);
}

export async function addToken(
  { db, clock, events }: Context,
  { name, role, expiresAt }: ParsedBodyOf<'POST /tokens'>,
  maker: Principal,
): Promise<Token & { token: string }> {
  if (expiresAt && Date.parse(expiresAt) <= clock.now()) {
    throw fieldProblem(422, { field: 'expiresAt', message: 'Choose a time in the future.' });
  }
  const token = PREFIX + generateSecret();
  const row = await db
    .insertInto('tokens')
    .values({
      id: randomUUID(),
      name,
      search: searchText(name, role, maker.caller.name),
      role,
      secret_hash: hashSecret(token),
      user_id: maker.userId,
      created_by: maker.caller.name,
      created_at: isoTime(clock.now()),
      expires_at: expiresAt ? isoTime(Date.parse(expiresAt)) : null,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  events.publish({ topic: 'tokens' });
  return { ...toToken(row), token };
}

export async function revokeToken({ db, events }: Context, id: string): Promise<Token> {
  const row = await db.deleteFrom('tokens').where('id', '=', id).returningAll().executeTakeFirst();
  if (!row) throw notFound('token', id);
  events.publish({ topic: 'tokens' });
  return toToken(row);
}

export async function endTokensOf(db: Db, userId: string): Promise<EndedTokens['endedTokens']> {
  const theirs = db.deleteFrom('tokens').where('user_id', '=', userId);
  const ended = await theirs.returning(['id', 'name']).execute();
  return ended.toSorted((a, b) => a.name.localeCompare(b.name));
}

export async function identifyToken(
  { db, clock, settings }: Context,
  token: string,
): Promise<Principal | undefined> {
  // Hashes are compared, so the time that it takes says nothing about the secret.
  const hash = hashSecret(token);
  if (settings.adminToken && hash === hashSecret(settings.adminToken)) return ADMIN_TOKEN_IDENTITY;

  const row = await db
    .selectFrom('tokens')
    .selectAll()
    .where('secret_hash', '=', hash)
    .executeTakeFirst();
  if (!row || (row.expires_at && row.expires_at <= isoTime(clock.now()))) return undefined;

  return {
    caller: { name: `${row.name} (token)`, role: row.role },
    userId: row.user_id,
    lastUsedAt: row.last_used_at,
    recordUse: (time) =>
      db.updateTable('tokens').set({ last_used_at: time }).where('id', '=', row.id).execute(),
  };
}

function toToken(row: Selectable<Database['tokens']>): Token {
  return {
    id: row.id,
    name: row.name,
    role: row.role,
    createdBy: row.created_by,
    createdAt: row.created_at,
    lastUsedAt: row.last_used_at,
    expiresAt: row.expires_at,
  };
}
