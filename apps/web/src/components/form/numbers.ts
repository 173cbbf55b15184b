/** Numbers as people type them: the value that was meant, or a question. */
import { formatNumber } from '../ui/format';

/** A `small` number is a decimal that is never in the thousands, as a rate in Mbit/s. */
export type NumberKind = 'whole' | 'decimal' | 'small';

const NUMBER = /^(?:\d+|[1-9]\d{0,2}([,'’\s])\d{3}(?:\1\d{3})*)(?:\.\d+)?$|^\.\d+$/;
/** In some countries the point marks thousands, and the comma a fraction. */
const TWO_READINGS = /^([1-9]\d{0,2})([.,])(\d{3})$/;
const DOUBTFUL_MARKS: Record<NumberKind, string> = { whole: '.', decimal: '.,', small: ',' };

function parse(typed: string, kind: NumberKind): { value?: number; problem?: string } {
  const text = typed.normalize('NFKC').trim();
  if (text === '') return {};

  const [, units = '', mark, rest = ''] = TWO_READINGS.exec(text) ?? [];
  if (mark && DOUBTFUL_MARKS[kind].includes(mark)) {
    const fraction = Number(`${units}.${rest}`);
    if (kind === 'whole' && !Number.isInteger(fraction))
      return { problem: `Do you mean ${units}${rest}? Type only its digits.` };
    return { problem: `Do you mean ${units}${rest} or ${textOf(fraction, kind)}? Type it so.` };
  }
  if (!NUMBER.test(text))
    return { problem: kind === 'whole' ? 'Enter a whole number.' : 'Enter a number, such as 1.5.' };

  const value = Number(text.replace(/[^\d.]/g, ''));
  if (kind !== 'whole' || Number.isInteger(value)) return { value };
  return { problem: `Enter a whole number: ${Math.floor(value)} or ${Math.ceil(value)}?` };
}

/** Undefined if the text is blank, and NaN if `numberProblem` has something to say of it. */
export function readNumber(text: string, kind: NumberKind = 'whole'): number | undefined {
  const { value, problem } = parse(text, kind);
  return problem ? NaN : value;
}

export function numberProblem(text: string, kind: NumberKind = 'whole'): string | undefined {
  return parse(text, kind).problem;
}

/** What to say of text that is neither blank nor a whole number in this range. */
export function wholeNumberProblem(text: string, min: number, max: number): string | undefined {
  const value = readNumber(text);
  if (value === undefined || (value >= min && value <= max)) return;
  const isDoubtful = Number.isNaN(value) && NUMBER.test(text.trim());
  return isDoubtful ? numberProblem(text) : rangeProblem(min, max);
}

/** The same, for a field that must not be blank. */
export function requiredNumberProblem(text: string, min: number, max: number): string | undefined {
  return text.trim() === '' ? rangeProblem(min, max) : wholeNumberProblem(text, min, max);
}

function rangeProblem(min: number, max: number): string {
  return `Enter a whole number from ${min} to ${formatNumber(max)}.`;
}

/** Text that reads back as this value. A fourth decimal shows that 1.6960 is not 1,696. */
export function textOf(value: number | undefined, kind: NumberKind = 'decimal'): string {
  const text = value === undefined ? '' : String(value);
  return kind !== 'small' && TWO_READINGS.test(text) ? `${text}0` : text;
}
