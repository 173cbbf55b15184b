/**
 * net-snmp, with three faults mended that no guard on its socket can reach: in OIDs, in DES and in
 * its store of keys. library.test.ts shows each in the library as it is shipped.
 */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./net-snmp.d.ts" />
import asn1 from 'asn1-ber';
import { LRUCache } from 'lru-cache';
import netSnmp, { type Secret } from 'net-snmp';
import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import { MAX_OID_LENGTH, MAX_SUBIDENTIFIER, type Oid } from './oid';

const { Authentication, Encryption, ObjectType, PrivProtocols } = netSnmp;
export { netSnmp };

const MORE = 0x80;
const numbers = Array.from({ length: MAX_OID_LENGTH }, () => 0);

/**
 * The library garbles empty OIDs and those from 2.40 on, and turning each into text makes a walk
 * much dearer. It only passes them on, so here they stay numbers.
 */
export class Reader extends asn1.Ber.Reader {
  readOID(): Oid {
    if (this.readSequence(ObjectType.OID) === null) throw new RangeError('Cut short');
    const { _buf: bytes, _offset: start } = this;
    const end = (this._offset += this._len);
    let count = 1;
    for (let at = start; at < end; count++) {
      if (count === MAX_OID_LENGTH) throw new RangeError('OID too long');
      let octet = bytes[at++] ?? MORE;
      let number = octet & ~MORE;
      while (octet & MORE) {
        octet = bytes[at++] ?? MORE;
        number = number * 128 + (octet & ~MORE);
        if (at > end || number > MAX_SUBIDENTIFIER) throw new RangeError('Not an OID');
      }
      numbers[count] = number;
    }
    const oid = numbers.slice(0, count);
    const first = oid[1] ?? 0;
    oid[0] = Math.min(Math.floor(first / 40), 2);
    oid[1] = first - oid[0] * 40;
    return oid;
  }
}

/** A new buffer for each request, and a `copy` for each varbind, add a tenth to a walk's cost. */
class Writer extends asn1.Ber.Writer {
  constructor() {
    super({ size: 1, growthFactor: 8 });
    this._buf = Buffer.allocUnsafe((this._size = 1024));
  }

  writeOID(oid: Oid): void {
    const octets: number[] = [];
    for (let at = 1; at < Math.max(2, oid.length); at++) {
      const number = (oid[at] ?? 0) + (at === 1 ? (oid[0] ?? 0) * 40 : 0);
      for (let shift = 28; shift > 0; shift -= 7) {
        if (number >>> shift) octets.push(((number >>> shift) & 0x7f) | MORE);
      }
      octets.push(number & 0x7f);
    }
    this.writeByte(ObjectType.OID);
    this.writeLength(octets.length);
    this._ensure(octets.length);
    for (const octet of octets) this._buf[this._offset++] = octet;
  }

  _shift(start: number, length: number, by: number): void {
    this._buf.copyWithin(start + by, start, start + length);
    this._offset += by;
  }
}

Object.assign(asn1.Ber, { Reader, Writer });

const STRETCHED_OCTETS = 1024 * 1024;
const keys = new LRUCache<string, { master: Buffer; engineId?: Buffer; local: Buffer }>({
  max: 4096,
});

// RFC 3414, section 2.6. The library hashes a megabyte for each new engine ID and keeps the result
// for good, which any sender of traps could exploit. Here that step depends on the password alone.
Authentication.passwordToKey = (protocol, password, engineId) => {
  const hash = () => createHash(Authentication.algorithms[protocol]?.CRYPTO_ALGORITHM ?? '');
  const name = `${protocol} ${Buffer.from(password).toString('hex')}`;
  let key = keys.get(name);
  if (!key) {
    const master = hash().update(Buffer.alloc(STRETCHED_OCTETS, password)).digest();
    keys.set(name, (key = { master, local: master }));
  }
  if (!key.engineId?.equals(engineId)) {
    key.engineId = Buffer.from(engineId);
    key.local = hash().update(key.master).update(engineId).update(key.master).digest();
  }
  return key.local;
};

const DES_BLOCK = 8;

/** OpenSSL 3 hides DES behind a flag, but triple DES with one key thrice is the same cipher. */
function desParameters(salt: Buffer, [password, hash, { engineID }]: Secret) {
  const secret = Authentication.passwordToKey(hash, password, engineID);
  const key = Buffer.alloc(3 * DES_BLOCK, secret.subarray(0, DES_BLOCK));
  const iv = salt.map((octet, at) => octet ^ secret.readUInt8(DES_BLOCK + at));
  return ['des-ede3-cbc', key, iv] as const;
}

Encryption.algorithms[PrivProtocols.des] = {
  encryptPdu(plain: Buffer, _: number, ...secret: Secret) {
    const salt = randomBytes(DES_BLOCK);
    const padded = Buffer.concat([plain], Math.ceil(plain.length / DES_BLOCK) * DES_BLOCK);
    const cipher = createCipheriv(...desParameters(salt, secret)).setAutoPadding(false);
    const encryptedPdu = Buffer.concat([cipher.update(padded), cipher.final()]);
    return { encryptedPdu, msgPrivacyParameters: salt };
  },
  decryptPdu(encrypted: Buffer, _: number, salt: Buffer, ...secret: Secret) {
    const cipher = createDecipheriv(...desParameters(salt, secret)).setAutoPadding(false);
    return Buffer.concat([cipher.update(encrypted), cipher.final()]);
  },
};
