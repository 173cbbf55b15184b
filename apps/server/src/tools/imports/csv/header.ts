import Papa from 'papaparse';
import { nearest } from '../../../platform/nearest';
import { Problem } from '../../../platform/problem';
import { fold } from '../cells';
import type { Column } from '../model';
import { unitOf } from '../units';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header is looked for, below a title and the like. */
const SEARCHED_ROWS = 50;
const SEARCHED_CHARACTERS = 64 * 1024;
const LONGEST_HEADER = 100;

export interface Header {
  readonly delimiter: string;
  /** Its row, from 1. */
  readonly number: number;
  readonly fields: readonly string[];
  /** The known column at each position. */
  readonly columns: readonly (Column | undefined)[];
  /** The unit that the header at each position names. */
  readonly units: readonly (string | undefined)[];
}

interface Meaning {
  readonly column: Column;
  readonly unit?: string;
}

/** The header is the row, under whichever delimiter, that names the most known columns. */
export function findHeader(text: string, columns: readonly Column[]): Header {
  const meaningOf = createDictionary(columns);
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const options = { delimiter, newline: '\n', preview: SEARCHED_ROWS } as const;
    const { data } = Papa.parse<string[]>(text.slice(0, SEARCHED_CHARACTERS), options);
    return data.map((fields, i) => {
      const meanings = fields.map(meaningOf);
      const found = meanings.map((meaning) => meaning?.column);
      const units = meanings.map((meaning) => meaning?.unit);
      const score = new Set(found.filter(Boolean)).size;
      return { delimiter, number: i + 1, fields, columns: found, units, score };
    });
  });
  const [best] = candidates.sort((a, b) => b.score - a.score || a.number - b.number);
  if (!best) throw new Problem(422, 'The file is empty.');
  checkColumns(best.columns, columns);
  return best;
}

function createDictionary(columns: readonly Column[]) {
  const known = new Map<string, Meaning>(
    columns.flatMap((column) => {
      const { header, aliases = [], aliasesInUnit = {} } = column;
      return [
        ...[header, ...aliases].map((name) => [fold(name), { column }] as const),
        ...Object.entries(aliasesInUnit).map(
          ([name, unit]) => [fold(name), { column, unit }] as const,
        ),
      ];
    }),
  );

  /** A unit may follow a name in any way: "PCR kbps", "pcr_kbps", "PCR in kbit/s", "PCR [kbit/s]". */
  return (field: string): Meaning | undefined => {
    if (field.length > LONGEST_HEADER) return undefined;
    const exact = known.get(fold(field));
    if (exact) return exact;
    for (let end = field.length - 1; end > 0; end--) {
      const { column } = known.get(fold(field.slice(0, end))) ?? {};
      const rest = field.slice(end).replace(/^[\s_,:/()[-]*(in )?|[)\]\s]*$/gi, '');
      const unit =
        column?.units && unitOf(rest.replace(/_(?=s)/i, '/').replaceAll('_', ' '), column.units);
      if (column && unit) return { column, unit: unit.name };
    }
    return undefined;
  };
}

/** "#Port speed" is the file's own column, whatever it looks like. */
const isSetAside = (field: string) => field.trim().startsWith('#');

function checkColumns(found: Header['columns'], columns: readonly Column[]): void {
  const missing = columns.filter((column) => column.required && !found.includes(column));
  if (missing.length > 0) {
    const names = missing.map(({ header }) => header).join(', ');
    throw new Problem(422, `The file needs a header row with these columns as well: ${names}.`);
  }
  const twice = found.find((column, i) => column && found.indexOf(column) < i);
  if (twice) throw new Problem(422, `The header has two columns for ${twice.header}. Remove one.`);
}

export const quoted = (field: string) => `“${field.trim().slice(0, 60)}”`;

/** The headers of no known column, with their positions, less those that the file sets aside. */
export function unknownHeaders({ fields, columns }: Header): [number, string][] {
  return [...fields.entries()].filter(
    ([i, field]) => !columns[i] && field.trim() !== '' && !isSetAside(field),
  );
}

/** Refuses an unknown column that is probably meant as a setting, which would otherwise be lost. */
export function refuseIfMeaningful(field: string, header: Header, columns: readonly Column[]) {
  const words = field.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[^\p{L}]+/gu, ' ');
  const absent = columns.filter((column) => !column.inert && !header.columns.includes(column));
  const misspelt = nearest(
    field,
    absent.map((column) => column.header),
  );
  const meant = misspelt?.isClose
    ? misspelt.name
    : columns.find(({ resembles }) => resembles?.test(words))?.header;
  if (!meant) return;
  throw new Problem(
    422,
    `The column ${quoted(field)} is unknown, but looks like a setting such as ${meant}. ` +
      'Give it one of the listed headers, or put # before its header to leave it out.',
  );
}
