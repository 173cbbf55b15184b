import { hashPassword } from '../auth/passwords';
import type { Settings } from '../settings';
import { openStore } from '../store/open';

export const ADMIN_LOGIN = { username: 'admin', password: 'the password of every harness' };

let hash: Promise<string> | undefined;

/** A console would make one itself, but hashing a new password takes longer than all else that it does. */
export async function addAdministrator(settings: Settings): Promise<void> {
  const { username, password } = ADMIN_LOGIN;
  const user = { id: username, username, search: username, role: 'administrator' } as const;
  const { db } = await openStore(settings);
  await db
    .insertInto('users')
    .values({
      ...user,
      password_hash: await (hash ??= hashPassword(password)),
      created_at: new Date(0).toISOString(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
    .finally(() => db.destroy());
}
