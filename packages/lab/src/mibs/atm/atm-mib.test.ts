import { describe, expect, test } from 'vitest';
import { atmSwitch, trunk } from '../../networks/builders';
import { descriptor, labWith, link, row } from '../../testing/fixture';
import { readable } from '../../testing/manager';

const CBR = descriptor(1, 'atmNoClpNoScr', [1000], 'cbr');
const join = (instance, RowStatus = 'createAndGo') =>
  row('atmVcCrossConnect', instance, { RowStatus, AdminStatus: 'up' });
const status = (outcome) => outcome.split(' ')[0];

async function start(options = {}) {
  const fixture = await labWith([atmSwitch('a', options)]);
  expect(await fixture.set(CBR)).toBe('noError');
  return fixture;
}

async function crossConnected() {
  const fixture = await start();
  expect(
    await fixture.set({ ...join('7.1.0.40.2.0.50'), ...link('2.0.50'), ...link('1.0.40') }),
  ).toBe('noError');
  return fixture;
}

describe('traffic descriptors', () => {
  test.each([
    ['atmNoClpScr', [100, 101, 10], 'nrtVbr', 'atmTrafficDescrParam2'],
    ['atmNoClpScr', [100, 50, 0], 'nrtVbr', 'atmTrafficDescrParam3'],
    ['atmClpNoTaggingMcr', [100, 0, 101], 'abr', 'atmTrafficDescrParam3'],
    ['atmNoClpNoScr', [-1], 'ubr', 'atmTrafficDescrParam1'],
    ['atmNoClpScr', [100, 50, 10], 'cbr', 'atmServiceCategory'],
    ['atmNoClpNoScr', [100], 'rtVbr', 'atmServiceCategory'],
  ])('%s %j is not self-consistent as %s', async (type, parameters, category, column) => {
    const { set } = await start();
    expect(await set(descriptor(2, type, parameters, category))).toBe(
      `inconsistentValue at ${column}.2`,
    );
  });

  test('one that a link refers to can be neither changed nor destroyed', async () => {
    const { set } = await start();
    await set(link('1.0.40'));
    expect(status(await set({ 'atmTrafficDescrParam1.1': 5 }))).toBe('inconsistentValue');
    expect(status(await set({ 'atmTrafficDescrRowStatus.1': 'destroy' }))).toBe(
      'inconsistentValue',
    );
    expect(
      await set({ 'atmTrafficDescrRowStatus.1': 'destroy', 'atmVclRowStatus.1.0.40': 'destroy' }),
    ).toBe('noError');
  });

  test('RFC 1695 has seven types, no later columns and no IndexNext for them', async () => {
    const { get, set } = await labWith([atmSwitch('a', { edition: 'rfc1695' })]);
    expect(await set(CBR)).toBe('notWritable at atmServiceCategory.1');
    expect(await set(descriptor(1, 'atmNoClpNoScrCdvt', [10, 10]))).toBe(
      'wrongValue at atmTrafficDescrType.1',
    );
    expect(await set({ ...descriptor(1, 'atmNoClpScr', [10, 5, 5]), ...link('1.0.40') })).toBe(
      'noError',
    );
    expect(await get('atmVclCastType.1.0.40')).toBe('noSuchObject');
    expect(await get('atmTrafficDescrParamIndexNext.0')).toBe('noSuchObject');
  });
});

describe('links', () => {
  test.each([
    ['on no port', link('99.0.40'), 'noCreation'],
    ['beyond the VPI bits', link('1.256.40'), 'inconsistentName'],
    ['beyond the VCI bits', link('1.0.16384'), 'inconsistentName'],
    ['as a VPL in VPI 0', link('1.0'), 'inconsistentName'],
    ['inside a VPL', link('1.5.40'), 'inconsistentName'],
    ['around a VCL', link('2.6'), 'inconsistentName'],
    ['past the connection limit', link('2.6.41'), 'resourceUnavailable'],
    ['with no such descriptor', link('1.0.40', 9), 'inconsistentValue'],
    ['with two service categories', link('1.0.40', 1, 2), 'inconsistentValue'],
    ['as part of an SVC', link('1.0.40', 1, 1, { ConnKind: 'svcIncoming' }), 'wrongValue'],
  ])('cannot be made %s', async (_, values, expected) => {
    const { set } = await start({ ports: { 2: { maxVccs: 1 } } });
    expect(
      await set({ ...link('1.5'), ...link('2.6.40'), ...descriptor(2, 'atmNoClpNoScr', [5]) }),
    ).toBe('noError');
    expect(status(await set(values))).toBe(expected);
  });

  test('guaranteed bandwidth is booked up to the cell rate of OC-3, and best effort is free', async () => {
    const { set } = await start();
    await set({
      ...descriptor(2, 'atmNoClpScr', [353_207, 352_207, 10], 'nrtVbr'),
      ...descriptor(3, 'atmNoClpNoScr', [353_207]),
    });
    expect(await set({ ...link('1.0.40', 2), ...link('1.0.41', 1), ...link('1.0.42', 3) })).toBe(
      'noError',
    );
    expect(status(await set(link('1.0.43')))).toBe('resourceUnavailable');
    expect(await set({ ...link('1.0.43'), 'atmVclRowStatus.1.0.41': 'destroy' })).toBe('noError');
  });

  test("a port's limits cannot be lowered past its links", async () => {
    const { set } = await start();
    await set(link('1.8.40'));
    expect(status(await set({ 'atmInterfaceMaxActiveVpiBits.1': 3 }))).toBe('inconsistentValue');
    expect(await set({ 'atmInterfaceMaxActiveVpiBits.1': 4 })).toBe('noError');
    expect(status(await set(link('1.16.40')))).toBe('inconsistentName');
  });

  test('a terminated AAL5 VCL is counted under the AAL5 layer that is stacked on its port', async () => {
    const { get, set } = await start();
    await set(link('1.8.35', 1, 1, { AdminStatus: 'up' }));
    expect(await get('atmVclOperStatus.1.8.35')).toBe('up');
    expect(await get('ifStackStatus.1001.1')).toBe('active');
    expect(await get('aal5VccCrcErrors.1001.8.35')).toBe(0);
  });
});

describe('cross-connects', () => {
  test('their links show the identifier, lose their admin status and AAL, and are frozen', async () => {
    const { get, set } = await crossConnected();
    expect(await get('atmVclCrossConnectIdentifier.2.0.50')).toBe(7);
    expect(await get('atmVclAdminStatus.2.0.50')).toBe('noSuchInstance');
    expect(await get('atmVccAalType.2.0.50')).toBe('noSuchInstance');
    expect(status(await set({ 'atmVclAdminStatus.2.0.50': 'up' }))).toBe('inconsistentName');
    expect(status(await set({ 'atmVclCastType.2.0.50': 'p2mpRoot' }))).toBe('inconsistentValue');
    expect(status(await set({ 'atmVclRowStatus.2.0.50': 'destroy' }))).toBe('inconsistentValue');
    await set({ 'atmVcCrossConnectRowStatus.7.1.0.40.2.0.50': 'destroy' });
    expect(await get('atmVclCrossConnectIdentifier.2.0.50')).toBe('noSuchInstance');
  });

  test.each([
    ['high before low', '8.4.0.40.3.0.40', {}, 'noCreation'],
    ['a missing link', '8.3.0.40.5.0.40', {}, 'inconsistentName'],
    ['a link in use', '8.1.0.40.3.0.40', {}, 'inconsistentValue'],
    ['a second leaf for a point-to-point link', '7.1.0.40.3.0.40', {}, 'inconsistentValue'],
    ['an index in use', '7.3.0.40.4.0.40', {}, 'inconsistentValue'],
    [
      'descriptors that do not mirror',
      '8.3.0.40.5.0.40',
      link('5.0.40', 1, 2),
      'inconsistentValue',
    ],
    [
      'a lone leaf',
      '8.3.0.40.5.0.40',
      link('5.0.40', 1, 1, { CastType: 'p2mpLeaf' }),
      'inconsistentValue',
    ],
    [
      'a soft PVC link',
      '8.3.0.40.5.0.40',
      link('5.0.40', 1, 1, { ConnKind: 'spvcInitiator' }),
      'inconsistentValue',
    ],
  ])('%s is refused, with all that came in the same SET', async (_, instance, more, expected) => {
    const { set, get, device } = await crossConnected();
    await set({
      ...link('3.0.40'),
      ...link('4.0.40'),
      ...descriptor(2, 'atmNoClpNoScr', [5], 'cbr'),
    });
    const before = device.configuration();
    expect(await set({ ...more, ...join(instance) })).toBe(
      `${expected} at atmVcCrossConnectRowStatus.${instance}`,
    );
    expect(device.configuration()).toEqual(before);
    expect(await get('atmInterfaceConfVccs.5')).toBe(0);
  });

  test('the leaves of a multipoint root share its index', async () => {
    const { set } = await start();
    const leaf = (instance) => link(instance, 1, 1, { CastType: 'p2mpLeaf' });
    await set({
      ...link('2.0.40', 1, 1, { CastType: 'p2mpRoot' }),
      ...leaf('1.0.40'),
      ...leaf('3.0.40'),
    });
    expect(await set(join('7.1.0.40.2.0.40'))).toBe('noError');
    expect(status(await set(join('8.2.0.40.3.0.40')))).toBe('inconsistentValue');
    expect(await set(join('7.2.0.40.3.0.40'))).toBe('noError');
  });

  test('cells flow at the constant rate until a port fails', async () => {
    const { get, device, clock } = await crossConnected();
    clock.advance(10_000);
    device.setPortUp(2, false);
    clock.advance(10_000);
    expect(await get('atmVcCrossConnectL2HOperStatus.7.1.0.40.2.0.50')).toBe('down');
    expect(await get('atmVclLastChange.1.0.40')).toBe((await get('sysUpTime.0')) - 1000);
    expect(await get('atmVclStatTotalCellIns.1.0.40')).toBe(10_000);
    expect(await get('ifHCOutOctets.2')).toBe('530000');
    expect(await get('atmInterfaceTCAlarmState.2')).toBe('lcdFailure');
    device.setPortUp(2, true);
    expect(await get('atmVclOperStatus.1.0.40')).toBe('up');
  });
});

describe('trunks and reboots', () => {
  test('a cut takes down both ends, with their neighbours, and each sends its own kind of trap', async () => {
    const ports = { 1: { medium: 'ds3' } };
    const { lab, manager, device, get, clock } = await labWith(
      [atmSwitch('a', { ports }), atmSwitch('b', { version: '1' })],
      [trunk('a', 1, 'b', 2)],
    );
    const b = lab.device('b');
    expect(await get('atmInterfaceMyNeighborIpAddress.1')).toBe(b.host);
    expect(await get('atmInterfaceMyNeighborIfName.1')).toBe('ATM1/2');
    lab.trunk('b', 'a').cut();
    clock.advance(5000);
    expect(await get('atmInterfaceMyNeighborIfName.1')).toBe('');
    expect(await get('atmInterfaceDs3PlcpAlarmState.1')).toBe('incomingLOF');
    expect(await get('atmInterfaceDs3PlcpUASs.1')).toBe(5);
    const [v2] = await manager.traps(device);
    expect(v2.bindings.slice(1).map(readable)).toEqual([
      ['snmpTrapOID.0', '1.3.6.1.6.3.1.1.5.3'],
      ['ifIndex.1', 1],
      ['ifAdminStatus.1', 'up'],
      ['ifOperStatus.1', 'down'],
    ]);
    expect(await manager.traps(b)).toMatchObject([
      { type: 'trapV1', generic: 2, agentAddress: b.host },
    ]);
  });

  test('a reboot keeps the configuration, and starts time and counters again', async () => {
    const { get, device, clock, manager } = await crossConnected();
    const before = device.configuration();
    clock.advance(10_000);
    device.reboot();
    clock.advance(1000);
    expect(device.configuration()).toEqual(before);
    expect([await get('sysUpTime.0'), await get('ifInOctets.1')]).toEqual([100, 53_000]);
    const [trap] = await manager.traps(device);
    expect(readable(trap.bindings[1])[1]).toBe('1.3.6.1.6.3.1.1.5.1');
  });

  test('a reboot can renumber the ports, or lose the circuits', async () => {
    const { get, device } = await crossConnected();
    device.reboot({ renumber: true });
    expect(await get('ifName.2')).toBe('ATM1/1');
    expect(await get('atmVcCrossConnectL2HOperStatus.7.2.0.40.3.0.50')).toBe('up');
    device.reboot({ loseConfiguration: true });
    expect(device.rows('atmVclTable')).toEqual([]);
    expect(device.rows('atmInterfaceSoftPvcAddressTable')).toHaveLength(8);
  });
});
