import { catalogue } from '@atm-console/mib/builtin';
import { createClient } from '@atm-console/snmp';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { ACME_WALK } from '../devices/mibs/acme.fixture';
import { buildServer, PROGRAM } from '../testing/server-process';

beforeAll(buildServer);

/** Resolves when the command has either ended or said how to stop it. */
async function lab(...args) {
  const env = { PATH: process.env.PATH };
  const child = spawn(process.execPath, [PROGRAM, 'lab', ...args], { env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = once(child, 'close').then(([code]) => code);
  let [out, err] = ['', ''];
  child.stderr.on('data', (chunk) => (err += chunk));
  const running = new Promise((resolve) => {
    child.stdout.on('data', (chunk) => (out += chunk).includes('Ctrl-C') && resolve());
  });
  const code = await Promise.race([ended, running]);
  return { code, out, err, stop: () => child.kill('SIGINT') && ended };
}

function fileWith(content) {
  const folder = mkdtempSync(join(tmpdir(), 'atm-console-replay-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'walk.txt'), content);
  return join(folder, 'walk.txt');
}

async function sysNameAt(host, port, version, community) {
  const credentials = { version, community };
  const client = createClient({
    host,
    port: Number(port),
    credentials,
    timeoutMs: 2000,
    retries: 3,
  });
  const { rows } = await client.walk(catalogue.table('system'));
  client.close();
  return rows[0]?.values.sysName;
}

test('lab --replay serves a walk where it says, on loopback, and stops cleanly', async () => {
  const { out, stop } = await lab('--replay', fileWith(ACME_WALK), '--agent-port', '0');
  const [, host, port] = /Host: +(\S+)\s+Port: +(\d+)/.exec(out);
  expect(host).toBe('127.0.0.1');
  expect(await sysNameAt(host, port, '2c', 'public')).toBe('acme-1');
  expect(await stop()).toBe(0);
});

test('lab --replay names the file and the line that it cannot read', async () => {
  const file = fileWith(ACME_WALK.replace('INTEGER: 2', 'INTEGER: two'));
  expect(await lab('--replay', file)).toMatchObject({
    code: 1,
    err: `atm-console: ${file}, line 8: “two” is not a whole number.\n`,
  });
});

test('lab alone serves the demo network, and lists its devices', async () => {
  const { out, stop } = await lab('--trap-port', '0');
  const [name, ...agent] = /^duluth-core,.*/m.exec(out)[0].split(',');
  expect(await sysNameAt(...agent)).toContain(name);
  expect(await stop()).toBe(0);
});
