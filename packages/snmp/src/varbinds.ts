/** Values as the rest of the program has them, to and from the forms of net-snmp. */
import type { WireType, WireValue } from '@atm-console/mib';
import type { Value, Varbind } from 'net-snmp';
import { isIPv4 } from 'node:net';
import type { Slot } from './frame';
import { netSnmp, Reader } from './library';
import { formatOid, parseOid, type Oid } from './oid';

/** A varbind as it came. NULL, the exceptions and types outside SMIv2 have no value. */
export interface ReceivedBinding {
  readonly oid: Oid;
  readonly value?: WireValue;
  readonly endOfView: boolean;
  /** Its size in the datagram. */
  readonly octets: number;
}

const { ObjectType } = netSnmp;
const { Integer, IpAddress, Counter32, Gauge32, TimeTicks, Counter64, EndOfMibView } = ObjectType;
const NUMBERS = ['Integer', 'Counter32', 'Gauge32', 'TimeTicks', 'Counter64'] as const;
const OTHERS = ['OctetString', 'Opaque', 'ObjectIdentifier', 'IpAddress'] as const;
const tagOf = (type: WireType) => ObjectType[type === 'ObjectIdentifier' ? 'OID' : type];
const TYPES = new Map([...NUMBERS, ...OTHERS].map((type) => [tagOf(type), type]));
const EMPTY = [ObjectType.Null, ObjectType.NoSuchObject, ObjectType.NoSuchInstance, EndOfMibView];

const isUnsigned32 = (tag: number) => tag === Counter32 || tag === Gauge32 || tag === TimeTicks;

/** Whether the library reads such a value rightly, and can write it back to answer an inform. */
export function isOrdinary(tag: number, length: number, firstOctet: number, octets: number) {
  if (tag === Integer) return length > 0 && length <= 4;
  if (isUnsigned32(tag)) return length > 0 && firstOctet < 0x80 && length <= (firstOctet ? 4 : 5);
  if (tag === IpAddress) return length === 4;
  if (tag === Counter64) return length > 0;
  return TYPES.has(tag) || (EMPTY.includes(tag) && octets === 2);
}

/** The top bit is no sign here, since some agents leave out the leading zero. */
export function unsignedIn(contents: Buffer): number {
  const value = parseInt(contents.toString('hex'), 16);
  if (!Number.isSafeInteger(value)) throw new RangeError('Not a number');
  return value;
}

/** Throws if the value is damaged. */
export function readOddValue(tag: number, contents: Buffer, element: Buffer) {
  if (isUnsigned32(tag)) return fromLibrary(tag, unsignedIn(contents));
  if (!TYPES.has(tag) || (tag === IpAddress && contents.length !== 4)) return undefined;
  return fromLibrary(tag, netSnmp.ObjectParser.readVarbindValue(new Reader(element), tag));
}

export function toBindings(varbinds: readonly Varbind[], slots: readonly Slot[]) {
  return slots.map(({ tag, octets, odd }, at): ReceivedBinding => {
    const { oid, value } = varbinds[at] as Varbind;
    const endOfView = tag === EndOfMibView;
    return { oid, value: odd ? odd.value : fromLibrary(tag, value), endOfView, octets };
  });
}

function fromLibrary(tag: number, value?: Value): WireValue | undefined {
  const type = TYPES.get(tag);
  if (type === 'ObjectIdentifier') return { type, value: formatOid(value as Oid) };
  if (type !== 'Counter64') return type && ({ type, value } as WireValue);
  return { type, value: BigInt.asUintN(64, BigInt(`0x${(value as Buffer).toString('hex')}`)) };
}

/** Throws a RangeError for a bad value that the library would send as another. */
export function toVarbind(oid: Oid, wire: WireValue): Varbind {
  return { oid, type: tagOf(wire.type), value: toLibrary(wire) };
}

function toLibrary({ type, value }: WireValue): Value {
  switch (type) {
    case 'OctetString':
    case 'Opaque':
      return Buffer.from(value);
    case 'ObjectIdentifier':
      return parseOid(value);
    case 'IpAddress':
      if (!isIPv4(value)) throw new RangeError(`"${value}" is not an IPv4 address`);
      return value;
    case 'Counter64': {
      if (value !== BigInt.asUintN(64, value))
        throw new RangeError(`${value} does not fit ${type}`);
      const octets = Math.floor(value.toString(2).length / 8) + 1;
      return Buffer.from(value.toString(16).padStart(2 * octets, '0'), 'hex');
    }
    default:
      return value;
  }
}
