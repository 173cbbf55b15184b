import type { Context } from '../../platform/context';
import { startPass } from './assess';
import type { Importer } from './model';
import {
  endRun,
  rowsOf,
  updateRow,
  type RowResult,
  type StoredImport,
  type StoredRow,
} from './repository';
import { cellsOf, failed, idempotencyKey } from './run';

/**
 * Finds out what became of the rows that were under way when a run broke off. The rest wait for a
 * person to run the import again: nothing is written to a device unasked.
 */
export async function settleInterrupted(context: Context, job: StoredImport, importer: Importer) {
  const { db } = context;
  const rows = await rowsOf(db, job.id).selectAll().where('state', '=', 'running').execute();
  for (const row of rows) {
    const result =
      (await fromJournal(context, job, row)) ?? (await fromStore(context, importer, row));
    await updateRow(db, row, result);
  }
  await endRun(db, job.id, 'interrupted');
}

async function fromJournal(
  { db }: Context,
  job: StoredImport,
  row: StoredRow,
): Promise<RowResult | undefined> {
  const change = await db
    .selectFrom('changes')
    .select(['id', 'state', 'connection_id'])
    .where('idempotency_key', '=', idempotencyKey(job, row))
    .executeTakeFirst();
  if (!change) return undefined;
  if (change.state === 'applied') {
    return {
      state: 'applied',
      change_id: change.id,
      subject_id: change.connection_id ?? row.subject_id,
      sealed_cells: null,
    };
  }
  const message = 'The console stopped during this row. Its change says what was undone.';
  return { ...failed({ column: null, message }), change_id: change.id };
}

/** A row that started no change was done in one transaction, or not at all. */
async function fromStore(context: Context, importer: Importer, row: StoredRow): Promise<RowResult> {
  const assess = await startPass(importer);
  const { errors, work, subjectId } = await assess(cellsOf(context, row));
  if (work || errors?.length) return { state: 'ready' };
  return { state: 'applied', subject_id: subjectId, sealed_cells: null };
}
