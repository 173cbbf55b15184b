import { startLab } from '@atm-console/lab';
import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { expect, onTestFinished, vi } from 'vitest';
import { apiAt, startServerProcess } from '../../../testing/server-process';

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

export async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

export async function newFolder() {
  const dir = await mkdtemp(join(tmpdir(), 'atm-console-test-'));
  onTestFinished(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

/** A lab, an empty database, and the means to start processes on it. They share one key. */
export async function startCluster(serverUrl, network) {
  const name = `console_${randomBytes(8).toString('hex')}`;
  await query(serverUrl, `create database ${name}`);
  const url = serverUrl.replace(/postgres$/, name);
  const lab = await startLab(network);
  onTestFinished(() => lab.close());
  const dataDir = await newFolder();

  async function launch(flags, dir = dataDir) {
    const process = await startServerProcess(dir, '--status-interval', '1', ...flags);
    onTestFinished(() => process.kill());
    return { ...process, api: apiAt(() => process) };
  }
  const start = (role, dir) => launch(['--database-url', url, '--role', role], dir);

  async function addDevices({ api }, addresses = lab.devices) {
    const ids = {};
    for (const [at, { host, port }] of addresses.entries()) {
      const { name, snmp } = lab.devices[at];
      const device = { name, host, port, snmp: { ...snmp, timeoutMs: 3000, retries: 1 } };
      ids[name] = (await api('POST', '/devices', device)).body.id;
      expect((await api('POST', `/devices/${ids[name]}/poll`)).status).toBe(200);
    }
    return ids;
  }
  return { lab, url, dataDir, launch, start, addDevices };
}
