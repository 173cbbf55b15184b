import Papa from 'papaparse';

/** What a spreadsheet would run, and what would be mistaken for such text once escaped. */
export const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

export type Values<Header extends string> = Partial<Record<Header, string | number>>;

/** RFC 4180, after the byte order mark without which Excel does not read UTF-8. */
export function writeCsv(table: readonly (readonly unknown[])[]): string {
  // Some locales split on semicolons or tabs, which would let a formula start inside a cell.
  const quotes = (value: unknown) => /[;\t]/.test(String(value));
  return `\uFEFF${Papa.unparse([...table], { escapeFormulae: FORMULA, quotes })}\r\n`;
}

/** A header row, and a row for each record. */
export function writeRecords(
  headers: readonly string[],
  records: readonly Values<string>[],
): string {
  return writeCsv([headers, ...records.map((record) => headers.map((header) => record[header]))]);
}
