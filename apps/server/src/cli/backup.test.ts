import { atmSwitch } from '@atm-console/lab';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startConsole } from '../console';
import { openSecretBox } from '../platform/store/secrets';
import { startHarness } from '../testing';
import { apiOf } from '../testing/api';
import { removeStore, testSettings } from '../testing/settings';
import { backup, restore } from './backup';

async function start() {
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const harness = await startHarness({ network: { devices: [atmSwitch('a')] } });
  const [scratch, target] = [
    mkdtempSync(join(tmpdir(), 'atm-console-test-')),
    await testSettings(),
  ];
  onTestFinished(async () => {
    await harness.close();
    await removeStore(target);
    rmSync(scratch, { recursive: true });
  });
  const end = (ifIndex) => ({ deviceId: harness.deviceId('a'), ifIndex, vpi: 1, vci: 100 });
  const circuit = {
    kind: 'cross-connect',
    level: 'vc',
    name: 'Depot',
    traffic: { category: 'ubr' },
  };
  const { id } = (
    await harness.api('POST', '/connections', { ...circuit, from: end(1), to: end(2) })
  ).body;
  return {
    harness,
    id,
    source: harness.console.context.settings,
    folder: join(scratch, 'backup'),
    target,
  };
}

test('a backup of a running console restores to one that can write to its devices', async () => {
  const { harness, id, source, folder, target } = await start();
  await backup(folder, { ...source, key: true });
  await restore(folder, target);

  const restored = await startConsole(target, { log: pino({ level: 'silent' }), alone: true });
  try {
    const api = apiOf(() => restored.app);
    expect(restored.firstLogin).toBeUndefined();
    expect((await api('GET', '/changes')).body).toEqual(
      (await harness.api('GET', '/changes')).body,
    );
    expect((await api('DELETE', `/connections/${id}`)).status).toBe(200);
    expect(harness.lab.device('a').rows('atmVclTable')).toEqual([]);
  } finally {
    await restored.close();
  }
});

test('a change that was under way at the backup, and was applied after it, is not undone', async () => {
  const { harness, source, folder, target } = await start();
  const { db } = harness.console.context;
  await db.updateTable('changes').set({ state: 'running', ended_at: null }).execute();
  await backup(folder, { ...source, key: true });
  await db.updateTable('changes').set({ state: 'applied' }).execute();
  const inService = harness.lab.device('a').configuration();
  await restore(folder, target);

  const restored = await startConsole(target, { log: pino({ level: 'silent' }), alone: true });
  try {
    await restored.services.pollNow(harness.deviceId('a'));
    expect(harness.lab.device('a').configuration()).toEqual(inService);
    const [change] = (await apiOf(() => restored.app)('GET', '/changes')).body.items;
    expect(change).toMatchObject({ dismissedBy: 'the restore' });
    expect(console.log).toHaveBeenCalledWith(expect.stringContaining(change.title));
  } finally {
    await restored.close();
  }
});

test('a restore refuses a folder that still has the journal of another store', async () => {
  const { source, folder, target } = await start();
  await backup(folder, { ...source, key: true });
  writeFileSync(join(target.dataDir, 'atm-console.sqlite-wal'), '');
  await expect(restore(folder, { dataDir: target.dataDir })).rejects.toThrow('sqlite-wal');
});

test('a backup is for its owner alone, and neither it nor a restore overwrites anything', async () => {
  const { source, folder } = await start();
  await backup(folder, { ...source, key: true });
  expect(statSync(join(folder, 'atm-console.sqlite')).mode & 0o077).toBe(0);
  await expect(backup(folder, { ...source, key: true })).rejects.toThrow('exists');
  await expect(restore(folder, source)).rejects.toThrow(/has a store|store there already/);
});

test('a backup without its key is restored only with the right one', async () => {
  const { source, folder, target } = await start();
  await backup(folder, { ...source, key: false });
  expect(existsSync(join(folder, 'secret.key'))).toBe(false);
  await expect(restore(folder, target)).rejects.toThrow('key is missing');

  await openSecretBox(target.dataDir);
  await expect(restore(folder, target)).rejects.toThrow('cannot be decrypted');
  expect(readdirSync(target.dataDir)).toEqual(['secret.key']);

  copyFileSync(join(source.dataDir, 'secret.key'), join(target.dataDir, 'secret.key'));
  await restore(folder, target);
});
