import { atmSwitch, EVERY_VARIETY, randomNetwork, trunk } from '@atm-console/lab';
import { describe, expect, test } from 'vitest';
import { requireDevice } from '../../devices/registry/repository';
import { crossConnect, MINUTE, SECOND, softPvc } from '../../monitoring/alarms/timeline.fixture';
import { EXHAUSTIVE } from '../../testing/exhaustive';
import { configurationOf, startRecord } from './record.fixture';

const many = (count, from = 1, to = 2) =>
  Array.from({ length: count }, (_, n) => crossConnect(from, to, 100 + n));
const brief = ({ id, kind, state, traffic, reverseTraffic, aal, retry }) => ({
  id,
  kind,
  state,
  traffic,
  reverseTraffic,
  aal,
  retry,
});
const byId = (connections) => connections.map(brief).sort((a, b) => (a.id < b.id ? -1 : 1));

/**
 * No SET makes a call's row out of service on an agent that takes only createAndGo. Without that
 * row, its link shows the columns of one that ends in the device.
 */
function restorableOf(device) {
  const configuration = configurationOf(device);
  if (device.spec.rowCreation !== 'createAndGo') return configuration;
  const only = (object, keeps) => Object.fromEntries(Object.entries(object).filter(keeps));
  const { atmSoftPVccTable: calls, atmVclTable: links } = configuration;
  for (const [instance, link] of Object.entries(links)) {
    if (link.atmVclConnKind === 'spvcInitiator')
      links[instance] = only(link, ([column]) => !/Aal|AdminStatus/.test(column));
  }
  const active = only(calls, ([, call]) => call.atmSoftPVccRowStatus !== 'notInService');
  return { ...configuration, atmSoftPVccTable: active };
}

test.each(EXHAUSTIVE ? [11, 12, 13, 14, 15, 16] : [12, 14])(
  'on random network %i, with no names, each switch is wiped and restored to what it was',
  async (seed) => {
    const network = randomNetwork(seed, {
      switches: 2,
      groups: 1,
      others: 2,
      pvcs: 6,
      softPvcs: 3,
      varied: EVERY_VARIETY,
    });
    const t = await startRecord(network.devices, { trunks: network.trunks });
    await t.pollAfter(MINUTE);
    const before = await t.connections();
    const dialects = new Set();

    for (const name of [`s${seed % 2}`, 'x0', 'x1']) {
      const device = t.lab.device(name);
      const configuration = restorableOf(device);
      const alarms = await t.active();
      const { total, items } = await t.must(
        'GET',
        `/connections?limit=1000&deviceId=${t.deviceId(name)}`,
      );
      expect(total).toBeGreaterThan(EVERY_VARIETY / 2);
      dialects.add((await t.must('GET', t.path(name))).dialect);

      await t.wipe(name);
      expect(configurationOf(device)).not.toEqual(configuration);
      const [alarm] = await t.list(`cleared=false&type=configuration-lost`);
      const affected = await t.all(`/alarms/${alarm.id}/circuits`);
      expect(affected.map(({ id }) => id).sort()).toEqual(items.map(({ id }) => id).sort());
      expect(await t.all('/drift', 'lost=true&repairable=false')).toEqual([]);

      await t.restore(name);
      expect(restorableOf(device)).toEqual(configuration);
      await t.pollAfter(5 * MINUTE);
      // A call from elsewhere may have reached its retry limit while the address was lost.
      for (const { id, leaves } of await t.connections())
        if (leaves.some(({ call }) => call?.status === 'retriesExhausted'))
          await t.must('POST', `/connections/${id}/restart`);
      await t.pollAfter(MINUTE);
      expect(byId(await t.connections())).toEqual(byId(before));
      expect(await t.active()).toEqual(alarms);
    }
    expect([...dialects].sort()).toEqual(['rfc1695', 'rfc2515', 'xylan']);
  },
);

test('500 circuits that go with a restart stay on record, under one alarm', async () => {
  const t = await startRecord([atmSwitch('a', { circuits: many(500), linkCounters: false })]);
  const before = await t.connections();
  await t.must('PATCH', `/connections/${before[7].id}`, { name: 'Depot 7' });
  await t.wipe('a');

  expect(await t.connections()).toMatchObject(
    before.map(({ id, traffic }) => ({ id, traffic, state: 'missing' })),
  );
  expect(await t.list('cleared=false')).toMatchObject([
    { type: 'configuration-lost', severity: 'critical', affected: { total: 500 } },
  ]);
  await t.restart();
  await t.pollAfter(MINUTE);
  expect(await t.all('/drift', 'lost=true')).toHaveLength(500);
});

describe('on a running device', () => {
  test.each([
    [2, 4, false],
    [9, 30, false],
    [10, 30, true],
    [3, 6, true],
  ])('%i of %i that go between two polls: lost is %s', async (going, count, isLost) => {
    const t = await startRecord([atmSwitch('a', { circuits: many(count) })]);
    for (const { from } of many(going)) t.lab.device('a').removeCircuit(from);
    await t.pollAfter(SECOND);

    expect(await t.connections()).toHaveLength(isLost ? count : count - going);
    expect(await t.active()).toEqual(isLost ? ['configuration-lost a'] : []);
    expect(await t.historyOf('a')).toHaveLength(going);
  });

  test('a loss that a narrow poll sees one row at a time is still one loss', async () => {
    const t = await startRecord([atmSwitch('a', { circuits: many(12) })]);
    for (const { from } of many(12)) t.lab.device('a').removeCircuit(from);
    const { poller } = t.console.services;
    await poller.refresh(t.deviceId('a'), [{ table: 'atmVcCrossConnectTable', prefix: '1' }]);
    await t.pollAfter(SECOND);
    expect((await t.only('configuration-lost')).affected.total).toBe(12);
  });

  test('a card that a trap’s narrow poll finds pulled takes no circuit off the record', async () => {
    const t = await startRecord([atmSwitch('a', { circuits: [crossConnect(3, 5), ...many(8)] })]);
    const { poller } = t.console.services;
    t.lab.device('a').removeCard(2);
    await poller.refresh(t.deviceId('a'), [
      { table: 'atmVclTable', columns: ['atmVclOperStatus'] },
      { table: 'atmVcCrossConnectTable' },
    ]);
    await poller.refresh(t.deviceId('a'), [{ table: 'ifTable', instance: '5' }]);
    expect((await t.only('configuration-lost')).affected.total).toBe(1);
  });

  test('nor does a card that is pulled in the middle of a poll', async () => {
    const t = await startRecord([atmSwitch('a', { circuits: [crossConnect(3, 5), ...many(8)] })]);
    const { context, services } = t.console;
    const client = services.agents.client(await requireDevice(context.db, t.deviceId('a')));
    const walk = client.walk.bind(client);
    client.walk = (table, ...rest) => {
      if (table.name === 'atmVclTable') {
        client.walk = walk;
        t.lab.device('a').removeCard(2);
      }
      return walk(table, ...rest);
    };
    await t.pollAfter(SECOND);
    expect((await t.only('configuration-lost')).affected.total).toBe(1);
  });

  test('an agent that shows no descriptors for a while takes no contract off the record', async () => {
    const t = await startRecord([atmSwitch('a', { circuits: many(2) })]);
    const device = t.lab.device('a');
    const configuration = configurationOf(device);
    const { columns } = t.console.context.catalogue.table('atmTrafficDescrParamTable');
    device.quirks.missingObjects = columns.map(({ name }) => name);
    await t.pollAfter(SECOND);
    expect(await t.all(t.path('a', '/tables/atmTrafficDescrParamTable'))).toEqual([]);

    device.quirks.missingObjects = [];
    await t.wipe('a');
    await t.restore('a');
    expect(configurationOf(device)).toEqual(configuration);
  });

  test('the place of a circuit that was just removed outside is free at once', async () => {
    const t = await startRecord([atmSwitch('a', { circuits: many(4) })]);
    const [{ from, to, traffic }] = await t.connections();
    t.lab.device('a').removeCircuit(crossConnect(1, 2).from);
    const end = ({ deviceId, ifIndex, vpi, vci }) => ({ deviceId, ifIndex, vpi, vci });
    await t.must('POST', '/connections', {
      kind: 'cross-connect',
      level: 'vc',
      from: end(from),
      to: end(to),
      traffic,
    });
    expect((await t.historyOf('a')).map(({ kind, source }) => `${kind} ${source}`)).toEqual([
      'added console',
      'removed outside',
    ]);
  });

  test('a circuit on a card that is pulled waits for its port, or is mapped to another', async () => {
    const t = await startRecord([atmSwitch('a', { circuits: [crossConnect(3, 5), ...many(8)] })]);
    const device = t.lab.device('a');
    const configuration = configurationOf(device);
    const { name, slot } = device.ports[4];
    const { id } = (await t.connections()).find(({ to }) => to.ifIndex === 5);

    device.removeCard(slot);
    await t.pollAfter(SECOND);
    const missing = await t.must('GET', `/connections/${id}`);
    expect([missing.state, missing.to.portName, missing.to.ifIndex]).toEqual([
      'missing',
      name,
      undefined,
    ]);
    expect(await t.active()).toEqual(['configuration-lost a']);
    expect(await t.all('/drift', `connectionId=${id}`)).toMatchObject([
      { repairable: false, obstacle: expect.stringContaining(`no longer has port ${name}`) },
    ]);
    expect((await t.api('POST', `/drift/${id}/repair?dryRun=true`)).status).toBe(409);

    device.insertCard(slot);
    await t.pollAfter(SECOND);
    await t.restore('a');
    expect(configurationOf(device)).toEqual(configuration);
    expect(await t.active()).toEqual([]);

    device.removeCard(slot);
    await t.pollAfter(SECOND);
    await t.must('POST', t.path('a', '/map-ports'), {
      portMap: [{ from: name, to: device.ports[3].name }],
    });
    await t.restore('a');
    expect(await t.must('GET', `/connections/${id}`)).toMatchObject({
      state: 'up',
      to: { ifIndex: 4 },
    });
  });
});

test('a restart that brings back an older configuration is a loss, and a plain one is not', async () => {
  const t = await startRecord([atmSwitch('a', { circuits: many(2) })]);
  const device = t.lab.device('a');
  device.reboot();
  await t.pollAfter(SECOND);
  expect([await t.active(), await t.historyOf('a')]).toEqual([[], []]);

  await t.pollAfter(10 * MINUTE);
  const configuration = configurationOf(device);
  device.reboot();
  device.removeCircuit(crossConnect(1, 2).from);
  device.addCircuit({ ...crossConnect(1, 2), traffic: { category: 'ubr', pcr: 7 } });
  await t.pollAfter(3 * MINUTE);
  expect(await t.all('/drift', 'lost=true')).toMatchObject([{ kind: 'altered' }]);
  await t.restore('a');
  expect(configurationOf(device)).toEqual(configuration);
});

test('a restored circuit that has no name is followed again, and a forgotten one is gone', async () => {
  const t = await startRecord([atmSwitch('a', { circuits: many(5) })]);
  const [forgotten] = await t.connections();
  await t.wipe('a');
  await t.must('POST', `/drift/${forgotten.id}/accept`);
  await t.restore('a');
  expect(await t.active()).toEqual([]);

  t.lab.device('a').removeCircuit(crossConnect(1, 2, 101).from);
  await t.pollAfter(SECOND);
  expect((await t.connections()).map(({ from }) => from.vci)).toEqual([102, 103, 104]);
  expect(await t.active()).toEqual([]);
});

test('calls to a lost soft PVC address fail beneath the one alarm, until it is restored', async () => {
  const address = '47000580ffe1000000f21a000100000000000100';
  const t = await startRecord(
    [
      atmSwitch('a', { circuits: [softPvc(2, address)] }),
      atmSwitch('b', { ports: { 2: { assignedAddress: address } } }),
    ],
    { trunks: [trunk('a', 1, 'b', 1)] },
  );
  await t.wipe('b');
  await t.pollAfter(MINUTE);
  expect(await t.needingAPerson()).toEqual(['configuration-lost b']);
  expect((await t.only('configuration-lost')).consequences).toBe(1);

  await t.restore('b');
  await t.pollAfter(5 * MINUTE);
  expect(await t.connections()).toMatchObject([{ state: 'up' }]);
  expect(await t.active()).toEqual([]);
});

test.each([true, false])(
  'a soft PVC that is down keeps the far VPI/VCI that it was given (far switch managed: %s)',
  async (isManaged) => {
    const t = await startRecord([atmSwitch('a'), atmSwitch('b')], {
      trunks: [trunk('a', 1, 'b', 1)],
    });
    if (!isManaged) await t.must('DELETE', t.path('b'));
    const settle = () => (t.clock.advance(SECOND), t.poll('a'));
    async function create(vci) {
      const { id } = await t.must('POST', '/connections', {
        kind: 'soft-pvc',
        level: 'vc',
        from: { deviceId: t.deviceId('a'), ifIndex: 2, vpi: 1, vci },
        to: { atmAddress: t.lab.device('b').ports[1].softPvcAddress },
        traffic: { category: 'ubr' },
      });
      await settle();
      return t.must('GET', `/connections/${id}`);
    }

    const first = await create(100);
    await t.must('POST', `/connections/${first.id}/take-down`);
    const second = await create(101);
    await t.must('POST', `/connections/${first.id}/bring-up`);
    await settle();
    expect([second.to.vpi, second.to.vci]).not.toEqual([first.to.vpi, first.to.vci]);
    expect(await t.connections()).toMatchObject(
      [first, second].map(({ to: { vpi, vci } }) => ({ state: 'up', to: { vpi, vci } })),
    );
  },
);

test('a circuit on a vanished port is traced by the port’s name, and lists the alarm of its loss', async () => {
  const t = await startRecord([
    atmSwitch('a', { circuits: [crossConnect(1, 2), crossConnect(5, 6)] }),
  ]);
  const [kept, lost] = await t.connections();
  t.lab.device('a').removeCard(2);
  await t.pollAfter(SECOND);

  const { paths } = await t.must('GET', `/trace?connectionId=${lost.id}`);
  expect(paths[0].steps[0].problem).toContain('on ATM2/1 1/100');
  const alarmsOf = ({ id }) => t.all('/alarms', `connectionId=${id}`);
  expect(await alarmsOf(lost)).toMatchObject([{ type: 'configuration-lost' }]);
  expect(await alarmsOf(kept)).toEqual([]);
});
