import { createCipheriv, createDecipheriv, createHmac, randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Problem } from '../problem';
import { giveToOwnerOf } from './ownership';
import type { Db } from './schema';

/** Encrypts the communities, keys and passwords that the console must be able to use again. */
export interface SecretBox {
  seal(text: string): string;
  open(sealed: string): string;
  /** Tells one key from another, and gives nothing of it away. */
  readonly fingerprint: string;
}

export const KEY_FILE = 'secret.key';
const CIPHER = 'aes-256-gcm';
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** With the key that is given, in base64, or else with that of the data folder. */
export async function openSecretBox(dataDir: string, givenKey?: string): Promise<SecretBox> {
  const key = givenKey ? Buffer.from(givenKey, 'base64') : await loadKey(dataDir);
  if (key.length !== KEY_BYTES) {
    throw new Error(
      'ATM_CONSOLE_SECRET_KEY must be 32 bytes in base64, as “openssl rand -base64 32” gives.',
    );
  }
  return {
    seal: (text) => seal(key, text),
    open: (sealed) => unseal(key, sealed),
    fingerprint: createHmac('sha256', key).update('fingerprint').digest('hex').slice(0, 12),
  };
}

/** False if the store's secrets were sealed with another key. Any key fits a store that has none. */
export async function fitsStore(box: SecretBox, db: Db): Promise<boolean> {
  const device = await db.selectFrom('devices').select('secrets').limit(1).executeTakeFirst();
  // All columns, since a backup may be older than some of them.
  const channels = await db.selectFrom('notification_channels').selectAll().execute();
  const sealed = device?.secrets ?? channels.map(({ url, secret }) => url ?? secret).find(Boolean);
  try {
    if (sealed) box.open(sealed);
    return true;
  } catch {
    return false;
  }
}

async function loadKey(dataDir: string): Promise<Buffer> {
  if (!(await readKey(dataDir))) await saveKey(dataDir, randomBytes(KEY_BYTES).toString('base64'));
  return Buffer.from((await readKey(dataDir)) ?? '', 'base64');
}

/** In base64. Nothing if the folder has none. */
export async function readKey(dataDir: string): Promise<string | undefined> {
  const file = join(dataDir, KEY_FILE);
  if (!existsSync(file)) return undefined;
  const key = (await readFile(file, 'utf8')).trim();
  if (Buffer.from(key, 'base64').length === KEY_BYTES) return key;
  throw new Error(`${file} is damaged. Restore it from a backup.`);
}

/** The key is whole and on disk before anything is encrypted with it, and never replaces another. */
export async function saveKey(dataDir: string, key: string): Promise<void> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const file = join(dataDir, KEY_FILE);
  const draft = `${file}.${randomUUID()}`;
  await writeFile(draft, `${key}\n`, { mode: 0o600, flush: true });
  try {
    await giveToOwnerOf(dataDir, draft);
    await link(draft, file);
  } catch (error) {
    // Another process that shares the folder was first.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    await rm(draft);
  }
}

function seal(key: Buffer, text: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce);
  const parts = [nonce, cipher.update(text, 'utf8'), cipher.final(), cipher.getAuthTag()];
  return Buffer.concat(parts).toString('base64');
}

function unseal(key: Buffer, sealed: string): string {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const nonce = bytes.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv(CIPHER, key, nonce, { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    const text = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
    return Buffer.concat([text, decipher.final()]).toString('utf8');
  } catch {
    throw new Problem(
      500,
      `A stored secret cannot be decrypted with this ${KEY_FILE} or ATM_CONSOLE_SECRET_KEY. ` +
        'Restore the key that belongs to this store, or enter the secret again.',
    );
  }
}
