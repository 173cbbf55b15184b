import { expect, test } from 'vitest';
import { atmSwitch, trunk } from '../../networks/builders';
import { descriptor, labWith, link, row } from '../../testing/fixture';
import { readable } from '../../testing/manager';

const SOURCE = '5.0.40.1';
const softPvcc = (columns, instance = SOURCE) => row('atmSoftPVcc', instance, columns);

/** A triangle, whose direct trunk from a to b is a DS3 and whose way round is OC-3. */
async function start({ pcr = 1000, far = {}, source = {} } = {}) {
  const ds3 = { 1: { medium: 'ds3' } };
  const fixture = await labWith(
    [atmSwitch('a', { ports: ds3 }), atmSwitch('b', { ports: ds3, ...far }), atmSwitch('c')],
    [trunk('a', 1, 'b', 1), trunk('a', 2, 'c', 1), trunk('c', 2, 'b', 2)],
  );
  const { lab, set, get, clock } = fixture;
  const b = lab.device('b');
  await set({
    ...descriptor(1, 'atmNoClpNoScr', [pcr], 'cbr'),
    ...descriptor(2, 'atmNoClpNoScr', [10], 'cbr'),
    ...link('5.0.40', 1, 2, { ConnKind: 'spvcInitiator', ...source }),
  });
  const call = async (columns = {}, instance = SOURCE) => {
    const target = { TargetAddress: b.ports[5].softPvcAddress, TargetVpi: 1, TargetVci: 60 };
    const outcome = await set(
      softPvcc({ ...target, RowStatus: 'createAndGo', ...columns }, instance),
    );
    clock.advance(500);
    return outcome;
  };
  return { ...fixture, b, call, read: (column) => get(`atmSoftPVcc${column}.${SOURCE}`) };
}

test('a call makes the far link with mirrored traffic, and its end removes all trace', async () => {
  const { b, call, read, manager, set, get } = await start();
  await call();
  expect([await read('OperStatus'), await get('atmVclOperStatus.5.0.40')]).toEqual([
    'connected',
    'up',
  ]);
  const { instance, values } = b.rows('atmVclTable').at(-1);
  expect([instance, values.atmVclConnKind]).toEqual(['6.1.60', 'spvcTarget']);
  expect(
    await manager.get(b, `atmTrafficDescrParam1.${values.atmVclTransmitTrafficDescrIndex}`),
  ).toBe(1000);
  expect(await manager.set(b, { 'atmVclRowStatus.6.1.60': 'destroy' })).toMatch(
    /^inconsistentValue/,
  );
  expect(await set({ 'atmVclRowStatus.5.0.40': 'destroy' })).toMatch(/^inconsistentValue/);
  await set(softPvcc({ RowStatus: 'destroy' }));
  expect([...b.rows('atmVclTable'), ...b.rows('atmTrafficDescrParamTable')]).toEqual([]);
});

test('target selection "any" becomes "required" with what the far switch chose', async () => {
  const { call, read } = await start({ far: { edition: 'rfc1695' } });
  await call({ TargetSelectType: 'any' });
  expect([
    await read('TargetSelectType'),
    await read('TargetVpi'),
    await read('TargetVci'),
  ]).toEqual(['required', 0, 32]);
});

test.each([
  [3, 'no switch has the prefix', () => ({ TargetAddress: '39'.repeat(20) })],
  [1, 'no port has the address', ({ b }) => ({ TargetAddress: b.spec.prefix + '00'.repeat(7) })],
  [27, 'the far port is down', ({ b }) => b.setPortUp(6, false)],
  [34, 'the VCI is out of range', () => ({ TargetVci: 60_000 })],
  [
    34,
    'the far link is taken',
    ({ b }) => b.write('atmVclTable', '6.1.60', { atmVclRowStatus: 'createAndWait' }),
  ],
  [3, 'every trunk is cut', ({ lab }) => lab.trunks.forEach((one) => one.cut())],
  [37, 'only the DS3 is left', ({ lab }) => lab.trunk('a', 'c').cut()],
])('a call fails with cause %i when %s', async (cause, _, arrange) => {
  const fixture = await start({ pcr: 100_000 });
  await fixture.call(arrange(fixture));
  expect(await fixture.read('LastReleaseCause')).toBe(cause);
  expect(await fixture.read('OperStatus')).toBe('establishmentInProgress');
  expect(fixture.device.rows('atmCurrentlyFailingSoftPVccTable')).toMatchObject([
    { instance: SOURCE },
  ]);
});

test('retries run to their limit, raise one trap at the threshold, and begin again at a restart', async () => {
  const { b, call, read, set, clock, manager, device } = await start();
  await set({ 'atmSoftPvcCallFailuresTrapEnable.0': 'true' });
  b.setPortUp(6, false);
  await call({ RetryLimit: 3, RetryThreshold: 2 });
  expect([await read('RetryFailures'), await read('RetryTimer')]).toEqual([1, 10]);
  expect(await manager.traps(device)).toEqual([]);
  clock.advance(60_000);
  expect([await read('RetryFailures'), await read('OperStatus')]).toEqual([3, 'retriesExhausted']);
  const traps = await manager.traps(device);
  expect(
    traps.map(({ bindings }) => bindings.slice(2).map((binding) => readable(binding)[1])),
  ).toEqual([[1, 1, 0]]);
  b.setPortUp(6, true);
  expect(await set(softPvcc({ Restart: 'restart' }))).toBe('noError');
  clock.advance(500);
  expect([await read('OperStatus'), await read('Restart'), await read('RetryFailures')]).toEqual([
    'connected',
    'noop',
    0,
  ]);
});

test('a call reroutes round a cut trunk, outlasts reboots, and follows its own port', async () => {
  const { lab, b, call, read, clock, device } = await start();
  await call();
  for (const upset of [
    () => lab.trunk('a', 'b').cut(),
    () => lab.device('c').reboot(),
    () => b.reboot(),
    () => device.reboot(),
  ]) {
    upset();
    expect(await read('OperStatus')).toBe('establishmentInProgress');
    clock.advance(500);
    expect(await read('OperStatus')).toBe('connected');
  }
  device.setPortUp(5, false);
  expect([await read('OperStatus'), b.rows('atmVclTable')]).toEqual(['lowerLayerDown', []]);
});

test('a row is edited only out of service', async () => {
  const { call, read, set } = await start();
  await call();
  expect(await set(softPvcc({ RetryLimit: 1 }))).toBe(
    `inconsistentValue at atmSoftPVccRetryLimit.${SOURCE}`,
  );
  expect(await set(softPvcc({ RowStatus: 'notInService' }))).toBe('noError');
  expect(await read('OperStatus')).toBe('other');
  expect(await set(softPvcc({ TargetAddress: '', RowStatus: 'active' }))).toBe('noError');
  expect(await read('OperStatus')).toBe('noAddressSupplied');
});

test('a row needs an active initiator link, and leaf 1 unless that is a root', async () => {
  const { call, set } = await start();
  await set({
    ...link('5.0.41', 2),
    ...link('5.0.42', 2, 2, { ConnKind: 'spvcInitiator', RowStatus: 'createAndWait' }),
  });
  expect(await call({}, '5.0.99.1')).toMatch(/^inconsistentName/);
  expect(await call({}, '5.0.40.2')).toMatch(/^inconsistentName/);
  expect(await call({}, '5.0.41.1')).toMatch(/^inconsistentValue/);
  expect(await call({}, '5.0.42.1')).toMatch(/^inconsistentValue/);
});

test('the leaves of a root share one booking on a trunk', async () => {
  const { lab, b, call } = await start({ pcr: 90_000, source: { CastType: 'p2mpRoot' } });
  lab.trunk('a', 'c').cut();
  await call();
  await call({ TargetAddress: b.ports[6].softPvcAddress }, '5.0.40.2');
  expect(
    b.rows('atmVclTable').map(({ values }) => [values.ifIndex, values.atmVclCastType]),
  ).toEqual([
    [1, 'p2mpRoot'],
    [6, 'p2mpLeaf'],
    [7, 'p2mpLeaf'],
  ]);
});

test('a soft PVPC reaches an address that a manager gave a port, and uses the VPL defined there', async () => {
  const { b, manager, set, get, clock } = await start();
  await manager.set(b, {
    [`atmInterfaceSoftPvcAddressRowStatus.7.20${'.57'.repeat(20)}`]: 'createAndGo',
    ...descriptor(1, 'atmNoClpNoScr', [10], 'cbr'),
    ...link('7.9', 1, 1, { ConnKind: 'spvcTarget' }),
  });
  await set({
    ...link('5.3', 2, 2, { ConnKind: 'spvcInitiator' }),
    ...row('atmSoftPVpc', '5.3.1', {
      TargetAddress: '39'.repeat(20),
      TargetVpi: 9,
      RowStatus: 'createAndGo',
    }),
  });
  clock.advance(500);
  expect(await get('atmSoftPVpcOperStatus.5.3.1')).toBe('connected');
  await set({ 'atmSoftPVpcRowStatus.5.3.1': 'destroy' });
  expect(await manager.get(b, 'atmVplOperStatus.7.9')).toBe('down');
});
