import { atmSwitch, startLab } from '@atm-console/lab';
import { execFile, execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { ADMIN_TOKEN } from '../apps/server/src/testing/api';
import { startPostgres } from '../apps/server/src/testing/postgres-server';
import { apiAt, PROGRAM, runProgram } from '../apps/server/src/testing/server-process';

const root = fileURLToPath(new URL('..', import.meta.url));
const SECRETS = {
  POSTGRES_PASSWORD: randomBytes(16).toString('hex'),
  ATM_CONSOLE_SECRET_KEY: randomBytes(32).toString('base64'),
};

/** Debian's docker-compose prints only YAML, and brings a parser for it. */
const YAML_TO_JSON = 'import json, sys, yaml; json.dump(yaml.safe_load(sys.stdin), sys.stdout)';

/** These count for more than those in a checkout's .env. */
async function servicesWith(secrets) {
  const { stdout: input } = await promisify(execFile)(
    'docker-compose',
    ['--profile', 'demo', 'config'],
    { cwd: root, env: { PATH: process.env.PATH, ...secrets } },
  );
  const json = execFileSync('/usr/bin/python3', ['-c', YAML_TO_JSON], { input });
  return JSON.parse(String(json)).services;
}

/** As its container would run it, but on loopback, and with a folder in place of /data. */
async function runService({ command, environment }, databaseUrl = '') {
  const volume = await mkdtemp(join(tmpdir(), 'atm-console-volume-'));
  const env = {
    ATM_CONSOLE_DATA_DIR: volume,
    ...environment,
    ...(environment.ATM_CONSOLE_DATABASE_URL && { ATM_CONSOLE_DATABASE_URL: databaseUrl }),
    ATM_CONSOLE_LOG_LEVEL: 'warn',
    ATM_CONSOLE_PORT: '0',
    ATM_CONSOLE_TRAP_PORT: '0',
    ATM_CONSOLE_ADMIN_TOKEN: ADMIN_TOKEN,
  };
  const stdio = ['ignore', 'pipe', 'inherit'];
  const child = spawn(process.execPath, [PROGRAM, ...command], { env, stdio });
  const ended = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGTERM');
    await ended;
    await rm(volume, { recursive: true });
  });

  const [greeting] = await Promise.race([once(child.stdout, 'data'), ended]);
  expect(String(greeting)).toContain('running at');
  const url = new URL(/http:\S+/.exec(String(greeting))[0]);
  expect(await runProgram('health', '--port', url.port)).toContain('ready');
  return { api: apiAt(() => ({ url })), greeting: String(greeting), volume };
}

test.each(Object.keys(SECRETS))('the Compose file has no %s of its own', async (name) => {
  await expect(servicesWith({ ...SECRETS, [name]: '' })).rejects.toThrow('Set it in .env');
});

test('no two of its services build one image, and the worker’s is never pulled', async () => {
  const { console: web, worker, demo } = await servicesWith(SECRETS);
  expect([web, worker, demo].map(({ build }) => build !== undefined)).toEqual([true, false, true]);
  expect(worker).toMatchObject({ image: web.image, pull_policy: 'never' });
  expect(demo.image).not.toBe(web.image);
});

test('its console and worker start together on an empty database, and manage a device', async () => {
  const services = await servicesWith(SECRETS);
  expect(Object.keys(services).sort()).toEqual(['console', 'database', 'demo', 'worker']);
  const { POSTGRES_USER: user, POSTGRES_PASSWORD: password } = services.database.environment;
  for (const { environment } of [services.console, services.worker]) {
    // The image names its database after its user.
    const url = `postgres://${user}:${password}@database/${user}`;
    expect(environment.ATM_CONSOLE_DATABASE_URL).toBe(url);
  }

  const postgres = await startPostgres();
  onTestFinished(() => postgres.remove());
  const lab = await startLab({ devices: [atmSwitch('a')] });
  onTestFinished(() => lab.close());
  const both = await Promise.all(
    [services.console, services.worker].map((service) => runService(service, postgres.url)),
  );
  expect(both.filter(({ greeting }) => greeting.includes('Password:'))).toHaveLength(1);

  const [{ api }] = both;
  const { name, host, port, snmp } = lab.device('a');
  const { id } = (await api('POST', '/devices', { name, host, port, snmp })).body;
  expect((await api('POST', `/devices/${id}/poll`)).body.state).toBe('reachable');
});

test('its demo needs no database, and keeps nothing', async () => {
  const { api, volume } = await runService((await servicesWith(SECRETS)).demo);
  expect((await api('GET', '/devices')).body.total).toBeGreaterThan(5);
  expect(await readdir(volume)).toEqual([]);
});
