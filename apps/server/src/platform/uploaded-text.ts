import { decodeText, EncodingError } from '@atm-console/files/encoding';
import { Problem } from './problem';

/** The first bytes of files that people upload in place of plain text. */
const DOCUMENTS = [
  ['PK\x03\x04', 'a workbook, an office document or a ZIP archive'],
  ['\xd0\xcf\x11\xe0', 'a workbook or an office document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF', 'a PDF document'],
  ['{\\rtf', 'a rich-text document'],
] as const;

interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Detected if left out. */
  readonly encoding?: string;
}

/** The text of an uploaded file. `saveAs` tells how to make a file that can be read. */
export function uploadedText({ name, bytes, encoding }: Upload, saveAs: string) {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const [, document] = DOCUMENTS.find(([magic]) => start.startsWith(magic)) ?? [];
  if (document) throw new Problem(422, `${name} is ${document}. ${saveAs}`);
  try {
    return decodeText(bytes, encoding);
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new Problem(422, `${name} ${error.message}. Choose the encoding that it was saved in.`);
  }
}
