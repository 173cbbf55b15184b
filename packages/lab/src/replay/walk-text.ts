/** The output of `snmpwalk -On`, in which one value may run over many lines. */
import { catalogue } from '@atm-console/mib/builtin';
import { atLine, type Entry, oidOf, quoted, refuse } from './entry';
import { closesQuote, isQuoted, readValue, withoutTypeNote } from './walk-value';

interface WalkLine {
  readonly line: number;
  readonly oid: string;
  readonly parts: string[];
  /** What may follow on the next line. */
  goesOn: 'quoted' | 'text' | 'hex' | 'no';
}

const OBJECT = /^\s*((?:\.?\d|\.?iso\.|[\w-]+::)\S*) +=(?: +|$)/;
/** What Net-SNMP says besides the values. */
const REMARK =
  /^(End of MIB|Cannot (find module|adopt OID)|Did not find|MIB search path|Unlinked OID|Undefined identifier|Created directory|Bad operator)/;
const BREAK_OFF =
  /^(Timeout: No Response|Error: OID not increasing|Error in packet|Reason: |Failed object: | >= )/;

export function readWalkText(lines: readonly string[], notice: (text: string) => void): Entry[] {
  const printed: WalkLine[] = [];
  // Windows ends every line with a CR. Elsewhere one is part of the device's own text.
  const isCrlf = lines.filter((text) => text.endsWith('\r')).length >= lines.length - 1;

  lines.forEach((content, index) => {
    const last = printed.at(-1);
    const text = content.replace(/\r$/, '');
    const [head, oid] = (last?.goesOn !== 'quoted' && OBJECT.exec(text)) || [];
    if (head && oid) {
      printed.push(begin(index + 1, oid, content.slice(head.length)));
    } else if (last?.goesOn !== 'quoted' && (REMARK.test(text) || BREAK_OFF.test(text))) {
      if (BREAK_OFF.test(text)) notice(`line ${index + 1}: the walk broke off: ${quoted(text)}`);
      if (last) last.goesOn = 'no';
    } else if (last && continues(last, text)) {
      last.parts.push(content);
      if (last.goesOn === 'quoted' && closesQuote(text.trimEnd())) last.goesOn = 'no';
    } else if (!/^\s*(#|$)/.test(text)) {
      atLine(index + 1, () => refuse(describeStray(text)));
    }
  });
  const multiline = printed.find(({ parts }) => parts.length > 1 && parts[0]?.startsWith('STRING'));
  if (isCrlf && multiline) {
    notice(
      `line ${multiline.line}: the file has CRLF line ends, so texts of several lines have too`,
    );
  }
  // A CR after a number is no device's, so at least a part of the file comes from Windows.
  const endsInCr =
    isCrlf || printed.some(({ parts: [first = ''] }) => /^(?!STRING).*\r$/.test(first));
  return printed.flatMap((each) => atLine(each.line, () => entryOf(each, endsInCr)));
}

function describeStray(text: string): string {
  const fault = `${quoted(text)} is not of the form “OID = TYPE: value”`;
  const advice = 'Use the file that snmpwalk wrote, not a copy from a screen';
  if (text.includes('\xa0=')) return `${fault}: it has no-break spaces. ${advice}`;
  return text.includes('\x1b[') ? `${fault}: it has a terminal’s codes. ${advice}` : fault;
}

function begin(line: number, oid: string, rest: string): WalkLine {
  const value = withoutTypeNote(rest);
  const [, text] = /^STRING: ?(.*)/s.exec(value) ?? [];
  const printed = { line, oid, parts: [value] };
  if (text === undefined) {
    return { ...printed, goesOn: /^(Hex-STRING|BITS|OPAQUE):/.test(value) ? 'hex' : 'no' };
  }
  if (isQuoted(text.trim())) return { ...printed, goesOn: 'no' };
  // Text shown by a DISPLAY-HINT is not quoted, but may itself start with a word in quotes.
  const isOpen = text.startsWith('"') && !/[^\\]"/.test(text);
  return { ...printed, goesOn: isOpen ? 'quoted' : 'text' };
}

function continues({ goesOn }: WalkLine, text: string): boolean {
  return goesOn === 'hex' ? /^\s*[\dA-F]{2}( |$)/i.test(text) : goesOn !== 'no';
}

function entryOf({ line, oid: dotted, parts, goesOn }: WalkLine, endsInCr: boolean): Entry[] {
  if (goesOn === 'quoted') refuse('the quoted text that starts here is never closed');
  const oid = oidOf(dotted);
  const object = catalogue.findObject(catalogue.resolve(oid.join('.'))?.node.name ?? '');
  const joined = parts.join('\n');
  const value = readValue(endsInCr ? joined.replace(/\r$/, '') : joined, object?.syntax);
  return value ? [{ line, oid, value }] : [];
}
