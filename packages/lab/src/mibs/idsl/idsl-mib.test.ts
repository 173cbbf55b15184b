import { expect, test } from 'vitest';
import { idslShelf } from '../../networks/builders';
import { labWith } from '../../testing/fixture';
import { readable } from '../../testing/manager';

const HOUR = 3_600_000;

/** The clock starts at noon. Line 401 has nodes 0 to 3. */
async function start(line = {}, options = {}) {
  const fixture = await labWith([
    idslShelf('s', { lines: { 401: { segments: 3, ...line } }, ...options }),
  ]);
  const { device, manager, get } = fixture;
  return {
    ...fixture,
    loop: device.loop(401),
    byNode: (column) =>
      Promise.all([0, 1, 2, 3].map((node) => get(`avIdslCurrHour${column}.401.${node}`))),
    alarmTraps: async () =>
      (await manager.traps(device))
        .map(({ bindings }) => readable(bindings.at(-1)))
        .filter(([name]) => name.startsWith('avIdsl')),
  };
}

test('noise is counted by the node that receives it, or at the ends in path mode', async () => {
  const { loop, clock, byNode, set } = await start();
  clock.advance(60_000);
  loop.addNoise({ segment: 2, direction: 'network', blockErrors: 2 });
  loop.addNoise({ segment: 2, direction: 'customer', blockErrors: 3 });
  clock.advance(5000);
  expect([await byNode('BENet'), await byNode('SESNet')]).toEqual([
    [0, 10, 0, 0],
    [0, 0, 0, 0],
  ]);
  await set({ 'avIdslPMMode.1': 'path' });
  clock.advance(2000);
  expect([await byNode('ESNet'), await byNode('SESCust')]).toEqual([
    [2, 5, 0, 0],
    [0, 0, 5, 2],
  ]);
});

test('an alarm is raised when its threshold is met, and cleared when the hour rolls over', async () => {
  const { loop, clock, get, alarmTraps } = await start();
  loop.addNoise({ segment: 1, direction: 'customer' });
  clock.advance(39_000);
  expect(await alarmTraps()).toEqual([]);
  clock.advance(1000);
  expect(await alarmTraps()).toEqual([['avIdslAlarmESHourlyCust.401', 'active']]);
  loop.removeNoise();
  clock.advance(2 * HOUR);
  expect(await alarmTraps()).toEqual([['avIdslAlarmESHourlyCust.401', 'inactive']]);
  expect(await get('avIdslIntervalHourESCust.401.1.2')).toBe(40);
  expect(await get('avIdslCurrDayESCust.401.1')).toBe(40);
  clock.advance(10 * HOUR);
  expect([
    await get('avIdslCurrDayESCust.401.1'),
    await get('avIdslIntervalDayESCust.401.1.1'),
  ]).toEqual([0, 40]);
});

test('a shelf starts with 8 hours and 1 day of history, which a reboot loses', async () => {
  const { get, device } = await start({
    noise: [{ segment: 1, direction: 'network', erroredSecondsPerHour: 3 }],
  });
  expect(await get('avIdslIntervalHourESNet.401.0.8')).toBe(3);
  expect(await get('avIdslIntervalHourESNet.401.0.9')).toBe('noSuchInstance');
  expect([
    await get('avIdslIntervalDayESNet.401.0.1'),
    await get('avIdslCurrDayESNet.401.0'),
  ]).toEqual([72, 36]);
  device.reboot();
  expect(device.rows('avIdslIntervalHourTable')).toEqual([]);
});

test('a cut loop loses its signal and counts severe errors, unless the line is disabled', async () => {
  const { loop, clock, get, set, alarmTraps } = await start();
  loop.cut(2);
  expect([await get('avIdslUpState.401'), await get('ifOperStatus.401')]).toEqual([
    'avIdslUpStateSyncUp',
    'down',
  ]);
  clock.advance(10_000);
  await set({ 'ifAdminStatus.401': 'down' });
  expect(await alarmTraps()).toEqual([
    ['avIdslAlarmLOS.401', 'active'],
    ['avIdslAlarmSESHourlyNet.401', 'active'],
    ['avIdslAlarmLOS.401', 'inactive'],
  ]);
});

test('a v1 shelf sends enterprise-specific traps', async () => {
  const { loop, manager, device } = await start(
    {},
    { version: '1', quirks: { trapAgentAddress: '0.0.0.0' } },
  );
  loop.cut();
  expect(await manager.traps(device)).toMatchObject([
    { generic: 2 },
    { generic: 6, specific: 1, agentAddress: '0.0.0.0' },
  ]);
});

test('a profile is made in one step, takes effect at once, and cannot go while in use', async () => {
  const { get, set } = await start({
    noise: [{ segment: 1, direction: 'network', erroredSecondsPerHour: 3 }],
  });
  const status = 'avIdslAlarmConfProfileRowStatus.2';
  expect(await get('avIdslAlarmConfProfileIndexNext.0')).toBe(2);
  expect(await set({ [status]: 'createAndWait' })).toMatch(/^wrongValue/);
  expect(await set({ 'avIdslAlarmConfProfile.401': 2 })).toMatch(/^inconsistentValue/);
  await set({
    'avIdslAlarmConfProfile.401': 2,
    [status]: 'createAndGo',
    'avIdslDailyESThreshold.2': 36,
  });
  expect(await get('avIdslAlarmESDailyNet.401')).toBe('active');
  expect(await set({ [status]: 'destroy' })).toMatch(/^inconsistentValue/);
  expect(await set({ [status]: 'destroy', 'avIdslAlarmConfProfile.401': 1 })).toBe('noError');
});

test('diagnostics corrupt CRCs, clear statistics, and end when another node is chosen', async () => {
  const { get, set, clock, byNode } = await start();
  expect(await set({ 'avIdslDiagCodeNodeId.401': 4 })).toMatch(/^inconsistentValue/);
  await set({ 'avIdslDiagCode.401': 4, 'avIdslDiagCodeNodeId.401': 2 });
  clock.advance(3000);
  expect([await byNode('ESNet'), await byNode('ESCust')]).toEqual([
    [0, 3, 0, 0],
    [0, 0, 0, 3],
  ]);
  await set({ 'avIdslDiagCode.401': 5 });
  expect([await byNode('ESNet'), await get('avIdslDiagCode.401')]).toEqual([[0, 0, 0, 0], 5]);
  await set({ 'avIdslDiagCodeNodeId.401': 1 });
  expect(await get('avIdslDiagCode.401')).toBe(0);
});
