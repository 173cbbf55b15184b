import { download } from '../download';
import type { CellValue } from './types';

/** RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function toCsv(rows: readonly (readonly CellValue[])[]): string {
  return rows.map((row) => `${row.map(toField).join(',')}\r\n`).join('');
}

function toField(value: CellValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  // Some locales split on semicolons or tabs, which would let a formula start inside a field.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Saves a CSV file. Excel reads it as UTF-8 only after a byte order mark. */
export function downloadCsv(fileName: string, csv: string): void {
  download(fileName, new Blob(['\uFEFF', csv], { type: 'text/csv' }));
}
