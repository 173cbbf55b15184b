import type { CatalogueData } from '../catalogue';
import { assemble } from './assemble';
import { type Definition, link } from './linker';
import { parse } from './parser';
import type { Source } from './tokenizer';

export { MibError } from './mib-error';
export type { Definition, Source };

/** Every named thing in some SMIv1 or SMIv2 files, module by module. Throws a `MibError`. */
export function readDefinitions(sources: readonly Source[]): Definition[] {
  return link(sources.flatMap(parse));
}

/** Compiles SMIv1 or SMIv2 files into the data for a `Catalogue`. Throws a `MibError`. */
export function compile(sources: readonly Source[]): CatalogueData {
  return assemble(readDefinitions(sources));
}
