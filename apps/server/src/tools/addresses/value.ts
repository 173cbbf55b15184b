/** The one stored form of an address or prefix. */
import { formatAtmAddress, formatPrefix, padPrefix, type Prefix } from '@atm-console/atm';

const BITS_PER_DIGIT = 4;
export const NSAP_DIGITS = 40;
export const E164_DIGITS = 16;
/** An NSAP address without its selector. */
export const END_SYSTEM_DIGITS = 38;

export const wholeOf = (hex: string): Prefix => ({ hex, bits: hex.length * BITS_PER_DIGIT });

/** The digits that hold the prefix, with the spare bits of the last one cleared. */
export function digitsOf(prefix: Prefix): string {
  return padPrefix(prefix, 0);
}

export const prefixValue = (prefix: Prefix): string => `${digitsOf(prefix)}/${prefix.bits}`;

export const isPrefix = (value: string): boolean => value.includes('/');

export function readValue(value: string): Prefix {
  const [hex = '', bits] = value.split('/');
  return bits === undefined ? wholeOf(hex) : { hex, bits: Number(bits) };
}

export function formatValue(value: string): string {
  return isPrefix(value) ? formatPrefix(readValue(value)) : formatAtmAddress(value);
}

/** The values of the prefixes of these lengths that lie over an address or prefix. */
export function valuesOver({ hex, bits }: Prefix, lengths: readonly number[]): string[] {
  return lengths.filter((each) => each <= bits).map((each) => prefixValue({ hex, bits: each }));
}
