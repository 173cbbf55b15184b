import { expect, test } from 'vitest';
import { xylanSwitch } from '../../networks/builders';
import { labWith, row } from '../../testing/fixture';

const OC3_CELL_RATE = 353_207;
const vcl = (ifIndex, vci = 40) => ({ ifIndex, vpi: 1, vci });
const traffic = { category: 'cbr', pcr: 1000 };
const circuits = [{ kind: 'cross-connect', from: vcl(301), to: [vcl(302)], traffic }];
const start = (options = {}) => labWith([xylanSwitch('x', { circuits, ...options })]);
const instances = (device, table) => device.rows(table).map(({ instance }) => instance);

test('a port’s discards are its links’ and its stray cells, and follow the policing mode', async () => {
  const { clock, get, set } = await start({ overdriven: [vcl(301)], strayCells: { 301: 2 } });
  const total = () => get('xylnatmInterfaceStatTotalDiscardCells.3.1');
  clock.advance(100_000);
  const policed = await get('xylnatmVclStatDxGcraClp1Cells.3.1.1.40');
  expect(policed).toBeGreaterThan(0);
  expect(await total()).toBe(policed + 200);

  await set({ 'xylnatmVclStatsMode.3.1.1.40': 'mrkGcraPsCell' });
  clock.advance(100_000);
  expect(await get('xylnatmInterfaceStatMarkGcraCells.3.1')).toBe(policed);
  await set({ 'atmxVclRowStatus.3.1.1.40': 'delete' });
  expect(await total()).toBe(policed + 400);
});

test('clearing a port, its channels or its slot leaves the other counters', async () => {
  const { clock, get, set } = await start();
  const received = async () => [
    await get('xylnatmInterfaceStatRxCells.3.1'),
    await get('xylnatmVclStatRxCells.3.1.1.40'),
    await get('xylnatmInterfaceStatRxCells.3.2'),
  ];
  const clear = async (what) => {
    clock.advance(1000);
    await set({ [`xylnatmInterfaceClear${what}Stats.3.1`]: 'true' });
    return received();
  };
  expect(await clear('Port')).toEqual([0, 1000, 1000]);
  expect(await clear('Chan')).toEqual([1000, 0, 2000]);
  expect(await clear('Slot')).toEqual([0, 1000, 0]);
  expect(await get('xylnatmInterfaceClearSlotStats.3.1')).toBe('false');
});

test('ILMI is one setting in two tables, and the peer is known only while it runs', async () => {
  const { get, set } = await start();
  expect(await get('xylnatmILMIConfPeerDevType.301')).toBe('user');
  await set({ 'xylnatmILMIConfILMIEnable.301': 'disable' });
  expect(await get('xylnatmInterfaceIlmiState.3.1')).toBe('disable');
  expect(await get('xylnatmILMIConfPeerDevType.301')).toBe('noSuchInstance');
  expect(await set({ 'xylnatmInterfaceLocalSrc.3.1': 'busLine8K' })).toMatch(/^inconsistentValue/);
});

test('the modify table moves the far link with its settings, or changes nothing', async () => {
  const { device, get, set } = await start();
  const move = (DestPortIndex, DestVclVci) =>
    set(row('xylnatmVclMod', '3.2.1.40', { DestPortIndex, DestVclVci, DestStatus: 'modify' }));
  await set({ 'xylnatmVclUserPriority.3.1.1.40': 2 });
  const before = device.configuration();
  expect(await move(9, 50)).toMatch(/^noCreation/);
  expect(device.configuration()).toEqual(before);

  expect(await move(4, 50)).toBe('noError');
  device.reboot();
  expect(instances(device, 'atmxVcCrossConnectTable')).toEqual(['3.2.1.40.3.4.1.50']);
  expect(instances(device, 'xylnatmVclTable')).toEqual(['3.2.1.40', '3.4.1.50']);
  expect(await get('xylnatmVclUserPriority.3.4.1.50')).toBe(2);
  expect(await get('xylnatmVclModDestPortIndex.3.4.1.50')).toBe(2);
  expect(await get('xylnatmInterfaceStatRemainingRxBandwidth.3.1')).toBe(OC3_CELL_RATE);
});

test('an SVC holds its VCI and its bandwidth while its ports are up', async () => {
  const { clock, device, get, set } = await start({
    svcs: [{ low: vcl(303, 90), high: vcl(304, 90), traffic }],
  });
  const remaining = () => get('xylnatmInterfaceStatRemainingTxBandwidth.3.3');
  clock.advance(1);
  expect(instances(device, 'atmxSvcVcCrossConnectTable')).toEqual(['3.3.1.90.3.4.1.90']);
  expect(await remaining()).toBe(OC3_CELL_RATE - 1000);
  expect(await set({ 'atmxVclRowStatus.3.3.1.90': 'create' })).toMatch(/^inconsistentName/);

  device.setPortUp(304, false);
  expect(instances(device, 'atmxSvcVcCrossConnectTable')).toEqual([]);
  expect(await remaining()).toBe(OC3_CELL_RATE);
});

test('the secondary clock stands in until the primary has been back for the settling time', async () => {
  const { clock, device, get, set } = await start({ clockSources: [301, 302] });
  const states = () =>
    Promise.all([1, 2, 3].map((n) => get(`xylnatmClockingxSrcOperState.2.${n}`)));
  await set({ 'xylnatmClockingxGlobalCST.0': 60 });
  expect(await states()).toEqual(['active', 'standby', 'inactive']);
  device.setPortUp(301, false);
  expect(await states()).toEqual(['inactive', 'active', 'inactive']);
  device.setPortUp(301, true);
  clock.advance(59_000);
  expect(await states()).toEqual(['standby', 'active', 'inactive']);
  clock.advance(1000);
  expect(await states()).toEqual(['active', 'standby', 'inactive']);

  const oscillator = { SrcType: 'onboardOscillator', CtrlSlot: 3, CtrlPort: 1 };
  expect(await set(row('xylnatmClockingx', '1.1', oscillator))).toMatch(/^inconsistentValue/);
});

test('shapers share their line, and a circuit within 9 bits is in one of the first seven', async () => {
  const { get, set } = await start({ shaperSlots: [3], ports: { 301: { vpiBits: 2 } } });
  const rates = (columns) => set(row('xylnatmTrafficShaperConf', '3.1.1', columns));
  expect(await rates({ PCR: OC3_CELL_RATE })).toMatch(/^inconsistentValue/);
  expect(await rates({ PCR: 500, SCR: 500 })).toMatch(/^inconsistentValue/);
  expect(await rates({ PCR: 500, SCR: 499 })).toBe('noError');

  const member = (at, what = 'add') => set({ [`xylnatmTrafficShaperMemVpiOper.${at}`]: what });
  for (const at of ['3.1.8.1.40', '3.1.1.1.128', '3.1.1.0.40', '4.1.1.1.1'])
    expect(await member(at), at).toMatch(/^noCreation/);
  expect(await member('3.1.1.1.127')).toBe('noError');
  expect(await member('3.1.2.1.127')).toMatch(/^inconsistentValue/);
  await member('3.1.1.1.127', 'rem');
  expect(await get('xylnatmTrafficShaperMemVpiOper.3.1.1.1.127')).toBe('none');
  expect(await member('3.1.2.1.127')).toBe('noError');
});
