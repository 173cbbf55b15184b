import { readNumber } from '../../components/form/numbers';

export const MAX_INTEGER = 2 ** 31 - 1;

/** Blank is 0, which the MIB uses for "none". */
export const numberIn = (text: string) => readNumber(text) ?? 0;
