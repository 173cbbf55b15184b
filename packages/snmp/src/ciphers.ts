/** The cryptography of the user-based security model: RFC 3414, RFC 3826 and RFC 7860. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./net-snmp.d.ts" />
import netSnmp from 'net-snmp';
import { createCipheriv, createDecipheriv, createHash, createHmac, randomBytes } from 'node:crypto';
import type { Engine } from './message';
import type { AuthProtocol, PrivProtocol } from './model';

export interface Authentication {
  readonly protocol: AuthProtocol;
  readonly key: string;
}

export interface Privacy {
  readonly protocol: PrivProtocol;
  readonly key: string;
  /** The hash that turns the key into the cipher's. */
  readonly hash: AuthProtocol;
}

interface Encrypted {
  readonly payload: Buffer;
  readonly salt: Buffer;
}

const STRETCHED_OCTETS = 1024 * 1024;
const MAX_MASTER_KEYS = 4096;
const masterKeys = new Map<string, Buffer>();

const hashName = (protocol: AuthProtocol) => (protocol === 'sha' ? 'sha1' : protocol);

/**
 * RFC 3414, section 2.6. net-snmp hashes a megabyte for each new engine ID and keeps the result
 * for good, which any sender of traps could exploit. Here that step depends on the password alone.
 */
function localKey(protocol: AuthProtocol, password: string, engine: Engine): Buffer {
  const hash = () => createHash(hashName(protocol));
  const name = `${protocol} ${password}`;
  let master = masterKeys.get(name);
  if (!master) {
    if (masterKeys.size >= MAX_MASTER_KEYS) masterKeys.clear();
    master = hash().update(Buffer.alloc(STRETCHED_OCTETS, password)).digest();
    masterKeys.set(name, master);
  }
  return hash().update(master).update(engine.id).update(master).digest();
}

export function digestLength({ protocol }: Authentication): number {
  return netSnmp.Authentication.getParametersLength(netSnmp.AuthProtocols[protocol]);
}

export function digestOf(message: Buffer, auth: Authentication, engine: Engine): Buffer {
  const hmac = createHmac(hashName(auth.protocol), localKey(auth.protocol, auth.key, engine));
  return hmac.update(message).digest().subarray(0, digestLength(auth));
}

const DES_BLOCK = 8;

/** OpenSSL 3 hides DES behind a flag, but triple DES with one key thrice is the same cipher. */
function desParameters(privacy: Privacy, engine: Engine, salt: Buffer) {
  const secret = localKey(privacy.hash, privacy.key, engine);
  const key = Buffer.alloc(3 * DES_BLOCK, secret.subarray(0, DES_BLOCK));
  const iv = salt.map((octet, at) => octet ^ secret.readUInt8(DES_BLOCK + at));
  return ['des-ede3-cbc', key, iv] as const;
}

function aesParameters({ key, hash }: Privacy, { id, boots, time }: Engine) {
  const engine = { engineID: id, engineBoots: boots, engineTime: time };
  return [key, netSnmp.AuthProtocols[hash], engine] as const;
}

export function encrypt(plain: Buffer, privacy: Privacy, engine: Engine): Encrypted {
  if (privacy.protocol === 'des') {
    const salt = randomBytes(DES_BLOCK);
    const padded = Buffer.concat([plain], Math.ceil(plain.length / DES_BLOCK) * DES_BLOCK);
    const cipher = createCipheriv(...desParameters(privacy, engine, salt)).setAutoPadding(false);
    return { payload: Buffer.concat([cipher.update(padded), cipher.final()]), salt };
  }
  const protocol = netSnmp.PrivProtocols[privacy.protocol];
  const result = netSnmp.Encryption.encryptPdu(protocol, plain, ...aesParameters(privacy, engine));
  return { payload: result.encryptedPdu, salt: result.msgPrivacyParameters };
}

export function decrypt({ payload, salt }: Encrypted, privacy: Privacy, engine: Engine): Buffer {
  if (privacy.protocol === 'des') {
    const cipher = createDecipheriv(...desParameters(privacy, engine, salt)).setAutoPadding(false);
    return Buffer.concat([cipher.update(payload), cipher.final()]);
  }
  const protocol = netSnmp.PrivProtocols[privacy.protocol];
  return netSnmp.Encryption.decryptPdu(protocol, payload, salt, ...aesParameters(privacy, engine));
}
