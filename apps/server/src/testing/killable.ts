import { manualClock, startLab, type NetworkSpec } from '@atm-console/lab';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { apiAt, startServerProcess } from './server-process';

/** No request times out, so a change waits at its unanswered SET until it is killed. */
const timing = { timeoutMs: 60_000, retries: 1 };

/** A server process beside one lab of all these networks, for as long as the running test. */
export async function startKillable(networks: readonly NetworkSpec[]) {
  const clock = manualClock();
  const devices = networks.flatMap((network) => network.devices);
  const trunks = networks.flatMap((network) => network.trunks ?? []);
  const lab = await startLab({ devices, trunks }, { clock });
  const dataDir = await mkdtemp(join(tmpdir(), 'atm-console-crash-'));
  let server = await startServerProcess(dataDir);
  onTestFinished(async () => {
    await server.kill();
    await lab.close();
    await rm(dataDir, { recursive: true });
  });
  const api = apiAt(() => server);

  /** `whileDead` runs once the devices answer again. */
  async function killAndRestart(whileDead: () => unknown = () => {}) {
    await server.kill();
    for (const device of lab.devices) device.interceptSets();
    const pending = whileDead();
    server = await startServerProcess(dataDir);
    return pending;
  }

  async function recovered() {
    const running = async () => (await api('GET', '/changes?state=running&limit=1')).body;
    await expect.poll(running, { timeout: 100_000 }).toMatchObject({ total: 0 });
  }
  return { surroundings: { api, lab, clock, timing }, killAndRestart, recovered };
}
