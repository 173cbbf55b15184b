import type { Syntax, Value, WireValue } from './model';
import { toHex, toText } from './octets';

type Enumeration = NonNullable<Syntax['enumeration']>;

const labelsByNumber = new WeakMap<Enumeration, ReadonlyMap<number, string>>();

/**
 * Turns what an agent sent into the form that the console keeps.
 *
 * - An enumeration is its label, or the number if it has none.
 * - Text is a string, and any other octet string is lower-case hex.
 * - OIDs and IP addresses are dotted, a Counter64 is a decimal string, and the rest are numbers.
 *
 * Nothing is refused: a value of the wrong type, or out of range, is still worth showing.
 */
export function decodeValue(syntax: Syntax, wire: WireValue): Value {
  switch (wire.type) {
    case 'Integer':
      return decodeNumber(syntax, syntax.type === 'Integer' ? wire.value : unsigned(wire.value));
    case 'Counter32':
    case 'Gauge32':
    case 'TimeTicks':
      return decodeNumber(syntax, unsigned(wire.value));
    case 'Counter64':
      return decodeCounter64(syntax, wire.value);
    case 'OctetString':
    case 'Opaque':
      return decodeOctets(syntax, wire.value);
    case 'ObjectIdentifier':
    case 'IpAddress':
      return wire.value;
  }
}

/** Some agents leave out the leading zero of a value above 2^31, which then reads as negative. */
function unsigned(value: number): number {
  return value < 0 ? value >>> 0 : value;
}

export function decodeNumber(syntax: Syntax, value: number): Value {
  if (syntax.enumeration) return labelsOf(syntax.enumeration).get(value) ?? value;
  return syntax.type === 'Counter64' ? String(value) : value;
}

function decodeCounter64(syntax: Syntax, value: bigint): Value {
  const count = value < 0n ? BigInt.asUintN(64, value) : value;
  return count <= Number.MAX_SAFE_INTEGER ? decodeNumber(syntax, Number(count)) : String(count);
}

export function decodeOctets(syntax: Syntax, octets: Uint8Array): string {
  if (syntax.type === 'IpAddress' && octets.length === 4) return octets.join('.');
  return syntax.text ? toText(octets) : toHex(octets);
}

function labelsOf(enumeration: Enumeration): ReadonlyMap<number, string> {
  let labels = labelsByNumber.get(enumeration);
  if (!labels) {
    labels = new Map(Object.entries(enumeration).map(([label, number]) => [number, label]));
    labelsByNumber.set(enumeration, labels);
  }
  return labels;
}
