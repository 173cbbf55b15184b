const hexPairs = Array.from({ length: 256 }, (_, octet) => octet.toString(16).padStart(2, '0'));
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function toHex(octets: Uint8Array): string {
  let hex = '';
  for (const octet of octets) hex += hexPairs[octet];
  return hex;
}

/** Takes an even number of hex digits. */
export function fromHex(hex: string): Uint8Array {
  return new Uint8Array(hex.length >> 1).map((_, at) =>
    parseInt(hex.slice(2 * at, 2 * at + 2), 16),
  );
}

/**
 * Reads UTF-8, or else Latin-1. NUL is dropped: agents pad with it, it stands for nothing in a
 * DisplayString (RFC 2579), and PostgreSQL cannot store it.
 */
export function toText(octets: Uint8Array): string {
  const visible = octets.includes(0) ? octets.filter((octet) => octet !== 0) : octets;
  try {
    return utf8.decode(visible);
  } catch {
    return Array.from(visible, (octet) => String.fromCharCode(octet)).join('');
  }
}

export function fromText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
