/** A backup is a data folder of its own, in SQLite whichever store it was taken from. */
import { sql } from 'kysely';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isoTime } from '../platform/clock';
import {
  copyStore,
  fitsStore,
  giveToOwnerOf,
  joinStore,
  KEY_FILE,
  openSecretBox,
  openStore,
  readKey,
  saveKey,
  STORE_FILE,
  type Db,
  type Store,
  type StoreLocation,
} from '../platform/store';

const givenKey = () => process.env.ATM_CONSOLE_SECRET_KEY || undefined;

async function using<T>(opening: Promise<Store>, work: (store: Store) => Promise<T>): Promise<T> {
  const store = await opening;
  return work(store).finally(() => store.db.destroy());
}

/** The console may be running. The folder appears only once the backup is whole. */
export async function backup(
  folder: string,
  options: StoreLocation & { key: boolean },
): Promise<void> {
  if (existsSync(folder)) throw new Error(`${folder} exists. Name a new folder for the backup.`);
  const draft = `${folder.replace(/[\\/]+$/, '')}.unfinished`;

  await using(joinStore(options), async (source) => {
    const key = options.key ? await requireKey(source.db, options.dataDir) : undefined;
    await rm(draft, { recursive: true, force: true });
    await snapshot(source, draft);
    if (key) await saveKey(draft, key);
  });
  await rename(draft, folder);
  console.log(
    options.key
      ? `Backed up to ${folder}, with the key to the devices’ secrets. Guard it as you do those.`
      : `Backed up to ${folder}, without the key. Restoring it takes the key as well.`,
  );
}

async function snapshot(source: Store, dataDir: string): Promise<void> {
  if (source.postgres) {
    await using(openStore({ dataDir }), (target) => copyStore(source, target));
    return;
  }
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const file = join(dataDir, STORE_FILE);
  // SQLite would make it readable by all, and a restore may move it into a folder that is too.
  await writeFile(file, '', { mode: 0o600 });
  await sql`vacuum into ${file}`.execute(source.db);
}

/** Into an empty data folder or database. Nothing is ever overwritten. */
export async function restore(folder: string, target: StoreLocation): Promise<void> {
  const { dataDir, databaseUrl } = target;
  if (!databaseUrl && existsSync(join(dataDir, STORE_FILE))) {
    // Not the folder itself: under systemd's DynamicUser that is only a link.
    throw new Error(
      `${dataDir} has a store. Move the files out of that folder, or give another --data-dir.`,
    );
  }
  // SQLite would replay the old store's journal over the restored one, and so corrupt it.
  const journal = join(dataDir, `${STORE_FILE}-wal`);
  if (!databaseUrl && existsSync(journal)) {
    throw new Error(`${journal} is part of another store. Move it away with that store.`);
  }
  const copy = join(dataDir, 'restoring');

  await using(joinStore({ dataDir: folder }), async (source) => {
    const key = await requireKey(source.db, folder, dataDir);
    const present = await readKey(dataDir);
    if (present && present !== key)
      throw new Error(`${dataDir} has another ${KEY_FILE}. Move it away.`);
    // A backup from an older version is brought up to date in a copy, and so stays as it is.
    await rm(copy, { recursive: true, force: true });
    await snapshot(source, copy);
    if (!present && !givenKey()) await saveKey(dataDir, key);
    if (present) await giveToOwnerOf(dataDir, join(dataDir, KEY_FILE));
  });

  let dismissed: string[];
  try {
    dismissed = await using(openStore({ dataDir: copy }), async (source) => {
      const titles = await dismissUnsettledChanges(source.db);
      if (databaseUrl) await using(openStore(target), (store) => copyStore(source, store));
      return titles;
    });
    if (!databaseUrl) {
      await giveToOwnerOf(dataDir, join(copy, STORE_FILE));
      await rename(join(copy, STORE_FILE), join(dataDir, STORE_FILE));
    }
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
  console.log(
    'Restored. The devices may have changed since the backup: look at Drift once they are polled.',
  );
  if (dismissed.length > 0) {
    const heading =
      'These changes were unfinished at the backup. Check on the devices how they ended:';
    console.log([heading, ...dismissed].join('\n  '));
  }
}

/**
 * The console would undo them when it starts. But they went on after the backup, and their rows
 * may by now be a circuit in service. Returns their titles.
 */
async function dismissUnsettledChanges(db: Db): Promise<string[]> {
  const changes = await db
    .updateTable('changes')
    .set({
      state: 'rolled-back',
      dismissed_by: 'the restore',
      ended_at: isoTime(Date.now()),
      undo_problem:
        'It was unfinished when the backup was taken, so how it ended is not known. Check its rows on the device.',
    })
    .where('state', 'in', ['running', 'needs-attention'])
    .returning('title')
    .execute();
  return changes.map(({ title }) => title);
}

export async function moveStore({ dataDir, databaseUrl }: Required<StoreLocation>): Promise<void> {
  // Joining fails if there is no store, where opening would make one. Opening fails if it is in use.
  await (await joinStore({ dataDir })).db.destroy();
  const rows = await using(openStore({ dataDir }), (source) =>
    using(openStore({ dataDir, databaseUrl }), (target) => copyStore(source, target)),
  );
  console.log(
    `Copied ${rows} rows. The SQLite store is left as it was.\n` +
      `Start with --database-url. Every process needs the key in ${join(dataDir, KEY_FILE)}: ` +
      'in its --data-dir, or as ATM_CONSOLE_SECRET_KEY.',
  );
}

/** The key of the environment, or of the first of these folders that has one, if it fits the store. */
async function requireKey(db: Db, ...folders: string[]): Promise<string> {
  const key = givenKey() ?? (await Promise.all(folders.map(readKey))).find(Boolean);
  const places = folders.map((folder) => join(folder, KEY_FILE)).join(' or ');
  if (!key)
    throw new Error(
      `The store’s key is missing. Give it as ATM_CONSOLE_SECRET_KEY, or as ${places}.`,
    );

  if (await fitsStore(await openSecretBox('', key), db)) return key;
  throw new Error(
    `The store’s secrets cannot be decrypted with this key. Give its own as ATM_CONSOLE_SECRET_KEY, or as ${places}.`,
  );
}
