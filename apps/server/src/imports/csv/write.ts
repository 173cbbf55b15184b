import Papa from 'papaparse';

/** What a spreadsheet would run, and what would be mistaken for such text once escaped. */
export const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

export type Values<Header extends string> = Partial<Record<Header, string | number>>;

/** RFC 4180, after the byte order mark without which Excel does not read UTF-8. */
export function writeCsv(headers: readonly string[], rows: readonly Values<string>[]): string {
  const table = [headers, ...rows.map((row) => headers.map((header) => row[header]))];
  // Some locales split on semicolons or tabs, which would let a formula start inside a cell.
  const quotes = (value: unknown) => /[;\t]/.test(String(value));
  return `\uFEFF${Papa.unparse(table, { escapeFormulae: FORMULA, quotes })}\r\n`;
}
