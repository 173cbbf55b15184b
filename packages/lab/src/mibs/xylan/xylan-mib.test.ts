import { expect, test } from 'vitest';
import { xylanSwitch } from '../../networks/builders';
import { labWith, row } from '../../testing/fixture';

const descriptor = (index, Param1) =>
  row('atmxTrafficDescr', index, { Type: 'atmxNoClpNoScr', Param1, RowStatus: 'create' });
const vcl = (instance) =>
  row('atmxVcl', instance, {
    ReceiveTrafficDescrIndex: 1,
    TransmitTrafficDescrIndex: 1,
    RowStatus: 'create',
  });
const whole = (instance, more = {}) =>
  row('xylnatmVcCrossConnect', instance, {
    LowRxTrafficDescrIndex: 1,
    LowTxTrafficDescrIndex: 2,
    RowStatus: 'create',
    ...more,
  });
const PAIR = '3.1.0.40.4.2.0.50';

async function start() {
  const fixture = await labWith([xylanSwitch('x')]);
  expect(await fixture.set({ ...descriptor(1, 1000), ...descriptor(2, 50) })).toBe('noError');
  return { ...fixture, empty: fixture.device.configuration() };
}

test('it has ifTable but no ATM-MIB, and descriptors end at 16000', async () => {
  const { get, set } = await start();
  expect([await get('ifName.402'), await get('atmInterfaceMaxVccs.402')]).toEqual([
    '4/2',
    'noSuchObject',
  ]);
  expect(await set(descriptor(16_001, 5))).toMatch(/^noCreation/);
});

test('create serves for one step or several, and only where there is no row', async () => {
  const { get, set } = await start();
  const status = 'atmxVclRowStatus.3.1.0.40';
  expect(await set({ [status]: 'active' })).toMatch(/^inconsistentValue/);
  await set({ [status]: 'create' });
  expect(await get(status)).toBe('notActive');
  expect(await set({ [status]: 'create' })).toMatch(/^inconsistentValue/);
  await set({ ...vcl('3.1.0.40'), [status]: 'active', ...vcl('3.1.0.41') });
  expect([await get(status), await get('atmxVclRowStatus.3.1.0.41')]).toEqual(['active', 'active']);
  expect(await set({ 'atmxTrafficDescrRowStatus.1': 'delete' })).toMatch(/^inconsistentValue/);
});

test('the atmx table joins links, low first, and leaves them when its row goes', async () => {
  const { get, set } = await start();
  await set({ ...vcl('3.1.0.40'), ...vcl('4.2.0.50') });
  expect(await set({ 'atmxVcCrossConnectRowStatus.4.2.0.50.3.1.0.40': 'create' })).toMatch(
    /^noCreation/,
  );
  await set({ [`atmxVcCrossConnectRowStatus.${PAIR}`]: 'create' });
  expect(await get(`xylnatmVcCrossConnectL2HOperStatus.${PAIR}`)).toBe('localDown');
  expect(await get('atmxVclCrossConnectIdentifier.4.2.0.50')).toBe(1);
  expect(await set({ 'atmxVclRowStatus.4.2.0.50': 'delete' })).toMatch(/^inconsistentValue/);
  await set({ [`atmxVcCrossConnectRowStatus.${PAIR}`]: 'delete' });
  expect(await get(`xylnatmVcCrossConnectRowStatus.${PAIR}`)).toBe('noSuchInstance');
  expect(await get('atmxVclRowStatus.4.2.0.50')).toBe('active');
});

test('the xylnatm table makes the links, changes their traffic and takes them away', async () => {
  const { get, set, device, empty } = await start();
  expect(await set(whole(PAIR))).toBe('noError');
  expect(await get(`atmxVcCrossConnectH2LOperStatus.${PAIR}`)).toBe('localUpEndToEndUnknown');
  expect(await get('atmxVclReceiveTrafficDescrIndex.4.2.0.50')).toBe(2);
  expect(await get('atmxVclBidirect.4.2.0.50')).toBe('off');
  expect(await set(whole(PAIR, { LowTxTrafficDescrIndex: 9, RowStatus: 'modify' }))).toMatch(
    /^inconsistentValue/,
  );
  await set(whole(PAIR, { LowTxTrafficDescrIndex: 1, RowStatus: 'modify' }));
  expect(await get('atmxVclReceiveTrafficDescrIndex.4.2.0.50')).toBe(1);
  await set({ [`xylnatmVcCrossConnectRowStatus.${PAIR}`]: 'delete' });
  expect(device.configuration()).toEqual(empty);
});

test('a multicast parent outlives its children, and deleting the low VCL deletes them all', async () => {
  const { get, set, device, empty } = await start();
  const [parent, child] = ['4.1.0.40.4.2.0.40', '4.1.0.40.3.1.0.40'];
  await set(whole(parent, { MCastEnable: 'enabled' }));
  expect(await set(whole('4.1.0.40.4.3.0.40'))).toMatch(/^inconsistentValue/);
  await set(whole(child, { MCastEnable: 'enabled' }));
  expect(await get(`xylnatmVcCrossConnectConnectionId.${parent}`)).toBe('multicastParent');
  expect(await get(`xylnatmVcCrossConnectConnectionId.${child}`)).toBe('multicastChild');
  expect(await set({ [`xylnatmVcCrossConnectRowStatus.${parent}`]: 'delete' })).toMatch(
    /^inconsistentValue/,
  );
  expect(await set({ 'atmxVclRowStatus.4.1.0.40': 'delete' })).toBe('noError');
  expect(device.configuration()).toEqual(empty);
});
