// Runs the demo from its sources. The web app reloads in place, and the server starts again, when
// their code or mibs/ changes. Arguments go to `atm-console demo`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, watch } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { attempt, importVite, root, webApp } from './project.js';

const HOST = '127.0.0.1';

/** An editor's save is several events. */
const SETTLE_MS = 200;

async function freePort() {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function serveWebApp(target) {
  const vite = await importVite();
  const server = { host: HOST, proxy: { '/api/v1': { target } } };
  return (await vite.createServer({ root: webApp, clearScreen: false, server })).listen();
}

function watchServer(flags) {
  const tsx = createRequire(import.meta.url).resolve('tsx/cli');
  const demo = ['apps/server/src/cli/main.ts', 'demo', ...flags, ...process.argv.slice(2)];
  return spawn(process.execPath, [tsx, 'watch', '--clear-screen=false', ...demo], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

/** The server imports the compiled catalogue, and so starts again after this. */
function watchMibs() {
  let timer;
  return watch(join(root, 'mibs'), () => {
    clearTimeout(timer);
    timer = setTimeout(() => attempt('npm', ['run', '--silent', 'catalogue']), SETTLE_MS).unref();
  });
}

if (!attempt(process.execPath, ['scripts/setup.js'])) process.exit(1);

const port = await freePort();
const serverUrl = `http://${HOST}:${port}`;
const web = await serveWebApp(serverUrl);
const webUrl = new URL(web.resolvedUrls.local[0]).origin;
const mibs = watchMibs();

// One store for the whole run, so that a login and the lab outlast a restart.
const dataDir = mkdtempSync(join(tmpdir(), 'atm-console-dev-'));
const server = watchServer([
  `--host=${HOST}`,
  `--port=${port}`,
  '--trap-port=0',
  `--data-dir=${dataDir}`,
]);
// Only Vite's address has the pages, and it passes the API on.
createInterface(server.stdout).on('line', (line) => console.log(line.replace(serverUrl, webUrl)));

// Vite would exit at SIGTERM, before the server has stopped.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.removeAllListeners(signal).on(signal, () => server.killed || server.kill());
}
await once(server, 'close');
mibs.close();
await web.close();
rmSync(dataDir, { recursive: true, force: true });
process.exit(server.killed ? 0 : 1);
