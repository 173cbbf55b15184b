import { atmSwitch, manualClock } from '@atm-console/lab';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadStates } from '../../devices/polling/repository';
import { statusScopes } from '../../devices/polling/scopes';
import { startHarness } from '../../testing';

vi.setConfig({ testTimeout: 60_000 });

const MINUTE = 60_000;
const traffic = { category: 'cbr', pcr: 100 };

async function start(...devices) {
  const clock = manualClock();
  const harness = await startHarness({ network: { devices }, clock });
  onTestFinished(() => harness.close());
  const { context, services } = harness.console;

  /** The tables of counters that a status poll would read whole, so many minutes from now. */
  async function due(name, minutes) {
    const watches = services.recorder.subscribers.flatMap((one) => one.watches ?? []);
    const states = await loadStates(context.db, harness.deviceId(name));
    return statusScopes(context.catalogue, watches, states, clock.now() + minutes * MINUTE)
      .filter(
        ({ table, columns }) => !columns && /^if(X?)Table$|lStatTable$|^aal5|^xylnatm/.test(table),
      )
      .map(({ table }) => table)
      .sort();
  }
  return { clock, harness, due };
}

test('one device’s 32-bit counters quicken the sampling of no other', async () => {
  const { due } = await start(
    atmSwitch('old', { portCount: 2, version: '1' }),
    atmSwitch('new', { portCount: 2 }),
  );
  expect(await due('old', 2)).toContain('ifTable');
  expect(await due('new', 2)).toEqual([]);
});

test('a table without rows is not asked for, until links come that may give it some', async () => {
  const { clock, due, harness } = await start(atmSwitch('sw', { portCount: 2 }));
  expect(await due('sw', 5)).toEqual(['ifTable', 'ifXTable']);

  clock.advance(1000);
  const end = (ifIndex) => ({ deviceId: harness.deviceId('sw'), ifIndex, vpi: 1, vci: 40 });
  await harness.api('POST', '/connections', {
    kind: 'cross-connect',
    level: 'vc',
    from: end(1),
    to: end(2),
    traffic,
  });
  expect(await due('sw', 5)).toContain('atmVclStatTable');

  await harness.poll();
  expect(await due('sw', 5)).toEqual(['atmVclStatTable', 'ifTable', 'ifXTable']);
});
