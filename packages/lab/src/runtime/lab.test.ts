import { expect, onTestFinished, test } from 'vitest';
import { atmSwitch, demoNetwork, idslShelf, manualClock, startLab, trunk } from '../index';

async function start(network = demoNetwork()) {
  const clock = manualClock();
  const lab = await startLab(network, { clock });
  onTestFinished(() => lab.close());
  const failing = () =>
    lab.devices
      .flatMap((device) => device.rows('atmSoftPVccTable'))
      .filter(({ values }) => values.atmSoftPVccOperStatus !== 'connected')
      .map(({ values }) => values.atmSoftPVccLastReleaseCause);
  return { lab, clock, failing };
}

test('the demo opens with its planned faults and no others', async () => {
  const { lab, failing } = await start();
  expect(failing()).toEqual([27, 1]);
  const alarmed = lab
    .device('hibbing-dsl')
    .rows('avIdslAlarmTable')
    .filter(({ values }) => Object.values(values).includes('active'));
  expect(alarmed.map(({ instance }) => instance)).toEqual(['407', '417']);
});

test('every demo device keeps its configuration through a reboot, and its calls come back', async () => {
  const { lab, clock, failing } = await start();
  for (const device of lab.devices) {
    const before = device.configuration();
    device.reboot();
    expect(device.configuration()).toEqual(before);
  }
  clock.advance(1000);
  expect(failing()).toEqual([27, 1]);
});

test.each([
  ['the demo', 9, demoNetwork()],
  [
    'any network',
    7,
    { devices: [atmSwitch('a'), idslShelf('s')], trunks: [trunk('a', 2, 's', 201)] },
  ],
])('%s offers %i kinds of fault that can be triggered and mended', async (_, kinds, network) => {
  const { lab } = await start(network);
  const ids = lab.scenarios.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(ids.map((id) => id.split('-')[0])).size).toBe(kinds);
  for (const scenario of lab.scenarios) {
    const states = [scenario.trigger, scenario.mend].map((act) => (act(), scenario.active()));
    expect(states, scenario.id).toEqual([true, false]);
  }
});

test('a network that breaks the rules is refused, with the reason', async () => {
  const circuits = [
    { kind: 'terminated', from: { ifIndex: 1, vpi: 300 }, traffic: { category: 'ubr', pcr: 1 } },
  ];
  await expect(startLab({ devices: [atmSwitch('a', { circuits })] })).rejects.toThrow(
    /outside the port's range/,
  );
  await expect(
    startLab({ devices: [atmSwitch('a')], trunks: [trunk('a', 1, 'b', 1)] }),
  ).rejects.toThrow(/no device b/);
});

test("another manager's write is held to the same rules, and is not logged", async () => {
  const { lab } = await start({ devices: [atmSwitch('a', { vcls: 100 })] });
  const device = lab.device('a');
  expect(device.rows('atmVclTable')).toHaveLength(100);
  expect(() => device.write('atmVclTable', '1.100.32', { atmVclRowStatus: 'destroy' })).toThrow(
    /^inconsistentValue/,
  );
  expect(device.sets).toEqual([]);
});
