import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** A path inside the corpus: published MIBs and recordings, which this repository does not hold. */
export function corpusPath(...segments: string[]): string {
  const corpus = process.env.ATM_CONSOLE_CORPUS;
  if (!corpus || !existsSync(resolve(corpus, 'reference-mibs'))) {
    throw new Error(
      'Set ATM_CONSOLE_CORPUS to the folder with reference-mibs/, vendor-mibs/ and recordings/.',
    );
  }
  return resolve(corpus, ...segments);
}
