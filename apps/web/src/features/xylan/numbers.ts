import { readNumber, wholeNumberProblem } from '../../components/form/typed-numbers';

export const MAX_INTEGER = 2 ** 31 - 1;

/** As `wholeNumberProblem`, for a field that must not be blank. */
export function requiredProblem(text: string, min: number, max: number): string | undefined {
  return text.trim() === '' ? 'Enter a number.' : wholeNumberProblem(text, min, max);
}

/** Blank is 0, which the MIB uses for "none". */
export const numberIn = (text: string) => readNumber(text) ?? 0;
