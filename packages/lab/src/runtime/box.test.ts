import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { descriptorTypes } from '../mibs/switching/contract';
import {
  atmSwitch,
  demoNetwork,
  EVERY_VARIETY,
  manualClock,
  pnniSwitch,
  randomNetwork,
  spareOf,
  startLab,
  trunk,
  xylanSwitch,
} from '../index';
import { descriptor, labWith, link } from '../testing/fixture';

async function start(network, options) {
  const clock = manualClock();
  const lab = await startLab(network, { clock, ...options });
  onTestFinished(() => lab.close());
  return { lab, clock };
}

const column = (device, table, name) => device.rows(table).map(({ values }) => values[name]);
const instances = (device, table) => device.rows(table).map(({ instance }) => instance);
const traffic = { category: 'ubr', pcr: 100 };
const joined = (from, to, vci) => ({
  kind: 'cross-connect',
  from: { ifIndex: from, vpi: 1, vci },
  to: [{ ifIndex: to, vpi: 1, vci }],
  traffic,
});

describe('another box', () => {
  const a = pnniSwitch('a', { serial: 'A1', circuits: [joined(1, 5, 40)] });
  const pair = () => labWith([a, pnniSwitch('b')], [trunk('a', 1, 'b', 1)]);

  test('answers at the same address as itself, and the first comes back as it was', async () => {
    const { lab, device, get, clock } = await pair();
    const b = lab.device('b');
    device.write('ifXTable', '2', { ifAlias: 'Set by hand' });
    const [before, nodeId] = [device.configuration(), device.pnniNodeId];
    expect(await get('entPhysicalSerialNum.1')).toBe('A1');

    device.replaceWith(spareOf(a, { serial: 'S9' }));
    expect(await get('sysName.0')).toBe('spare-a');
    expect(await get('entPhysicalSerialNum.1')).toBe('S9');
    expect(await get('sysUpTime.0')).toBe(2 * 360_000);
    expect([await get('ifName.1'), await get('ifName.2')]).toEqual(['ATM4/4', 'ATM3/1']);
    expect(device.rows('atmVclTable')).toEqual([]);
    expect(device.pnniNodeId).not.toBe(nodeId);
    expect(lab.wiring()).toMatchObject([{ a: { device: 'a', ifIndex: 2 }, up: true, pnni: true }]);
    expect(column(b, 'pnniLinkTable', 'pnniLinkRemoteNodeId')).toEqual([device.pnniNodeId]);
    expect(column(b, 'atmInterfaceConfTable', 'atmInterfaceMyNeighborIfName')[0]).toBe('ATM3/1');

    device.putBack();
    clock.advance(1000);
    expect(device.configuration()).toEqual(before);
    expect(await get('sysUpTime.0')).toBe(100);
    expect(lab.wiring()).toMatchObject([{ a: { ifIndex: 1 }, up: true }]);
    expect(column(b, 'pnniLinkTable', 'pnniLinkRemoteNodeId')).toEqual([nodeId]);
    expect(column(device, 'atmVclTable', 'atmVclOperStatus')).toEqual(['up', 'up']);
  });

  test('may be of another kind, with the trunks where a map puts them', async () => {
    const { lab, device, get } = await pair();
    device.replaceWith(xylanSwitch('x', { community: 'other' }), { ports: { 1: 403 } });
    expect(await get('ifName.403')).toBe('4/3');
    expect(lab.wiring()).toMatchObject([{ a: { ifIndex: 403 }, up: true, pnni: false }]);
    expect(lab.device('b').rows('pnniNbrPeerTable')).toEqual([]);
    expect(() => device.replaceWith(atmSwitch('b'))).toThrow('Two devices are named b');
  });

  test('can stand in for each device of the demo', async () => {
    const { lab, clock } = await start(demoNetwork());
    const calls = lab.calls().length;
    for (const device of lab.devices) {
      const before = device.configuration();
      device.replaceWith(spareOf(device.spec));
      clock.advance(200);
      for (const any of lab.devices) any.rows('pnniLinkTable');
      device.putBack();
      expect(device.configuration(), device.name).toEqual(before);
    }
    // Those that failed meanwhile are due to call again.
    clock.advance(15_000);
    expect(lab.calls()).toHaveLength(calls);
  });
});

test('a slow boot shows the system group, then ports, then circuits, and takes no SET', async () => {
  const circuits = [joined(1, 2, 40), joined(1, 2, 41)];
  const { device, clock, get, set } = await labWith([atmSwitch('a', { circuits })]);
  device.reboot({ bootMs: 40_000, renumber: true });
  const stages = [];
  for (let stage = 0; stage < 5; stage++) {
    const tables = ['ifTable', 'atmVclTable', 'atmVcCrossConnectTable'];
    stages.push([
      await get('sysUpTime.0'),
      ...tables.map((table) => device.rows(table).length),
      await get('ifName.2'),
      await set({ 'sysContact.0': 'me' }),
    ]);
    clock.advance(10_000);
  }
  const refused = 'resourceUnavailable at sysContact.0';
  expect(stages).toEqual([
    [0, 0, 0, 0, 'noSuchInstance', refused],
    [1000, 16, 0, 0, 'ATM1/1', refused],
    [2000, 16, 4, 0, 'ATM1/1', refused],
    [3000, 16, 4, 1, 'ATM1/1', refused],
    [4000, 16, 4, 2, 'ATM1/1', 'noError'],
  ]);
});

describe('a card', () => {
  const circuits = [joined(1, 2, 40), joined(1, 5, 41), joined(5, 6, 42)];

  test('takes its ports and their circuits, and brings the ports back empty', async () => {
    const a = pnniSwitch('a', { circuits, serial: 'A1' });
    const { lab, device, get, set, clock } = await labWith(
      [a, pnniSwitch('b')],
      [trunk('a', 7, 'b', 1)],
    );
    const addresses = instances(device, 'atmInterfaceSoftPvcAddressTable');
    device.write('ifXTable', '5', { ifAlias: 'Set by hand' });
    clock.advance(1000);
    const counted = await get('ifInOctets.1');

    device.removeCard(2);
    expect(await get('ifNumber.0')).toBe(8);
    expect(await get('ifInOctets.1')).toBe(counted);
    expect(instances(device, 'atmInterfaceConfTable')).toEqual(['1', '2', '3', '4']);
    expect(instances(device, 'atmVclTable')).toEqual(['1.1.40', '2.1.40']);
    expect(instances(device, 'atmVcCrossConnectTable')).toHaveLength(1);
    expect(column(device, 'entPhysicalTable', 'entPhysicalClass')).toEqual(['chassis', 'module']);
    expect(device.rows('pnniLinkTable')).toEqual([]);
    expect(lab.wiring()).toMatchObject([{ up: false }]);
    const create = { ...descriptor(9, 'atmNoClpNoScr', [10]), ...link('5.1.50', 9) };
    expect(await set(create)).toMatch(/^noCreation/);
    device.reboot();
    expect(device.ports).toHaveLength(4);
    expect(instances(device, 'atmInterfaceSoftPvcAddressTable')).toEqual(addresses.slice(0, 4));

    device.insertCard(2);
    expect(await get('ifAlias.5')).toBe('');
    expect(instances(device, 'atmVclTable')).toEqual(['1.1.40', '2.1.40']);
    expect(instances(device, 'atmInterfaceSoftPvcAddressTable')).toEqual(addresses);
    expect(lab.wiring()).toMatchObject([{ up: true }]);
    expect(await set(create)).toMatch(/^noError/);
  });

  test('may leave the far links of its cross-connects behind', async () => {
    const { device } = await labWith([atmSwitch('a', { circuits })]);
    device.removeCard(2, { leaveFarLinks: true });
    expect(instances(device, 'atmVclTable')).toEqual(['1.1.40', '1.1.41', '2.1.40']);
  });

  test('of any demo device leaves no link when all are out, and no port missing when back', async () => {
    const { lab, clock } = await start(demoNetwork());
    for (const device of lab.devices) {
      const [ports, slots] = [device.ports.length, new Set(device.ports.map(({ slot }) => slot))];
      for (const slot of slots) device.removeCard(slot);
      clock.advance(200);
      const left = device.view.tables.filter(
        (table) =>
          /ifStack|Interface.*Table|V[pc]l|CrossConnect.*Table|SoftPV.cTable/.test(
            table.mib.name,
          ) && device.view.served(table).length > 0,
      );
      expect(left.map(({ mib }) => `${device.name} ${mib.name}`)).toEqual([]);
      for (const slot of slots) device.insertCard(slot);
      expect(device.ports).toHaveLength(ports);
    }
  });
});

test('the outside edit changes three cross-connects, and mending undoes it', async () => {
  const { lab } = await start(demoNetwork());
  const device = lab.device('superior-campus');
  const links = () =>
    Object.entries(device.configuration().atmxVclTable).map((row) => JSON.stringify(row));
  const before = links();
  const edit = lab.scenarios.find(({ id }) => id === 'outside-edit-superior-campus');
  edit.trigger();
  expect(before.filter((row) => !links().includes(row))).toHaveLength(4);
  expect(links().filter((row) => !before.includes(row))).toHaveLength(4);
  edit.mend();
  expect(links()).toEqual(before);
});

test.each([1, 2, 3, 4, 5])(
  'varied network %i has every type, and loses it all in a wipe',
  async (seed) => {
    const options = { switches: 3, groups: 1, pvcs: 6, softPvcs: 4, varied: EVERY_VARIETY };
    const { lab } = await start(randomNetwork(seed, options));
    for (const [name, prefix, classic] of [
      ['s0', 'atm', false],
      ['x0', 'atm', true],
      ['x1', 'atmx', true],
    ]) {
      const device = lab.device(name);
      const values = (table, column) =>
        new Set(
          Object.values(device.configuration()[prefix + table]).map((row) => row[prefix + column]),
        );
      expect(values('TrafficDescrParamTable', 'TrafficDescrType').size).toBe(
        descriptorTypes(classic).length,
      );
      expect(values('VcCrossConnectTable', 'VcCrossConnectAdminStatus')).toContain('up');
      expect(values('VclTable', 'VclAdminStatus')).toContain('down');
      expect(values('VclTable', 'VccAalType')).toEqual(
        new Set([undefined, 'aal1', 'aal34', 'aal5']),
      );
      expect(device.rows(`${prefix}VpCrossConnectTable`).length).toBeGreaterThan(2);
    }
    const device = lab.device('s0');
    expect(
      new Set(column(device, 'atmTrafficDescrParamTable', 'atmTrafficFrameDiscard')).size,
    ).toBe(2);
    const calls = device.rows('atmSoftPVccTable').map(({ values }) => values);
    const active = calls.filter(({ atmSoftPVccRowStatus }) => atmSoftPVccRowStatus === 'active');
    expect(active.length).toBeLessThan(calls.length);
    expect(new Set(active.map((call) => call.atmSoftPVccOperStatus))).toEqual(
      new Set(['connected']),
    );

    expect(device.rows('atmInterfaceSoftPvcAddressTable').length).toBeGreaterThan(
      device.ports.length,
    );
    device.reboot({ loseConfiguration: true });
    expect(column(device, 'atmInterfaceSoftPvcAddressTable', 'atmInterfaceSoftPvcAddress')).toEqual(
      device.ports.map(({ softPvcAddress }) => softPvcAddress),
    );
    for (const table of [
      'atmVclTable',
      'atmVplTable',
      'atmTrafficDescrParamTable',
      'atmSoftPVccTable',
    ])
      expect(device.rows(table)).toEqual([]);
  },
);

test('a lab that is kept boots into what the last one had, which was never closed', async () => {
  const keepIn = mkdtempSync(join(tmpdir(), 'atm-console-lab-'));
  onTestFinished(() => rmSync(keepIn, { recursive: true }));
  const { lab: first } = await start(demoNetwork(), { keepIn });
  const original = first.device('two-harbors-edge').configuration();
  for (const { id, trigger } of first.scenarios) if (/^(replacement|outside)/.test(id)) trigger();
  first.device('two-harbors-edge').addCircuit(joined(1, 4, 50));
  first.device('brainerd-edge').reboot({ loseConfiguration: true });
  first.device('proctor-edge').reboot({ renumber: true });
  first.device('walker-edge').removeCard(2);
  first.device('ely-edge').write('ifTable', '4', { ifAdminStatus: 'down' });

  const { lab } = await start(demoNetwork(), { keepIn });
  const stateOf = ({ devices, wiring, scenarios }) => [
    devices.map((device) => [device.spec.name, device.ports, device.configuration()]),
    wiring(),
    scenarios.map(({ active }) => active()),
  ];
  expect(stateOf(lab)).toEqual(stateOf(first));
  expect(
    lab.devices.flatMap((device) => column(device, 'system', 'sysUpTime')).filter(Boolean),
  ).toEqual([]);
  lab.device('two-harbors-edge').putBack();
  expect(lab.device('two-harbors-edge').configuration()).toEqual(original);

  writeFileSync(join(keepIn, 'ely-edge.json'), '{');
  await expect(start(demoNetwork(), { keepIn })).rejects.toThrow(/ely-edge.json.*Remove it/);
});
