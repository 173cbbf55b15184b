/** Lays out and takes apart messages by hand, for tests that send what no agent should. */
import { netSnmp, Reader } from '../library';
import { parseOid } from '../oid';

export const PDU = {
  get: 0xa0,
  getNext: 0xa1,
  response: 0xa2,
  set: 0xa3,
  getBulk: 0xa5,
  inform: 0xa6,
  trap: 0xa7,
  report: 0xa8,
};
const TAGS = { Integer: 0x02, Counter32: 0x41, Gauge32: 0x42, TimeTicks: 0x43 };
const LEVELS = ['noAuthNoPriv', 'authNoPriv', undefined, 'authPriv'];
const { Authentication, AuthProtocols, Encryption, PrivProtocols } = netSnmp;

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

export function element(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const length = body.length < 128 ? [body.length] : [0x82, body.length >> 8, body.length & 0xff];
  return Buffer.concat([Buffer.of(tag, ...length), body]);
}

const sequence = (...parts) => element(0x30, ...parts);
const octets = (contents) => element(0x04, contents);
const base256 = (n) => [...(n > 127 ? base256(Math.floor(n / 256)) : []), n % 256];
const integer = (n, tag = TAGS.Integer) => element(tag, base256(n));
const base128 = (n, more = 0) => [...(n > 127 ? base128(n >>> 7, 0x80) : []), (n & 127) | more];
const oidOf = ([a, b, ...rest]) =>
  element(
    0x06,
    [a * 40 + b, ...rest].flatMap((n) => base128(n)),
  );

export const varbind = (oid, encodedValue) => sequence(oidOf(oid), encodedValue);

function encodeValue({ type, value }) {
  if (type === 'ObjectIdentifier') return oidOf(parseOid(value));
  return type === 'OctetString' ? octets(value) : integer(value, TAGS[type]);
}

export const encodeBindings = (bindings) =>
  Buffer.concat(
    bindings.map(({ oid, value }) => varbind(oid, value ? encodeValue(value) : hex('0500'))),
  );

export const encodePdu = (id, { type, encodedBindings, status = 0, index = 0 }) =>
  element(type, integer(id), integer(status), integer(index), sequence(encodedBindings));

export const encodeCommunityMessage = (version, community, pdu) =>
  sequence(integer(version === '1' ? 0 : 1), octets(community), pdu);

function cipherOf({ authProtocol, privProtocol, privKey }, { id, boots, time }) {
  const protocol = PrivProtocols[privProtocol];
  const { encryptPdu, decryptPdu } = Encryption.algorithms[protocol];
  const secret = [
    privKey,
    AuthProtocols[authProtocol],
    { engineID: id, engineBoots: boots, engineTime: time },
  ];
  return {
    encrypt: (plain) => encryptPdu(plain, protocol, ...secret),
    decrypt: (encrypted, salt) => decryptPdu(encrypted, protocol, salt, ...secret),
  };
}

const digestOf = (message, { authProtocol, authKey }, engine) =>
  Authentication.calculateDigest(message, AuthProtocols[authProtocol], authKey, engine.id);

/** A v3 message at the level that the keys give. */
export function seal({ id, user, reportable, engine }, keys, pdu) {
  const scoped = sequence(octets(engine.id), octets(''), pdu);
  const sealed = keys.privKey && cipherOf(keys, engine).encrypt(scoped);
  const flags = (keys.authKey ? 1 : 0) | (sealed ? 2 : 0) | (reportable ? 4 : 0);
  const stamp = [octets(engine.id), integer(engine.boots), integer(engine.time), octets(user)];
  const message = (digest) =>
    sequence(
      integer(3),
      sequence(integer(id), integer(65_507), octets([flags]), integer(3)),
      octets(sequence(...stamp, octets(digest), octets(sealed ? sealed.msgPrivacyParameters : ''))),
      sealed ? octets(sealed.encryptedPdu) : scoped,
    );
  return message(keys.authKey ? digestOf(message(Buffer.alloc(12)), keys, engine) : '');
}

/** The elements inside the first element of the bytes. */
function partsOf(bytes) {
  const contents = (reader) => reader.readString(reader.peek(), true);
  const reader = new Reader(contents(new Reader(bytes)));
  const parts = [];
  for (let start = 0; reader.remain > 0; start = reader.offset) {
    const part = { tag: reader.peek(), contents: contents(reader) };
    parts.push({ ...part, whole: reader._buf.subarray(start, reader.offset) });
  }
  return parts;
}

const numberIn = ({ whole }) => new Reader(whole).readInt();

function readPdu({ tag, whole }) {
  const [id, , index, list] = partsOf(whole);
  const bindings = partsOf(list.whole).map(({ contents }) => ({
    oid: new Reader(contents).readOID(),
  }));
  return {
    type: tag,
    id: numberIn(id),
    index: numberIn(index),
    encodedBindings: list.contents,
    bindings,
  };
}

/** With keys, it throws unless they signed the message. */
export function readMessage(datagram, keys) {
  const [version, second, third, data] = partsOf(datagram);
  if (numberIn(version) !== 3) {
    const community = second.contents.toString();
    return { version: numberIn(version) ? '2c' : '1', community, pdu: readPdu(third) };
  }
  const [id, , flags] = partsOf(second.whole);
  const [engineId, boots, time, user, digest, salt] = partsOf(third.contents);
  const engine = { id: engineId.contents, boots: numberIn(boots), time: numberIn(time) };
  const level = LEVELS[flags.contents[0] & 3];
  const header = { id: numberIn(id), level, engine, user: user.contents.toString() };
  if (keys) {
    const at = datagram.indexOf(digest.contents);
    const unsigned = Buffer.from(datagram).fill(0, at, at + digest.contents.length);
    if (!digestOf(unsigned, keys, engine).equals(digest.contents)) throw new Error('Not signed');
  }
  if (level !== 'authPriv') return { ...header, pdu: readPdu(partsOf(data.whole)[2]) };
  const plain = keys && cipherOf(keys, engine).decrypt(data.contents, salt.contents);
  return { ...header, pdu: plain && readPdu(partsOf(plain)[2]) };
}
