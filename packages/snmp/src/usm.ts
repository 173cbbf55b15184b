/** Seals and opens SNMPv3 messages under the user-based security model (RFC 3414). */
import { timingSafeEqual } from 'node:crypto';
import * as ber from './ber';
import { decrypt, digestLength, digestOf, encrypt } from './ciphers';
import type { Authentication, Privacy } from './ciphers';
import { encodeV3Message, type Engine, type V3Header, type V3Message } from './message';
import type { SecurityLevel, V3Credentials } from './model';
import { readPdu, type Pdu } from './pdu';

export const TIME_WINDOW_SECONDS = 150;

/** The counters by which a report names what went wrong (RFC 3414, section 5). */
export const REPORTS = {
  unsupportedLevel: '1.3.6.1.6.3.15.1.1.1.0',
  notInTimeWindow: '1.3.6.1.6.3.15.1.1.2.0',
  unknownUser: '1.3.6.1.6.3.15.1.1.3.0',
  unknownEngine: '1.3.6.1.6.3.15.1.1.4.0',
  wrongDigest: '1.3.6.1.6.3.15.1.1.5.0',
  decryptionError: '1.3.6.1.6.3.15.1.1.6.0',
} as const;

export interface Keys {
  readonly auth?: Authentication;
  readonly privacy?: Privacy;
}

interface ScopedPdu {
  /** The context's engine ID and name, still encoded, since they are only ever echoed. */
  readonly context: Buffer;
  readonly pdu: Pdu;
}

const NOTHING = Buffer.alloc(0);

/** Nothing if the credentials are half filled in, which must not pass for a lower level. */
export function keysOf(credentials: V3Credentials): Keys | undefined {
  const { authProtocol, authKey, privProtocol, privKey } = credentials;
  const wantsPrivacy = Boolean(privProtocol || privKey);
  if (!authProtocol && !authKey && !wantsPrivacy) return {};
  if (!authProtocol || !authKey) return undefined;
  const auth = { protocol: authProtocol, key: authKey };
  if (!wantsPrivacy) return { auth };
  if (!privProtocol || !privKey) return undefined;
  return { auth, privacy: { protocol: privProtocol, key: privKey, hash: authProtocol } };
}

export function levelOf({ auth, privacy }: Keys): SecurityLevel {
  if (!auth) return 'noAuthNoPriv';
  return privacy ? 'authPriv' : 'authNoPriv';
}

function defaultContext(engine: Engine): Buffer {
  return Buffer.concat([ber.octetString(engine.id), ber.octetString('')]);
}

/** A message at the level that the keys give. */
export function seal(
  header: Omit<V3Header, 'level'>,
  keys: Keys,
  pdu: Buffer,
  context = defaultContext(header.engine),
): Buffer {
  const scoped = ber.element(ber.SEQUENCE, context, pdu);
  const { auth, privacy } = keys;
  const { octets, digest } = encodeV3Message({
    ...header,
    level: levelOf(keys),
    digest: auth ? Buffer.alloc(digestLength(auth)) : NOTHING,
    ...(privacy ? encrypt(scoped, privacy, header.engine) : { payload: scoped, salt: NOTHING }),
  });
  if (auth) digestOf(octets, auth, header.engine).copy(digest);
  return octets;
}

/**
 * The contents, if the keys bear out the level that the message claims. That may be lower than
 * the keys' own level, as in a report: the caller decides what to take at which level.
 */
export function open(message: V3Message, { auth, privacy }: Keys): ScopedPdu | undefined {
  if (message.level !== 'noAuthNoPriv' && !(auth && isAuthentic(message, auth))) return undefined;
  return ber.unlessDamaged(() => {
    if (message.level !== 'authPriv') return readScopedPdu(message.payload);
    return privacy && readScopedPdu(decrypt(message, privacy, message.engine));
  });
}

function isAuthentic({ octets, digest, engine }: V3Message, auth: Authentication): boolean {
  if (digest.length !== digestLength(auth)) return false;
  const start = digest.byteOffset - octets.byteOffset;
  const blanked = Buffer.from(octets).fill(0, start, start + digest.length);
  return timingSafeEqual(digest, digestOf(blanked, auth, engine));
}

function readScopedPdu(octets: Buffer): ScopedPdu {
  const fields = new ber.Reader(octets).enter();
  const context = [fields.octets(), fields.octets()].map(ber.octetString);
  return { context: Buffer.concat(context), pdu: readPdu(fields) };
}
