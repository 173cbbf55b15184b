/** What a typed or pasted text finds in the directory. */
import { parseAtmAddress, parsePrefix, type Prefix } from '@atm-console/atm';
import { sql, type Expression, type SqlBool } from 'kysely';
import { digitsOf, END_SYSTEM_DIGITS, NSAP_DIGITS, valuesOver, wholeOf } from './value';

const BITS_PER_DIGIT = 4;
const ADDRESS_BITS = NSAP_DIGITS * BITS_PER_DIGIT;
const AFI_BITS = 8;
const EVERY_LENGTH = Array.from({ length: ADDRESS_BITS + 1 }, (_, bits) => bits);
/** Fewer digits than these would find nearly everything. */
const LEAST_DIGITS_AT_START = 4;
const LEAST_DIGITS_WITHIN = 6;

interface AddressPattern extends Prefix {
  /** Digits without a length may be the start of an address, or an ESI from its middle. */
  readonly kind: 'address' | 'prefix' | 'digits';
}

/** Nothing if the text is no address and no part of one. */
export function parsePattern(text: string): AddressPattern | undefined {
  const address = parseAtmAddress(text);
  if ('hex' in address && address.hex.length === NSAP_DIGITS) {
    return { ...wholeOf(address.hex), kind: 'address' };
  }
  const prefix = parsePrefix(text, ADDRESS_BITS);
  if ('problem' in prefix) return undefined;
  if (text.includes('/')) return { ...prefix, kind: 'prefix' };
  return prefix.hex.length >= LEAST_DIGITS_AT_START ? { ...prefix, kind: 'digits' } : undefined;
}

/** Matches the address or prefix, everything under it, and the prefixes over it. */
export function matching(pattern: AddressPattern): Expression<SqlBool> {
  const { kind, hex } = pattern;
  // The digits may be an ESI, which a prefix shorter than an AFI would match by chance.
  const over = valuesOver(pattern, kind === 'digits' ? EVERY_LENGTH.slice(AFI_BITS) : EVERY_LENGTH);
  const tests = [
    sql`value in (${sql.join(over)})`,
    under(kind === 'address' ? wholeOf(hex.slice(0, END_SYSTEM_DIGITS)) : pattern),
  ];
  if (kind === 'digits' && hex.length >= LEAST_DIGITS_WITHIN) {
    tests.push(sql`digits like ${`%${hex}%`}`);
  }
  return sql<SqlBool>`(${sql.join(tests, sql` or `)})`;
}

/** A range of the index: from the prefix with its spare bits clear, to the same with them set. */
export function under(prefix: Prefix): Expression<SqlBool> {
  const low = digitsOf(prefix);
  const spare = low.length * BITS_PER_DIGIT - prefix.bits;
  const last = low && (parseInt(low.slice(-1), 16) + 2 ** spare - 1).toString(16);
  const beyond = `${low.slice(0, -1)}${last}g`;
  return sql<SqlBool>`(digits >= ${low} and digits < ${beyond} and bits >= ${prefix.bits})`;
}
