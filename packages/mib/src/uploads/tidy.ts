import type { Warn } from '../compiler/mib-error';
import { countLines } from '../compiler/tokenizer';

interface Litter {
  readonly pattern: RegExp;
  /** Fewer than this many may be part of a description. */
  readonly least: number;
  readonly message: string;
}

const litter: readonly Litter[] = [
  {
    pattern: /^.{0,100}\[Page \d+\][ \t]*\n[\s\f]{0,200}(?:RFC \d+|Internet.Draft|Draft) .*/gim,
    least: 1,
    message: 'the page breaks of an RFC run through the text; they are left out',
  },
  {
    pattern: /^\|$/gm,
    least: 20,
    message: 'lines of "|" from a web page’s table stand between the lines; they are left out',
  },
  {
    // Control characters other than white space, and the byte-order marks of joined files.
    pattern: /[^\P{Cc}\t\n\v\f]|[\u200b\ufeff]/gu,
    least: 1,
    message: 'the text has stray bytes that are not text; they are left out',
  },
];

/** Clears away what printing, saving and copying leave in a text. Every line keeps its number. */
export function tidy(file: string, text: string, warn: Warn): string {
  if (text.includes('\r'))
    warn({ file, line: 1 }, 'lines end with carriage returns; they are read as usual');
  return litter.reduce(
    (rest, { pattern, least, message }) => {
      let count = 0;
      const cleared = rest.replace(pattern, (found) => {
        count++;
        return '\n'.repeat(countLines(found));
      });
      if (count < least) return rest;
      warn({ file, line: 1 + countLines(rest.slice(0, rest.search(pattern))) }, message);
      return cleared;
    },
    text.replace(/\r{1,2}\n|\r/g, '\n'),
  );
}
