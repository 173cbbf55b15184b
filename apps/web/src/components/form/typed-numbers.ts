import { formatNumber } from '../format';

const NUMBER = /^(\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?$/;

/**
 * A number as it was typed: undefined if blank, and NaN if it is none. A `NumberInput` drops
 * the characters that it does not like, which turns "2,5" into 25.
 */
export function readNumber(text: string): number | undefined {
  const trimmed = text.trim();
  if (trimmed === '') return undefined;
  return NUMBER.test(trimmed) ? Number(trimmed.replaceAll(',', '')) : NaN;
}

/** What to say of text that is neither blank nor a whole number in this range. */
export function wholeNumberProblem(text: string, min: number, max: number): string | undefined {
  const value = readNumber(text);
  if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return;
  return `Enter a whole number from ${min} to ${formatNumber(max)}.`;
}

export function textOf(value: number | undefined): string {
  return value === undefined ? '' : String(value);
}
