import { atmSwitch } from '@atm-console/lab';
import { expect, onTestFinished, test } from 'vitest';
import { createDialects } from '../../network/inventory/dialects';
import { createRegistry } from '../../platform/contributions';
import { startHarness } from '../../testing';
import { createAlarmRegistry } from './registry';

test('a part that comes after the first use is refused', () => {
  const registry = createRegistry((parts) => parts.join());
  registry.register('a');
  expect(registry.combined()).toBe('a');
  expect(() => registry.register('b')).toThrow('after its registry was first used');
});

test('an alarm type that nothing registered is an error that names it', () => {
  expect(() => createAlarmRegistry(createDialects([])).combined()).toThrow(
    'the alarm type ds3-plcp',
  );
});

test('a cause explains the alarms of other technologies, and the deepest comes first', async () => {
  const harness = await startHarness({ network: { devices: [atmSwitch('a', { portCount: 1 })] } });
  onTestFinished(() => harness.close());
  const { causeTypes, consequences } = harness.console.registries.alarms.combined();
  const causesOf = (type) => causeTypes.filter((cause) => consequences.get(cause).has(type));

  const lineFaults = ['idsl-los', 'port-down', 'ds3-plcp', 'tc-sublayer'];
  expect(causesOf('pnni-neighbour')).toEqual([...lineFaults, 'pnni-link']);
  expect(causesOf('pvc-down')).toEqual([...lineFaults, 'idsl-loopback']);
  expect(causesOf('idsl-es-daily-network')).toEqual(['idsl-los', 'port-down', 'idsl-corrupt-crc']);
  expect(causesOf('lane-server-down')).toEqual([]);
});
