/** Addresses as operators type and paste them. */
import { parseAtmAddress } from '@atm-console/atm';
import { fieldProblem } from '../../platform/problem';

export const ADDRESS_DIGITS = 40;
export const BROADCAST = 'ffffffffffff';
export const EVERY_BIT = 'f'.repeat(ADDRESS_DIGITS);

export function refuse(field: string, message: string): never {
  throw fieldProblem(422, { field, message });
}

/** Hex digits without their separators, or nothing if there is anything else. */
export function digitsOf(text: string): string | undefined {
  const digits = text.toLowerCase().replace(/(^|[\s.:-])0x|[\s.:-]/g, '');
  return /^[0-9a-f]*$/.test(digits) ? digits : undefined;
}

/** All or part of a MAC address. Unix tools leave out the leading zeros: 8:0:20:a:b:c. */
export function macDigitsOf(text: string): string | undefined {
  const octets = text.trim().split(/[\s:-]/);
  const isUnpadded =
    octets.length === 6 && octets.every(({ length }) => length === 1 || length === 2);
  return digitsOf(isUnpadded ? octets.map((octet) => octet.padStart(2, '0')).join('') : text);
}

export function requireMac(text: string, field: string): string {
  const digits = macDigitsOf(text);
  if (digits?.length === BROADCAST.length) return digits;
  return refuse(field, 'Enter a MAC address of 12 hex digits, such as 00:20:48:1c:77:e4.');
}

export function requireAddress(text: string, field: string): string {
  const parsed = parseAtmAddress(text);
  if ('problem' in parsed) refuse(field, parsed.problem);
  if (parsed.hex.length === ADDRESS_DIGITS) return parsed.hex;
  return refuse(field, 'LAN emulation takes only addresses of 40 hex digits, not native E.164.');
}
