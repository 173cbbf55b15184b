import { manualClock, startLab } from '@atm-console/lab';
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:https';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { joinSqlite } from '../store/sqlite';
import { ADMIN_TOKEN } from '../testing/api';
import { vc } from '../testing/change-kinds';
import { apiAt, buildServer, PROGRAM } from '../testing/server-process';
import { manage, siteNetwork } from '../testing/site';
import { stallFirstSet } from '../testing/stall';

beforeAll(buildServer);

let dataDir;
const children = [];
beforeEach(() => void (dataDir = mkdtempSync(join(tmpdir(), 'atm-console-cli-'))));
afterEach(() => {
  children.splice(0).forEach((child) => child.kill('SIGKILL'));
  rmSync(dataDir, { recursive: true });
});

/** Resolves when the program has either ended or said that it is running. */
async function run(args, variables = {}) {
  const env = {
    PATH: process.env.PATH,
    ATM_CONSOLE_PORT: '0',
    ATM_CONSOLE_TRAP_PORT: '0',
    ATM_CONSOLE_DATA_DIR: dataDir,
    ...variables,
  };
  const child = spawn(process.execPath, [PROGRAM, ...args], { env });
  children.push(child);
  const ended = once(child, 'close').then(([code]) => code);
  let [out, err] = ['', ''];
  child.stderr.on('data', (chunk) => (err += chunk));
  const running = new Promise((resolve) => {
    child.stdout.on('data', (chunk) => (out += chunk).includes('running at') && resolve());
  });
  const code = await Promise.race([ended, running]);
  const [url, password] = [/https?:\S+/.exec(out)?.[0], /Password: (\S+)/.exec(out)?.[1]];
  return { code, err, url, password, stop: (signal) => child.kill(signal) && ended };
}

async function logIn(url, password, more = {}) {
  const body = JSON.stringify({ username: 'admin', password });
  const headers = { 'content-type': 'application/json', ...more };
  return (await fetch(`${url}/api/v1/session`, { method: 'POST', headers, body })).status;
}

test('serve shows the password once, keeps its folder to itself, and survives a kill', async () => {
  const first = await run(['serve']);
  expect(await run(['serve'])).toMatchObject({ code: 1, err: expect.stringMatching(/Another/) });
  await first.stop('SIGKILL');

  const second = await run(['serve']);
  expect((await fetch(`${second.url}/healthz`)).status).toBe(200);
  expect(second.password).toBeUndefined();
  expect(await logIn(second.url, first.password)).toBe(200);

  const reset = await run(['reset-password']);
  expect(await logIn(second.url, first.password)).toBe(401);
  expect(await logIn(second.url, reset.password)).toBe(200);
  expect(await second.stop('SIGTERM')).toBe(0);
});

test('serve hashes passwords at a cost that OWASP recommends', async () => {
  await (await run(['serve'])).stop('SIGTERM');
  const db = joinSqlite(dataDir);
  onTestFinished(() => db.destroy());
  expect(await db.selectFrom('users').select('password_hash').execute()).toEqual([
    { password_hash: expect.stringMatching(/^scrypt\$16384\$8\$5\$/) },
  ]);
});

test('a port in use gives one line, and does not use up the first password', async () => {
  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  const { port } = holder.address();
  const { code, err } = await run(['serve', '--port', String(port)]);
  holder.close();
  expect(code).toBe(1);
  expect(err).toBe(
    `atm-console: TCP port ${port} on 127.0.0.1 is already in use. Choose another with --port.\n`,
  );
  const next = await run(['serve']);
  expect(await logIn(next.url, next.password)).toBe(200);
});

test.each([
  [{ ATM_CONSOLE_PORT: 'http' }, 'whole number from 0 to 65535'],
  [
    { ATM_CONSOLE_DATABASE_URL: 'postgres://user:hunter2@127.0.0.1:1/atm' },
    'Cannot connect to the database at 127.0.0.1:1/atm',
  ],
  [{ ATM_CONSOLE_TRUST_PROXY: 'true' }, 'Give addresses or ranges'],
  [{ ATM_CONSOLE_TRUST_PROXY: '192.0.2.7,0.0.0.0/0' }, 'Give addresses or ranges'],
  [{ ATM_CONSOLE_ROLE: 'web' }, 'needs --database-url'],
  [{ ATM_CONSOLE_ADMIN_TOKEN: 'hunter2' }, 'at least 32 characters'],
  [{ ATM_CONSOLE_DATA_DIR: join(PROGRAM, 'data') }, 'Check --data-dir'],
])('bad setting %# gives one line', async (variables, words) => {
  const { code, err } = await run(['serve'], variables);
  expect(code).toBe(1);
  expect(err.trim().split('\n')).toEqual([expect.stringContaining(words)]);
  expect(err).not.toContain('hunter2');
});

test('--trust-proxy has the address that a proxy gives logged', async () => {
  const { url, password } = await run(['serve', '--trust-proxy', '::1/128, 127.0.0.1'], {
    ATM_CONSOLE_ADMIN_TOKEN: ADMIN_TOKEN,
  });
  await logIn(url, password, { 'x-forwarded-for': '203.0.113.1' });
  const { body } = await apiAt(() => ({ url }))('GET', '/audit');
  expect(body.items).toMatchObject([{ actor: 'admin', address: '203.0.113.1' }]);
});

test('a backup taken while it runs is restored and served, with its key given apart', async () => {
  const key = { ATM_CONSOLE_SECRET_KEY: randomBytes(32).toString('base64') };
  const [folder, restored] = ['backup', 'restored'].map((name) => join(dataDir, name));
  const { password } = await run(['serve'], key);
  expect((await run(['backup', folder, '--no-key'], key)).code).toBe(0);

  const restore = ['restore', folder, '--data-dir', restored];
  expect((await run(restore)).err).toContain('key is missing');
  expect((await run(restore, key)).code).toBe(0);
  const { url } = await run(['serve', '--data-dir', restored], key);
  expect(await logIn(url, password)).toBe(200);
});

test('SIGTERM lets a change that is under way end, and its caller is answered', async () => {
  const clock = manualClock();
  const lab = await startLab(siteNetwork('a', 'RFC 2515'), { clock });
  onTestFinished(() => lab.close());
  const server = await run(['serve'], { ATM_CONSOLE_ADMIN_TOKEN: ADMIN_TOKEN });
  const timing = { timeoutMs: 30_000, retries: 1 };
  const site = await manage('a', { api: apiAt(() => server), lab, clock, timing });

  let stopped;
  stallFirstSet(site.device, () => (stopped = server.stop('SIGTERM')));
  expect((await site.api('POST', '/connections', vc(site))).status).toBe(201);
  expect(await stopped).toBe(0);

  const next = await run(['serve'], { ATM_CONSOLE_ADMIN_TOKEN: ADMIN_TOKEN });
  const { body } = await apiAt(() => next)('GET', '/changes');
  expect(body.items).toMatchObject([{ state: 'applied' }]);
});

test('the demo starts again on the same folder, with the same devices', async () => {
  async function devicesOfDemo() {
    const { url, stop } = await run(['demo'], { ATM_CONSOLE_ADMIN_TOKEN: ADMIN_TOKEN });
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
    const { items } = await (await fetch(`${url}/api/v1/devices`, { headers })).json();
    expect(await stop('SIGINT')).toBe(0);
    return items.map(({ id, state }) => ({ id, state }));
  }
  const devices = await devicesOfDemo();
  expect(devices.filter(({ state }) => state === 'reachable').length).toBeGreaterThanOrEqual(7);
  expect(await devicesOfDemo()).toEqual(devices);
});

test('with a certificate it speaks HTTPS, and its health can be checked', async () => {
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(dataDir, name));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=console';
  const name = ['-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync('openssl', [...request.split(' '), ...name, '-out', cert, '-keyout', key], {
    stdio: 'pipe',
  });
  expect((await run(['serve', '--tls-cert', cert, '--tls-key', cert])).err).toContain(
    'Cannot use --tls-cert',
  );

  const { url } = await run(['serve', '--tls-cert', cert, '--tls-key', key]);
  const [response] = await once(get(`${url}/healthz`, { ca: readFileSync(cert) }), 'response');
  expect(response.resume().headers['strict-transport-security']).toContain('max-age');
  expect((await run(['health', '--tls-cert', cert, '--port', new URL(url).port])).code).toBe(0);
  expect((await run(['health', '--port', new URL(url).port])).code).toBe(1);
});
