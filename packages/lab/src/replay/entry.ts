import type { WireValue } from '@atm-console/mib';
import { type Arcs, parseArcs } from '../snmp/wire/ber';

/** One object of a recording, and the line on which it starts. */
export interface Entry {
  readonly line: number;
  readonly oid: Arcs;
  readonly value: WireValue;
}

/** Says what is wrong with a line. The reader of the file adds the file's name. */
export class LineError extends Error {
  line = 0;
}

/** Reads one line's worth, and puts its number on any `LineError`. */
export function atLine<T>(line: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof LineError) error.line ||= line;
    throw error;
  }
}

export function refuse(cause: string): never {
  throw new LineError(cause);
}

/** A piece of the file for a message: short, and with nothing that a terminal would obey. */
export function quoted(text: string): string {
  return `“${text.slice(0, 60).replace(/[^ -~]/g, '?')}${text.length > 60 ? '…' : ''}”`;
}

const MAX_UNSIGNED = 2 ** 32 - 1;
/** Leaves room in a datagram for the rest of the reply. */
const MAX_OCTETS = 60_000;

export function oidOf(text: string): Arcs {
  // With no MIB loaded, Net-SNMP still names the first arc.
  const dotted = text
    .replace(/^\.?iso\b/, '1')
    .replace(/^\.?ccitt\b/, '0')
    .replace(/^\./, '');
  if (/[a-z]/i.test(dotted) && /^[\w:.-]+/.test(dotted)) {
    refuse(`${quoted(text)} is not an OID in numbers. Record the walk with “snmpwalk -On”`);
  }
  const arcs = /^\d+(\.\d+){0,127}$/.test(dotted) ? parseArcs(dotted) : [];
  const [root = 3, second = 0] = arcs;
  const isValid = (root < 2 ? second < 40 : root === 2) && arcs.every((arc) => arc <= MAX_UNSIGNED);
  if (!isValid) refuse(`${quoted(text)} is not an OID`);
  return arcs.length === 1 ? [root, 0] : arcs;
}

export function numberOf(
  type: 'Integer' | 'Counter32' | 'Gauge32' | 'TimeTicks' | 'Counter64',
  digits: string,
): WireValue {
  if (!/^-?\d{1,20}$/.test(digits)) refuse(`${quoted(digits)} is not a whole number`);
  const value = BigInt(digits);
  const [min, max] = type === 'Integer' ? [-(2 ** 31), MAX_UNSIGNED] : [0, MAX_UNSIGNED];
  if (type === 'Counter64' && value === BigInt.asUintN(64, value)) return { type, value };
  if (type !== 'Counter64' && value >= min && value <= max) return { type, value: Number(value) };
  return refuse(`${digits} is out of range for ${type}`);
}

export function octetsOf(type: 'OctetString' | 'Opaque', value: Uint8Array): WireValue {
  if (value.length > MAX_OCTETS) refuse(`the value is longer than ${MAX_OCTETS} bytes`);
  return { type, value };
}

export function hexOf(text: string): Uint8Array {
  const digits = text.replace(/\s/g, '');
  if (digits.length % 2 > 0 || /[^\da-f]/i.test(digits)) {
    refuse(`${quoted(text.trim())} is not pairs of hex digits`);
  }
  return Buffer.from(digits, 'hex');
}

export function ipAddressOf(dotted: string): WireValue {
  const isValid = /^\d{1,3}(\.\d{1,3}){3}$/.test(dotted) && parseArcs(dotted).every((n) => n < 256);
  if (!isValid) refuse(`${quoted(dotted)} is not an IPv4 address`);
  return { type: 'IpAddress', value: dotted };
}
