import { fieldProblem, Problem } from '../../problem';

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };
/** A zip file (.xlsx, .ods) and an OLE file (.xls). */
const WORKBOOK = /^(504b0304|d0cf11e0)/;
/** A byte that Windows-1252 lacks, a word of another script, or a letter or dash in UTF-8. */
const NOT_WESTERN =
  /[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|[\xa1-\xff]{6}|\x83[@-~]|\xc3[\x80-\xbf]|\xe2\x80/;
const SNIFFED_BYTES = 4096;
const SAVE_AS = 'Save it as “CSV UTF-8”.';

const GUESSED =
  'The file is not Unicode, so it was read as Windows-1252. If letters look wrong below, ' +
  'save it as “CSV UTF-8” and upload it again.';

/** The text of a file, in the encoding that it marks, or else that was asked for or fits. */
export function decode(bytes: Buffer, encoding?: string): { text: string; warning?: string } {
  const start = bytes.toString('hex', 0, 4);
  if (WORKBOOK.test(start)) throw new Problem(422, `This is a workbook, not CSV. ${SAVE_AS}`);

  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes);
  const text = decodeAs(bytes, known ?? 'utf-8');
  const guess = text === undefined && !known ? asWestern(bytes) : undefined;

  const result = text ?? guess;
  if (result === undefined) throw new Problem(422, `The file is not valid ${known}. ${SAVE_AS}`);
  if (result.includes('\0')) throw new Problem(422, `The file is not text. ${SAVE_AS}`);
  return { text: result, warning: guess && GUESSED };
}

/** Windows-1252 gives every byte a letter, so only the look of the bytes shows a wrong guess. */
function asWestern(bytes: Buffer): string | undefined {
  const raw = bytes.toString('latin1');
  const oddity = NOT_WESTERN.exec(raw);
  if (!oddity) return decodeAs(bytes, 'windows-1252');
  const line = raw.slice(0, oddity.index).split('\n').length;
  throw new Problem(
    422,
    `The file is neither UTF-8 nor Windows-1252 throughout: see line ${line}. ${SAVE_AS}`,
  );
}

/** In UTF-16, every other byte of Latin text is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (parity: number) =>
    start.filter((byte, i) => byte === 0 && i % 2 === parity).length > start.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

function decodeAs(bytes: Buffer, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 and 22 take Windows-1252 for Latin-1, and lose “€” and “–”.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (!(error instanceof RangeError)) return undefined;
    throw fieldProblem(422, { field: 'encoding', message: 'There is no such encoding.' });
  }
}
