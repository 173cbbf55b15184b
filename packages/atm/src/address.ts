const NSAP_DIGITS = 40;
const E164_DIGITS = 16;

export type ParsedAddress = { readonly hex: string } | { readonly problem: string };

/** Pasted hex without its separators and `0x`, in lower case. */
export function bareHex(text: string): string {
  return text
    .toLowerCase()
    .replace(/(^|[\s.:-])0x/g, '')
    .replace(/[\s.:-]/g, '');
}

/**
 * Reads an ATM address however it was pasted: with dots, spaces, colons or dashes, after `0x`,
 * in either case. It is an NSAP address of 20 octets or a native E.164 one of 8 in BCD.
 */
export function parseAtmAddress(text: string): ParsedAddress {
  const hex = bareHex(text);
  if (hex === '') return { problem: 'Enter an ATM address of 40 hex digits.' };

  const stray = /[^0-9a-f]/u.exec(hex);
  if (stray) {
    return {
      problem: `An ATM address has only the digits 0-9 and a-f, but this has “${stray[0]}”.`,
    };
  }
  if (hex.length === NSAP_DIGITS || isNativeE164(hex)) return { hex };
  return { problem: `An ATM address has 40 hex digits (20 bytes), but this has ${hex.length}.` };
}

/** An E.164 number has at most 15 digits, so its 8 octets start or end with padding. */
function isNativeE164(hex: string): boolean {
  return hex.length === E164_DIGITS && /^(0\d+|\d+f)$/.test(hex);
}

interface AddressParts {
  /** The 13 octets that the network routes on. */
  readonly prefix: string;
  /** The 6 octets that name the end system. */
  readonly esi: string;
  readonly selector: string;
}

/** The parts of an NSAP address in dotted groups, or nothing for any other address. */
export function atmAddressParts(hex: string): AddressParts | undefined {
  if (hex.length !== NSAP_DIGITS) return undefined;
  return {
    prefix: `${hex.slice(0, 2)}.${inFours(hex.slice(2, 26))}`,
    esi: inFours(hex.slice(26, 38)),
    selector: hex.slice(38),
  };
}

export function formatAtmAddress(hex: string): string {
  const parts = atmAddressParts(hex);
  return parts ? `${parts.prefix}.${parts.esi}.${parts.selector}` : inFours(hex);
}

function inFours(hex: string): string {
  return hex.replace(/(.{4})(?=.)/g, '$1.');
}
