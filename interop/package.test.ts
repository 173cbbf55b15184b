import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const TOKEN = 'a-token-for-the-installed-console';

/** Where SQLite has to be compiled, it is done in a fifth of the time without optimisation. */
const env = { ...process.env, CFLAGS: '-O0', CXXFLAGS: '-O0', ATM_CONSOLE_DIST: '' };
const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout.trim();

async function newFolder() {
  const dir = await mkdtemp(join(tmpdir(), 'atm-console-package-'));
  onTestFinished(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

async function expectWorking(program, packageDir, cwd) {
  expect(await run(cwd, program, '--version')).toBe(version);
  expect(await run(cwd, program, '--help')).toContain('backup');
  expect(existsSync(join(packageDir, 'mibs/PNNI-MIB.mib'))).toBe(true);

  const child = spawn(program, ['demo', '--port', '0', '--trap-port', '0'], {
    cwd,
    env: { PATH: process.env.PATH, ATM_CONSOLE_ADMIN_TOKEN: TOKEN },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => child.kill('SIGKILL'));
  const [greeting] = await once(child.stdout, 'data');
  const url = new URL(/http:\S+/.exec(String(greeting))[0]);
  const get = (path) =>
    fetch(new URL(path, url), { headers: { authorization: `Bearer ${TOKEN}` } });

  const [, script] = /src="([^"]+\.js)"/.exec(await (await get('/')).text());
  expect((await get(script)).status).toBe(200);
  expect((await (await get('/api/v1/connections')).json()).total).toBeGreaterThan(100);
  expect(await run(cwd, program, 'health', '--port', url.port)).toContain('ready');
  child.kill('SIGTERM');
  expect((await once(child, 'close'))[0]).toBe(0);
}

test('a tarball, installed as the Dockerfile does, works outside the checkout', async () => {
  const dir = await newFolder();
  const tarball = await run(root, 'npm', 'pack', '--silent', '--pack-destination', dir);
  await run(dir, 'npm', 'install', '--global', '--prefix', join(dir, 'opt'), join(dir, tarball));
  await expectWorking(
    join(dir, 'opt/bin/atm-console'),
    join(dir, 'opt/lib/node_modules/atm-console'),
    dir,
  );
});

test('an install from the git repository works outside the checkout', async () => {
  const dir = await newFolder();
  await run(dir, 'npm', 'init', '--yes');
  await run(dir, 'npm', 'install', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
  await expectWorking(
    join(dir, 'node_modules/.bin/atm-console'),
    join(dir, 'node_modules/atm-console'),
    dir,
  );
});
