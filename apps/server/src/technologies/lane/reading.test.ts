import { describe, expect, test } from 'vitest';
import { addressOn, MAC, OTHER_MAC, RED, startLane } from './network.fixture';

const failing = async (site) => (await site.get('/lane/clients?state=failed')).items;

test('an ELAN joins its servers and clients across devices, with counters, rates and search', async () => {
  const site = await startLane({
    config: { stations: [{ ifIndex: 3, mac: OTHER_MAC, les: RED.les }] },
  });
  await site.settle(10_000);
  const elan = await site.get('/lane/elans/red');
  expect(elan).toMatchObject({
    state: 'up',
    lanType: 'ethernet',
    frameSize: 1516,
    joined: 2,
    findings: [],
    stale: false,
  });
  expect(elan.servers.map(({ role, deviceName }) => `${role} ${deviceName}`)).toEqual([
    'lecs config',
    'les servers',
    'bus servers',
  ]);
  expect(elan.rules).toMatchObject([
    { text: 'MAC address 02:00:00:00:00:0a', inEffect: true, clients: ['edge LEC1'] },
  ]);
  expect((await site.get('/lane/clients?elan=red&sort=name')).items).toMatchObject([
    { name: 'edge LEC1', mac: MAC, step: 'operational' },
    { name: 'Station 02:00:00:00:00:0b', deviceId: null, state: 'joined' },
  ]);

  const [{ values }] = site.lab.device('servers').rows('busStatTable');
  const flooded = elan.statistics[2].counters.find(({ name }) => name === 'busStatInMcastFrms');
  expect(flooded).toMatchObject({
    total: values.busStatInMcastFrms,
    perSecond: values.busStatInMcastFrms / 10,
  });

  for (const q of [
    '02:00:00:00:00:0B',
    '0200.0000.000b',
    '02-00-00-00-00-0b',
    '2:0:0:0:0:b',
    '0x02000000000B',
    '00:0b',
  ]) {
    expect((await site.get(`/lane/bindings?q=${q}`)).items, q).toMatchObject([
      { mac: OTHER_MAC, holder: 'les', elan: 'red', address: expect.stringContaining(OTHER_MAC) },
      { mac: OTHER_MAC, holder: 'client', deviceName: 'edge' },
    ]);
  }
  for (const q of ['RED', '0200.0000.000a']) {
    const { items } = await site.get(`/search?q=${q}`);
    expect(items.filter(({ kind }) => kind === 'elan')).toMatchObject([{ key: 'red' }]);
  }
  expect((await site.api('GET', '/lane/elans/green')).status).toBe(404);
});

describe('a client that cannot join', () => {
  test('for want of a rule is offered one, and joins once it is added', async () => {
    const site = await startLane({ edge: { clients: [{ mac: OTHER_MAC, elan: 'red' }] } });
    const [{ trouble, elan }] = await failing(site);
    expect(trouble).toMatchObject({
      at: 'lecs',
      detail: 'The LECS finds no rule for it by MAC address, nor by ELAN name.',
      nextStep: 'Add a rule for MAC address 02:00:00:00:00:0b to “red”.',
    });
    expect((await site.get('/lane/errors?elan=red')).items).toMatchObject([
      { code: 20, reason: 'No rule matches the client', client: 'edge LEC1' },
    ]);
    await site.must('POST', `/lane/elans/${elan}/rules`, { rule: trouble.rule });
    await site.settle();
    expect(await site.get('/lane/elans/red')).toMatchObject({ state: 'up', joined: 1, failing: 0 });
  });

  test('is explained by what stands in its way at the time', async () => {
    const site = await startLane();
    const servers = site.lab.device('servers');
    async function troubleAfter(table, instance, values, device = servers) {
      device.write(table, instance, values);
      await site.settle();
      return (await failing(site))[0].trouble;
    }

    expect(await troubleAfter('lesConfTable', '1', { lesMaxFrameSize: 'max4544' })).toMatchObject({
      at: 'les',
      detail: 'The client offers frames of 1516 bytes, but the LES on servers needs 4544.',
      nextStep: expect.stringContaining('Make the LECS’s entry agree'),
    });
    const shutDown = { lesMaxFrameSize: 'max1516', lesAdminStatus: 'down' };
    expect(await troubleAfter('lesConfTable', '1', shutDown)).toMatchObject({
      reason: 'No answer from the LES',
      nextStep: 'Start the LES on servers.',
    });
    servers.write('busConfTable', '1', { busConfAdminStatus: 'down' });
    expect(await troubleAfter('lesConfTable', '1', { lesAdminStatus: 'up' })).toMatchObject({
      at: 'bus',
      detail: 'The BUS on servers is shut down.',
    });
    const impostor = {
      lesLeArpAtmAddr: addressOn('config', 'les'),
      lesLeArpRowStatus: 'createAndWait',
    };
    servers.write('lesLeArpMacTable', '1.2.0.0.0.0.10', impostor);
    expect(
      await troubleAfter('lesLeArpMacTable', '1.2.0.0.0.0.10', { lesLeArpRowStatus: 'active' }),
    ).toMatchObject({
      detail: expect.stringContaining('02:00:00:00:00:0a is already bound to 47.'),
    });
    const elsewhere = { elanLesAtmAddress: addressOn('config', 'les') };
    expect(
      await troubleAfter('elanLesTable', '1.1', elsewhere, site.lab.device('config')),
    ).toMatchObject({
      detail: expect.stringContaining('where no managed device has a LES'),
    });
  });

  test('and has no agent is known from the log, for as long as it keeps trying', async () => {
    const site = await startLane({ config: { stations: [{ ifIndex: 3, mac: OTHER_MAC }] } });
    await site.settle();
    expect(await failing(site)).toMatchObject([
      { deviceId: null, trouble: { reason: 'No rule matches the client' } },
    ]);
    site.lab.device('config').setPortUp(3, false);
    await site.settle(3_700_000);
    expect(await failing(site)).toEqual([]);
  });
});

test('each disagreement is flagged, and its fix settles it', async () => {
  const both = [{ elan: 'red' }, { elan: 'blue' }];
  const site = await startLane({ servers: { les: both, bus: both } });
  const findings = async () => (await site.get('/lane/elans/red')).findings;

  for (const [kind, table, instance, values] of [
    ['frame-size', 'elanConfTable', '1', { elanConfMaxFrameSize: 'max9234' }],
    ['lan-type', 'elanConfTable', '1', { elanConfLanType: 'aflane8025' }],
    ['unknown-les', 'elanLesTable', '1.1', { elanLesAtmAddress: addressOn('edge', 'les') }],
    ['foreign-les', 'elanLesTable', '1.1', { elanLesAtmAddress: addressOn('servers', 'les', 2) }],
  ]) {
    site.lab.device('config').write(table, instance, values);
    await site.settle(0);
    expect(await findings()).toMatchObject([{ kind }]);
    const [{ fix }] = await findings();
    await site.must('PATCH', `/devices/${fix.deviceId}/tables/${fix.table}/rows/${fix.instance}`, {
      values: fix.values,
    });
    expect(await findings()).toEqual([]);
  }

  site.lab.device('config').write('lecsElanTable', '1.1', { lecsElanRowStatus: 'destroy' });
  site.lab.device('servers').write('busConfTable', '1', { busConfRowStatus: 'destroy' });
  await site.settle(0);
  expect((await findings()).map(({ kind }) => kind)).toEqual(['not-offered', 'no-bus']);
});

test('two LESs of one ELAN disagree only on what both report', async () => {
  const site = await startLane({ edge: { les: [{ elan: 'red' }], bus: [{ elan: 'red' }] } });
  const edge = site.lab.device('edge');
  const findings = async () => (await site.get('/lane/elans/red')).findings;

  edge.write('lesConfTable', '1', { lesMaxFrameSize: 'max4544' });
  await site.settle(0);
  expect(await findings()).toMatchObject([{ kind: 'frame-size' }]);
  edge.quirks.missingObjects = ['lesLanType', 'lesMaxFrameSize'];
  await site.settle(0);
  expect(await findings()).toEqual([]);
});

test('a server that is down alarms, and one that is shut down does not', async () => {
  const behind = [{ elan: 'red', ifIndex: 3 }];
  const site = await startLane({
    config: { lecs: [{ policies: [], ifIndex: 3 }] },
    servers: { les: behind, bus: behind },
  });
  const subjects = async () =>
    (await site.get('/alarms?cleared=false&type=lane-server-down')).items
      .map(({ subject }) => subject)
      .sort();
  expect(await subjects()).toEqual([]);

  for (const name of ['config', 'servers']) site.lab.device(name).setPortUp(3, false);
  await site.settle(0);
  expect(await subjects()).toEqual(['BUS of ELAN “red”', 'LECS 1', 'LES of ELAN “red”']);
  expect(await site.get('/lane/elans/red')).toMatchObject({ state: 'down', findings: [] });

  await site.must('POST', `/lane/servers/${site.deviceId('servers')}/les/1/actions`, {
    action: 'shut-down',
  });
  site.lab.device('config').setPortUp(3, true);
  await site.settle(0);
  expect(await subjects()).toEqual(['BUS of ELAN “red”']);
});

test('what a silent device last said is kept, and marked as stale', async () => {
  const site = await startLane();
  site.lab.device('servers').silent = true;
  await site.poll('servers');
  const elan = await site.get('/lane/elans/red');
  expect(elan).toMatchObject({
    stale: true,
    complete: false,
    problem: expect.stringMatching(/^servers: /),
  });
  expect(elan.servers.map(({ stale }) => stale)).toEqual([false, true, true]);
  for (const list of ['elans', 'clients', 'bindings', 'errors']) {
    expect(await site.get(`/lane/${list}`), list).toMatchObject({ stale: true, complete: false });
  }
});
