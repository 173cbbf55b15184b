import type { Import, ImportRow, ImportRowState, QueryOf } from '@atm-console/contract';
import type { Selectable, Updateable } from 'kysely';
import { notFound } from '../../platform/problem';
import {
  fromJson,
  hasWords,
  inBatches,
  pageOf,
  toJson,
  type Database,
  type Db,
} from '../../platform/store';

export type StoredImport = Selectable<Database['imports']>;
export type StoredRow = Selectable<Database['import_rows']>;
export type RowResult = Updateable<Database['import_rows']>;

const KEPT_IMPORTS = 50;

export function requireImport(db: Db, id: string): Promise<StoredImport> {
  const imports = db.selectFrom('imports').selectAll();
  return imports.where('id', '=', id).executeTakeFirstOrThrow(() => notFound('import', id));
}

export async function getImport(db: Db, id: string): Promise<Import> {
  return toImport(db, await requireImport(db, id));
}

export async function listImports(db: Db, query: QueryOf<'GET /imports'>) {
  let select = db.selectFrom('imports').selectAll().orderBy('position', 'desc').orderBy('id');
  if (query.kind) select = select.where('kind', '=', query.kind);
  const { items, total } = await pageOf(select, query, (row) => toImport(db, row));
  return { items: await Promise.all(items), total };
}

export async function listRows(db: Db, id: string, query: QueryOf<'GET /imports/{id}/rows'>) {
  await requireImport(db, id);
  let select = rowsOf(db, id).selectAll().where(hasWords(query.q, 'search'));
  if (query.state) select = select.where('state', '=', query.state);
  return pageOf(select.orderBy('number'), query, toRow);
}

/** Stores a new import, and forgets the oldest to make room. */
export function insertImport(
  db: Db,
  job: Omit<StoredImport, 'position'>,
  rows: Omit<StoredRow, 'import_id'>[],
) {
  return db.transaction().execute(async (trx) => {
    const newest = trx.selectFrom('imports').orderBy('position', 'desc');
    const last = await newest.select('position').limit(1).executeTakeFirst();
    await trx
      .deleteFrom('imports')
      .where('id', 'not in', newest.select('id').limit(KEPT_IMPORTS - 1))
      .where('state', '!=', 'running')
      .execute();
    await trx
      .insertInto('imports')
      .values({ ...job, position: (last?.position ?? 0) + 1 })
      .execute();
    await inBatches(rows, (batch) =>
      trx.insertInto('import_rows').values(batch.map((row) => ({ ...row, import_id: job.id }))),
    );
  });
}

/** Makes every row that still has work ready again, and returns those rows in order. */
export function beginRun(db: Db, { id, runs }: StoredImport, dryRun: boolean) {
  return db.transaction().execute(async (trx) => {
    const rows = await trx
      .updateTable('import_rows')
      .set({ state: 'ready', errors: toJson([]), note: null, change_id: null })
      .where('import_id', '=', id)
      .where('sealed_cells', 'is not', null)
      .returningAll()
      .execute();
    const job = await trx
      .updateTable('imports')
      .set({ state: 'running', dry_run: dryRun ? 1 : 0, runs: runs + 1, run_rows: rows.length })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();
    return { job, rows: rows.sort((a, b) => a.number - b.number) };
  });
}

export async function endRun(db: Db, id: string, state: Import['state']): Promise<void> {
  await db.updateTable('imports').set({ state }).where('id', '=', id).execute();
}

export async function updateRow(db: Db, row: StoredRow, result: RowResult): Promise<void> {
  await db
    .updateTable('import_rows')
    .set(result)
    .where('import_id', '=', row.import_id)
    .where('number', '=', row.number)
    .execute();
}

export function rowsOf(db: Db, id: string) {
  return db.selectFrom('import_rows').where('import_id', '=', id);
}

async function toImport(db: Db, job: StoredImport): Promise<Import> {
  const groups = await rowsOf(db, job.id)
    .select((select) => ['state', select.fn.countAll().as('count')])
    .groupBy('state')
    .execute();
  const counts: Record<ImportRowState, number> = {
    invalid: 0,
    unchanged: 0,
    ready: 0,
    checked: 0,
    doubtful: 0,
    running: 0,
    applied: 0,
    failed: 0,
  };
  for (const { state, count } of groups) counts[state] = Number(count);

  const done = job.runs > 0 ? job.run_rows - counts.ready - counts.running : 0;
  return {
    id: job.id,
    kind: job.kind,
    fileName: job.file_name,
    encoding: job.encoding,
    createdBy: job.created_by,
    createdAt: job.created_at,
    state: job.state,
    dryRun: job.dry_run === 1,
    warnings: fromJson(job.warnings),
    counts,
    progress: { done, total: job.run_rows },
  };
}

function toRow(row: StoredRow): ImportRow {
  return {
    row: row.number,
    name: row.name,
    summary: row.summary,
    action: row.action,
    state: row.state,
    errors: fromJson(row.errors),
    note: row.note,
    subjectId: row.subject_id,
    changeId: row.change_id,
  };
}
