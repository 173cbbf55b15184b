import type { CellError } from '@atm-console/contract';
import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/group-by';
import { Problem } from '../../platform/problem';
import { toJson } from '../../platform/store';
import { cellErrors, startPass } from './assess';
import type { Assess, Cells, Importer } from './model';
import { updateRow, type RowResult, type StoredImport, type StoredRow } from './repository';

const LANES_AT_ONCE = 10;
/** A device that is silent or refuses everything is not worked through row by row. */
const DEVICE_FAILURES_IN_A_ROW = 5;
const DEVICE_FAILURE = 502;
const GIVEN_UP = `Not tried, since the device failed ${DEVICE_FAILURES_IN_A_ROW} rows in succession.`;

export interface Run {
  readonly job: StoredImport;
  readonly importer: Importer;
  readonly actor: string;
  /** Once it is aborted, no further row starts. */
  readonly signal: AbortSignal;
}

/** A row that is tried again in a later run is a new change. */
export function idempotencyKey({ id, runs }: StoredImport, row: StoredRow): string {
  return `import/${id}/${runs}/${row.number}`;
}

export const failed = (...errors: CellError[]): RowResult => ({
  state: 'failed',
  errors: toJson(errors),
});

/** Works through the rows, and records each one's result as it ends. */
export async function runRows(context: Context, run: Run, rows: readonly StoredRow[]) {
  const assess = await startPass(run.importer);
  const lanes = groupBy(rows, ({ lane }) => lane);

  async function record(row: StoredRow, result: RowResult) {
    await updateRow(context.db, row, result);
    context.events.publish({ topic: 'imports' });
  }

  const faults: unknown[] = [];
  async function runLane(lane: StoredRow[]) {
    let deviceFailures = 0;
    for (const row of lane) {
      await setImmediate();
      if (run.signal.aborted || faults.length > 0) return;
      if (deviceFailures >= DEVICE_FAILURES_IN_A_ROW) {
        await record(row, failed({ column: null, message: GIVEN_UP }));
        continue;
      }
      if (!run.job.dry_run) await record(row, { state: 'running' });
      const { status, ...result } = await attempt(context, run, assess, row);
      deviceFailures = status === DEVICE_FAILURE ? deviceFailures + 1 : 0;
      await record(row, result);
    }
  }

  // After a fault of the console's own, such as a full disk, the other lanes end their row first.
  await pLimit(LANES_AT_ONCE).map(lanes.values(), (lane) =>
    runLane(lane).catch((fault: unknown) => faults.push(fault)),
  );
  if (faults.length > 0) throw faults[0];
}

export function cellsOf({ secrets }: Context, row: StoredRow): Cells {
  return JSON.parse(secrets.open(row.sealed_cells ?? '')) as Cells;
}

/** The row is assessed again, since the network may have changed since the preview. */
async function attempt(
  context: Context,
  { job, importer, actor }: Run,
  assess: Assess,
  row: StoredRow,
): Promise<RowResult & { status?: number }> {
  const cells = cellsOf(context, row);
  const { errors, work, subjectId, note } = await assess(cells);
  if (errors?.length) return failed(...errors);
  if (!work)
    return { state: 'unchanged', action: null, subject_id: subjectId, note, sealed_cells: null };
  if (work.action !== row.action) {
    const message = 'What this row describes has changed since the preview. Upload the file again.';
    return failed({ column: null, message });
  }

  const dryRun = job.dry_run === 1;
  const key = idempotencyKey(job, row);
  const reason = `Row ${row.number} of ${job.file_name || 'an import'}`;
  try {
    const outcome = await work.perform({
      actor,
      dryRun,
      reason,
      idempotency: { key, fingerprint: key },
    });
    const warning = outcome.warnings?.join(' ');
    if (dryRun) return warning ? { state: 'doubtful', note: warning } : { state: 'checked' };
    return {
      state: 'applied',
      subject_id: outcome.subjectId,
      change_id: outcome.changeId,
      sealed_cells: null,
    };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const result = failed(...cellErrors(importer, error, cells));
    return { ...result, change_id: error.extensions.changeId, status: error.status };
  }
}
