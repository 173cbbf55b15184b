import { catalogue } from '../builtin';
import type { CatalogueData } from '../catalogue';
import { parseStrictly } from '../compiler';
import { assemble } from '../compiler/assemble';
import { MibError, type Warning } from '../compiler/mib-error';
import type { ParsedModule } from '../compiler/syntax-tree';
import { sources } from '../generated/sources';
import { createAdmission } from './clashes';
import { asExtras, drawingOnExtras, isOnlyIn } from './extras';
import { linkLeniently } from './link-modules';
import { parseLeniently, type ModuleText } from './read-file';

/** Every table is asked of every device at each full poll. */
const maxTables = 1000;
const maxColumns = 500;
const maxModules = 500;

export interface ModuleSummary {
  readonly name: string;
  readonly imports: readonly string[];
  /** What it adds to the catalogue. Groups of scalars count as tables. */
  readonly tables: readonly string[];
  readonly notifications: readonly string[];
  readonly objectCount: number;
  readonly warnings: readonly Warning[];
}

export interface Additions {
  readonly data: CatalogueData;
  readonly modules: readonly ModuleSummary[];
}

let builtInModules: ReadonlyMap<string, ParsedModule> | undefined;
const builtIn = () => (builtInModules ??= parseStrictly(sources));
const parsedTexts = new WeakMap<ModuleText, ParsedModule>();

export function isBuiltIn(moduleName: string): boolean {
  return builtIn().has(moduleName);
}

/**
 * Which modules of an upload to keep. A copy of a built-in one is left out, unless another module
 * imports what only that copy has.
 */
export function sortUpload(texts: readonly ModuleText[]): {
  kept: ModuleText[];
  leftOut: string[];
} {
  const kept = texts.filter(({ name }) => !isBuiltIn(name));
  const copies = new Map(texts.filter(({ name }) => isBuiltIn(name)).map((one) => [one.name, one]));
  // The list grows as it is read, since a copy may in turn need another.
  for (const text of kept) {
    for (const [name, from] of parsed(text).imports) {
      const [ours, copy] = [builtIn().get(from.text), copies.get(from.text)];
      if (!ours || !copy || !isOnlyIn(parsed(copy), ours, name)) continue;
      kept.push(asExtras(copy));
      copies.delete(copy.name);
    }
  }
  return { kept, leftOut: [...copies.keys()] };
}

/**
 * Compiles modules, which may import each other and ours, into what they add to the built-in
 * catalogue. Where they share a name or an OID, the earlier has it. Throws a `MibError`.
 */
export function compileAdditions(texts: readonly ModuleText[]): Additions {
  checkNames(texts);
  const uploaded = new Map(texts.map((text) => [text.name, parsed(text)]));
  const linked = linkLeniently(
    Array.from(uploaded.values(), (module) => drawingOnExtras(module, builtIn(), uploaded)),
    builtIn(),
  );
  const admitted = linked.map(createAdmission(catalogue));
  const data = assemble(admitted.flat(), [...catalogue.nodes]);
  checkSize(data, texts);

  const modules = linked.map(({ parsed: { name, imports }, warnings }, position) => {
    const isOwn = ({ module }: { module: string }) => module === name.text;
    return {
      name: name.text,
      imports: [...new Set(Array.from(imports.values(), ({ text }) => text))],
      tables: data.tables.filter(isOwn).map((table) => table.name),
      notifications: data.notifications.filter(isOwn).map((each) => each.name),
      objectCount: admitted[position]?.filter(({ kind }) => kind === 'object').length ?? 0,
      warnings: [...(texts[position]?.warnings ?? []), ...warnings],
    };
  });
  return { data, modules };
}

function parsed(text: ModuleText): ParsedModule {
  const module = parsedTexts.get(text) ?? parseLeniently(text).module;
  parsedTexts.set(text, module);
  return module;
}

function checkNames(texts: readonly ModuleText[]): void {
  const files = new Map<string, string>();
  for (const text of texts) {
    const { name, file } = text;
    const other = files.get(name);
    if (isBuiltIn(name)) throw new MibError(text, `${name} is built in, and cannot be replaced`);
    if (other !== undefined) throw new MibError(text, `${name} is also defined in ${other}`);
    if (files.size === maxModules) {
      throw new MibError(text, `${name} is beyond the limit of ${maxModules} uploaded modules`);
    }
    files.set(name, file);
  }
}

function checkSize({ tables }: CatalogueData, texts: readonly ModuleText[]): void {
  const wide = tables.find(({ columns }) => columns.length > maxColumns);
  const blamed = texts.findLast(({ name }) => !wide || name === wide.module);
  if (blamed && wide)
    throw new MibError(blamed, `${wide.name} has more than ${maxColumns} objects`);
  if (blamed && tables.length > maxTables) {
    const count = `${tables.length} tables, and the limit is ${maxTables}`;
    throw new MibError(blamed, `with this the uploaded modules would have ${count}`);
  }
}
