import type { CatalogueData } from '../catalogue';
import { assemble } from './assemble';
import { Cursor } from './cursor';
import { type Definition, link } from './linker';
import { MibError } from './mib-error';
import { parseModule } from './parser';
import { scopesOf } from './scope';
import type { ParsedModule } from './syntax-tree';
import { type Source, Tokenizer } from './tokenizer';

export { MibError };
export type { Source };

/** The modules of some files, by name. Like the rest of this entry point, it tolerates nothing. */
export function parseStrictly(sources: readonly Source[]): Map<string, ParsedModule> {
  const modules = new Map<string, ParsedModule>();
  for (const source of sources) {
    const cursor = new Cursor(new Tokenizer(source).draw);
    do {
      const module = parseModule(cursor);
      const { name } = module;
      const other = modules.get(name.text);
      if (other) throw new MibError(name, `${name.text} is also defined in ${other.name.file}`);
      modules.set(name.text, module);
    } while (cursor.peek().kind !== 'end');
  }
  return modules;
}

/** Every named thing in some SMIv1 or SMIv2 files, module by module. Throws a `MibError`. */
export function readDefinitions(sources: readonly Source[]): Definition[] {
  const modules = parseStrictly(sources);
  return [...modules.values()].map(scopesOf({ modules })).flatMap(link);
}

/** Compiles SMIv1 or SMIv2 files into the data for a `Catalogue`. Throws a `MibError`. */
export function compile(sources: readonly Source[]): CatalogueData {
  return assemble(readDefinitions(sources));
}
