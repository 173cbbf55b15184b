/** The part of X.690's Basic Encoding Rules that SNMP uses (RFC 3417, section 8). */

export type Arcs = readonly number[];

export class BerError extends Error {}

const MAX_DATAGRAM = 65_535;
const MAX_ARC = 0xffff_ffff;
const MAX_ARCS = 128;

export const parseArcs = (dotted: string): number[] => dotted.split('.').map(Number);

/** Lexicographic order, in which a prefix comes first. */
export function compareArcs(a: Arcs, b: Arcs): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a[i] !== b[i]) return (a[i] ?? 0) - (b[i] ?? 0);
  }
  return a.length - b.length;
}

/** Compares from the end, where two OIDs of one agent differ. */
export function startsWith(arcs: Arcs, prefix: Arcs): boolean {
  let unchecked = prefix.length;
  while (unchecked > 0 && arcs[unchecked - 1] === prefix[unchecked - 1]) unchecked--;
  return unchecked === 0;
}

export class BerWriter {
  /** Twice the largest datagram, so that one element too many still fits and can be taken back. */
  private readonly bytes = new Uint8Array(2 * MAX_DATAGRAM);
  length = 0;

  /** Starts an element. Pass the result to `close` once its contents are written. */
  open(tag: number): number {
    this.bytes[this.length] = tag;
    this.length += 2;
    return this.length;
  }

  close(start: number): void {
    const size = this.length - start;
    if (size < 0x80) {
      this.bytes[start - 1] = size;
      return;
    }
    const digits = size < 0x100 ? [size] : [size >> 8, size & 0xff];
    this.bytes.copyWithin(start + digits.length, start, this.length);
    this.bytes.set([0x80 | digits.length, ...digits], start - 1);
    this.length += digits.length;
  }

  integer(tag: number, value: number): void {
    const start = this.open(tag);
    let size = 1;
    for (let limit = 0x80; value >= limit || value < -limit; limit *= 0x100) size++;
    for (let i = size - 1, rest = value; i >= 0; i--, rest = Math.floor(rest / 0x100)) {
      this.bytes[start + i] = rest & 0xff;
    }
    this.length += size;
    this.close(start);
  }

  unsigned64(tag: number, value: bigint): void {
    const digits = [Number(value & 0xffn)];
    for (let rest = value; rest > 0x7fn;) {
      rest >>= 8n;
      digits.unshift(Number(rest & 0xffn));
    }
    this.octets(tag, digits);
  }

  octets(tag: number, value: ArrayLike<number>): void {
    const start = this.open(tag);
    this.bytes.set(value, start);
    this.length += value.length;
    this.close(start);
  }

  oid(tag: number, arcs: Arcs): void {
    const start = this.open(tag);
    this.arc((arcs[0] ?? 0) * 40 + (arcs[1] ?? 0));
    for (let i = 2; i < arcs.length; i++) this.arc(arcs[i] ?? 0);
    this.close(start);
  }

  copy(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }

  private arc(arc: number): void {
    if (arc >= 0x80) {
      for (let shift = 28; shift > 0; shift -= 7) {
        if (arc >>> shift) this.bytes[this.length++] = (arc >>> shift) | 0x80;
      }
    }
    this.bytes[this.length++] = arc & 0x7f;
  }
}

/** Reads elements one after another, and throws `BerError` at anything malformed. */
export class BerReader {
  private readonly bytes: Uint8Array;
  private position: number;
  private readonly end: number;

  constructor(bytes: Uint8Array, start = 0, end = bytes.length) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  get done(): boolean {
    return this.position >= this.end;
  }

  get nextTag(): number {
    return this.bytes[this.position] ?? -1;
  }

  /** A reader of the next element's contents. */
  enter(tag: number): BerReader {
    if (this.byte() !== tag) throw new BerError(`Expected tag ${tag}`);
    let size = this.byte();
    if (size === 0x80) throw new BerError('SNMP forbids the indefinite length');
    if (size > 0x80) {
      let digits = size & 0x7f;
      for (size = 0; digits > 0; digits--) size = size * 0x100 + this.byte();
    }
    if (size > this.end - this.position) throw new BerError('An element overruns its container');
    this.position += size;
    return new BerReader(this.bytes, this.position - size, this.position);
  }

  octets(tag: number): Uint8Array {
    const { position, end } = this.enter(tag);
    return new Uint8Array(this.bytes.subarray(position, end));
  }

  integer(tag: number): number {
    const contents = this.enter(tag);
    let value = (contents.byte() << 24) >> 24;
    while (!contents.done) value = value * 0x100 + contents.byte();
    if (!Number.isSafeInteger(value)) throw new BerError('An integer is too long');
    return value;
  }

  unsigned64(tag: number): bigint {
    return this.octets(tag).reduce((value, digit) => (value << 8n) | BigInt(digit), 0n);
  }

  oid(tag: number): number[] {
    const contents = this.enter(tag);
    const first = contents.arc();
    const root = Math.min(2, Math.floor(first / 40));
    const arcs = [root, first - root * 40];
    while (!contents.done) arcs.push(contents.arc());
    if (arcs.length > MAX_ARCS) throw new BerError('An OID is too long');
    return arcs;
  }

  private arc(): number {
    for (let arc = 0; arc <= MAX_ARC;) {
      const byte = this.byte();
      arc = arc * 0x80 + (byte & 0x7f);
      if (byte < 0x80 && arc <= MAX_ARC) return arc;
    }
    throw new BerError('An arc is too large');
  }

  private byte(): number {
    if (this.done) throw new BerError('The datagram is cut short');
    return this.bytes[this.position++] ?? 0;
  }
}
