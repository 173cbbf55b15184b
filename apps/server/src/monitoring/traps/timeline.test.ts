import { atmSwitch, idslShelf, manualClock, xylanSwitch } from '@atm-console/lab';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';

const STATUS_INTERVAL_MS = 30_000;
const crossConnect = (from, to) => ({
  kind: 'cross-connect',
  from: { ifIndex: from, vpi: 1, vci: 100 },
  to: [{ ifIndex: to, vpi: 1, vci: 200 }],
  traffic: { category: 'ubr', pcr: 1000 },
});
const linkTrap = (name, ifIndex) => ({ name, objects: [['ifIndex', String(ifIndex), ifIndex]] });
const eventually = (check) => vi.waitFor(check, 30_000);

async function start(spec) {
  const clock = manualClock();
  const settings = { statusIntervalMs: STATUS_INTERVAL_MS };
  const harness = await startHarness({ network: { devices: [spec] }, clock, settings });
  onTestFinished(() => harness.close());
  const { poller, agents } = harness.console.services;
  const get = async (path) => (await harness.api('GET', path)).body;

  /** The alarms of a type, as the ifIndex of each and whether it has cleared. */
  const alarms = async (type) =>
    (await get('/alarms')).items
      .filter((alarm) => alarm.type === type)
      .map(({ ifIndex, cleared }) => [ifIndex, cleared ? 'cleared' : 'active']);

  return {
    clock,
    get,
    alarms,
    device: harness.lab.device(spec.name),
    path: `/devices/${harness.deviceId(spec.name)}`,
    refresh: vi.spyOn(poller, 'refresh'),
    expectAlarms: (type, expected) =>
      eventually(async () => expect(await alarms(type)).toEqual(expected)),
    /** Until so many traps are logged, and the polls that need no waiting have ended. */
    async settled(traps) {
      await eventually(async () => expect((await get('/traps')).total).toBe(traps));
      await agents.lock.idle();
    },
  };
}

test.each([
  ['a standard switch', atmSwitch('a', { circuits: [crossConnect(3, 4)] }), 3],
  ['a Xylan switch', xylanSwitch('x', { circuits: [crossConnect(303, 304)] }), 303],
])(
  'with no time passing, a port of %s and its circuit go down and come back',
  async (_, spec, ifIndex) => {
    const { device, get, expectAlarms } = await start(spec);
    const expectCircuit = (state) =>
      eventually(async () => expect((await get('/connections')).items).toMatchObject([{ state }]));

    device.setPortUp(ifIndex, false);
    await expectAlarms('port-down', [[ifIndex, 'active']]);
    await expectCircuit('down');
    device.setPortUp(ifIndex, true);
    await expectAlarms('port-down', [[ifIndex, 'cleared']]);
    await expectCircuit('up');
  },
);

test('an IDSL trap has only its own line read', async () => {
  const { device, refresh, expectAlarms } = await start(idslShelf('shelf', { lineCount: 4 }));
  device.quirks.trapCopies = 0;
  device.loop(402).cut();
  device.loop(403).cut();
  device.quirks.trapCopies = 1;
  device.sendTrap({ name: 'avIdslLOSTrap', objects: [['avIdslAlarmLOS', '402', 'active']] });

  await expectAlarms('idsl-los', [[402, 'active']]);
  const instances = refresh.mock.calls.flatMap(([, scopes]) => scopes.map((s) => s.instance));
  expect(new Set(instances)).toEqual(new Set(['402']));
});

test('a lost trap only delays an alarm, and a lost clear its end', async () => {
  const { device, clock, alarms, expectAlarms } = await start(
    atmSwitch('a', { quirks: { trapCopies: 0 } }),
  );
  device.setPortUp(3, false);
  expect(await alarms('port-down')).toEqual([]);
  clock.advance(STATUS_INTERVAL_MS);
  await expectAlarms('port-down', [[3, 'active']]);

  device.setPortUp(3, true);
  clock.advance(STATUS_INTERVAL_MS);
  await expectAlarms('port-down', [[3, 'cleared']]);
});

test('a duplicated trap is logged twice and raises one alarm', async () => {
  const { device, settled, expectAlarms } = await start(
    atmSwitch('a', { quirks: { trapCopies: 2 } }),
  );
  device.setPortUp(3, false);
  await settled(2);
  await expectAlarms('port-down', [[3, 'active']]);
});

test('traps that arrive in the wrong order leave the alarms as the ports really are', async () => {
  const { device, settled, expectAlarms } = await start(
    atmSwitch('a', { quirks: { trapCopies: 0 } }),
  );
  device.setPortUp(3, false);
  device.quirks.trapCopies = 1;
  // Port 3 came up and then went down, and port 4 the other way round.
  for (const name of ['linkDown', 'linkUp']) device.sendTrap(linkTrap(name, 3));
  for (const name of ['linkUp', 'linkDown']) device.sendTrap(linkTrap(name, 4));
  await settled(4);
  await expectAlarms('port-down', [[3, 'active']]);
});

test('a flapping port is polled a few times, and its last state within a second', async () => {
  const { device, clock, refresh, settled, alarms, expectAlarms } = await start(atmSwitch('a'));
  for (let flap = 1; flap <= 12; flap++) {
    device.setPortUp(3, flap % 2 === 0);
    await settled(flap);
  }
  device.setPortUp(5, false);
  await settled(13);
  // Four polls with no wait, of which those for linkDown read in two stages.
  expect(refresh.mock.calls.length).toBeLessThanOrEqual(8);
  expect(await alarms('port-down')).not.toContainEqual([5, 'active']);

  clock.advance(1000);
  await eventually(async () =>
    expect((await alarms('port-down')).sort()).toEqual([
      [3, 'cleared'],
      [5, 'active'],
    ]),
  );
  await expectAlarms('device-unreachable', []);
});

test('coldStart has the device read again, with its new ifIndexes', async () => {
  const { device, clock, get, path, settled } = await start(atmSwitch('a'));
  device.reboot({ renumber: true });
  await settled(1);
  clock.advance(0);
  await eventually(async () =>
    expect((await get(`${path}/ports?q=ATM1/1`)).items[0].ifIndex).toBe(2),
  );
});

test('authenticationFailure brings no poll, which could bring another', async () => {
  const { device, refresh, settled } = await start(atmSwitch('a'));
  device.sendTrap({ name: 'authenticationFailure', objects: [] });
  await settled(1);
  expect(refresh).not.toHaveBeenCalled();
});
