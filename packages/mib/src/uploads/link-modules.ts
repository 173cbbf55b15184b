import { parseStrictly } from '../compiler';
import { link, type Definition } from '../compiler/linker';
import { collectWarnings, MibError, type Warn, type Warning } from '../compiler/mib-error';
import { MissingModule, MissingName, scopesOf } from '../compiler/scope';
import type { ParsedModule } from '../compiler/syntax-tree';
import { standardNames, standIns, supplement } from './standard-modules';

export interface LinkedModule {
  readonly parsed: ParsedModule;
  readonly definitions: readonly Definition[];
  readonly warnings: readonly Warning[];
  readonly warn: Warn;
}

/** Resolves the names in some modules, which may draw on each other and on `others`. */
export function linkLeniently(
  parsed: readonly ParsedModule[],
  others: ReadonlyMap<string, ParsedModule>,
): LinkedModule[] {
  const modules = new Map([...others, ...parsed.map((one) => [one.name.text, one] as const)]);
  const logs = new Map(parsed.map((module) => [module, collectWarnings()]));
  const standard = [
    ...standIns.flatMap((name) => modules.get(name) ?? []),
    ...parseStrictly([{ file: 'standard modules', text: supplement }]).values(),
  ];
  const scopeOf = scopesOf({
    modules,
    leniency: {
      standard,
      isStandard: (name) => standardNames.has(name),
      warnOf: (module) => logs.get(module)?.warn ?? (() => undefined),
    },
  });
  const missingFrom = ({ imports }: ParsedModule) =>
    [...imports.values()].filter(({ text }) => !modules.has(text) && !standardNames.has(text));

  try {
    return Array.from(logs, ([module, { warn, warnings }]) => {
      const definitions = link(scopeOf(module));
      checkImports(module, modules, warn);
      return { parsed: module, definitions, warnings, warn };
    });
  } catch (error) {
    if (
      error instanceof MissingName &&
      others.has(error.module) &&
      !standardNames.has(error.module)
    ) {
      const advice = `Upload your own ${error.module} together with this file, to supply the rest`;
      throw new MibError(error, `the built-in ${error.reason}. ${advice}`);
    }
    if (!(error instanceof MissingModule)) throw error;
    const missing = new Set(parsed.flatMap(missingFrom).map(({ text }) => text));
    const advice =
      missing.size > 1
        ? `Missing in all: ${[...missing].slice(0, 20).join(', ')}. Upload them`
        : 'Upload it';
    throw new MibError(error, `${error.reason}. ${advice} first, or together with this file`);
  }
}

/** Once a module has been linked, whatever is still wrong with its imports does no harm. */
function checkImports(
  { imports }: ParsedModule,
  modules: ReadonlyMap<string, ParsedModule>,
  warn: Warn,
): void {
  for (const [name, from] of imports) {
    if (standardNames.has(from.text)) continue;
    const source = modules.get(from.text);
    if (!source) warn(from, `the imported module ${from.text} is missing; no object needs it`);
    else if (!source.nodes.has(name) && !source.types.has(name)) {
      warn(from, `${name} is imported from ${from.text}, which does not define it`);
    }
  }
}
