import type { Caller } from '@atm-console/contract';
import { HOUR_MS, isoTime } from '../clock';
import type { Context } from '../context';
import { generateSecret, hashSecret, type Principal } from './principal';
import { authenticate } from './users';

const IDLE_LIMIT_MS = 12 * HOUR_MS;
export const SESSION_LIFETIME_MS = 7 * 24 * HOUR_MS;

/** Starts a session, unless the name or the password is wrong. */
export async function logIn(
  { db, clock }: Context,
  username: string,
  password: string,
): Promise<{ caller: Caller; secret: string } | undefined> {
  const user = await authenticate(db, username, password);
  if (!user) return undefined;

  const secret = generateSecret();
  const now = isoTime(clock.now());
  return db.transaction().execute(async (trx) => {
    const { numUpdatedRows } = await trx
      .updateTable('users')
      .set({ last_login_at: now })
      .where('id', '=', user.id)
      .where('password_hash', '=', user.password_hash)
      .executeTakeFirst();
    const changedMeanwhile = numUpdatedRows === 0n;
    if (changedMeanwhile) return undefined;

    await trx.deleteFrom('sessions').where('expires_at', '<=', now).execute();
    await trx
      .insertInto('sessions')
      .values({
        secret_hash: hashSecret(secret),
        user_id: user.id,
        last_used_at: now,
        expires_at: isoTime(clock.now() + SESSION_LIFETIME_MS),
      })
      .execute();
    return { caller: { name: user.username, role: user.role }, secret };
  });
}

export async function logOut({ db, events }: Context, sessionHash: string): Promise<void> {
  await db.deleteFrom('sessions').where('secret_hash', '=', sessionHash).execute();
  events.publish({ topic: 'users' });
}

export async function identifySession(
  { db, clock }: Context,
  secret: string,
): Promise<Principal | undefined> {
  const sessionHash = hashSecret(secret);
  const row = await db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.user_id')
    .select(['user_id', 'username', 'role', 'last_used_at'])
    .where('secret_hash', '=', sessionHash)
    .where('expires_at', '>', isoTime(clock.now()))
    .where('last_used_at', '>', isoTime(clock.now() - IDLE_LIMIT_MS))
    // A clock that was set back must not keep it alive for long.
    .where('expires_at', '<', isoTime(clock.now() + SESSION_LIFETIME_MS + IDLE_LIMIT_MS))
    .executeTakeFirst();
  if (!row) return undefined;

  return {
    caller: { name: row.username, role: row.role },
    userId: row.user_id,
    sessionHash,
    lastUsedAt: row.last_used_at,
    recordUse: (time) =>
      db
        .updateTable('sessions')
        .set({ last_used_at: time })
        .where('secret_hash', '=', sessionHash)
        .execute(),
  };
}
