import { bareHex } from './address';

/** The first `bits` bits of an ATM address. They need not end on an octet, or on a hex digit. */
export interface Prefix {
  /** Lower-case hex. Whatever follows the first `bits` bits has no meaning. */
  readonly hex: string;
  readonly bits: number;
}

/** Routing looks at 19 of an address's 20 octets: the selector is the end system's own. */
export const MAX_PREFIX_BITS = 152;
const BITS_PER_DIGIT = 4;

const digitAt = (hex: string, place: number) => parseInt(hex[place] ?? '0', 16);

/** How many leading bits two hex strings have in common. */
export function commonBits(a: string, b: string): number {
  const digits = Math.min(a.length, b.length);
  for (let place = 0; place < digits; place++) {
    const difference = digitAt(a, place) ^ digitAt(b, place);
    if (difference !== 0) return (place + 1) * BITS_PER_DIGIT - (32 - Math.clz32(difference));
  }
  return digits * BITS_PER_DIGIT;
}

export function prefixMatches({ hex, bits }: Prefix, address: string): boolean {
  return commonBits(hex, address) >= bits;
}

/** Whether every address under `inner` is also under `outer`. */
export function prefixCovers(outer: Prefix, inner: Prefix): boolean {
  return outer.bits <= inner.bits && prefixMatches(outer, inner.hex);
}

/** The digits that hold the prefix, with the spare bits of the last one cleared. */
function significantDigits({ hex, bits }: Prefix): string {
  const whole = Math.floor(bits / BITS_PER_DIGIT);
  const spare = BITS_PER_DIGIT - (bits % BITS_PER_DIGIT);
  const last = spare < BITS_PER_DIGIT ? ((digitAt(hex, whole) >> spare) << spare).toString(16) : '';
  return hex.slice(0, whole).padEnd(whole, '0') + last;
}

/** The prefix as MIBs hold it: filled with zero bits to a fixed number of octets. */
export function padPrefix(prefix: Prefix, octets: number): string {
  return significantDigits(prefix).padEnd(2 * octets, '0');
}

/** "47.0091.8100.00c/54" */
export function formatPrefix(prefix: Prefix): string {
  const digits = significantDigits(prefix);
  const groups = [digits.slice(0, 2), ...(digits.slice(2).match(/.{1,4}/g) ?? [])];
  return `${groups.join('.') || '0'}/${prefix.bits}`;
}

/** What is wrong with a prefix, if anything. A bit set beyond its length is a likely slip. */
export function checkPrefix(prefix: Prefix, maxBits = MAX_PREFIX_BITS): string | undefined {
  const { hex, bits } = prefix;
  if (bits > maxBits) return `This prefix can have at most ${maxBits} bits, but it has ${bits}.`;

  const given = hex.length * BITS_PER_DIGIT;
  if (bits > given) return `The length is ${bits} bits, but the digits give only ${given}.`;

  const clean = commonBits(hex, significantDigits(prefix).padEnd(hex.length, '0'));
  if (clean === given) return undefined;
  return `Bit ${clean + 1} is set, beyond the length of ${bits} bits. Use ${formatPrefix(prefix)}, or a longer length.`;
}

/**
 * Reads "47.0091.81/32", pasted in any of the ways that an address may be. Without a length,
 * every digit counts.
 */
export function parsePrefix(
  text: string,
  maxBits = MAX_PREFIX_BITS,
): Prefix | { readonly problem: string } {
  const [digits = '', length, ...surplus] = text.split('/');
  const hex = bareHex(digits);
  if (hex === '') return { problem: 'Enter a prefix in hex, such as 47.0091.81/32.' };

  const stray = /[^0-9a-f]/u.exec(hex);
  if (stray) {
    return { problem: `A prefix has only the digits 0-9 and a-f, but this has “${stray[0]}”.` };
  }
  if (surplus.length > 0 || (length !== undefined && !/^\s*\d{1,3}\s*$/.test(length))) {
    return { problem: `After the “/”, give the length in bits, from 0 to ${maxBits}.` };
  }

  const prefix = { hex, bits: length === undefined ? hex.length * BITS_PER_DIGIT : Number(length) };
  const problem = checkPrefix(prefix, maxBits);
  return problem ? { problem } : { hex: significantDigits(prefix), bits: prefix.bits };
}
