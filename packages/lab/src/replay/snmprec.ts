/** snmpsim's format: one "OID|tag|value" to a line, where the tag is the BER type's number. */
import type { WireValue } from '@atm-console/mib';
import {
  atLine,
  type Entry,
  hexOf,
  ipAddressOf,
  numberOf,
  octetsOf,
  oidOf,
  quoted,
  refuse,
} from './entry';

const NUMBER_TAGS = {
  2: 'Integer',
  65: 'Counter32',
  66: 'Gauge32',
  67: 'TimeTicks',
  70: 'Counter64',
} as const;

/** NULL, noSuchObject, noSuchInstance and endOfMibView. */
const NO_VALUE = ['5', '128', '129', '130'];
const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export function readSnmprec(lines: readonly string[]): Entry[] {
  return lines.flatMap((content, index) => {
    const text = content.replace(/\r$/, '');
    if (/^\s*(#|$)/.test(text)) return [];
    return atLine(index + 1, () => {
      const [oid = '', tag = '', ...rest] = text.split('|');
      if (rest.length === 0) refuse(`${quoted(text)} is not of the form “OID|type|value”`);
      const arcs = oidOf(oid.trim());
      const value = valueOf(tag.trim(), rest.join('|'));
      return value ? [{ line: index + 1, oid: arcs, value }] : [];
    });
  });
}

function valueOf(tag: string, text: string): WireValue | undefined {
  if (tag.includes(':')) refuse(`the type ${quoted(tag)} needs one of snmpsim’s variation modules`);
  const [, type = '', form] = /^(\d+)([xe]?)$/.exec(tag) ?? [];
  if (NO_VALUE.includes(type)) return undefined;
  if (type === '4' || type === '68') {
    return octetsOf(type === '4' ? 'OctetString' : 'Opaque', bytesOf(text, form));
  }
  if (type === '64') return ipAddressOf(form ? bytesOf(text, form).join('.') : text.trim());
  if (tag === '6') return { type: 'ObjectIdentifier', value: oidOf(text.trim()).join('.') };
  const [, number] = Object.entries(NUMBER_TAGS).find(([known]) => known === tag) ?? [];
  return number ? numberOf(number, text.trim()) : refuse(`${quoted(tag)} is not a known type`);
}

/** An "x" after the tag means hex, and an "e" means Python's escapes. */
function bytesOf(text: string, form: string | undefined): Uint8Array {
  if (form === 'x') return hexOf(text);
  const unescape = (_: string, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code);
  return Buffer.from(form ? text.replace(/\\(x[\da-f]{2}|.)/gi, unescape) : text, 'latin1');
}
