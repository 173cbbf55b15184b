import { Migrator } from 'kysely';
import { migrations } from './migrations';
import type { Db } from './schema';

export class NoStore extends Error {}

export function refuseIfNewer(store: string, applied: readonly string[]): void {
  const unknown = applied.find((name) => !(name in migrations));
  if (!unknown) return;
  throw new Error(
    `${store} was written by a newer atm-console (it has migration ${unknown}), ` +
      'and is left untouched. Run that version, or restore a backup.',
  );
}

export function isUpToDate(applied: readonly string[]): boolean {
  return Object.keys(migrations).every((name) => applied.includes(name));
}

export async function upgrade(store: string, db: Db): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(migrations) };
  const { error: cause } = await new Migrator({ db, provider }).migrateToLatest();
  if (!cause) return;
  throw new Error(`Cannot bring ${store} up to date: ${(cause as Error).message}.`, { cause });
}
