import type { Column } from '../model';
import type { Header } from './header';

const SPLIT =
  'This and the next cell look like one number, such as 4,717, that was split at its comma. ' +
  'Write it without the comma. If they are two values, put the first in quotation marks.';

/** Below this many cells or kilobits a second, a rate is more likely the thousands of another. */
const LEAST_USUAL_RATE = 100;

export interface Split {
  readonly column: string;
  readonly next?: string;
  readonly message: string;
  /** Otherwise the two may well be a PCR and an SCR, and it only explains an error in them. */
  readonly isLikely: boolean;
}

/**
 * Finds a number whose comma was taken for a delimiter. If the row also leaves its last cell off,
 * it has as many cells as the header, and nothing else would show that they have shifted.
 */
export function findSplit(line: string, fields: readonly string[], header: Header) {
  const splits = header.columns.flatMap((column, i): Split[] => {
    const [first = '', second = '', third = ''] = fields.slice(i, i + 3);
    const next = header.columns[i + 1];
    if (!column?.units || !/^ *[1-9]\d{0,2}$/.test(first)) return [];
    const isFraction = header.units[i] === 'Mbit/s' && !isNumeric(next) && /^\d+ *$/.test(second);
    if (!isFraction && !/^\d{3} *$/.test(second)) return [];
    if (!new RegExp(`(^|,)${first},${second}(,|\n|$)`).test(line)) return [];

    // Had the rate of a VBR circuit spilt into its burst size, that would have spilt too.
    const isWhole = next?.header.endsWith('MBS') && third.trim() === '';
    const isTiny =
      /[PS]CR$/.test(column.header) &&
      header.units[i] !== 'Mbit/s' &&
      Number(first) < LEAST_USUAL_RATE;
    const isLikely = !isNumeric(next) || second.startsWith('0') || (isTiny && !isWhole);
    return [{ column: column.header, next: next?.header, message: SPLIT, isLikely }];
  });
  return splits.find(({ isLikely }) => isLikely) ?? splits[0];
}

const isNumeric = (column?: Column) => Boolean(column?.units ?? column?.numeric);
