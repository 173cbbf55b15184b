/** ILMI names a neighbour by IPv4 address, while a device may be managed by its host name. */
import { LRUCache } from 'lru-cache';
import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import pLimit from 'p-limit';
import { MINUTE_MS } from '../../platform/clock';

const MAX_NAMES = 10_000;
const RENEWAL_MS = 10 * MINUTE_MS;

/** A slow resolver would otherwise take all of Node's worker threads. */
const inTurn = pLimit(1);
const asked = new LRUCache<string, true>({ max: MAX_NAMES, ttl: RENEWAL_MS });
/** A name keeps its last address while it cannot be resolved. */
const addresses = new LRUCache<string, string>({ max: MAX_NAMES });

/** Never waits, so it can be called in a transaction. A name that is not resolved stands for itself. */
export const addressOf = (host: string) => addresses.get(host) ?? host;

/** Resolves a name unless that was done lately, and says whether its address has changed. */
export async function renewAddress(host: string): Promise<boolean> {
  if (isIP(host) || asked.has(host)) return false;
  asked.set(host, true);
  const answer = await inTurn(() => lookup(host, { family: 4 })).catch(() => undefined);
  if (!answer || answer.address === addresses.get(host)) return false;
  addresses.set(host, answer.address);
  return true;
}
