import { decodeText, detectEncoding } from '@atm-console/files/encoding';
import { isDeepStrictEqual } from 'node:util';
import { compareArcs } from '../snmp/wire/ber';
import { type Entry, LineError } from './entry';
import { readSnmprec } from './snmprec';
import { readWalkText } from './walk-text';

export const MAX_RECORDING_BYTES = 100 * 2 ** 20;

export interface Recording {
  /** In OID order, each OID once. */
  readonly entries: readonly Entry[];
  /** What the person who replays it should know. */
  readonly notices: readonly string[];
}

/** Reads `snmpwalk -On` output or an .snmprec file, whichever the bytes are. Errors name the line. */
export function readRecording(file: string, bytes: Uint8Array): Recording {
  const lines = linesOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const first = lines.find((line) => !/^\s*(#|$)/.test(line)) ?? '';
  const notices: string[] = [];
  const notice = (text: string) => void notices.push(text);
  try {
    const entries = /^\s*[\d.]+\s*\|/.test(first)
      ? readSnmprec(lines)
      : readWalkText(lines, notice);
    if (entries.length === 0) throw new Error(`${file} holds no values.`);
    return { entries: inOrder(entries, notice), notices };
  } catch (error) {
    if (!(error instanceof LineError)) throw error;
    throw new Error(`${file}, line ${error.line}: ${error.message}.`, { cause: error });
  }
}

/** One character for each byte, so that a device's text goes back on the wire as it came. */
function linesOf(bytes: Buffer): string[] {
  // PowerShell's ">" writes UTF-16.
  const encoding = detectEncoding(bytes);
  const wide = encoding?.startsWith('utf-16') && decodeText(bytes, encoding).text;
  const text = (wide ? Buffer.from(wide) : bytes).toString('latin1').replace(/^\xef\xbb\xbf/, '');
  const lines = text.split(text.includes('\n') ? '\n' : '\r');
  return lines.slice(0, lines.findLastIndex((line) => /[^\s\p{Cc}]/u.test(line)) + 1);
}

/** Walks that were joined may overlap, and then the later value stands. */
function inOrder(entries: readonly Entry[], notice: (text: string) => void): Entry[] {
  const sorted = entries.toSorted((a, b) => compareArcs(a.oid, b.oid));
  const overruled: Entry[] = [];
  const kept = sorted.filter((entry, at) => {
    const next = sorted[at + 1];
    if (!next || compareArcs(entry.oid, next.oid) !== 0) return true;
    if (!isDeepStrictEqual(entry.value, next.value)) overruled.push(entry);
    return false;
  });
  const [first] = overruled;
  if (first) {
    const others = overruled.length > 1 ? `, and ${overruled.length - 1} more are` : ' is';
    notice(`line ${first.line}${others} overruled by a later value for the same OID`);
  }
  return kept;
}
