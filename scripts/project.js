// What the scripts share. They run before anything is installed, so they use only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Inside the checkout, so that the built program finds better-sqlite3. */
export const dist = resolve(root, process.env.ATM_CONSOLE_DIST || 'dist');
export const program = join(dist, 'atm-console.js');
export const webApp = join(root, 'apps/web');

/**
 * Node's flags for a process of the tests. Node.js 20 optimises code so early that, in a short
 * run, a quarter of the CPU goes on compiling. Node.js 22 refuses the flag.
 */
export const testFlags = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=1000000']
  : [];

/** Vite is the web app's dependency, and is there only after the set-up. */
export function importVite() {
  return import(pathToFileURL(createRequire(join(webApp, 'package.json')).resolve('vite')).href);
}

/** Runs a command in the checkout, and says whether it succeeded. */
export function attempt(command, args, options = {}) {
  // On Windows npm and npx are batch files, which only a shell runs.
  const shell = process.platform === 'win32' && ['npm', 'npx'].includes(command);
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Does the work unless `stampFile` says that it was last done for the same `fingerprint`. */
export async function unlessDone(stampFile, fingerprint, work) {
  const last = existsSync(stampFile) ? readFileSync(stampFile, 'utf8') : undefined;
  if (last === fingerprint) return;
  await work(last);
  writeFileSync(stampFile, fingerprint);
}
