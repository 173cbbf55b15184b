import { expect, test } from 'vitest';
import { atmSwitch, trunk } from '../../networks/builders';
import { labWith, link, row } from '../../testing/fixture';
import { readable } from '../../testing/manager';

const PREFIX = '47000580ffe100000000000001';
const ESI = '0020481a3c51';
const traffic = { category: 'cbr', pcr: 1200 };
const pvc = (vci, more = {}) => ({
  kind: 'cross-connect',
  from: { ifIndex: 1, vpi: 1, vci },
  to: [{ ifIndex: 2, vpi: 1, vci }],
  traffic,
  ...more,
});
const ending = (from, category = 'cbr') => ({
  kind: 'terminated',
  from,
  traffic: { ...traffic, category },
});
const start = (atm2, circuits = []) =>
  labWith([atmSwitch('a', { prefix: PREFIX, atm2, circuits })]);
const instances = (device, table) => device.rows(table).map(({ instance }) => instance);
const counted = (hex) => [hex.length / 2, ...Buffer.from(hex, 'hex')].join('.');

test('a PVC is listed from when it fails until it recovers, and each failure is counted', async () => {
  const { device, clock, get } = await start({}, [pvc(40), pvc(41, { down: true })]);
  expect(instances(device, 'atmCurrentlyFailingPVclTable')).toEqual(['1.1.41', '2.1.41']);
  expect(await get('atmIntfPvcFailures.1')).toBe(0);

  device.setPortUp(2, false);
  const failedAt = await get('sysUpTime.0');
  clock.advance(5000);
  expect(await get('atmCurrentlyFailingPVclTimeStamp.1.1.40')).toBe(failedAt);
  expect(await get('atmIntfCurrentlyFailingPVcls.1')).toBe(2);

  device.setPortUp(2, true);
  expect(await get('atmIntfCurrentlyFailingPVcls.1')).toBe(1);
  expect(await get('atmIntfPvcFailures.1')).toBe(1);
});

test('the failure trap is off by default, and then keeps to its interval', async () => {
  const { device, clock, manager, set } = await start({}, [pvc(40), pvc(41)]);
  async function flap() {
    device.setPortUp(2, false);
    clock.advance(1000);
    device.setPortUp(2, true);
    const traps = (await manager.traps(device)).map(({ bindings }) => bindings.map(readable));
    return traps.filter((trap) => trap.length === 6).map((trap) => trap.slice(2));
  }
  expect(await flap()).toEqual([]);

  await set(row('atmIntfPvc', 1, { FailuresTrapEnable: 'true', NotificationInterval: 2 }));
  expect(await flap()).toEqual([
    [
      ['ifIndex.1', 1],
      ['atmIntfPvcFailures.1', 4],
      ['atmIntfCurrentlyFailingPVpls.1', 0],
      ['atmIntfCurrentlyFailingPVcls.1', 2],
    ],
  ]);
  expect([(await flap()).length, (await flap()).length]).toEqual([0, 1]);
});

test('the ends of a trunk agree on the narrower range, for as long as ILMI runs', async () => {
  const a = atmSwitch('a', { atm2: { ports: { 1: { atmInterfaceConfMinSvccVci: 100 } } } });
  const b = atmSwitch('b', { atm2: { ports: { 1: { atmInterfaceConfMinSvccVci: 200 } } } });
  const { get, set, lab } = await labWith([a, b], [trunk('a', 1, 'b', 1)]);
  expect(await get('atmInterfaceCurrentMinSvccVci.1')).toBe(200);

  lab.device('b').write('atmInterfaceExtTable', '1', { atmIntfIlmiAdminStatus: '60' });
  expect(await get('atmInterfaceCurrentMinSvccVci.1')).toBe(100);
  expect(await get('atmIntfIlmiFsmState.1')).toBe('establishing');
  expect(await get('atmIntfActualType.1')).toBe('autoConfig');
  expect(await set({ 'atmIntfConfigType.1': 'other' })).toMatch(/^wrongValue/);
});

test('an end system registers under its port’s prefix, and only ILMI removes it', async () => {
  const { device, set } = await start({ endSystems: [{ ifIndex: 3, esi: ESI }] });
  const under = (prefix) => `3.${counted(`${prefix}${ESI}00`)}`;
  expect(instances(device, 'atmIfRegisteredAddrTable')).toEqual([under(PREFIX)]);
  expect(await set({ [`atmIfRegAddrRowStatus.${under(PREFIX)}`]: 'destroy' })).toMatch(
    /^inconsistent/,
  );

  const other = '39'.padEnd(26, '0');
  await set({ [`atmIlmiNetPrefixRowStatus.3.${counted(other)}`]: 'createAndGo' });
  device.reboot();
  expect(instances(device, 'atmIfRegisteredAddrTable')).toEqual([under(other)]);
  device.setPortUp(3, false);
  expect(instances(device, 'atmIfRegisteredAddrTable')).toEqual([]);
});

test('a descriptor must be consistent, and cannot go while a VCL uses it', async () => {
  const { set } = await start({}, [pvc(40)]);
  const create = (BhliInfo) =>
    set(row('atmSigDescrParam', 5, { BhliType: 'hiProfile', BhliInfo, RowStatus: 'createAndGo' }));
  expect(await set({ 'atmVclGenSigDescrIndex.1.1.40': 5 })).toMatch(/^inconsistentValue/);
  expect(await create('01')).toBe('inconsistentValue at atmSigDescrParamBhliInfo.5');
  expect(await create('01020304')).toBe('noError');
  expect(await set({ 'atmVclGenSigDescrIndex.1.1.40': 5 })).toBe('noError');
  expect(await set({ 'atmSigDescrParamRowStatus.5': 'destroy' })).toMatch(/^inconsistentValue/);
});

test('a logical port is an interface while its VPL is active, also after a reboot', async () => {
  const { device, get, set } = await start({}, [pvc(40)]);
  await set({ ...link('3.7'), 'atmVplLogicalPortDef.3.7': 'isLogicalIf' });
  device.reboot();
  const ifIndex = await get('atmVplLogicalPortIndex.3.7');
  expect(await get(`ifType.${ifIndex}`)).toBe('atmLogical');

  await set({ 'atmVplRowStatus.3.7': 'notInService' });
  expect(await get('atmVplLogicalPortIndex.3.7')).toBe(0);
  expect(await get(`ifType.${ifIndex}`)).toBe('noSuchInstance');
});

test.each([
  ['rfc3606', '1003.1.40', 'e0', 0],
  ['draft', '3.1.40', 'noSuchObject', 3],
])('the %s edition keeps to its own clauses', async (edition, vcc, ilmi, logicalPort) => {
  const circuits = [ending({ ifIndex: 3, vpi: 1, vci: 40 }, 'ubr'), ending({ ifIndex: 3, vpi: 7 })];
  const { device, get } = await start({ edition }, circuits);
  expect(instances(device, 'atmAal5VclStatTable')).toEqual([vcc]);
  expect(await get('atmIntfIlmiAdminStatus.3')).toBe(ilmi);
  expect(await get('atmVplLogicalPortIndex.3.7')).toBe(logicalPort);
});
