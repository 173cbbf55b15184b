import { MAX_IMPORT_ROWS } from '@atm-console/contract';
import { FORMULA } from '@atm-console/files/csv';
import Papa from 'papaparse';
import { Problem } from '../../../platform/problem';
import { uploadedText } from '../../../platform/uploaded-text';
import type { Cells, Column } from '../model';
import { withUnit } from '../units';
import { findHeader, quoted, refuseIfMeaningful, unknownHeaders, type Header } from './header';
import { findSplit, type Split } from './split-numbers';

/** As many as a spreadsheet has. It bounds the work on a file of nothing but empty rows. */
const MAX_ROWS_WITH_BLANKS = 2 ** 20;
const MAX_IGNORED_NAMES = 20;
const SAVE_AS = 'Save it as “CSV UTF-8”.';

export interface SheetRow {
  /** As a spreadsheet numbers it: from 1, counting the header and blank rows. */
  readonly number: number;
  readonly cells: Cells;
  /** Why its cells cannot be trusted to lie under the right headers. */
  readonly problem?: string;
  readonly split?: Split;
}

/** Reads a CSV file as people and spreadsheets save it. */
export function readCsv(bytes: Uint8Array, columns: readonly Column[], chosen?: string) {
  const { text: raw, encoding } = uploadedText(
    { name: 'The file', bytes, encoding: chosen },
    SAVE_AS,
  );
  if (raw.includes('\0')) throw new Problem(422, `The file is not text in ${encoding}. ${SAVE_AS}`);
  const text = normalise(raw);
  const header = findHeader(text, columns);
  const { rows, filled } = readRows(unpadQuotes(text, header.delimiter), header);
  if (rows.length === 0) throw new Problem(422, 'The file has a header, but no rows below it.');

  const warnings: string[] = [];
  if (!chosen && !encoding.startsWith('utf-')) {
    warnings.push(
      `The file is not Unicode, so it was read as ${encoding}. If letters look wrong, choose another encoding.`,
    );
  }
  const unknown = unknownHeaders(header);
  for (const [i, field] of unknown) if (filled.has(i)) refuseIfMeaningful(field, header, columns);
  if (unknown.length > 0) {
    const names = unknown.slice(0, MAX_IGNORED_NAMES).map(([, field]) => quoted(field));
    warnings.push(`These columns are unknown, and were left out: ${names.join(', ')}.`);
  }
  return { rows, warnings, encoding };
}

/** One form for line ends and accents, and none of the invisible marks that pasting brings. */
export function normalise(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[\u200b\ufeff]/g, '')
    .normalize();
}

/** A name without the case and spaces in which people's spellings of it differ. */
export const loosely = (name: string) => normalise(name).toLowerCase().replace(/\s/g, '');

/** The parser takes a quoted cell for plain text if a space comes before it. */
function unpadQuotes(text: string, delimiter: string): string {
  const quotedCell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm');
  return text.includes(' "') ? text.replace(quotedCell, '$1$2') : text;
}

function readRows(text: string, header: Header) {
  const rows: SheetRow[] = [];
  /** The positions at which some row has a value. */
  const filled = new Set<number>();
  let number = 0;
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: header.delimiter,
    newline: '\n',
    fastMode: false,
    step({ data: fields, errors, meta }) {
      const line = text.slice(start, meta.cursor);
      start = meta.cursor;
      if (++number <= header.number) return;
      if (errors.length > 0) {
        throw new Problem(422, `Row ${number} has a cell whose quotation marks do not pair up.`);
      }
      if (!isFiller(fields, header)) {
        const unended = meta.cursor === text.length && !text.endsWith('\n');
        const problem = misfit(fields, header, unended);
        const split = header.delimiter === ',' ? findSplit(line, fields, header) : undefined;
        rows.push({ number, cells: problem ? {} : cellsOf(fields, header), problem, split });
        fields.forEach((field, i) => isBlank(field) || filled.add(i));
      }
      if (rows.length > MAX_IMPORT_ROWS || number > MAX_ROWS_WITH_BLANKS) {
        const limit = MAX_IMPORT_ROWS.toLocaleString('en');
        throw new Problem(413, `The file has more than ${limit} rows. Split it into several.`);
      }
    },
  });
  return { rows, filled };
}

const isBlank = (field: string) => field.trim() === '';

/** A blank row, a comment, or the header again, as where two files were joined. */
function isFiller(fields: string[], header: Header): boolean {
  if (fields.slice(1).every(isBlank)) return /^\s*(#|$)/.test(fields[0] ?? '');
  return header.fields.every((name, i) => name.trim() === (fields[i] ?? '').trim());
}

function misfit(fields: string[], header: Header, unended: boolean): string | undefined {
  if (fields.some((field, i) => !isBlank(field) && isBlank(header.fields[i] ?? '') && i > 0)) {
    const cause = `Put quotation marks around a value that has “${header.delimiter}” in it.`;
    return `This row has a value in a column that has no header. ${cause}`;
  }
  const cutShort = unended && fields.length <= header.columns.findLastIndex(Boolean);
  return cutShort ? 'The file ends in the middle of this row. Was it cut short?' : undefined;
}

function cellsOf(fields: string[], header: Header): Cells {
  const cells: Cells = {};
  header.columns.forEach((column, i) => {
    const text = unwrap(fields[i] ?? '');
    if (column && text !== '') cells[column.header] = withUnit(text, header.units[i]);
  });
  return cells;
}

/** Takes off what protects text from a spreadsheet: `="8/35"`, or an apostrophe before a formula. */
function unwrap(field: string): string {
  const text = field.trim();
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}
