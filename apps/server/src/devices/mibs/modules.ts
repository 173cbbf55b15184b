import type { MibModule, MibUpload, MibUploadResult, QueryOf } from '@atm-console/contract';
import {
  compileAdditions,
  isBuiltIn,
  sortUpload,
  type Additions,
  type ModuleSummary,
  type ModuleText,
} from '@atm-console/mib/uploads';
import { isDeepStrictEqual } from 'node:util';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { createKeyedLock } from '../../platform/jobs';
import { fieldProblem, notFound, Problem } from '../../platform/problem';
import { pageOfItems, searchText, type Db } from '../../platform/store';
import type { DeviceServices } from '../management';
import { compileStored, orProblem, readFiles } from './compile';
import { forgetUnknownTables, installAdditions } from './install';
import { deleteModules, loadModules, saveModules, type StoredModule } from './repository';

const LOCK = 'mib-modules';

/** The uploaded modules. The store and the console's catalogue change together, or not at all. */
export interface Modules {
  load(): Promise<void>;
  list(query: QueryOf<'GET /mib/modules'>): Promise<{ items: MibModule[]; total: number }>;
  upload(upload: MibUpload, actor: string): Promise<MibUploadResult>;
  /** Resolves to the modules that were removed. */
  remove(name: string): Promise<string[]>;
}

export function createModules(context: Context, services: DeviceServices): Modules {
  const { jobs, log } = context;
  const localLock = createKeyedLock();
  let stored: readonly StoredModule[] = [];
  let summaries: readonly ModuleSummary[] = [];

  const find = (name: string) => stored.find(({ text }) => text.name === name);
  const shown = (module: StoredModule) => present(module, summaries);

  const here = <T>(work: () => Promise<T>) => localLock.hold([LOCK], work);
  /** Another process may have altered the modules a moment ago. */
  const alone = <T>(work: () => Promise<T>) =>
    jobs.lock.hold([LOCK], () => here(() => load().then(work)));
  const announce = jobs.broadcast('mib-modules', () =>
    here(load).catch((err: unknown) => log.error({ err }, 'The MIB modules could not be loaded')),
  );

  async function load() {
    const loaded = await loadModules(context.db);
    const textsOf = (modules: readonly StoredModule[]) => modules.map(({ text }) => text);
    if (isDeepStrictEqual(textsOf(loaded), textsOf(stored))) return;

    const { additions, problems } = compileStored(textsOf(loaded));
    for (const [module, problem] of problems) {
      log.warn({ module, problem }, 'An uploaded MIB module is set aside');
    }
    stored = loaded.map((each) => ({ ...each, problem: problems.get(each.text.name) }));
    summaries = additions.modules;
    context.catalogue.setAdditions(additions.data);
    await forgetUnknownTables(context);
  }

  async function install(
    next: readonly StoredModule[],
    additions: Additions,
    save: (db: Db) => Promise<unknown>,
  ) {
    await installAdditions(context, services, additions.data, {
      save,
      announce: () => announce(''),
    });
    [stored, summaries] = [next, additions.modules];
    context.events.publish({ topic: 'mib' });
  }

  async function upload(request: MibUpload, actor: string) {
    const { kept: own, leftOut: builtIn } = sortUpload(readFiles(request));
    if (own.length === 0) throw onlyBuiltIn(builtIn);
    const repeated = own.map(({ name }) => name).filter(find);
    if (repeated.length > 0 && !request.replace) throw alreadyUploaded(repeated);

    const free = Math.max(0, ...stored.map(({ position }) => position)) + 1;
    const uploadedAt = isoTime(context.clock.now());
    const added = own.map((text, at): StoredModule => {
      const position = find(text.name)?.position ?? free + at;
      return { text, position, uploadedAt, uploadedBy: actor };
    });
    const next = [...stored.filter(({ text }) => !repeated.includes(text.name)), ...added].sort(
      (a, b) => a.position - b.position,
    );
    const additions = orProblem(422, '', () => compileAdditions(usable(next)));
    await install(next, additions, (db) => saveModules(db, added));
    return { modules: added.map(shown), builtIn };
  }

  async function remove(name: string) {
    const module = find(name);
    if (!module) throw isBuiltIn(name) ? isOurs(name) : notFound('uploaded module', name);
    const going = circleOf(name, summaries);
    const importers = summaries.filter(
      (each) => !going.includes(each.name) && each.imports.some((one) => going.includes(one)),
    );
    if (importers.length > 0 && !module.problem) throw isImported(name, importers);

    const next = stored.filter(({ text }) => !going.includes(text.name));
    const lead = `Another module needs ${name}. `;
    const additions = orProblem(409, lead, () => compileAdditions(usable(next)));
    await install(next, additions, (db) => deleteModules(db, going));
    return going;
  }

  return {
    load: () => here(load),
    upload: (request, actor) => alone(() => upload(request, actor)),
    remove: (name) => alone(() => remove(name)),
    async list(query) {
      // A browser asks as soon as it hears of an upload, which this process may still be loading.
      await localLock.idle();
      return pageOfItems(
        stored.map(shown).sort((a, b) => a.name.localeCompare(b.name)),
        query,
        ({ name, file, tables, notifications }) =>
          searchText(name, file, ...tables, ...notifications),
      );
    },
  };
}

function usable(modules: readonly StoredModule[]): ModuleText[] {
  return modules.filter(({ problem }) => !problem).map(({ text }) => text);
}

/** A module, and those that it imports and that import it. They can only be removed together. */
function circleOf(name: string, summaries: readonly ModuleSummary[]): string[] {
  const imports = new Map(summaries.map((each) => [each.name, each.imports]));
  const reachedFrom = (start: string) => {
    const reached = new Set([start]);
    for (const each of reached) imports.get(each)?.forEach((next) => reached.add(next));
    return reached;
  };
  return [...reachedFrom(name)].filter((other) => reachedFrom(other).has(name));
}

function present(module: StoredModule, summaries: readonly ModuleSummary[]): MibModule {
  const { text, uploadedAt, uploadedBy, problem = null } = module;
  const summary = summaries.find(({ name }) => name === text.name);
  return {
    name: text.name,
    file: text.file,
    encoding: text.encoding ?? null,
    uploadedAt,
    uploadedBy,
    imports: [...(summary?.imports ?? [])],
    removedWith: circleOf(text.name, summaries).filter((name) => name !== text.name),
    tables: [...(summary?.tables ?? [])],
    notifications: [...(summary?.notifications ?? [])],
    objectCount: summary?.objectCount ?? 0,
    warnings: [...(summary ?? text).warnings],
    problem,
  };
}

function onlyBuiltIn(names: readonly string[]): Problem {
  const subject = names.length > 1 ? `${names.join(', ')} are` : `${names.join()} is`;
  const advice =
    'If another module imports what only your copy has, upload the two together. To add its own objects, give it another name in its first line.';
  return new Problem(409, `${subject} built in, and an upload cannot replace that. ${advice}`);
}

function alreadyUploaded(names: readonly string[]): Problem {
  const message = `${names.join(', ')} ${names.length > 1 ? 'are' : 'is'} already uploaded.`;
  return fieldProblem(409, { field: '', message, confirmWith: 'replace' });
}

function isOurs(name: string): Problem {
  return new Problem(409, `${name} is built in, and cannot be removed.`);
}

function isImported(name: string, importers: readonly ModuleSummary[]): Problem {
  const names = importers.map((each) => each.name).join(', ');
  return new Problem(409, `${name} is imported by ${names}, which must be removed first.`);
}
