/** The envelopes around a PDU: RFC 1157 and RFC 1901 with a community, RFC 3412 for SNMPv3. */
import * as ber from './ber';
import type { SecurityLevel } from './model';

const VERSION_NUMBERS = { '1': 0, '2c': 1, '3': 3 } as const;
const USER_SECURITY_MODEL = 3;
const LEVEL_FLAGS = { noAuthNoPriv: 0, authNoPriv: 1, authPriv: 3 } as const;
const REPORTABLE_FLAG = 4;
const MAX_DATAGRAM_OCTETS = 65_507;

export interface CommunityMessage {
  readonly version: '1' | '2c';
  readonly community: string;
  /** Positioned at the PDU. */
  readonly body: ber.Reader;
}

/** The authoritative side of an SNMPv3 exchange, with its clock (RFC 3414, section 2.2). */
export interface Engine {
  readonly id: Buffer;
  readonly boots: number;
  readonly time: number;
}

export interface V3Header {
  readonly id: number;
  readonly level: SecurityLevel;
  readonly reportable: boolean;
  readonly engine: Engine;
  readonly user: string;
}

interface V3Parts extends V3Header {
  readonly digest: Buffer;
  readonly salt: Buffer;
  /** The scoped PDU, encrypted at authPriv. */
  readonly payload: Buffer;
}

export interface V3Message extends V3Parts {
  readonly version: '3';
  /** The whole message, which the digest covers. `digest` is a view into it. */
  readonly octets: Buffer;
}

export type Message = CommunityMessage | V3Message;

export function readMessage(datagram: Buffer): Message {
  const outer = new ber.Reader(datagram);
  const body = outer.enter();
  const number = body.integer();
  if (number === VERSION_NUMBERS['3']) return readV3(body, datagram.subarray(0, outer.offset));
  const version = (['1', '2c'] as const).find((name) => VERSION_NUMBERS[name] === number);
  if (!version) throw new RangeError('Unknown version');
  return { version, community: body.octets().toString(), body };
}

function readV3(body: ber.Reader, octets: Buffer): V3Message {
  const header = body.enter();
  const id = header.integer();
  header.integer(); // msgMaxSize: a reply of ours is never larger than what it answers.
  const flags = header.enter(ber.OCTET_STRING).peek();
  const level = (['noAuthNoPriv', 'authNoPriv', 'authPriv'] as const).find(
    (name) => LEVEL_FLAGS[name] === (flags & LEVEL_FLAGS.authPriv),
  );
  if (!level || header.integer() !== USER_SECURITY_MODEL) throw new RangeError('Unknown security');
  const usm = body.enter(ber.OCTET_STRING).enter();
  return {
    version: '3',
    id,
    level,
    reportable: (flags & REPORTABLE_FLAG) !== 0,
    engine: { id: usm.octets(), boots: usm.integer(), time: usm.integer() },
    user: usm.octets().toString(),
    digest: usm.octets(),
    salt: usm.octets(),
    payload: level === 'authPriv' ? body.octets() : body.rest(),
    octets,
  };
}

export function encodeCommunityMessage(
  version: CommunityMessage['version'],
  community: string,
  pdu: Buffer,
): Buffer {
  const number = ber.integer(VERSION_NUMBERS[version]);
  return ber.element(ber.SEQUENCE, number, ber.octetString(community), pdu);
}

/** The message, and the view into it where the digest belongs. */
export function encodeV3Message(parts: V3Parts): { octets: Buffer; digest: Buffer } {
  const flags = LEVEL_FLAGS[parts.level] | (parts.reportable ? REPORTABLE_FLAG : 0);
  const header = ber.element(
    ber.SEQUENCE,
    ber.integer(parts.id),
    ber.integer(MAX_DATAGRAM_OCTETS),
    ber.octetString(Buffer.of(flags)),
    ber.integer(USER_SECURITY_MODEL),
  );
  const salt = ber.octetString(parts.salt);
  const usm = ber.element(
    ber.SEQUENCE,
    ber.octetString(parts.engine.id),
    ber.integer(parts.engine.boots),
    ber.integer(parts.engine.time),
    ber.octetString(parts.user),
    ber.octetString(parts.digest),
    salt,
  );
  const payload = parts.level === 'authPriv' ? ber.octetString(parts.payload) : parts.payload;
  const version = ber.integer(VERSION_NUMBERS['3']);
  const octets = ber.element(ber.SEQUENCE, version, header, ber.octetString(usm), payload);
  const digestEnd = octets.length - payload.length - salt.length;
  return { octets, digest: octets.subarray(digestEnd - parts.digest.length, digestEnd) };
}
