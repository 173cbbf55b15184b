import { MibError, type Warn } from '../compiler/mib-error';

/** The first bytes of files that are often taken for a MIB. */
const containers = [
  ['PK\x03\x04', 'a ZIP archive or an office document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF', 'a PDF document'],
  ['{\\rtf', 'a rich-text document'],
] as const;

/** The text of a file in UTF-8, UTF-16 or a Western code page, with plain line feeds. */
export function decodeFile(file: string, bytes: Uint8Array, warn: Warn): string {
  const place = { file, line: 1 };
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const [, container] = containers.find(([magic]) => start.startsWith(magic)) ?? [];
  if (container) throw new MibError(place, `this is ${container}; upload the modules as text`);

  const text = decode(bytes, (message) => warn(place, message));
  if (text.includes('\r')) warn(place, 'lines end with carriage returns; they are read as usual');
  return text.replace(/\r{1,2}\n|\r/g, '\n');
}

function decode(bytes: Uint8Array, note: (message: string) => void): string {
  const wide = wideEncodingOf(bytes);
  if (wide) {
    note('the file is in UTF-16; it is read as such');
    return new TextDecoder(wide).decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    note('the file is not valid UTF-8; it is read as Latin-1');
    return new TextDecoder('latin1').decode(bytes);
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function wideEncodingOf([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}
