import type { Range, Syntax, Value, WireValue } from './model';
import { fromHex, fromText } from './octets';
import { ValueError } from './value-error';

// The limits of the base types (RFC 2578, sections 3.5 and 7.1).
const signed32: Range = [-(2 ** 31), 2 ** 31 - 1];
const unsigned32: Range = [0, 2 ** 32 - 1];
const anyLength: Range = [0, 65_535];
const maxCounter64 = 2n ** 64n - 1n;
const maxArcs = 128;

/** More labels than this are no help in a message. */
const maxLabelsListed = 10;

/** The reverse of `decodeValue`. Throws a `ValueError` for anything that the syntax forbids. */
export function encodeValue(syntax: Syntax, value: Value): WireValue {
  const { type } = syntax;
  switch (type) {
    case 'Integer':
      return { type, value: encodeNumber(syntax, value, signed32) };
    case 'Counter32':
    case 'Gauge32':
    case 'TimeTicks':
      return { type, value: encodeNumber(syntax, value, unsigned32) };
    case 'Counter64':
      return { type, value: encodeCounter64(value) };
    case 'OctetString':
    case 'Opaque':
      return { type, value: encodeOctets(syntax, value) };
    case 'ObjectIdentifier':
      return { type, value: checkOid(value) };
    case 'IpAddress':
      return { type, value: checkIpAddress(value) };
  }
}

function encodeNumber(syntax: Syntax, value: Value, limits: Range): number {
  if (syntax.enumeration) return encodeLabel(syntax.enumeration, value);
  if (typeof value !== 'number' || !Number.isInteger(value)) {
    throw new ValueError('must be a whole number');
  }
  const ranges = syntax.ranges ?? [limits];
  if (!within(ranges, value)) throw new ValueError(`must be ${describeRanges(ranges)}`);
  return value;
}

function encodeLabel(enumeration: Readonly<Record<string, number>>, value: Value): number {
  const match = Object.entries(enumeration).find((entry) => entry.includes(value));
  if (match) return match[1];
  const labels = Object.keys(enumeration);
  if (labels.length <= maxLabelsListed) throw new ValueError(`must be ${either(labels)}`);
  throw new ValueError(`must be one of the ${labels.length} named values, such as ${labels[0]}`);
}

function encodeCounter64(value: Value): bigint {
  const exact = typeof value === 'string' || Number.isSafeInteger(value);
  if (exact && /^\d{1,20}$/.test(String(value)) && BigInt(value) <= maxCounter64) {
    return BigInt(value);
  }
  throw new ValueError(`must be a whole number between 0 and ${maxCounter64}`);
}

function encodeOctets(syntax: Syntax, value: Value): Uint8Array {
  const octets = syntax.text ? fromText(checkText(value)) : fromHex(checkHex(value));
  const sizes = syntax.ranges ?? [anyLength];
  if (within(sizes, octets.length)) return octets;
  const unit = syntax.text && octets.length === String(value).length ? 'characters' : 'bytes';
  throw new ValueError(`must be ${describeSizes(sizes)} ${unit} long`);
}

function checkText(value: Value): string {
  if (typeof value !== 'string') throw new ValueError('must be text');
  if (value.includes('\0')) throw new ValueError('must not contain a NUL character');
  return value;
}

function checkHex(value: Value): string {
  if (typeof value === 'string' && value.length % 2 === 0 && !/[^\da-f]/i.test(value)) return value;
  throw new ValueError('must be pairs of hex digits, with no separators');
}

function checkOid(value: Value): string {
  const arcs = parseDotted(value, unsigned32[1]) ?? [];
  const [root = 0, second] = arcs;
  // BER packs the first two arcs into one number (X.690, section 8.19.4).
  const packs = second !== undefined && (root === 2 || (root < 2 && second < 40));
  if (packs && arcs.length <= maxArcs) return String(value);
  throw new ValueError('must be an OID in dotted numbers, such as 1.3.6.1');
}

function checkIpAddress(value: Value): string {
  if (parseDotted(value, 255)?.length === 4) return String(value);
  throw new ValueError('must be an IPv4 address, such as 192.0.2.1');
}

function parseDotted(value: Value, max: number): number[] | undefined {
  if (typeof value !== 'string') return undefined;
  const parts = value.split('.');
  const valid = parts.every((part) => /^(0|[1-9]\d*)$/.test(part) && Number(part) <= max);
  return valid ? parts.map(Number) : undefined;
}

function within(ranges: readonly Range[], value: number): boolean {
  return ranges.some(([min, max]) => value >= min && value <= max);
}

function describeRanges(ranges: readonly Range[]): string {
  return either(ranges.map(([min, max]) => (min === max ? `${min}` : `between ${min} and ${max}`)));
}

function describeSizes(sizes: readonly Range[]): string {
  const [first] = sizes;
  const onlyCapped = sizes.length === 1 && first?.[0] === 0 && first[1] > 0;
  return onlyCapped ? `at most ${first[1]}` : describeRanges(sizes);
}

function either(choices: readonly string[]): string {
  return [choices.slice(0, -1).join(', '), choices.at(-1)].filter(Boolean).join(' or ');
}
