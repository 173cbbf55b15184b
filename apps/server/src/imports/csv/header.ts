import Papa from 'papaparse';
import { Problem } from '../../problem';
import type { Column } from '../model';
import { fold } from '../cells';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header is looked for, below a title and the like. */
const SEARCHED_ROWS = 50;
const SEARCHED_CHARACTERS = 64 * 1024;
const MAX_IGNORED_NAMES = 20;

export interface Header {
  readonly delimiter: string;
  /** Its row, from 1. */
  readonly number: number;
  readonly fields: readonly string[];
  /** The known column at each position. */
  readonly columns: readonly (string | undefined)[];
  readonly ignored: readonly string[];
}

/** The header is the row, under whichever delimiter, that names the most known columns. */
export function findHeader(text: string, columns: readonly Column[]): Header {
  const known = new Map(
    columns.flatMap(({ header, aliases = [] }) =>
      [header, ...aliases].map((name) => [fold(name), header] as const),
    ),
  );
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const options = { delimiter, newline: '\n', preview: SEARCHED_ROWS } as const;
    const { data } = Papa.parse<string[]>(text.slice(0, SEARCHED_CHARACTERS), options);
    return data.map((fields, i) => {
      const found = fields.map((field) => known.get(fold(field)));
      const score = new Set(found.filter(Boolean)).size;
      return { delimiter, number: i + 1, fields, columns: found, score };
    });
  });
  const [best] = candidates.sort((a, b) => b.score - a.score || a.number - b.number);
  if (!best) throw new Problem(422, 'The file is empty.');

  checkColumns(best.columns, columns);
  const ignored = best.fields.filter((field, i) => !best.columns[i] && field.trim() !== '');
  const names = ignored.slice(0, MAX_IGNORED_NAMES).map((name) => `“${name.trim().slice(0, 60)}”`);
  return { ...best, ignored: names };
}

function checkColumns(found: Header['columns'], columns: readonly Column[]): void {
  const missing = columns.filter(({ header, required }) => required && !found.includes(header));
  if (missing.length > 0) {
    const names = missing.map(({ header }) => header).join(', ');
    throw new Problem(422, `The file needs a header row with these columns as well: ${names}.`);
  }
  const twice = found.find((header, i) => header && found.indexOf(header) < i);
  if (twice) throw new Problem(422, `The header has two columns for ${twice}. Remove one.`);
}
