import type { CellError } from '@atm-console/contract';
import { Problem } from '../../platform/problem';
import type { Assess, Assessment, Cells, Claim, Importer } from './model';

/** Starts a pass in which a row that a service refuses has errors, like any other bad row. */
export async function startPass(importer: Importer): Promise<Assess> {
  const assess = await importer.open();
  return async (cells) => {
    try {
      return await assess(cells);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      return { errors: cellErrors(importer, error, cells) };
    }
  };
}

export function cellErrors(importer: Importer, problem: Problem, cells: Cells): CellError[] {
  const { errors } = problem.extensions;
  if (!errors?.length) return [{ column: null, message: problem.message }];
  return errors.map(({ field, message, confirmWith }) => ({
    column: importer.columnOf(field, cells),
    message: confirmWith
      ? message.replace(confirmWith, `yes under “${importer.columnOf(confirmWith, cells)}”`)
      : message,
  }));
}

/** Gives each row, in turn, an error for whatever an earlier row of the file describes too. */
export function createDuplicateCheck() {
  /** By scope and part, the row that claimed it. */
  const claimed = new Map<string, Map<Claim['part'], number>>();

  return (row: number, { claims = [] }: Assessment): CellError[] =>
    claims.flatMap(({ column, scope, part }) => {
      const parts = claimed.get(scope) ?? new Map<Claim['part'], number>();
      const [first] = parts.values();
      const rival = part === undefined ? first : (parts.get(part) ?? parts.get(undefined));
      if (rival === undefined) claimed.set(scope, parts.set(part, row));
      const message = rival === row ? 'This row uses this twice.' : `Row ${rival} uses this too.`;
      return rival === undefined ? [] : [{ column, message }];
    });
}
