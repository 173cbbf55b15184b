import { catalogue } from '@atm-console/mib/builtin';
import { describe, expect, test } from 'vitest';
import { atmSwitch, trunk } from '../../networks/builders';
import { demoNetwork } from '../../networks/demo/network';
import { labWith, row } from '../../testing/fixture';
import { laneAddress } from './addresses';

const [MAC, OTHER_MAC] = ['020000000001', '020000000002'];
const address = (name, role, index = 1) => laneAddress(atmSwitch(name), role, index);
const RED = { name: 'red', les: address('servers', 'les'), rules: [{ name: 'red' }] };
const BLUE = { name: 'blue', les: address('servers', 'les', 2), rules: [{ mac: OTHER_MAC }] };

/** config -- servers -- edge. The manager speaks to `first`. */
async function lane({ config = {}, servers = {}, edge = {}, first = 'servers' } = {}) {
  const both = [{ elan: 'red' }, { elan: 'blue' }];
  const specs = {
    config: {
      lecs: [{ policies: [['byMacAddr'], ['byElanName']] }],
      elans: [RED, BLUE],
      ...config,
    },
    servers: { les: both, bus: both, ...servers },
    edge: { clients: [{ mac: MAC, elan: 'red' }], ...edge },
  };
  const fixture = await labWith(
    [...new Set([first, ...Object.keys(specs)])].map((name) =>
      atmSwitch(name, { lane: specs[name] }),
    ),
    [trunk('config', 1, 'servers', 1), trunk('servers', 2, 'edge', 1)],
  );
  const rows = (device, table) =>
    fixture.lab
      .device(device)
      .rows(table)
      .map(({ values }) => values);
  return { ...fixture, rows, client: (at = 0) => rows('edge', 'lecStatusTable')[at] };
}

describe('a client', () => {
  test('asks the LECS, joins the LES and the BUS, and appears in the tables of all three', async () => {
    const { rows, client } = await lane();
    const own = client().lecPrimaryAtmAddress;
    expect(client()).toMatchObject({
      lecInterfaceState: 'operational',
      lecLastFailureRespCode: 'none',
      lecID: 1,
      lecActualLanType: 'aflane8023',
      lecActualMaxDataFrameSize: 'max1516',
      lecActualLesAtmAddress: RED.les,
      lecConfigServerAtmAddress: address('config', 'lecs'),
    });
    expect(rows('servers', 'lesLecTable')).toMatchObject([
      { lesLecAtmAddr: own, lesLecState: 'joinedLes' },
    ]);
    expect(rows('servers', 'busLecTable')).toMatchObject([{ busConfIndex: 1, busLecAtmAddr: own }]);
    expect(rows('servers', 'lesLeArpMacTable').slice(0, 2)).toMatchObject([
      { lesLeArpMacAddr: MAC, lesLeArpAtmAddr: own, lesLeArpLecId: 1 },
      {
        lesLeArpMacAddr: 'ffffffffffff',
        lesLeArpAtmAddr: address('servers', 'bus'),
        lesLeArpLecId: 0,
      },
    ]);
    expect(rows('edge', 'ifTable').at(-1)).toMatchObject({
      ifType: 'aflane8023',
      ifOperStatus: 'up',
    });
  });

  test('goes by the policy with the smallest priority, whatever name it asks for', async () => {
    const { client } = await lane({ edge: { clients: [{ mac: OTHER_MAC, elan: 'red' }] } });
    expect(client().lecActualLanName).toBe('blue');
  });

  test('must meet every policy of one priority', async () => {
    const { client } = await lane({
      config: {
        lecs: [{ policies: [['byMacAddr', 'byElanName']] }],
        elans: [{ ...RED, rules: [{ name: 'red' }, { mac: MAC }] }],
      },
      edge: { clients: [MAC, OTHER_MAC].map((mac) => ({ mac, elan: 'red' })) },
    });
    expect([client(0), client(1)].map((c) => c.lecLastFailureRespCode)).toEqual([
      'none',
      'noConfiguration',
    ]);
  });

  // The codes are those of LANE 1.0, table 13.
  test.for([
    ['lecs', 20, 'noConfiguration', 'lecsStatNoConf', { elan: 'green' }, {}],
    ['lecs', 2, 'invalidRequestParameters', 'lecsStatInvalidParam', { lanType: 'aflane8025' }, {}],
    ['les', 2, 'invalidRequestParameters', 'lesStatInvalidReqParam', {}, { frameSize: 'max4544' }],
    ['les', 6, 'insufficientResources', 'lesStatInsRes', {}, { maxClients: 0 }],
    ['les', 7, 'accessDenied', 'lesStatAccDenied', {}, { denied: [MAC] }],
    ['les', 9, 'invalidLanDestination', 'lesStatInvalidLanDest', { mac: '030000000001' }, {}],
  ])('is refused by the %s with %i, %s', async ([role, code, label, counter, asks, les]) => {
    const { rows, client, clock } = await lane({
      servers: { les: [{ elan: 'red', ...les }] },
      edge: { clients: [{ mac: MAC, elan: 'red', ...asks }] },
    });
    clock.advance(1000);
    const [device, stats] =
      role === 'lecs' ? ['config', 'lecsStatsTable'] : ['servers', 'lesStatTable'];
    expect(client()).toMatchObject({
      lecInterfaceState: 'initialState',
      lecLastFailureRespCode: label,
      lecLastFailureState: role === 'lecs' ? 'configure' : 'join',
    });
    const entry = {
      [`${role}ErrLogErrCode`]: code,
      [`${role}ErrLogAtmAddr`]: client().lecPrimaryAtmAddress,
    };
    expect(rows(device, `${role}ErrLogTable`)).toMatchObject([entry, entry]);
    expect(rows(device, stats)[0][counter]).toBe(2);
  });

  test('cannot register a MAC address that another client has', async () => {
    const { rows } = await lane({ config: { stations: [{ ifIndex: 3, mac: MAC, elan: 'red' }] } });
    expect(rows('servers', 'lesErrLogTable')).toMatchObject([{ lesErrLogErrCode: 4 }]);
    expect(rows('servers', 'lesLecTable')).toHaveLength(1);
  });

  test('takes its timers from the TLVs of its ELAN', async () => {
    const { rows } = await lane({
      config: { elans: [{ ...RED, tlvs: { '00a03e06': '0000003c' } }] },
    });
    expect(rows('edge', 'lecConfigTable')[0].lecAgingTime).toBe(60);
  });

  test('keeps its ELAN until it is restarted through ifAdminStatus', async () => {
    const { set, client } = await lane({ first: 'edge' });
    expect(await set({ 'lecConfigLanName.1': 'green' })).toBe('noError');
    expect(client().lecInterfaceState).toBe('operational');
    await set({ [`ifAdminStatus.${client().lecIfIndex}`]: 'down' });
    await set({ [`ifAdminStatus.${client().lecIfIndex}`]: 'up' });
    expect(client().lecLastFailureRespCode).toBe('noConfiguration');
  });

  test('that a manager makes has an interface that is down, and loses it with its row', async () => {
    const { set, rows } = await lane({ first: 'edge' });
    const before = rows('edge', 'ifTable');
    await set(row('lec', 7, { RowStatus: 'createAndGo' }));
    expect(rows('edge', 'ifTable').at(-1)).toMatchObject({
      ifAdminStatus: 'down',
      ifOperStatus: 'down',
    });
    expect(rows('edge', 'lecMappingTable').at(-1).lecMappingIndex).toBe(7);
    await set(row('lec', 7, { RowStatus: 'destroy' }));
    expect(rows('edge', 'ifTable')).toEqual(before);
  });

  test('that is thrown out comes back after a pause', async () => {
    const { set, client, clock } = await lane();
    expect(await set({ 'lesLecRowStatus.1.1': 'destroy' })).toBe('noError');
    expect(client().lecInterfaceState).toBe('initialState');
    clock.advance(1000);
    expect(client().lecInterfaceState).toBe('operational');
  });
});

describe('servers', () => {
  test('drop their clients when they are shut down or cut off, and get them back', async () => {
    const { set, client, clock, lab, rows } = await lane();
    await set({ 'lesAdminStatus.1': 'down' });
    clock.advance(1000);
    expect(client()).toMatchObject({
      lecID: 0,
      lecLastFailureRespCode: 'timeout',
      lecLastFailureState: 'join',
    });
    for (const table of ['lesLecTable', 'busLecTable', 'lesVccTable'])
      expect(rows('servers', table)).toEqual([]);
    await set({ 'lesAdminStatus.1': 'up', 'busConfAdminStatus.1': 'down' });
    expect(client().lecInterfaceState).toBe('busConnect');
    await set({ 'busConfAdminStatus.1': 'up' });
    lab.trunk('config', 'servers').cut();
    expect(client().lecInterfaceState).toBe('operational');
    lab.trunk('servers', 'edge').cut();
    expect(client().lecInterfaceState).toBe('lecsConnect');
  });

  test('fail with their port, and with an address that the switch will not register', async () => {
    const { set, get, device } = await lane({ servers: { les: [{ elan: 'red', ifIndex: 5 }] } });
    device.setPortUp(5, false);
    await set({ 'busConfAtmAddrSpec.1': address('edge', 'bus') });
    expect([await get('lesOperStatus.1'), await get('busConfOperStatus.1')]).toEqual([
      'down',
      'down',
    ]);
    await set({ 'busConfAtmAddrMask.1': '00'.repeat(13) + 'ff'.repeat(7) });
    expect(await get('busConfAtmAddrActual.1')).toBe(address('servers', 'bus'));
  });

  test('count traffic for as long as they have clients', async () => {
    const { get, set, clock } = await lane();
    clock.advance(60_000);
    const flooded = await get('busStatInMcastFrms.1');
    expect(flooded).toBeGreaterThan(0);
    await set({ 'busConfAdminStatus.1': 'down' });
    clock.advance(60_000);
    expect([await get('busStatInMcastFrms.1'), await get('busStatInMcastFrms.2')]).toEqual([
      flooded,
      0,
    ]);
  });

  test('number their log downwards, keep its size, and obey disable and clear', async () => {
    const { set, get, rows, clock } = await lane({
      first: 'config',
      edge: { clients: [{ mac: MAC }] },
    });
    const log = () => rows('config', 'lecsErrLogTable');
    clock.advance(3_600_000);
    expect(log()).toHaveLength(await get('lecsErrCtlMaxEntries.1'));
    expect(log()[0].lecsErrLogIndex).toBe(await get('lecsErrCtlLastEntry.1'));
    expect(log()[0].lecsErrLogTime).toBeGreaterThan(log()[1].lecsErrLogTime);

    await set(row('lecsErrCtl', 1, { ClearLog: 'clear', AdminStatus: 'disable' }));
    clock.advance(60_000);
    expect([log(), await get('lecsErrCtlClearLog.1')]).toEqual([[], 'noOp']);
    await set(row('lecsErrCtl', 1, { AdminStatus: 'enable' }));
    clock.advance(60_000);
    expect(log()).toMatchObject([{ lecsErrLogIndex: 2 ** 31 - 1 }]);
  });

  test('refuse what their MIBs forbid', async () => {
    const { set, manager, lab } = await lane({ first: 'config' });
    expect(await set({ 'lecsAtmIfIndex.1': 2 })).toBe('inconsistentValue at lecsAtmIfIndex.1');
    expect(await set({ 'lecsAtmIfIndex.1': 2, 'lecsAdminStatus.1': 'down' })).toBe('noError');
    expect(await set(row('elanLes', '1.2', { RowStatus: 'createAndGo' }))).toBe(
      'inconsistentValue at elanLesRowStatus.1.2',
    );
    expect(await set(row('elanConf', 1, { RowStatus: 'destroy' }))).toBe(
      'inconsistentValue at elanConfRowStatus.1',
    );
    const untyped = row('les', 9, { RowStatus: 'createAndGo', MaxFrameSize: 'max1516' });
    expect(await manager.set(lab.device('servers'), untyped)).toBe(
      'inconsistentValue at lesRowStatus.9',
    );
  });

  test('keep their settings and non-volatile bindings over a reboot, and clients rejoin', async () => {
    const { set, lab, rows, client } = await lane();
    const binding = (last, EntryType) =>
      row('lesLeArp', `1.2.0.0.0.9.${last}`, {
        AtmAddr: RED.les,
        EntryType,
        RowStatus: 'createAndGo',
      });
    await set({ ...binding(1, 'staticVolatile'), ...binding(2, 'staticNonVolatile') });
    const before = lab.devices.map((device) => device.configuration());
    for (const device of lab.devices) device.reboot();

    expect(lab.devices.map((device) => device.configuration())).toEqual(before);
    expect(client().lecInterfaceState).toBe('operational');
    const macs = rows('servers', 'lesLeArpMacTable').map(({ lesLeArpMacAddr }) => lesLeArpMacAddr);
    expect(macs).toEqual([MAC, '020000000902', 'ffffffffffff', 'ffffffffffff']);
    lab.device('edge').reboot({ renumber: true });
    expect(client()).toMatchObject({ lecInterfaceState: 'operational', lecIfIndex: 2002 });
  });
});

test('the demo has rows in every table, and turns away exactly one client', async () => {
  const { devices, trunks } = demoNetwork();
  const { lab } = await labWith(devices, trunks);
  const everywhere = (table) => lab.devices.flatMap((device) => device.rows(table));
  const tables = catalogue.tables.filter(({ module }) => module.startsWith('LAN-EMULATION'));
  expect(tables.map(({ name }) => name).filter((name) => everywhere(name).length === 0)).toEqual(
    [],
  );
  const failures = everywhere('lecStatusTable').map(({ values }) => values.lecLastFailureRespCode);
  expect(failures.filter((code) => code !== 'none')).toEqual(['noConfiguration']);
  expect(everywhere('lesLecTable')).toHaveLength(12);
});
