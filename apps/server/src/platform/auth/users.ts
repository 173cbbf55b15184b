import type { EndedTokens, ParsedBodyOf, QueryOf, User } from '@atm-console/contract';
import type { Selectable } from 'kysely';
import { randomUUID } from 'node:crypto';
import { isoTime } from '../clock';
import type { Context } from '../context';
import { fieldProblem, notFound, Problem } from '../problem';
import { hasWords, pageOf, searchText, type Database, type Db } from '../store';
import { generatePassword, hashPassword, verifyPassword } from './passwords';
import { endTokensOf } from './tokens';

export const FIRST_USERNAME = 'admin';

export interface Login {
  readonly username: string;
  readonly password: string;
}

type UserRow = Selectable<Database['users']>;

/** On the first start, makes an administrator and returns the only copy of its password. */
export async function ensureAdministrator(context: Context): Promise<Login | undefined> {
  // Several processes may be starting at once.
  return context.jobs.lock.hold(['first user'], async () => {
    if (await context.db.selectFrom('users').select('id').executeTakeFirst()) return undefined;
    const login = { username: FIRST_USERNAME, password: generatePassword() };
    await addUser(context, { ...login, role: 'administrator' });
    return login;
  });
}

export async function authenticate(db: Db, username: string, password: string) {
  const user = await findByName(db, username);
  return (await verifyPassword(password, user?.password_hash)) ? user : undefined;
}

export function listUsers({ db }: Context, query: QueryOf<'GET /users'>) {
  const users = db
    .selectFrom('users')
    .selectAll()
    .where(hasWords(query.q, 'search', 'role'));
  return pageOf(users.orderBy('search'), query, toUser);
}

export async function addUser(
  { db, clock, events, settings }: Context,
  { username, password, role }: ParsedBodyOf<'POST /users'>,
): Promise<User> {
  const row = await db
    .insertInto('users')
    .values({
      id: randomUUID(),
      username,
      search: searchText(username),
      role,
      password_hash: await hashPassword(password, settings.passwordCost),
      created_at: isoTime(clock.now()),
    })
    .onConflict((conflict) => conflict.column('search').doNothing())
    .returningAll()
    .executeTakeFirst();
  if (!row) throw fieldProblem(409, { field: 'username', message: 'Another user has this name.' });
  events.publish({ topic: 'users' });
  return toUser(row);
}

/** For users who know their password, and so keep their tokens and the session that asks. */
export async function changePassword(
  { db, events, settings }: Context,
  id: string,
  password: string,
  ownSessionHash: string,
): Promise<void> {
  const hash = await hashPassword(password, settings.passwordCost);
  await db.transaction().execute((trx) => storePassword(trx, id, hash, ownSessionHash));
  events.publish({ topic: 'users' });
}

/**
 * A new password ends the user's sessions, except the one that asked for it. It ends their tokens,
 * which whoever knew the old one may have made. So does a demotion, which a token would undo.
 */
export async function editUser(
  { db, events, settings }: Context,
  id: string,
  { role, password }: ParsedBodyOf<'PATCH /users/{id}'>,
  ownSessionHash?: string,
): Promise<User & EndedTokens> {
  const passwordHash = password && (await hashPassword(password, settings.passwordCost));
  const user = await db.transaction().execute(async (trx) => {
    const row = await getUser(trx, id);
    const isDemoted = role !== undefined && role !== 'administrator';
    if (isDemoted) await refuseIfLastAdministrator(trx, row);
    if (role) await trx.updateTable('users').set({ role }).where('id', '=', id).execute();
    if (passwordHash) await storePassword(trx, id, passwordHash, ownSessionHash);
    const endedTokens = isDemoted || passwordHash ? await endTokensOf(trx, id) : [];
    return { ...toUser({ ...row, role: role ?? row.role }), endedTokens };
  });
  events.publish({ topic: 'users' });
  events.publish({ topic: 'tokens' });
  return user;
}

export async function removeUser({ db, events }: Context, id: string): Promise<User & EndedTokens> {
  const user = await db.transaction().execute(async (trx) => {
    const row = await getUser(trx, id);
    await refuseIfLastAdministrator(trx, row);
    const endedTokens = await endTokensOf(trx, id);
    await trx.deleteFrom('users').where('id', '=', id).execute();
    return { ...toUser(row), endedTokens };
  });
  events.publish({ topic: 'users' });
  events.publish({ topic: 'tokens' });
  return user;
}

export async function endSessions({ db, events }: Context, id: string): Promise<User> {
  const user = await getUser(db, id);
  await db.deleteFrom('sessions').where('user_id', '=', id).execute();
  events.publish({ topic: 'users' });
  return toUser(user);
}

/** Gives a user a generated password, and ends their sessions and their tokens. */
export async function resetPassword(db: Db, username: string): Promise<Login & EndedTokens> {
  const user = await findByName(db, username);
  if (!user) throw notFound('user', username);
  const password = generatePassword();
  const hash = await hashPassword(password);
  return db.transaction().execute(async (trx) => {
    await storePassword(trx, user.id, hash);
    return { username: user.username, password, endedTokens: await endTokensOf(trx, user.id) };
  });
}

async function storePassword(db: Db, id: string, hash: string, keptSessionHash = '') {
  await db.updateTable('users').set({ password_hash: hash }).where('id', '=', id).execute();
  await db
    .deleteFrom('sessions')
    .where('user_id', '=', id)
    .where('secret_hash', '!=', keptSessionHash)
    .execute();
}

async function refuseIfLastAdministrator(db: Db, user: UserRow): Promise<void> {
  const another = await db
    .selectFrom('users')
    .select('id')
    .where('role', '=', 'administrator')
    .where('id', '!=', user.id)
    .executeTakeFirst();
  if (!another) {
    throw new Problem(409, `${user.username} is the last administrator. Make another one first.`);
  }
}

export function findByName(db: Db, username: string): Promise<UserRow | undefined> {
  const users = db.selectFrom('users').selectAll();
  return users.where('search', '=', searchText(username)).executeTakeFirst();
}

function getUser(db: Db, id: string): Promise<UserRow> {
  const users = db.selectFrom('users').selectAll();
  return users.where('id', '=', id).executeTakeFirstOrThrow(() => notFound('user', id));
}

function toUser(row: UserRow): User {
  return {
    id: row.id,
    username: row.username,
    role: row.role,
    createdAt: row.created_at,
    lastLoginAt: row.last_login_at,
  };
}
