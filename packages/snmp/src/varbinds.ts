import type { WireValue } from '@atm-console/mib';
import { isIPv4 } from 'node:net';
import * as ber from './ber';
import { formatOid, parseOid, type Oid } from './oid';

/** RFC 3416, section 3. */
export const TAGS = {
  IpAddress: 0x40,
  Counter32: 0x41,
  Gauge32: 0x42,
  TimeTicks: 0x43,
  Opaque: 0x44,
  Counter64: 0x46,
  endOfMibView: 0x82,
} as const;

const BOUNDS = {
  Integer: [-(2 ** 31), 2 ** 31],
  Counter32: [0, 2 ** 32],
  Gauge32: [0, 2 ** 32],
  TimeTicks: [0, 2 ** 32],
  Counter64: [0, 2 ** 64],
} as const;

/** A varbind to send. One without a value asks for it. */
export interface Binding {
  readonly oid: Oid;
  readonly value?: WireValue;
}

/** A varbind as it came. NULL, the exceptions and types outside SMIv2 have no value. */
export interface ReceivedBinding extends Binding {
  readonly endOfView: boolean;
  /** Its size in the datagram. */
  readonly octets: number;
}

export function readBindings(list: ber.Reader): ReceivedBinding[] {
  const bindings: ReceivedBinding[] = [];
  while (list.remaining > 0) {
    const start = list.offset;
    const pair = list.enter();
    const oid = pair.oid();
    const endOfView = pair.peek() === TAGS.endOfMibView;
    bindings.push({ oid, value: readValue(pair), endOfView, octets: list.offset - start });
  }
  return bindings;
}

function readValue(reader: ber.Reader): WireValue | undefined {
  const tag = reader.peek();
  switch (tag) {
    case ber.INTEGER:
      return { type: 'Integer', value: reader.integer() };
    case ber.OCTET_STRING:
      return { type: 'OctetString', value: reader.octets() };
    case ber.OBJECT_IDENTIFIER:
      return { type: 'ObjectIdentifier', value: formatOid(reader.oid()) };
    case TAGS.Counter32:
      return { type: 'Counter32', value: reader.unsigned(tag) };
    case TAGS.Gauge32:
      return { type: 'Gauge32', value: reader.unsigned(tag) };
    case TAGS.TimeTicks:
      return { type: 'TimeTicks', value: reader.unsigned(tag) };
    case TAGS.Opaque:
      return { type: 'Opaque', value: reader.octets(tag) };
    case TAGS.Counter64: {
      const value = BigInt(`0x${reader.octets(tag).toString('hex')}`);
      return { type: 'Counter64', value: BigInt.asUintN(64, value) };
    }
    case TAGS.IpAddress: {
      const octets = reader.octets(tag);
      return octets.length === 4 ? { type: 'IpAddress', value: octets.join('.') } : undefined;
    }
    default:
      reader.enter(tag);
      return undefined;
  }
}

/** The contents of a varbind list. Throws a RangeError for a value that its type cannot hold. */
export function encodeBindings(bindings: readonly Binding[]): Buffer {
  return Buffer.concat(
    bindings.map(({ oid, value }) =>
      ber.element(
        ber.SEQUENCE,
        ber.objectIdentifier(oid),
        value ? encodeValue(value) : ber.element(ber.NULL),
      ),
    ),
  );
}

function encodeValue({ type, value }: WireValue): Buffer {
  switch (type) {
    case 'OctetString':
      return ber.octetString(value);
    case 'Opaque':
      return ber.element(TAGS.Opaque, value);
    case 'ObjectIdentifier':
      return ber.objectIdentifier(parseOid(value));
    case 'IpAddress':
      if (!isIPv4(value)) throw new RangeError(`"${value}" is not an IPv4 address`);
      return ber.element(TAGS.IpAddress, Buffer.from(value.split('.').map(Number)));
    default: {
      const [min, limit] = BOUNDS[type];
      if (!(value >= min && value < limit)) throw new RangeError(`${value} does not fit ${type}`);
      return ber.integer(value, type === 'Integer' ? ber.INTEGER : TAGS[type]);
    }
  }
}
