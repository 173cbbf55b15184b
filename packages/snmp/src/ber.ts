/** The part of the Basic Encoding Rules that SNMP uses (RFC 3417, section 8). */
import { MAX_OID_LENGTH, MAX_SUBIDENTIFIER, type Oid } from './oid';

export const INTEGER = 0x02;
export const OCTET_STRING = 0x04;
export const NULL = 0x05;
export const OBJECT_IDENTIFIER = 0x06;
export const SEQUENCE = 0x30;

const MORE = 0x80;

/** Reads elements in turn. Every read either moves forward within `end` or throws. */
export class Reader {
  readonly #bytes: Buffer;
  readonly #end: number;
  offset: number;

  constructor(bytes: Buffer, offset = 0, end = bytes.length) {
    this.#bytes = bytes;
    this.#end = end;
    this.offset = offset;
  }

  get remaining(): number {
    return this.#end - this.offset;
  }

  peek(): number {
    const octet = this.#bytes[this.offset];
    if (octet === undefined || this.offset >= this.#end) throw new RangeError('Cut short');
    return octet;
  }

  /** Steps over the next element and returns a reader of its contents. */
  enter(tag = SEQUENCE): Reader {
    if (this.#octet() !== tag) throw new RangeError('Unexpected tag');
    const length = this.#length();
    if (length > this.remaining) throw new RangeError('Cut short');
    this.offset += length;
    return new Reader(this.#bytes, this.offset - length, this.offset);
  }

  /** The unread contents, sharing the datagram's memory. */
  rest(): Buffer {
    return this.#bytes.subarray(this.offset, this.#end);
  }

  octets(tag = OCTET_STRING): Buffer {
    return this.enter(tag).rest();
  }

  integer(): number {
    const contents = this.enter(INTEGER);
    const sign = contents.peek() & MORE ? -1 : 0;
    return contents.#digits(sign);
  }

  /** The top bit is no sign here, since some agents leave out the leading zero. */
  unsigned(tag: number): number {
    return this.enter(tag).#digits(0);
  }

  oid(): Oid {
    const contents = this.enter(OBJECT_IDENTIFIER);
    // Some agents send "no OID" with no contents at all.
    const first = contents.remaining > 0 ? contents.#subidentifier() : 0;
    const root = Math.min(Math.floor(first / 40), 2);
    const oid = [root, first - root * 40];
    while (contents.remaining > 0) oid.push(contents.#subidentifier());
    if (oid.length > MAX_OID_LENGTH) throw new RangeError('OID too long');
    return oid;
  }

  #octet(): number {
    const octet = this.peek();
    this.offset++;
    return octet;
  }

  #length(): number {
    const first = this.#octet();
    if (first < MORE) return first;
    if (first === MORE) throw new RangeError('Indefinite length');
    let length = 0;
    for (let left = first - MORE; left > 0; left--) length = length * 256 + this.#octet();
    return length;
  }

  #digits(start: number): number {
    let value = start;
    do value = value * 256 + this.#octet();
    while (this.remaining > 0);
    if (!Number.isSafeInteger(value)) throw new RangeError('Integer too long');
    return value;
  }

  #subidentifier(): number {
    let value = 0;
    let octet;
    do {
      octet = this.#octet();
      value = value * 128 + (octet & ~MORE);
    } while (octet & MORE);
    if (value > MAX_SUBIDENTIFIER) throw new RangeError('Sub-identifier too large');
    return value;
  }
}

function headerOf(tag: number, length: number): number[] {
  if (length < MORE) return [tag, length];
  return length < 256 ? [tag, MORE | 1, length] : [tag, MORE | 2, length >> 8, length & 0xff];
}

export function element(tag: number, ...contents: readonly ArrayLike<number>[]): Buffer {
  let length = 0;
  for (const part of contents) length += part.length;
  const header = headerOf(tag, length);
  const bytes = Buffer.allocUnsafe(header.length + length);
  bytes.set(header);
  let offset = header.length;
  for (const part of contents) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

export function integer(value: number | bigint, tag = INTEGER): Buffer {
  const digits: number[] = [];
  for (let rest = BigInt(value); ; rest >>= 8n) {
    digits.unshift(Number(rest & 0xffn));
    if (rest >= -128n && rest < 128n) return element(tag, digits);
  }
}

export function octetString(value: Uint8Array | string): Buffer {
  return element(OCTET_STRING, typeof value === 'string' ? Buffer.from(value) : value);
}

export function objectIdentifier(oid: Oid): Buffer {
  const octets: number[] = [];
  for (const subidentifier of oid.toSpliced(0, 2, (oid[0] ?? 0) * 40 + (oid[1] ?? 0))) {
    for (let shift = 28; shift > 0; shift -= 7) {
      if (subidentifier >>> shift) octets.push(((subidentifier >>> shift) & 0x7f) | MORE);
    }
    octets.push(subidentifier & 0x7f);
  }
  return element(OBJECT_IDENTIFIER, octets);
}

/** What `decode` makes of bytes from the network, or nothing if they are damaged. */
export function unlessDamaged<T>(decode: () => T): T | undefined {
  try {
    return decode();
  } catch {
    return undefined;
  }
}
