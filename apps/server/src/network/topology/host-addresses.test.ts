import { atmSwitch, trunk } from '@atm-console/lab';
import dns from 'node:dns/promises';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';
import { topologyOf, trunksOf } from './graph.fixture';

test('switches that are managed by host name appear once, with their trunk', async () => {
  const harness = await startHarness({
    network: { devices: [atmSwitch('a'), atmSwitch('b')], trunks: [trunk('a', 1, 'b', 2)] },
    addDevices: false,
  });
  // No resolver has names for the lab's addresses.
  const resolver = vi.spyOn(dns, 'lookup').mockImplementation(async (name, options) => {
    const answer = { address: harness.lab.device(name.replace('.test', '')).host, family: 4 };
    return options?.all ? [answer] : answer;
  });
  syncBuiltinESMExports();
  onTestFinished(async () => {
    await harness.close();
    resolver.mockRestore();
    syncBuiltinESMExports();
  });
  for (const { name, port, snmp } of harness.lab.devices) {
    const added = await harness.api('POST', '/devices', { name, host: `${name}.test`, port, snmp });
    const polled = await harness.api('POST', `/devices/${added.body.id}/poll`);
    expect(polled.body).toMatchObject({ state: 'reachable' });
  }

  await expect.poll(() => trunksOf(harness)).toEqual(['a ATM1/1 - b ATM1/2: up (ilmi)']);
  expect((await topologyOf(harness)).nodes.map(({ name }) => name).sort()).toEqual(['a', 'b']);
});
