import { manualClock, startLab } from '@atm-console/lab';
import Sqlite from 'better-sqlite3';
import { Command } from 'commander';
import { execFileSync, spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  fstatSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  mkdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { get } from 'node:https';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import {
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest';
import { joinSqlite } from '../platform/store/sqlite';
import { ADMIN_TOKEN } from '../testing/api';
import { sessionHeaders } from '../testing/bare-app';
import { vc } from '../testing/change-kinds';
import { apiAt, buildServer, PROGRAM } from '../testing/server-process';
import { manage, siteNetwork } from '../testing/site';
import { stallFirstSet } from '../testing/stall';
import { addServerFlags, settingsOf } from './options';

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
  return { code, out, err, url, password, stop: (signal) => child.kill(signal) && ended };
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

test('reset-password ends the user’s tokens, says so, and logs it', async () => {
  const server = await run(['serve'], { ATM_CONSOLE_ADMIN_TOKEN: ADMIN_TOKEN });
  const api = apiAt(() => server);
  const session = await sessionHeaders(api, { username: 'admin', password: server.password });
  const made = await api('POST', '/tokens', { name: 'billing', role: 'viewer' }, session);
  const use = () =>
    api('GET', '/devices', undefined, { authorization: `Bearer ${made.body.token}` });
  expect((await use()).status).toBe(200);

  expect((await run(['reset-password'])).out).toContain(
    'API tokens of admin have ended:\n  billing',
  );
  expect((await use()).status).toBe(401);
  expect((await api('GET', '/audit?limit=1')).body.items).toMatchObject([
    { actor: 'the command line', act: 'End an API token', subject: 'billing' },
  ]);
});

test('the first password is kept out of systemd’s journal', async () => {
  const file = join(dataDir, 'journal');
  const journal = openSync(file, 'w');
  onTestFinished(() => closeSync(journal));
  const { dev, ino } = fstatSync(journal, { bigint: true });
  const env = { JOURNAL_STREAM: `${dev}:${ino}` };
  const args = [PROGRAM, 'serve', '--port=0', '--trap-port=0', '--data-dir', dataDir];
  children.push(spawn(process.execPath, args, { env, stdio: ['ignore', journal, 'ignore'] }));
  const printed = () => readFileSync(file, 'utf8');
  await expect.poll(printed).toContain(`atm-console reset-password --data-dir ${dataDir}`);
  expect(printed()).not.toContain('Password:');
  // A terminal that has only inherited the variable gets it.
  expect((await run(['serve', '--data-dir', join(dataDir, 'other')], env)).password).toBeDefined();
});

test.runIf(process.getuid?.() === 0)(
  'what root restores belongs to the folder’s owner',
  async () => {
    const [first, backup, state] = ['first', 'backup', 'state'].map((name) => join(dataDir, name));
    await (await run(['serve', '--data-dir', first])).stop('SIGTERM');
    await run(['backup', backup, '--data-dir', first]);
    mkdirSync(state, { mode: 0o700 });
    chownSync(state, 61_234, 61_235);
    // As systemd lays it out for a dynamic user.
    symlinkSync(state, join(dataDir, 'link'));

    for (const command of [['restore', backup], ['reset-password']])
      expect((await run([...command, '--data-dir', join(dataDir, 'link')])).code).toBe(0);
    const owners = readdirSync(state).map((name) => {
      const { uid, gid } = statSync(join(state, name));
      return [name, uid, gid];
    });
    expect(owners).toEqual([
      ['atm-console.sqlite', 61_234, 61_235],
      ['secret.key', 61_234, 61_235],
    ]);
  },
);

test('the systemd unit takes traps on every address, and serves pages only on loopback', () => {
  const unit = readFileSync(
    new URL('../../../../deploy/atm-console.service', import.meta.url),
    'utf8',
  );
  for (const pair of /^Environment=(.*)/m.exec(unit)[1].split(' ')) vi.stubEnv(...pair.split('='));
  onTestFinished(() => vi.unstubAllEnvs());
  const flags = /^ExecStart=.* serve (.*)/m.exec(unit)[1].split(' ');
  const options = addServerFlags(new Command(), {}).parse(flags, { from: 'user' }).opts();
  expect(settingsOf(options, options.dataDir)).toMatchObject({
    host: '127.0.0.1',
    trapHost: '0.0.0.0',
    trapPort: 162,
  });
});

describe('the demo', () => {
  const TOKEN = { ATM_CONSOLE_ADMIN_TOKEN: ADMIN_TOKEN };
  const files = () =>
    readdirSync(dataDir).map((name) => [
      name,
      createHash('sha256')
        .update(readFileSync(join(dataDir, name)))
        .digest('hex'),
    ]);

  /** That release's store has the demo's devices, but was made by `serve`. */
  function putFirstReleaseStore(statements = '') {
    const read = (name) =>
      brotliDecompressSync(
        readFileSync(new URL(`../../releases/0.1.0/${name}.br`, import.meta.url)),
      );
    writeFileSync(join(dataDir, 'secret.key'), JSON.parse(read('answers.json')).key);
    writeFileSync(join(dataDir, 'atm-console.sqlite'), read('atm-console.sqlite'));
    const store = new Sqlite(join(dataDir, 'atm-console.sqlite'));
    store.pragma('journal_mode = WAL');
    store.exec(statements).close();
  }
  const DEMO_RANGE = `insert into discovery_ranges (id, cidr, note, created_by, created_at)
    values ('r', '127.1.0.0/16', 'The lab', 'demo', '2026-01-01T00:00:00.000Z');`;

  test('goes on after a kill, with the user’s circuits, edits and spare, though its port is taken', async () => {
    let demo = await run(['demo'], TOKEN);
    const api = apiAt(() => demo);
    const get = async (path) => (await api('GET', path)).body;
    const { items } = await get('/devices');
    const named = (name) => items.find((device) => device.name === name);
    const { id, host, port } = named('proctor-edge');
    const end = (ifIndex) => ({ deviceId: id, ifIndex, vpi: 9, vci: 99 });
    const circuit = {
      kind: 'cross-connect',
      level: 'vc',
      name: 'Mine',
      traffic: { category: 'ubr' },
    };
    await api('PATCH', `/devices/${id}`, { name: 'renamed' });
    await api('DELETE', `/devices/${named('eveleth-edge').id}`);
    await api('POST', '/lab/scenarios/replacement-two-harbors-edge/trigger');
    const mine = (await api('POST', '/connections', { ...circuit, from: end(3), to: end(4) })).body;
    await demo.stop('SIGKILL');

    const squatter = createSocket('udp4');
    onTestFinished(() => squatter.close());
    await once(squatter.bind(port, host), 'listening');
    demo = await run(['demo'], TOKEN);
    expect((await api('POST', `/devices/${id}/poll`)).body).toMatchObject({
      name: 'renamed',
      state: 'reachable',
    });
    expect(await get(`/connections/${mine.id}`)).toMatchObject({ state: 'up' });
    expect((await get(`/drift?deviceId=${id}`)).items).toEqual([]);
    expect((await get('/devices')).total).toBe(items.length - 1);
    const active = (await get('/lab/scenarios')).items.filter((fault) => fault.active);
    expect(active).toMatchObject([{ kind: 'replacement' }]);
    expect(await demo.stop('SIGINT')).toBe(0);
  });

  test.each([
    ['of this release, with no device yet', async () => (await run(['serve'])).stop('SIGTERM')],
    ['of the first release', () => putFirstReleaseStore()],
    [
      'that the first release’s demo had been let into',
      () =>
        putFirstReleaseStore(
          `${DEMO_RANGE} update devices set host = '127.9.9.9' where name = 'ely-edge'`,
        ),
    ],
  ])('leaves a real store %s as it is', async (_, make) => {
    await make();
    const before = files();
    expect(await run(['demo'])).toMatchObject({
      code: 1,
      err: expect.stringMatching(/not the demo’s.*ATM_CONSOLE_DATA_DIR/),
    });
    expect(files()).toEqual(before);
  });

  test('takes up a store of the first release’s demo, with its devices just rebooted', async () => {
    putFirstReleaseStore(DEMO_RANGE);
    const demo = await run(['demo'], TOKEN);
    const api = apiAt(() => demo);
    const { items, total } = (await api('GET', '/devices?q=duluth-core')).body;
    expect(total).toBe(1);
    const { id } = items[0];
    expect((await api('POST', `/devices/${id}/confirm-start`)).body.state).toBe('reachable');
    const [system] = (await api('GET', `/devices/${id}/tables/system`)).body.items;
    // The demo's switch has otherwise been up for 412 days.
    expect(system.values.sysUpTime).toBeLessThan(8_640_000);
  });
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
