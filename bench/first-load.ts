import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Figure } from './support';

/** The scripts that index.html names, which are all that is fetched before a page is chosen. */
export function benchFirstLoad(): Promise<Figure[]> {
  const web = resolve(process.env.ATM_CONSOLE_DIST ?? 'dist', 'web');
  const scripts = readFileSync(resolve(web, 'index.html'), 'utf8').matchAll(/"\/([^"]+\.js)"/g);
  const bytes = [...scripts].reduce(
    (sum, [, file]) => sum + statSync(resolve(web, `${file}.gz`)).size,
    0,
  );
  return Promise.resolve([
    { work: 'Script in the first load, compressed', value: bytes / 1000, unit: 'kB', atMost: 300 },
  ]);
}
