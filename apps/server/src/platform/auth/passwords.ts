import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import { DEFAULT_SETTINGS, type ScryptCost } from '../settings';

const SALT_BYTES = 16;
const HASH_BYTES = 32;

/** Without the characters that are misread for one another. */
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';

/** Four groups of five characters: 99 bits. */
export function generatePassword(): string {
  const group = () => Array.from({ length: 5 }, () => ALPHABET[randomInt(ALPHABET.length)]);
  return Array.from({ length: 4 }, () => group().join('')).join('-');
}

/** The hash names its cost, so that the cost can rise without locking anyone out. */
export async function hashPassword(
  password: string,
  cost: ScryptCost = DEFAULT_SETTINGS.passwordCost,
): Promise<string> {
  const salt = randomBytes(SALT_BYTES).toString('base64');
  const hash = await derive(password, salt, cost);
  return ['scrypt', cost.N, cost.r, cost.p, salt, hash.toString('base64')].join('$');
}

/** Takes as long without a hash, so that the delay does not tell which users exist. */
export async function verifyPassword(password: string, stored?: string): Promise<boolean> {
  if (!stored) return hashPassword(password).then(() => false);
  const [, N, r, p, salt = '', hash = ''] = stored.split('$');
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(hash, 'base64'));
}

function derive(password: string, salt: string, cost: ScryptCost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, HASH_BYTES, cost, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}
