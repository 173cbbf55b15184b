import {
  IMPORT_ROLES,
  ROLES,
  type Caller,
  type Import,
  type ImportKind,
  type QueryOf,
} from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import type { NetworkServices } from '../../network/connections';
import type { NetworkContext } from '../../network/inventory';
import { isoTime } from '../../platform/clock';
import { Problem } from '../../platform/problem';
import { toJson } from '../../platform/store';
import { connectionImporter } from './connections/importer';
import { readCsv } from './csv/read';
import { deviceImporter } from './devices';
import type { Importer } from './model';
import { previewRows } from './preview';
import { settleInterrupted } from './recovery';
import {
  beginRun,
  endRun,
  getImport,
  insertImport,
  requireImport,
  type StoredRow,
} from './repository';
import { runRows, type Run } from './run';

export type Imports = ReturnType<typeof createImportService>;

type Stop = 'cancelled' | 'interrupted';

export function createImportService(context: NetworkContext, services: NetworkServices) {
  const importers: Record<ImportKind, Importer> = {
    connections: connectionImporter(context, services.connections),
    devices: deviceImporter(context, services.devices),
  };
  const { db, events, jobs, log } = context;
  const running = new Map<string, { controller: AbortController; ended: Promise<unknown> }>();
  const cancelEverywhere = jobs.broadcast('cancel-import', (id) =>
    running.get(id)?.controller.abort('cancelled'),
  );
  const announce = () => events.publish({ topic: 'imports' });

  function importerFor(kind: ImportKind, caller: Caller): Importer {
    const role = IMPORT_ROLES[kind];
    if (ROLES.indexOf(caller.role) >= ROLES.indexOf(role)) return importers[kind];
    throw new Problem(403, `An import of ${kind} needs the ${role} role.`);
  }

  async function permitted(id: string, caller: Caller) {
    const job = await requireImport(db, id);
    return { job, importer: importerFor(job.kind, caller) };
  }

  /** An import's lock is held for as long as it runs, in whichever process. */
  async function unlessRunning(id: string, work: () => Promise<void>): Promise<void> {
    if (await jobs.lock.holdIfFree(id, work)) return;
    throw new Problem(409, 'This import is running. Wait, or cancel it.');
  }

  async function work(run: Run, rows: StoredRow[]): Promise<void> {
    try {
      await runRows(context, run, rows);
      await endRun(db, run.job.id, run.signal.aborted ? (run.signal.reason as Stop) : 'finished');
    } catch (err) {
      log.error({ err, importId: run.job.id }, 'An import was interrupted');
      await settleInterrupted(context, run.job, run.importer);
    }
  }

  return {
    importers,

    /** Ends the runs whose process has died. */
    async recover(): Promise<void> {
      const unfinished = db.selectFrom('imports').select('id').where('state', '=', 'running');
      for (const { id } of await unfinished.execute()) {
        await jobs.lock.holdIfFree(id, async () => {
          const job = await requireImport(db, id);
          if (job.state === 'running') await settleInterrupted(context, job, importers[job.kind]);
          announce();
        });
      }
    },

    async upload(
      bytes: Uint8Array,
      query: QueryOf<'POST /imports'>,
      caller: Caller,
    ): Promise<Import> {
      const importer = importerFor(query.kind, caller);
      const { rows, warnings, encoding } = readCsv(bytes, importer.columns, query.encoding);
      const job = {
        id: randomUUID(),
        kind: query.kind,
        file_name: query.fileName,
        encoding,
        created_by: caller.name,
        created_at: isoTime(context.clock.now()),
        state: 'previewed',
        dry_run: 0,
        runs: 0,
        run_rows: 0,
        warnings: toJson(warnings),
      } as const;
      await insertImport(db, job, await previewRows(importer, rows, context.secrets));
      announce();
      return getImport(db, job.id);
    },

    async run(
      id: string,
      query: QueryOf<'POST /imports/{id}/run'>,
      caller: Caller,
    ): Promise<Import> {
      const { job, importer } = await permitted(id, caller);
      const { invalid } = (await getImport(db, id)).counts;
      if (invalid > 0 && !query.dryRun && !query.skipInvalid) {
        throw new Problem(
          409,
          `Invalid rows: ${invalid}. Correct the file, or give skipInvalid=true.`,
        );
      }

      await new Promise<void>((begun, refused) => {
        const controller = new AbortController();
        const ended: Promise<unknown> = unlessRunning(id, async () => {
          running.set(id, { controller, ended });
          try {
            const { job: fresh, rows } = await beginRun(db, job, query.dryRun);
            begun();
            await work(
              { job: fresh, importer, actor: caller.name, signal: controller.signal },
              rows,
            ).catch((err: unknown) => log.error({ err, importId: id }, 'Cannot record an import'));
          } finally {
            running.delete(id);
          }
        }).then(announce, refused);
      });
      announce();
      return getImport(db, id);
    },

    async cancel(id: string, caller: Caller): Promise<Import> {
      await permitted(id, caller);
      cancelEverywhere(id);
      return jobs.lock.hold([id], () => getImport(db, id));
    },

    async remove(id: string, caller: Caller): Promise<void> {
      await permitted(id, caller);
      await unlessRunning(id, async () => {
        await db.deleteFrom('imports').where('id', '=', id).execute();
      });
      announce();
    },

    async close(): Promise<void> {
      const runs = [...running.values()];
      for (const { controller } of runs) controller.abort('interrupted');
      await Promise.all(runs.map(({ ended }) => ended));
    },
  };
}
