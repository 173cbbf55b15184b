import { atmSwitch, idslShelf, pnniSwitch, spareOf, trunk, xylanSwitch } from '@atm-console/lab';
import { describe, expect, test } from 'vitest';
import { crossConnect, HOUR, MINUTE, SECOND } from '../../monitoring/alarms/timeline.fixture';
import { propose } from './port-map';
import { startRecord } from './record.fixture';

const CIRCUITS = [crossConnect(1, 2), crossConnect(3, 4)];
const original = (options = {}) => atmSwitch('a', { circuits: CIRCUITS, ...options });
const ends = (connections) =>
  connections
    .map(({ id, state, from, to }) => [id, state, [from.portName, to.portName].sort().join(' ')])
    .sort();

describe('another box at the same address', () => {
  test.each([
    ['serial number', { serial: 'S1' }, () => original({ serial: 'S2' })],
    ['another model', {}, () => xylanSwitch('a')],
    ['name', {}, () => atmSwitch('stranger', { circuits: CIRCUITS })],
    ['ATM prefix', {}, () => ({ ...atmSwitch('stranger', { uptimeHours: 1 }), name: 'a' })],
    ['uptime', { uptimeHours: 5 }, () => atmSwitch('a', { uptimeHours: 900 })],
  ])(
    'is told by its %s, before any poll, and nothing is written to it',
    async (sign, options, other) => {
      const t = await startRecord([original(options)]);
      const before = await t.connections();
      const device = t.lab.device('a');
      device.replaceWith(other());

      for (const request of [
        ['DELETE', `/connections/${before[0].id}`],
        ['DELETE', `/connections/${before[0].id}?dryRun=true`],
        ['PATCH', t.path('a', '/tables/system/rows/0'), { values: { sysLocation: 'Here' } }],
      ]) {
        const { status, body } = await t.api(...request);
        expect([status, body.detail]).toEqual([409, expect.stringContaining(sign)]);
      }
      await t.pollAfter(HOUR);
      expect(device.sets).toEqual([]);
      expect(await t.active()).toEqual(['device-replaced a']);
      expect(await t.connections()).toMatchObject(
        before.map(({ id }) => ({ id, state: 'up', stale: true })),
      );

      device.putBack();
      await t.pollAfter(3 * MINUTE);
      expect(await t.active()).toEqual([]);
      expect(ends(await t.connections())).toEqual(ends(before));
    },
  );

  test('gets no change that was reviewed on the old one', async () => {
    const t = await startRecord([original({ serial: 'S1' })]);
    const [{ id }] = await t.connections();
    const { digest } = await t.must('DELETE', `/connections/${id}?dryRun=true`);
    t.lab.device('a').replaceWith(original({ serial: 'S2' }));
    await t.must('POST', t.path('a', '/confirm-identity'));
    expect((await t.api('DELETE', `/connections/${id}?reviewed=${digest}`)).status).toBe(409);
  });

  test('is not stored by a narrow poll', async () => {
    const t = await startRecord([original()]);
    t.lab.device('a').replaceWith(atmSwitch('stranger'));
    await t.console.services.poller.refresh(t.deviceId('a'), [{ table: 'atmVclTable' }]);
    expect(await t.all(t.path('a', '/tables/atmVclTable'))).toHaveLength(4);
    expect(await t.active()).toEqual(['device-replaced a']);
  });

  test('gets no undo that was meant for the old one', async () => {
    const t = await startRecord([original()]);
    const device = t.lab.device('a');
    const [{ id }] = await t.connections();
    let sets = 0;
    const own = () => (device.spec.name === 'stranger' ? device.configuration() : undefined);
    device.interceptSets(() => (++sets === 2 ? 'silent-before' : undefined));
    const { body } = await t.api('DELETE', `/connections/${id}`);
    expect(body.changeState).toBe('needs-attention');

    device.interceptSets();
    device.replaceWith(atmSwitch('stranger'));
    device.silent = false;
    const configuration = own();
    await t.pollAfter(MINUTE);
    await t.api('POST', `/changes/${body.changeId}/retry`);
    expect(own()).toEqual(configuration);
    expect((await t.api('POST', t.path('a', '/confirm-identity'))).body).toMatchObject({
      status: 409,
      changeId: body.changeId,
    });
  });
});

test.each([
  ['a rename', {}, (device) => device.write('system', '0', { sysName: 'renamed' })],
  ['a restart that renumbers', {}, (device) => device.reboot({ renumber: true })],
  [
    'a rename and a restart',
    { serial: 'S1' },
    (device) => {
      device.write('system', '0', { sysName: 'renamed' });
      device.reboot();
    },
  ],
])('%s is no replacement', async (_, options, act) => {
  const t = await startRecord([original(options)]);
  const before = await t.connections();
  act(t.lab.device('a'));
  await t.pollAfter(SECOND);
  expect(await t.active()).toEqual([]);
  expect(ends(await t.connections())).toEqual(ends(before));
  await t.must('DELETE', `/connections/${before[0].id}`);
});

describe('a spare with other slots', () => {
  async function replaced() {
    const spec = original({ serial: 'S1', portCount: 4 });
    const t = await startRecord([spec]);
    const before = await t.connections();
    t.lab.device('a').replaceWith(spareOf(spec));
    await t.pollAfter(MINUTE);
    return { t, before, review: await t.must('GET', t.path('a', '/identity')) };
  }

  test('is restored onto the ports that the operator chose', async () => {
    const { t, before, review } = await replaced();
    expect(review.oldPorts).toEqual(
      [1, 2, 3, 4].map((n) => ({
        name: `ATM1/${n}`,
        connections: 1,
        proposed: `ATM3/${n}`,
        proposedBy: 'position',
      })),
    );
    const portMap = [1, 3, 2, 4].map((to, n) => ({ from: `ATM1/${n + 1}`, to: `ATM3/${to}` }));
    await t.must('POST', t.path('a', '/confirm-identity'), { portMap, reviewed: review.digest });
    expect(await t.active()).toEqual(['configuration-lost a']);

    await t.restore('a');
    expect(ends(await t.connections())).toEqual(
      [
        [before[0].id, 'up', 'ATM3/1 ATM3/3'],
        [before[1].id, 'up', 'ATM3/2 ATM3/4'],
      ].sort(),
    );
    expect(await t.active()).toEqual([]);
  });

  test('takes the history and the maintenance windows along to swapped ports', async () => {
    const t = await startRecord([original({ serial: 'S1' })]);
    const [{ id }] = await t.connections();
    await t.must('DELETE', `/connections/${id}`);
    const [deletion] = await t.historyOf('a');
    await t.must('POST', '/maintenance-windows', {
      ...{ name: 'Recabling', startsAt: t.timeIn(0), endsAt: t.timeIn(HOUR) },
      targets: [{ deviceId: t.deviceId('a'), portName: 'ATM1/1' }],
    });
    t.lab.device('a').replaceWith(original({ serial: 'S2', circuits: [] }));
    const portMap = [
      { from: 'ATM1/1', to: 'ATM2/1' },
      { from: 'ATM2/1', to: 'ATM1/1' },
    ];
    await t.must('POST', t.path('a', '/confirm-identity'), { portMap });

    await t.must('POST', `/history/${deletion.id}/put-back`);
    expect(ends([await t.must('GET', `/connections/${id}`)])).toEqual([
      [id, 'up', 'ATM1/2 ATM2/1'],
    ]);
    expect((await t.historyOf('a')).at(-1)).toEqual(deletion);
    expect(await t.all('/maintenance-windows')).toMatchObject([
      { targets: [{ portName: 'ATM2/1' }] },
    ]);
  });

  test('gets nothing by ifIndex, if it is confirmed with no mapping', async () => {
    const { t, before } = await replaced();
    await t.must('POST', t.path('a', '/confirm-identity'));
    expect(await t.connections()).toMatchObject(
      before.map(({ id, from: { portName } }) => ({ id, state: 'missing', from: { portName } })),
    );
    for (const { id } of before)
      expect((await t.api('POST', `/drift/${id}/repair`)).status).toBe(409);
    await t.must('DELETE', `/connections/${before[0].id}`);
    expect(t.lab.device('a').sets).toEqual([]);
  });

  test('is not confirmed with a wrong mapping, or in place of yet another box', async () => {
    const { t, review } = await replaced();
    const confirm = async (body) =>
      (await t.api('POST', t.path('a', '/confirm-identity'), body)).body;
    const twice = ['ATM1/1', 'ATM1/2'].map((from) => ({ from, to: 'ATM3/1' }));
    expect((await confirm({ portMap: twice })).detail).toContain(
      'Two old ports are mapped to ATM3/1',
    );
    expect((await confirm({ portMap: [{ from: 'ATM1/1', to: 'ATM9/9' }] })).status).toBe(422);

    t.lab.device('a').replaceWith(atmSwitch('third', { serial: 'S3' }));
    expect((await confirm({})).status).toBe(409);
    expect((await confirm({ reviewed: review.digest })).status).toBe(409);
    expect(await t.active()).toEqual(['device-replaced a']);
  });
});

test('a spare of the older edition gets the same contracts, and what it cannot hold is listed', async () => {
  const traffic = [
    { category: 'rtVbr', pcr: 900, scr: 300, mbs: 20 },
    { category: 'abr', pcr: 900, mcr: 10 },
  ];
  const circuits = traffic.map((one, n) => ({ ...crossConnect(1, 2, 100 + n), traffic: one }));
  const t = await startRecord([original({ circuits })]);
  t.lab.device('a').replaceWith(atmSwitch('spare', { edition: 'rfc1695' }));
  await t.must('POST', t.path('a', '/confirm-identity'));
  await t.restore('a');
  expect(await t.connections()).toMatchObject([
    { state: 'up', drift: null, traffic: traffic[0] },
    { state: 'missing' },
  ]);
  expect(await t.all('/drift', 'lost=true')).toMatchObject([
    { obstacle: expect.stringContaining('cannot hold ABR') },
  ]);
});

test('ports are proposed by name first, then by their place on a card that has moved', () => {
  const proposals = propose(
    ['ATM1/1', 'ATM2/1', 'ATM2/2', 'Serial0'],
    ['ATM1/1', 'ATM1/2', 'ATM4/1'],
  );
  expect([...proposals.values()].map(({ proposed }) => proposed)).toEqual([
    'ATM1/1',
    'ATM4/1',
    null,
    null,
  ]);
});

test('cards are paired in the order of their slots, whatever their ifIndexes', () => {
  const proposals = propose(['3/1', '4/1'], ['10/1', '9/1']);
  expect([...proposals.values()].map(({ proposed }) => proposed)).toEqual(['9/1', '10/1']);
});

describe('a device that boots slowly', () => {
  test.each([40 * SECOND, 110 * SECOND, 6 * MINUTE])(
    'keeps its rows, ids and acknowledged alarms, as stale, for the %i ms that it takes',
    async (bootMs) => {
      const t = await startRecord([original(), atmSwitch('b')], {
        trunks: [trunk('a', 8, 'b', 8)],
      });
      const device = t.lab.device('a');
      device.setPortUp(1, false);
      await t.pollAfter(SECOND);
      const alarm = await t.only('port-down');
      await t.must('POST', '/alarms/acknowledge', { ids: [alarm.id] });
      const [before, alarms] = [await t.connections(), await t.active()];

      device.reboot({ bootMs });
      for (let quarter = 0; quarter < 4; quarter++) {
        await t.pollAfter(SECOND);
        expect(await t.must('GET', t.path('a'))).toMatchObject({ doubt: 'starting', stale: true });
        expect(await t.active()).toEqual(alarms);
        expect((await t.only('port-down')).stale).toBe(true);
        expect((await t.api('DELETE', `/connections/${before[1].id}`)).status).toBe(409);
        t.clock.advance(bootMs / 4 - SECOND);
      }
      await t.pollAfter(SECOND);
      expect(await t.must('GET', t.path('a'))).toMatchObject({ doubt: null, stale: false });
      expect(ends(await t.connections())).toEqual(ends(before));
      expect(await t.only('port-down')).toMatchObject({
        raiseCount: 1,
        stale: false,
        acknowledged: { at: expect.any(String) },
      });
      expect(await t.historyOf('a')).toEqual([]);
    },
  );

  test('has nothing in its history if it is first added meanwhile', async () => {
    const t = await startRecord([original()]);
    const device = t.lab.device('a');
    device.reboot({ bootMs: MINUTE });
    const { host, port, snmp } = device;
    const other = { ...snmp, community: snmp.writeCommunity };
    const { id } = await t.must('POST', '/devices', { name: 'new', host, port, snmp: other });
    for (let n = 0; n < 5; n++) {
      await t.must('POST', `/devices/${id}/poll`);
      t.clock.advance(20 * SECOND);
    }
    expect(await t.all('/connections', `deviceId=${id}`)).toHaveLength(2);
    expect(await t.all(`/devices/${id}/history`)).toEqual([]);
  });

  test('keeps a line’s alarm', async () => {
    const t = await startRecord([idslShelf('a', { lineCount: 2 })]);
    const device = t.lab.device('a');
    device.loop(401).cut(1);
    await t.pollAfter(SECOND);
    device.reboot({ bootMs: MINUTE });
    for (let n = 0; n < 8; n++) await t.pollAfter(10 * SECOND);
    expect(await t.only('idsl-los')).toMatchObject({ raiseCount: 1, cleared: false });
  });

  test('is believed to be empty after two minutes, or on an operator’s word', async () => {
    const t = await startRecord([original(), { ...original(), name: 'b' }]);
    for (const name of ['a', 'b']) t.lab.device(name).reboot({ loseConfiguration: true });
    await t.pollAfter(110 * SECOND);
    expect(await t.active()).toEqual([]);
    await t.must('POST', t.path('b', '/confirm-start'));
    expect(await t.active()).toEqual(['configuration-lost b']);
    await t.pollAfter(11 * SECOND);
    expect(await t.active()).toEqual(['configuration-lost a', 'configuration-lost b']);
  });
});

describe('a device that is removed', () => {
  async function removed() {
    const t = await startRecord([original({ serial: 'S1' })]);
    const device = t.lab.device('a');
    const [{ id }] = await t.connections();
    await t.must('PATCH', `/connections/${id}`, { name: 'Depot 7', customer: 'Railway' });
    device.setPortUp(8, false);
    await t.pollAfter(SECOND);
    const alarm = await t.only('port-down');
    await t.must('POST', `/alarms/${alarm.id}/comments`, { text: 'Cable on order' });
    const before = await t.connections();
    const record = { connections: 2, named: 1, missing: 0, historyEntries: 1, alarmComments: 1 };
    expect((await t.must('GET', t.path('a', '/removal'))).kept).toEqual(record);

    await t.must('DELETE', t.path('a'));
    expect(await t.all('/removed-devices')).toMatchObject([{ name: 'a', record }]);
    async function add(more = {}) {
      const { host, port, snmp } = device;
      const { id: deviceId } = await t.must('POST', '/devices', {
        name: 'again',
        host,
        port,
        snmp,
        ...more,
      });
      return t.must('POST', `/devices/${deviceId}/poll`);
    }
    return { t, device, before, alarm, add };
  }

  test('has its names, ids, history and comments again when it is added again', async () => {
    const { t, device, before, alarm, add } = await removed();
    device.removeCircuit(CIRCUITS[1].from);
    t.clock.advance(HOUR);
    const { id } = await add();
    expect(await t.connections()).toMatchObject([
      { id: before[0].id, name: 'Depot 7', customer: 'Railway', state: 'up' },
    ]);
    expect((await t.all(`/devices/${id}/history`)).map(({ kind }) => kind)).toEqual([
      'removed',
      'altered',
    ]);
    expect(await t.only('port-down')).toMatchObject({ id: alarm.id, cleared: false, comments: 1 });
    expect(await t.all('/removed-devices')).toEqual([]);
  });

  test('is not believed if it is added again while it boots', async () => {
    const { t, device, add } = await removed();
    device.reboot({ bootMs: MINUTE });
    t.clock.advance(20 * SECOND);
    const { id, doubt } = await add();
    expect(doubt).toBe('starting');
    t.clock.advance(2 * MINUTE);
    await t.must('POST', `/devices/${id}/poll`);
    expect(await t.all(`/devices/${id}/history`)).toHaveLength(1);
  });

  test('gives its record to another box only when asked', async () => {
    const { t, device, before, add } = await removed();
    device.replaceWith(original({ serial: 'S2', circuits: [] }));
    const fresh = await add();
    expect([fresh.doubt, await t.connections()]).toEqual([null, []]);
    await t.must('DELETE', `/devices/${fresh.id}`);
    await t.console.context.db.deleteFrom('removed_devices').where('id', '=', fresh.id).execute();

    const spare = await add({ takeUp: t.deviceId('a') });
    expect(spare.doubt).toBe('replaced');
    await t.must('POST', `/devices/${spare.id}/confirm-identity`);
    expect(await t.connections()).toMatchObject(
      before.map(({ id, name }) => ({ id, name, state: 'missing' })),
    );
  });
});

test('one agent cannot be added twice, and one box under another address draws a warning', async () => {
  const t = await startRecord([original(), atmSwitch('b')]);
  const { host, port, snmp } = t.lab.device('a');
  const again = await t.api('POST', '/devices', { name: 'again', host, port, snmp });
  expect([again.status, again.body.detail]).toEqual([
    409,
    expect.stringContaining('a has this address'),
  ]);
  expect((await t.api('PATCH', t.path('b'), { host, port, snmp })).status).toBe(409);

  const other = { ...snmp, community: snmp.writeCommunity };
  const { id } = await t.must('POST', '/devices', { name: 'twin', host, port, snmp: other });
  expect((await t.must('POST', `/devices/${id}/poll`)).sameBoxAs).toEqual([
    { id: t.deviceId('a'), name: 'a' },
  ]);
  expect((await t.all('/devices', 'concern=duplicate')).map(({ name }) => name)).toEqual([
    'a',
    'twin',
  ]);
});

test('a PVC that nobody named keeps its id when one of its switches is replaced', async () => {
  const spec = pnniSwitch('b', { serial: 'S1', portCount: 4, circuits: [crossConnect(1, 2)] });
  const t = await startRecord([pnniSwitch('a', { circuits: [crossConnect(2, 1)] }), spec], {
    trunks: [trunk('a', 1, 'b', 1)],
  });
  const pvcs = async () => (await t.connections()).map(({ id, kind }) => [id, kind]);
  const before = await pvcs();
  expect(before).toEqual([[expect.any(String), 'pvc']]);

  t.lab.device('b').replaceWith(spareOf(spec));
  await t.pollAfter(MINUTE);
  expect(await pvcs()).toEqual(before);
  const portMap = [1, 2].map((n) => ({ from: `ATM1/${n}`, to: `ATM3/${n}` }));
  await t.must('POST', t.path('b', '/confirm-identity'), { portMap });
  expect(await pvcs()).toEqual(before);
  await t.restore('b');
  expect(await pvcs()).toEqual(before);
  await t.pollAfter(MINUTE);
  expect(await pvcs()).toEqual(before);
});
