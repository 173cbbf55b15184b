import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The file that a relative import names. */
function fileOf(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(importer), specifier);
  return [`${path}.ts`, resolve(path, 'index.ts')].find(existsSync);
}

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []);

/** An ESLint rule against cycles through `import type`, which import-x/no-cycle skips. */
export const noTypeCycle = {
  create(context) {
    const { filename } = context;
    const seen = new Set();
    function pathBack(file) {
      if (file === filename) return [file];
      if (!file || seen.has(file)) return undefined;
      seen.add(file);
      const rest = importsOf(file).map(pathBack).find(Boolean);
      return rest && [file, ...rest];
    }
    return {
      'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
        const cycle = pathBack(fileOf(filename, node.source.value));
        const names = cycle?.map((file) => relative(dirname(filename), file));
        if (names) context.report({ node, message: `Import cycle: ${names.join(' → ')}.` });
      },
    };
  },
};
