import { chardet } from 'jschardet';

/**
 * What is detected, by the detector's name and the Encoding Standard's. A few accents cannot tell
 * one Latin code page from another, so the others are left for the user to choose.
 */
const DETECTED: Record<string, string> = {
  ascii: 'utf-8',
  'utf-8': 'utf-8',
  'utf-8-sig': 'utf-8',
  'utf-16': 'utf-16le',
  'utf-16-le': 'utf-16le',
  'utf-16-be': 'utf-16be',
  cp1252: 'windows-1252',
  cp1251: 'windows-1251',
  cp1253: 'windows-1253',
  cp932: 'shift_jis',
  cp949: 'euc-kr',
  gb18030: 'gb18030',
};

export class EncodingError extends Error {
  override readonly name = 'EncodingError';
}

/** Nothing if the bytes do not look like text. */
export function detectEncoding(bytes: Uint8Array): string | undefined {
  const { encoding } = chardet.detect(bytes, {
    includeEncodings: Object.keys(DETECTED),
    compatNames: false,
    maxBytes: Math.max(1, bytes.length),
  });
  // The detector has one name for both byte orders of a marked file, and TextDecoder needs the order.
  if (encoding === 'utf-16' && bytes[0] === 0xfe) return 'utf-16be';
  return DETECTED[encoding ?? ''];
}

/** A file's text, and the standard name of the encoding in which it was read. */
export function decodeText(bytes: Uint8Array, label = detectEncoding(bytes)) {
  const decoder = new TextDecoder(label, { fatal: true });
  try {
    // Unless it streams, Node 20 and 22 take Windows-1252 for Latin-1, and lose “€” and “–”.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    return { text, encoding: decoder.encoding };
  } catch (cause) {
    throw new EncodingError(`is not valid ${decoder.encoding}`, { cause });
  }
}
