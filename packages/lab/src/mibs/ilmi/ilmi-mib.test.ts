import { catalogue } from '@atm-console/mib/builtin';
import { describe, expect, test } from 'vitest';
import { atmSwitch, endSystem, trunk, xylanSwitch } from '../../networks/builders';
import { demoNetwork } from '../../networks/demo/network';
import { descriptor, labWith, link } from '../../testing/fixture';
import { readable, varbind } from '../../testing/manager';
import { macOf } from './ports';

const PREFIX = '47000580ffe100000000000001';
const OTHER_PREFIX = '39840f8001bc61de8100000002';
const counted = (hex) => [hex.length / 2, ...Buffer.from(hex, 'hex')].join('.');
const instances = (device, table) => device.rows(table).map(({ instance }) => instance);
const addressesOn = (device) =>
  device.rows('atmfAddressTable').map(({ values }) => values.atmfAddressAtmAddress);
const pvc = (vci, traffic, more = {}) => ({
  kind: 'cross-connect',
  from: { ifIndex: 1, vpi: 1, vci },
  to: [{ ifIndex: 2, vpi: 1, vci }],
  traffic,
  ...more,
});

async function start(options = {}, user = {}) {
  const network = atmSwitch('a', { prefix: PREFIX, ilmi: { edition: 'ilmi4.0' }, ...options });
  const fixture = await labWith([network, endSystem('b', user)], [trunk('a', 1, 'b', 1)]);
  const trapsFrom = async (device, name) =>
    (await fixture.manager.traps(device))
      .map(({ bindings }) => bindings.map(readable).filter(([object]) => object.startsWith('atmf')))
      .filter(([first]) => first?.[0].startsWith(name));
  return { ...fixture, user: fixture.lab.device('b'), trapsFrom };
}

describe('ports and connections', () => {
  test.each([
    ['uni3.1', 'version3point1', 'noSuchObject', 'inService'],
    ['ilmi4.0', 'version4point0', 'node', 'noSuchObject'],
    ['both', 'version4point0', 'node', 'inService'],
  ])('the edition %s has its own objects', async (edition, ...expected) => {
    const { get } = await start({ ilmi: { edition } });
    const names = ['atmfAtmLayerUniVersion.1', 'atmfAtmLayerDeviceType.1', 'atmfPortOperStatus.1'];
    expect(await Promise.all(names.map(get))).toEqual(expected);
  });

  test('a VCC made by SET appears, is counted and is announced, and so is its removal', async () => {
    const { device, get, set, trapsFrom } = await start();
    await set({
      ...descriptor(1, 'atmClpTaggingScrCdvt', [4000, 2000, 100, 2500], 'nrtVbr'),
      ...link('3.1.40'),
    });
    const transmit = (name) => get(`atmfVccTransmitTrafficDescriptor${name}.3.1.40`);
    expect(
      await Promise.all(['Type', 'Param1', 'Param2', 'Param3', 'Param4'].map(transmit)),
    ).toEqual(['1.3.6.1.4.1.353.1.4.8', 4000, 2000, 100, 2500]);
    expect(await get('atmfAtmLayerConfiguredVCCs.3')).toBe(3);
    expect(await trapsFrom(device, 'atmfVcc')).toEqual([
      [
        ['atmfVccPortIndex.3.1.40', 3],
        ['atmfVccVci.3.1.40', 40],
        ['atmfVccVpi.3.1.40', 1],
        ['atmfVccOperStatus.3.1.40', 'localDown'],
      ],
    ]);

    await set({ 'atmVclRowStatus.3.1.40': 'destroy' });
    expect(instances(device, 'atmfVccTable').filter((row) => row.startsWith('3.'))).toEqual([
      '3.0.5',
      '3.0.16',
    ]);
    expect(await trapsFrom(device, 'atmfVcc')).toHaveLength(1);
  });

  test('an ABR path has ABR parameters, except in UNI 3.1', async () => {
    const circuits = [pvc(undefined, { category: 'abr', pcr: 9000, mcr: 1200 })];
    const { get } = await start({ circuits });
    expect(await get('atmfVpcAbrTransmitIcr.1.1')).toBe(1200);
    expect(await get('atmfVpcReceiveTrafficDescriptorParam3.1.1')).toBe(1200);
    const old = await start({ circuits, ilmi: { edition: 'uni3.1' } });
    expect(await old.get('atmfVpcAbrTransmitIcr.1.1')).toBe('noSuchObject');
    expect(await old.get('atmfVpcReceiveTrafficDescriptorType.1.1')).toBe(
      catalogue.oid('atmfNoClpNoScr'),
    );
  });

  test('a reboot brings the connections back under the new ifIndexes, without a trap for each', async () => {
    const { device, trapsFrom } = await start({
      circuits: [pvc(40, { category: 'cbr', pcr: 100 })],
    });
    device.reboot({ renumber: true });
    expect(instances(device, 'atmfVccTable').filter((row) => row.endsWith('.40'))).toEqual([
      '2.1.40',
      '3.1.40',
    ]);
    expect(await trapsFrom(device, 'atmfVcc')).toEqual([]);
  });

  test('a Xylan switch shows its links by ifIndex', async () => {
    const circuits = [
      {
        kind: 'terminated',
        from: { ifIndex: 302, vpi: 1, vci: 40 },
        traffic: { category: 'cbr', pcr: 100 },
      },
    ];
    const { get } = await labWith([xylanSwitch('x', { circuits, ilmi: { edition: 'ilmi4.0' } })]);
    expect(await get('atmfVccServiceCategory.302.1.40')).toBe('cbr');
  });
});

describe('an end system', () => {
  test('has its switch’s connections on port 0, the other way round, and down with the cable', async () => {
    const traffic = { category: 'ubr', pcr: 300 };
    const circuits = [pvc(40, traffic, { reverseTraffic: { ...traffic, pcr: 900 } })];
    const { lab, user, manager } = await start({ circuits });
    expect(await manager.get(user, 'atmfVccTransmitTrafficDescriptorParam1.0.1.40')).toBe(300);
    expect(await manager.get(user, 'atmfVccOperStatus.0.1.40')).toBe('localUpEnd2endUnknown');
    lab.trunk('a', 'b').cut();
    expect(await manager.get(user, 'atmfVccOperStatus.0.1.40')).toBe('localDown');
  });

  test('speaks SNMPv1 as ILMI, in 484 octets, and traps from 0.0.0.0', async () => {
    const { user, manager, set } = await start();
    expect(await manager.get(user, 'ifNumber.0')).toBe('noSuchName');
    expect(
      await manager.isAnswered(user, { type: 'get' }, [varbind('sysName.0')], { version: '2c' }),
    ).toBe(false);
    const many = Array.from({ length: 12 }, () => varbind('sysDescr.0'));
    expect((await manager.request(user, { type: 'get' }, many)).status).toBe('tooBig');

    await set({ ...descriptor(1, 'atmNoClpNoScr', [100], 'cbr'), ...link('1.7') });
    expect(await manager.traps(user)).toMatchObject([
      {
        type: 'trapV1',
        community: 'ILMI',
        agentAddress: '0.0.0.0',
        enterprise: [1, 3, 6, 1, 4, 1, 353],
        specific: 1,
      },
    ]);
  });
});

describe('address registration', () => {
  const own = (prefix) => `${prefix}${macOf('b')}00`;

  test('each valid prefix gives a registered address, until it or the cable goes', async () => {
    const { lab, device, user, manager } = await start();
    const setPrefix = (status) =>
      manager.set(user, { [`atmfNetPrefixStatus.0.${counted(OTHER_PREFIX)}`]: status });
    expect(addressesOn(device)).toEqual([own(PREFIX)]);
    expect(await setPrefix('valid')).toBe('noError');
    expect(addressesOn(device)).toEqual([own(OTHER_PREFIX), own(PREFIX)]);
    await setPrefix('invalid');
    expect(addressesOn(device)).toEqual([own(PREFIX)]);

    lab.trunk('a', 'b').cut();
    expect([addressesOn(device), user.rows('atmfNetPrefixTable')]).toEqual([[], []]);
    lab.trunk('a', 'b').mend();
    expect(addressesOn(device)).toEqual([own(PREFIX)]);
  });

  test.each(['a', 'b'])('starts again when %s reboots', async (name) => {
    const { lab, device, user } = await start();
    user.write('atmfNetPrefixTable', `0.${counted(OTHER_PREFIX)}`, {
      atmfNetPrefixStatus: 'valid',
    });
    lab.device(name).reboot();
    expect(addressesOn(device)).toEqual([own(PREFIX)]);
  });

  test('an individual address is global and has one port, and a group address is local', async () => {
    const { get, set } = await start();
    const [single, group] = ['47', 'c5'].map((afi) => counted(afi.padEnd(40, '1')));
    const register = (port, address) => set({ [`atmfAddressStatus.${port}.${address}`]: 'valid' });
    expect([await register(2, single), await register(2, group), await register(3, group)]).toEqual(
      ['noError', 'noError', 'noError'],
    );
    expect(await get(`atmfAddressOrgScope.2.${single}`)).toBe('global');
    expect(await get(`atmfAddressOrgScope.2.${group}`)).toBe('localNetwork');
    expect(await register(3, single)).toMatch(/^inconsistentValue/);
    expect(await register(99, group)).toMatch(/^noCreation/);
    expect(await register(2, counted(PREFIX))).toMatch(/^noCreation/);
  });
});

describe('auto-configuration', () => {
  const service = { provider: 'P', name: 'Internet', client: 'PPP', category: 'ubr' };
  const offer = {
    ifIndex: 1,
    vpi: 1,
    vci: 300,
    service,
    aal: 'aal5',
    profile: { atmfAAL5SscsType: 'null' },
  };
  const offering = (change = {}) => ({
    circuits: [pvc(300, { category: 'ubr', pcr: 300 })],
    autoConfig: { offers: [{ ...offer, ...change }] },
  });
  const AUTO_CONFIG = '1.3.6.1.4.1.353.2.12';

  test.each([
    ['unsupportedClientProtocol', `${AUTO_CONFIG}.1.1.1.1`, {}, { clients: ['IP'] }],
    ['unsupportedServiceCategory', `${AUTO_CONFIG}.1.1.1.1`, {}, { categories: ['cbr'] }],
    ['unsupportedAAL', `${AUTO_CONFIG}.5.1.1.1`, {}, { aals: ['aal1'] }],
    ['invalidVPIVCIValue', `${AUTO_CONFIG}.2.1.1.0.1.300`, {}, {}, 8],
    ['tooManyPVCs', '0.0', {}, { maxPvcs: 0 }],
    ['incompleteConfigurationInformation', '0.0', { profile: undefined }, {}],
    [
      'inconsistentConfigurationInformation',
      '0.0',
      { service: { ...service, category: 'cbr' } },
      {},
    ],
  ])(
    '%s is kept, and sent each time that ILMI starts',
    async (reason, pointer, change, abilities, vciBits = 14) => {
      const { lab, user, trapsFrom } = await start(offering(change), {
        autoConfig: { abilities },
        ports: { 1: { vciBits } },
      });
      const failure = { atmfAtmServiceConfFailReason: reason, atmfAtmServiceConfFailOID: pointer };
      expect(user.rows('atmfAutoConfigGroup')[0].values).toEqual(failure);

      lab.trunk('a', 'b').cut();
      lab.trunk('a', 'b').mend();
      expect(await trapsFrom(user, 'atmfAtmService')).toEqual([
        Object.entries(failure).map(([name, value]) => [`${name}.0`, value]),
      ]);
    },
  );

  test('an offer that is taken up fails nothing, and goes with its link', async () => {
    const { device, user, set } = await start(offering(), { autoConfig: { abilities: {} } });
    const offered = () =>
      [device, user].flatMap((one) => instances(one, 'atmfAtmServiceConnInfoTable'));
    expect(offered()).toEqual(['1.1.300', '0.1.300']);
    await set({
      'atmVcCrossConnectRowStatus.1.1.1.300.2.1.300': 'destroy',
      'atmVclRowStatus.1.1.300': 'destroy',
    });
    expect(offered()).toEqual([]);
    expect(user.rows('atmfAutoConfigGroup')).toEqual([]);
  });
});

test('the demo has rows in every table of ILMI and auto-configuration', async () => {
  const { devices, trunks } = demoNetwork();
  const pair = (name) => name.startsWith('bemidji');
  const { lab } = await labWith(
    devices.filter(({ name }) => pair(name)),
    trunks.filter(({ a, b }) => pair(a.device) && pair(b.device)),
  );
  const tables = catalogue.tables.filter(({ module }) => module.startsWith('ATM-FORUM-'));
  const isEmpty = ({ name }) => lab.devices.every((device) => device.rows(name).length === 0);
  expect(tables).toHaveLength(24);
  expect(tables.filter(isEmpty).map(({ name }) => name)).toEqual([]);
});
