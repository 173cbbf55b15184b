// A built-in module has only what the console uses, and a vendor's other modules may import more
// from it. The vendor's copy is then kept beside ours, under another name, and supplies the rest.
import type { ParsedModule } from '../compiler/syntax-tree';
import type { ModuleText } from './read-file';
import { standardNames } from './standard-modules';

type Modules = ReadonlyMap<string, ParsedModule>;

const extrasName = (builtInName: string) => `${builtInName}-EXTRAS`;

const defines = (module: ParsedModule | undefined, name: string) =>
  module !== undefined && (module.nodes.has(name) || module.types.has(name));

/** Whether a name that is imported from a built-in module is one that only the copy has. */
export function isOnlyIn(copy: ParsedModule | undefined, ours: ParsedModule, name: string) {
  return !standardNames.has(ours.name.text) && !defines(ours, name) && defines(copy, name);
}

export function asExtras(copy: ModuleText): ModuleText {
  const { name, text, file, line, warnings } = copy;
  const renamed = extrasName(name);
  const message = `the built-in ${name} stays in use; this copy supplies what it lacks, as ${renamed}`;
  return {
    ...copy,
    name: renamed,
    text: renamed + text.slice(name.length),
    warnings: [{ file, line, message }, ...warnings],
  };
}

/** The module, importing from a copy whatever the built-in module lacks. */
export function drawingOnExtras(
  module: ParsedModule,
  builtIn: Modules,
  uploaded: Modules,
): ParsedModule {
  const imports = Array.from(module.imports, ([name, from]) => {
    const [ours, text] = [builtIn.get(from.text), extrasName(from.text)];
    const isExtra = ours && isOnlyIn(uploaded.get(text), ours, name);
    return [name, isExtra ? { ...from, text } : from] as const;
  });
  return { ...module, imports: new Map(imports) };
}
