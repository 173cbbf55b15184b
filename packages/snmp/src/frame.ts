/**
 * The guard's look at a datagram. net-snmp checks no length against the element around it, and
 * tells neither a message's header nor the size of its varbinds.
 */
import type { WireValue } from '@atm-console/mib';
import { netSnmp, Reader } from './library';
import type { Oid } from './oid';
import { isOrdinary, readOddValue, unsignedIn } from './varbinds';

/** What is known of a varbind before the library reads it. */
export interface Slot {
  readonly tag: number;
  readonly octets: number;
  /** Set if the library is shown an Opaque in the place of a value that it would fail on. */
  readonly odd?: { readonly value?: WireValue };
}

export interface Layout {
  readonly type: number;
  readonly id: number;
  readonly slots: readonly Slot[];
  /** Of a report: the counter that names what went wrong. */
  readonly reason?: Oid;
  /** Of a v1 trap. */
  readonly uptime?: number;
  /** A copy of the bytes that the library can read, if it cannot read them as they are. */
  readonly mended?: Buffer;
}

/** A message's header. Its `id` pairs a reply with its request. */
export type Frame = CommunityFrame | V3Frame;
export type CommunityFrame = ReturnType<typeof readCommunityFrame>;
export type V3Frame = ReturnType<typeof readV3Frame>;

const { Integer, OctetString, OID, IpAddress, TimeTicks, Opaque } = netSnmp.ObjectType;
const SEQUENCE = 0x30;
const VERSIONS = ['1', '2c', undefined, '3'] as const;
/** By the two lowest of a message's flags (RFC 3412, section 6.4). */
const LEVELS = ['noAuthNoPriv', 'authNoPriv', undefined, 'authPriv'] as const;
const REPORTABLE = 4;
const USM = 3;
const NO_ADDRESS = Buffer.of(IpAddress, 4, 0, 0, 0, 0);

/** Each method throws unless the next element has the tag and ends by `limit`. */
class StrictReader extends Reader {
  /** Returns where the element ends. */
  enter(limit: number, tag?: number): number {
    const isWhole = this.readSequence(tag) !== null && this._offset + this._len <= limit;
    if (!isWhole) throw new RangeError('Cut short');
    return this._offset + this._len;
  }

  skip(limit: number, tag?: number): void {
    this._offset = this.enter(limit, tag);
  }

  octets(limit: number, tag = OctetString): Buffer {
    this.skip(limit, tag);
    return this._buf.subarray(this._offset - this._len, this._offset);
  }

  integer(limit: number): number {
    const value = this.readInt(Integer);
    if (value === null || this._offset > limit) throw new RangeError('Cut short');
    return value;
  }
}

/** Nothing if the datagram is damaged or is not SNMP. */
export function readFrame(datagram: Buffer): Frame | undefined {
  try {
    const reader = new StrictReader(datagram);
    const end = reader.enter(datagram.length, SEQUENCE);
    const bytes = (reader._buf = end < datagram.length ? datagram.subarray(0, end) : datagram);
    const version = VERSIONS[reader.integer(end)];
    if (version === '3') return readV3Frame(reader, bytes);
    return version && readCommunityFrame(reader, bytes, version);
  } catch {
    return undefined;
  }
}

function readCommunityFrame(reader: StrictReader, bytes: Buffer, version: '1' | '2c') {
  const community = reader.octets(bytes.length).toString();
  const layout = readLayout(reader, bytes.length);
  return { version, bytes, id: layout.id, community, layout } as const;
}

/** Its `digest` is a view into `bytes`, and its `layout` is unknown if it is encrypted. */
function readV3Frame(reader: StrictReader, bytes: Buffer) {
  const headerEnd = reader.enter(bytes.length, SEQUENCE);
  const id = reader.integer(headerEnd);
  reader.skip(headerEnd, Integer);
  const flags = reader.octets(headerEnd).readUInt8();
  const level = LEVELS[flags & 3];
  if (!level || reader.integer(headerEnd) !== USM) throw new RangeError('Unknown security');

  const securityEnd = reader.enter(bytes.length, OctetString);
  const end = reader.enter(securityEnd, SEQUENCE);
  const engine = { id: reader.octets(end), boots: reader.integer(end), time: reader.integer(end) };
  const user = reader.octets(end).toString();
  const digest = reader.octets(end);
  reader.skip(end, OctetString);
  reader._offset = securityEnd;

  if (level === 'authPriv') reader.skip(bytes.length, OctetString);
  const layout = level === 'authPriv' ? undefined : readScopedLayout(bytes, securityEnd);
  const reportable = (flags & REPORTABLE) !== 0;
  return { version: '3', bytes, id, level, reportable, engine, user, digest, layout } as const;
}

/** Throws if the scoped PDU is damaged. */
export function readScopedLayout(bytes: Buffer, start = 0): Layout {
  const reader = new StrictReader(bytes);
  reader._offset = start;
  const end = reader.enter(bytes.length, SEQUENCE);
  reader.skip(end, OctetString);
  reader.skip(end, OctetString);
  if (reader.peek() === netSnmp.PduType.Trap) throw new RangeError('A v1 trap');
  return readLayout(reader, end);
}

function readLayout(reader: StrictReader, limit: number): Layout {
  const type = reader.peek() ?? 0;
  const end = reader.enter(limit);
  if (type === netSnmp.PduType.Trap) return readTrapLayout(reader, end, limit);
  const id = reader.integer(end);
  reader.skip(end, Integer);
  reader.skip(end, Integer);
  const listStart = reader._offset;
  const { slots, mended } = readSlots(reader, end, limit);
  if (type !== netSnmp.PduType.Report || slots.length === 0) return { type, id, slots, mended };
  reader._offset = listStart;
  reader.enter(reader.enter(end));
  return { type, id, slots, mended, reason: reader.readOID() };
}

/** RFC 1157, section 4.1.6. An agent without an IPv4 address may send an empty one. */
function readTrapLayout(reader: StrictReader, end: number, limit: number): Layout {
  reader.skip(end, OID);
  const addressStart = reader._offset;
  const hasAddress = reader.octets(end, IpAddress).length === 4;
  const addressEnd = reader._offset;
  reader.skip(end, Integer);
  reader.skip(end, Integer);
  const uptime = unsignedIn(reader.octets(end, TimeTicks));
  const { slots, mended: bytes = reader._buf } = readSlots(reader, end, limit);
  // The library ignores the lengths around the address, so they need no correcting.
  const mended = hasAddress
    ? bytes
    : Buffer.concat([bytes.subarray(0, addressStart), NO_ADDRESS, bytes.subarray(addressEnd)]);
  return { type: netSnmp.PduType.Trap, id: 0, slots, uptime, mended };
}

function readSlots(reader: StrictReader, pduEnd: number, limit: number) {
  const bytes = reader._buf;
  const listEnd = reader.enter(pduEnd, SEQUENCE);
  // The library would read on past the list.
  let mended = listEnd < limit ? Buffer.from(bytes).fill(0, listEnd, limit) : undefined;
  const slots: Slot[] = [];
  for (let start = reader._offset; start < listEnd; start = reader._offset) {
    const end = reader.enter(listEnd, SEQUENCE);
    reader.skip(end, OID);
    const at = reader._offset;
    const tag = bytes[at] ?? 0;
    const isLast = reader.enter(end) === end;
    if (isLast && isOrdinary(tag, reader._len, bytes[reader._offset] ?? 0, end - at)) {
      slots.push({ tag, octets: end - start });
    } else {
      const contents = bytes.subarray(reader._offset, reader._offset + reader._len);
      const value = readOddValue(tag, contents, bytes.subarray(at, end));
      slots.push({ tag, octets: end - start, odd: { value } });
      (mended ??= Buffer.from(bytes)).set(opaqueHeader(end - at), at);
    }
    reader._offset = end;
  }
  return { slots, mended };
}

/** Of an Opaque that takes up this many octets in all. */
function opaqueHeader(octets: number): number[] {
  if (octets - 2 < 0x80) return [Opaque, octets - 2];
  return [Opaque, 0x82, (octets - 4) >> 8, (octets - 4) & 0xff];
}
