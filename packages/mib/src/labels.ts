import type { MibNode, MibObject, MibTable, Value, Values } from './model';
import { acronyms, exceptions, wordings } from './vocabulary';

/** A word of a camel-case name. All but the last line keep whole what that one would cut up. */
const wordPattern = new RegExp(
  [
    'PV[cp][cl]s?|QoS|MCast|NUcast|QLen|LANemulation|VPIVCI|[eE]nd2[eE]nd',
    'L2H|H2L|F4F5|CrossConnect',
    '[A-Z]{2,}s(?![a-z])',
    '[A-Z]+(?![a-z])\\d*|[A-Z]?[a-z]+\\d*|\\d+[a-z]*',
  ].join('|'),
  'g',
);

/** Some labels repeat the name of their module or object. */
const labelPrefix = /^(atmx|avIdslUpState|av(?=Idsl)|pg(?=IISP))(?=[A-Z])/;

/** A heading for an object within a table: "Admin status" for atmVclAdminStatus. */
export function objectLabel(
  table: Pick<MibNode, 'name' | 'oid'>,
  object: Pick<MibNode, 'name' | 'oid'>,
): string {
  const words = split(object.name);
  const kept = object.oid.startsWith(`${table.oid}.`)
    ? dropPrefix(words, split(table.name))
    : shortenBorrowed(words);
  return exceptions.get(object.name) ?? phrase(kept);
}

/** "Establishment in progress" for establishmentInProgress. */
export function enumerationLabel(label: string): string {
  return exceptions.get(label) ?? phrase(split(label.replace(labelPrefix, '')));
}

/** "ATM VCL" for atmVclTable. */
export function tableLabel(name: string): string {
  return exceptions.get(name) ?? enumerationLabel(name.replace(/(Table|Group)$/, ''));
}

/** Whether an object's values are ifIndexes, which are shown as the names of ports. */
export function namesPort({ name, syntax }: MibObject): boolean {
  return name === 'ifIndex' || /^(InterfaceIndex|IfIndexOrZero)/.test(syntax.convention ?? '');
}

/**
 * Which row of a table, by its index: "ATM1/1, VPI 0, VCI 32". What `describe` turns into text,
 * such as a port's name or an address, speaks for itself, and a number gets its heading.
 */
export function rowLabel(
  table: MibTable,
  index: Values,
  describe: (object: MibObject, value: Value) => Value,
): string {
  return table.index
    .flatMap(({ object }) => {
      const value = index[object.name];
      if (value === undefined) return [];
      const shown = describe(object, value);
      if (typeof shown === 'string') return shown;
      const heading = objectLabel(table, object).replace(/ index$/, '');
      return `${inSentence(heading)} ${shown}`;
    })
    .join(', ');
}

/** A label without its capital, unless that is an acronym's or a name's. */
export function inSentence(label: string): string {
  return label.replace(/^(?!Xylan)[A-Z](?=[a-z]+\b)/, (capital) => capital.toLowerCase());
}

function split(name: string): string[] {
  return name.replace(/^.*::/, '').match(wordPattern) ?? [name];
}

/** A word may abbreviate the table's, as `sys` does `system`. The last word always stays. */
function dropPrefix(words: readonly string[], tableWords: readonly string[]): readonly string[] {
  const [first = '', ...rest] = words;
  const repeatsTable = tableWords[0]?.startsWith(first) && rest.length > 0;
  if (repeatsTable) return dropPrefix(rest, tableWords.slice(1));
  return words;
}

/** An index object from another table: atmVclVpi is just "VPI", while ifIndex needs both words. */
function shortenBorrowed(words: readonly string[]): readonly string[] {
  const last = words.at(-1)?.toLowerCase() ?? '';
  const length = acronyms.has(last) && last !== 'id' ? 1 : 2;
  // The two ends of a cross-connect differ only in the word before.
  const isEnd = ['Low', 'High'].includes(words.at(-length - 1) ?? '');
  return words.slice(-length - Number(isEnd));
}

function phrase(words: readonly string[]): string {
  const text = words.map(spell).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function spell(word: string): string {
  const lower = word.toLowerCase();
  const wording = wordings.get(lower);
  if (wording) return wording;
  const [, stem = lower, digits = ''] = /^([a-z]+)(\d*)$/.exec(lower) ?? [];
  if (acronyms.has(stem)) return word.toUpperCase();
  if (stem.endsWith('s') && acronyms.has(stem.slice(0, -1))) {
    return `${stem.slice(0, -1).toUpperCase()}s`;
  }
  if (/^[A-Z][A-Z\d]*s?$/.test(word) && !/^[A-Z]s$/.test(word)) return word;
  return digits ? `${stem} ${digits}` : lower;
}

/** "ATM-MIB::atmVclTable". An uploaded object whose name was taken already goes by this form. */
export function qualifiedName({ module, name }: Pick<MibNode, 'module' | 'name'>): string {
  return name.includes('::') ? name : `${module}::${name}`;
}
