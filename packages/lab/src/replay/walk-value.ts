/** What Net-SNMP prints after "OID = ", with or without MIBs loaded. */
import type { Syntax, WireValue } from '@atm-console/mib';
import { hexOf, ipAddressOf, numberOf, octetsOf, oidOf, quoted, refuse } from './entry';

type ValueReader = (text: string, syntax: Syntax | undefined) => WireValue;

const NO_VALUE = /^(No more variables|No Such (Object|Instance)|NULL$)/;
const DATE_AND_TIME = /^(\d+)-(\d+)-(\d+),(\d+):(\d+):(\d+)\.(\d)(?:,([+-])(\d+):(\d+))?$/;
/** How Net-SNMP wraps a float in an Opaque. */
const OPAQUE_FLOAT = [0x9f, 0x78, 0x04];

const number =
  (type: Parameters<typeof numberOf>[0]): ValueReader =>
  (text) => {
    // "up(1)", "(8640000) 1 day, 0:00:00.00", "30 seconds", or "21.5" by a hint of "d-1".
    const [, labelled, plain] =
      /^[\w-]*\((-?\d+)\)|^(-?\d*\.?\d+)(?= |$)/.exec(oneLine(text)) ?? [];
    return numberOf(type, labelled ?? plain?.replace('.', '') ?? text);
  };

const READERS = new Map(
  Object.entries<ValueReader>({
    INTEGER: number('Integer'),
    Counter32: number('Counter32'),
    Counter64: number('Counter64'),
    Gauge32: number('Gauge32'),
    Unsigned32: number('Gauge32'),
    UInteger32: number('Gauge32'),
    Timeticks: number('TimeTicks'),
    STRING: (text, syntax) => octetsOf('OctetString', stringOf(text, syntax)),
    'Hex-STRING': (text) => octetsOf('OctetString', hexOf(text)),
    // "BITS: C0 ilmi(0) ilmiAddressRegistration(1)", where a bit with no name is a bare number.
    BITS: (text) => octetsOf('OctetString', bitsOf(text)),
    OID: (text) => ({ type: 'ObjectIdentifier', value: oidOf(oneLine(text)).join('.') }),
    IpAddress: (text) => ipAddressOf(oneLine(text)),
    'Network Address': (text) => ipAddressOf(hexOf(text.replaceAll(':', '')).join('.')),
    OPAQUE: (text) => octetsOf('Opaque', hexOf(text)),
    Opaque: (text) => octetsOf('Opaque', floatOf(oneLine(text))),
  }),
);

/** Without the note that Net-SNMP puts before a value whose type is not the MIB's. */
export function withoutTypeNote(printed: string): string {
  return printed.replace(/^Wrong Type \(should be [^)]*\): /, '');
}

/** Nothing where the agent had no value. `syntax` is the catalogue's, if it has the object. */
export function readValue(printed: string, syntax: Syntax | undefined): WireValue | undefined {
  const bare = printed.trim();
  if (NO_VALUE.test(bare)) return undefined;
  if (bare === '""') return octetsOf('OctetString', new Uint8Array());
  // The option -Ot prints a time as a bare number.
  if (syntax?.type === 'TimeTicks' && /^\d+$/.test(bare)) return numberOf('TimeTicks', bare);

  const [head = '', type = ''] = /^([\w -]{1,20}): ?/.exec(printed) ?? [];
  if (!type)
    refuse(`${quoted(bare)} has no type. Record the walk with no other -O option than -On`);
  const read = READERS.get(type) ?? refuse(`${quoted(type)} is not a known type`);
  return read(printed.slice(head.length), syntax);
}

function oneLine(text: string): string {
  return text.trim().replace(/[ \t]+/g, ' ');
}

/** Text in quotes is the octets themselves. Without, a DISPLAY-HINT has been at work on them. */
function stringOf(text: string, syntax: Syntax | undefined): Uint8Array {
  const trimmed = text.trim();
  if (isQuoted(trimmed)) {
    return Buffer.from(trimmed.slice(1, -1).replace(/\\(["\\])/g, '$1'), 'latin1');
  }
  if (syntax?.text || trimmed === '') return Buffer.from(text, 'latin1');

  const groups = trimmed.split(':');
  const isAddress = groups.every((group) => /^[\da-f]{1,2}$/i.test(group));
  if (isAddress && (syntax ? groups.length > 1 : groups.length === 6)) {
    return Uint8Array.from(groups, (group) => parseInt(group, 16));
  }
  if (DATE_AND_TIME.test(trimmed)) return dateOf(trimmed);
  if (!syntax) return Buffer.from(text, 'latin1');
  if (/^([\da-f]{2})+$/i.test(trimmed)) return hexOf(trimmed);
  return refuse(
    `${quoted(text)} does not show its bytes. Record the walk with “snmpwalk -On -m ''”`,
  );
}

/** Whether a text starts with a quote and ends with one that is not escaped. */
export function isQuoted(text: string): boolean {
  return text.length > 1 && text.startsWith('"') && closesQuote(text);
}

export function closesQuote(text: string): boolean {
  let at = text.length - 2;
  while (text[at] === '\\') at--;
  return text.endsWith('"') && (text.length - at) % 2 === 0;
}

/** RFC 2579's DateAndTime. */
function dateOf(text: string): Uint8Array {
  const [, year, ...fields] = DATE_AND_TIME.exec(text) ?? [];
  const rest = fields
    .filter(Boolean)
    .map((field) => (/\d/.test(field) ? Number(field) : field.charCodeAt(0)));
  return Uint8Array.from([Number(year) >> 8, Number(year) & 0xff, ...rest]);
}

/** Each bit that is set is listed after the octets, and a number of two digits looks like one. */
function bitsOf(text: string): Uint8Array {
  const words = text.split(/\s+/).filter(Boolean);
  const octets: number[] = [];
  let bitsSet = 0;
  for (const word of words) {
    if (octets.length + bitsSet >= words.length || !/^[\dA-F]{2}$/i.test(word)) break;
    octets.push(parseInt(word, 16));
    bitsSet += parseInt(word, 16).toString(2).replaceAll('0', '').length;
  }
  return Uint8Array.from(octets);
}

function floatOf(text: string): Uint8Array {
  const [, digits] = /^Float: (-?[\d.]+)/.exec(text) ?? [];
  if (!digits) refuse(`the Opaque value ${quoted(text)} cannot be replayed`);
  const octets = Buffer.from([...OPAQUE_FLOAT, 0, 0, 0, 0]);
  octets.writeFloatBE(Number(digits), OPAQUE_FLOAT.length);
  return octets;
}
