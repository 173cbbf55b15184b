import { parseAtmAddress } from '@atm-console/atm';
import type { CellError } from '@atm-console/contract';
import type { Cells } from './model';

/** Why a cell's text cannot be used. It never quotes the text, which may be a stray secret. */
export class Unreadable {
  readonly message: string;
  constructor(message: string) {
    this.message = message;
  }
}

/** "#NAME?", "#REF!" and "#N/A" in any language, LibreOffice's "Err:509", and a column too narrow. */
const SPREADSHEET_ERROR =
  /^(#[¿¡]?[\p{Lu}][\p{Lu}/0_ ]+[?!]|#(N\/[ADV]|NV|Н\/Д)|Err:5\d\d|#{4,})$/u;
const AS_TEXT = 'Format the column as text, and enter it again.';
const SPOILT = new Unreadable(
  `A spreadsheet has spoilt this, and left its error mark in place of the value. ${AS_TEXT}`,
);

export type Parser<T> = (text: string) => T | Unreadable;

export type CellReader<Header extends string> = ReturnType<typeof readCells<Header>>;

/** Reads the cells of one row, and gathers the first error of each column. */
export function readCells<Header extends string>(cells: Cells<Header>, errors: CellError[] = []) {
  function fail(column: Header, message: string): undefined {
    if (!errors.some((error) => error.column === column)) errors.push({ column, message });
  }

  /** Nothing for an empty cell, which is an error if there is a message for it. */
  function get<T>(column: Header, parse: Parser<T>, ifEmpty?: string): T | undefined {
    const text = cells[column];
    if (text === undefined) return ifEmpty ? fail(column, ifEmpty) : undefined;
    const value = SPREADSHEET_ERROR.test(text) ? SPOILT : parse(text);
    return value instanceof Unreadable ? fail(column, value.message) : value;
  }
  return { cells, errors, fail, get };
}

/** A header or a choice without its case, spaces and punctuation. */
export function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const SCIENTIFIC = /^\d(?:[.,](\d+))?e\+(\d+)$/i;
/** How months begin in English, German, French, Spanish and Italian. */
const MONTH =
  /^(jan|ene|gen|f[eé][bv]|m[aä]r|mrz|a[pbv]r|ma[yig]|ju[nil]|giu|lug|aug|ao[uû]|ago|se[pt]|o[ckt]t|nov|d[eéi][cz])\p{L}{0,7}$/iu;
const NUMERIC_DATE = /^\d{1,4}([-/.])\d\d?\1\d{1,4}([ T][\d:.]+.*)?$/;

/** "Aug-35", "1. Aug", "01/08/1935", "1935-08-01 00:00" */
function isDate(text: string): boolean {
  const parts = text.split(/[-/. ]+/).filter(Boolean);
  const words = parts.filter((part) => !/^\d{1,4}$/.test(part));
  const [word = ''] = words;
  return NUMERIC_DATE.test(text) || (parts.length > 1 && words.length === 1 && MONTH.test(word));
}

/** Without the apostrophe that tells a spreadsheet to leave it alone, and in plain digits. */
export const bare = (text: string) => text.replace(/^'/, '').normalize('NFKC');

export function turnedIntoDate(text: string, example: string): Unreadable | undefined {
  if (!isDate(text)) return undefined;
  return new Unreadable(
    `This is a date: a spreadsheet has probably made it of a value such as ${example}. ${AS_TEXT}`,
  );
}

/** Text that may be all digits, which a spreadsheet rounds. */
export const exactText: Parser<string> = (text) =>
  SCIENTIFIC.test(text)
    ? new Unreadable(`A spreadsheet has turned this into a number, and lost digits. ${AS_TEXT}`)
    : text;

export const atmAddress: Parser<string> = (text) => {
  // A spreadsheet keeps 15 digits of a number, and may show zeros for the rest.
  const rounded = exactText(/^\d{15}0{25}$/.test(text) ? '1e+39' : text);
  if (rounded instanceof Unreadable) return rounded;
  const parsed = parseAtmAddress(bare(text));
  return 'hex' in parsed ? parsed.hex : new Unreadable(parsed.problem);
};

export const wholeNumber: Parser<number> = (cell) => {
  const text = bare(cell);
  if (/^\d{1,3}\.\d{3}$/.test(text)) {
    return new Unreadable('The point may mark thousands or a fraction. Write only the digits.');
  }
  const whole = text.replace(/[.,]0{1,2}$/, '');
  if (/^\+?\d+$|^[1-9]\d{0,2}([,.'’\s])\d{3}(\1\d{3})*$/.test(whole)) {
    return Number(whole.replace(/\D/g, ''));
  }
  const [, decimals = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (exponent) {
    const value = Number(text.replace(',', '.'));
    if (decimals.length >= Number(exponent) && Number.isInteger(value)) return value;
    return new Unreadable('A spreadsheet may have rounded this number. Write all of its digits.');
  }
  return turnedIntoDate(text, '8/35') ?? new Unreadable('Enter a whole number.');
};

/** "8/35", or a VPI alone. */
export const identifier: Parser<{ vpi: number; vci?: number }> = (cell) => {
  const text = bare(cell);
  const [, vpi, vci] = /^(\d+) *\/ *(\d+)$/.exec(text) ?? [];
  if (vpi) return { vpi: Number(vpi), vci: Number(vci) };
  const alone = wholeNumber(text);
  if (typeof alone === 'number') return { vpi: alone };
  if (SCIENTIFIC.test(text)) return alone;
  if (/^\d+[.,]\d+$/.test(text)) {
    return new Unreadable('As a decimal number, 8.100 and 8.1 are the same. Write it as 8/100.');
  }
  return turnedIntoDate(text, '8/35') ?? new Unreadable('Enter a VPI, or a VPI/VCI such as 8/35.');
};

export function oneOf<const T extends string>(
  choices: readonly T[],
  aliases: Record<string, T> = {},
): Parser<T> {
  const names = [...choices.map((choice) => [choice, choice] as const), ...Object.entries(aliases)];
  const meanings = new Map(names.map(([name, choice]) => [fold(name), choice]));
  return (text) =>
    meanings.get(fold(text)) ?? new Unreadable(`Choose one of: ${choices.join(', ')}.`);
}

/** The names by which the forms show some choices, as aliases for `oneOf`. */
export function byName<T extends string>(names: Partial<Record<T, string>>): Record<string, T> {
  return Object.fromEntries(Object.entries(names).map(([value, name]) => [name, value])) as Record<
    string,
    T
  >;
}

export const yesOrNo: Parser<boolean> = (text) => {
  if (/^(yes|y|true|1|x|on)$/i.test(text)) return true;
  return /^(no|n|false|0|off)$/i.test(text) ? false : new Unreadable('Enter yes or no.');
};

/** The object without its undefined properties, or nothing if that leaves none. */
export function present<T extends object>(values: T): Partial<T> | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Partial<T>) : undefined;
}
