/** Asks for every combination of a matrix, which takes many minutes. */
export const EXHAUSTIVE = Boolean(process.env.ATM_CONSOLE_EXHAUSTIVE);

/** The options to try in one case of a matrix: all of them, or the one whose turn it is. */
export function inTurn<Option>(options: readonly Option[], turn: number): readonly Option[] {
  return EXHAUSTIVE ? options : options.filter((_, at) => at === turn % options.length);
}
