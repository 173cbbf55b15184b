import type { ImportRow } from '@atm-console/contract';
import { setImmediate } from 'node:timers/promises';
import { searchText, toJson, type SecretBox } from '../../platform/store';
import { createDuplicateCheck, startPass } from './assess';
import type { SheetRow } from './csv/read';
import type { Assess, Assessment, Importer } from './model';
import type { StoredRow } from './repository';

/** Other requests get a turn after this many rows. */
const ROWS_PER_TURN = 200;
const MAX_NAME_LENGTH = 100;

/** Says what each row would do, from the store alone. */
export async function previewRows(importer: Importer, sheet: readonly SheetRow[], box: SecretBox) {
  const assess = await startPass(importer);
  const duplicates = createDuplicateCheck();
  const rows: Omit<StoredRow, 'import_id'>[] = [];

  for (const row of sheet) {
    if (rows.length % ROWS_PER_TURN === 0) await setImmediate();
    const { number, cells } = row;
    const found = await assessRow(assess, row);
    const errors = found.errors?.length ? [...found.errors] : duplicates(number, found);
    const work = errors.length > 0 ? undefined : found.work;
    const state: ImportRow['state'] = errors.length > 0 ? 'invalid' : work ? 'ready' : 'unchanged';
    const name = cells.Name?.slice(0, MAX_NAME_LENGTH) ?? '';

    rows.push({
      number,
      name,
      summary: found.summary ?? '',
      search: searchText(name, found.summary),
      action: work?.action ?? null,
      state,
      errors: toJson(errors),
      note: found.note ?? null,
      subject_id: found.subjectId ?? null,
      change_id: null,
      lane: work?.lane ?? '',
      sealed_cells: work ? box.seal(JSON.stringify(cells)) : null,
    });
  }
  return rows;
}

async function assessRow(assess: Assess, { cells, problem, split }: SheetRow): Promise<Assessment> {
  const splitErrors = split ? [{ column: split.column, message: split.message }] : [];
  if (split?.isLikely) return { errors: splitErrors };
  if (problem) return { errors: [{ column: null, message: problem }, ...splitErrors] };
  const found = await assess(cells);
  const errors = found.errors ?? [];
  const isExplained = !found.subjectId && errors.some(({ column }) => column === split?.next);
  return isExplained ? { ...found, errors: [...errors, ...splitErrors] } : found;
}
