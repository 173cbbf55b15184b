// Compiles mibs/ into src/generated/.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { compile, MibError, type Source } from '../src/compiler';
import { renderData, renderNames, renderSources } from './render';

const mibs = new URL('../../../mibs/', import.meta.url);
const generated = new URL('../src/generated/', import.meta.url);

function readModules(): Source[] {
  return readdirSync(mibs)
    .filter((name) => name.endsWith('.mib'))
    .sort()
    .map((name) => ({ file: `mibs/${name}`, text: readFileSync(new URL(name, mibs), 'utf8') }));
}

/** An untouched file keeps its time stamp, so nothing that depends on it is built again. */
function writeIfChanged(name: string, text: string): void {
  const file = new URL(name, generated);
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
}

try {
  const sources = readModules();
  const data = compile(sources);
  mkdirSync(generated, { recursive: true });
  writeIfChanged('names.ts', renderNames(data));
  writeIfChanged('data.ts', renderData(data));
  writeIfChanged('sources.ts', renderSources(sources));
} catch (error) {
  if (!(error instanceof MibError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
