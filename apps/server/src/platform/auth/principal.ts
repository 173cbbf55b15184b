import type { Caller } from '@atm-console/contract';
import { createHash, randomBytes } from 'node:crypto';

/** Who is behind a session cookie or a bearer token. */
export interface Principal {
  readonly caller: Caller;
  /** The user who logged in, or who made the token. */
  readonly userId: string | null;
  /** Set if the caller logged in. */
  readonly sessionHash?: string;
  readonly lastUsedAt: string | null;
  recordUse(time: string): Promise<unknown>;
}

export function generateSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** The store holds only this. A secret is random, so it needs no salt or stretching. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('base64url');
}
