import { atmSwitch, spareOf, trunk, xylanSwitch } from '@atm-console/lab';
import { expect, test } from 'vitest';
import { crossConnect, MINUTE } from '../../monitoring/alarms/timeline.fixture';
import { startRecord } from './record.fixture';

const NAMES = ['a', 'b', 'c'];

/** One PVC that nobody named, over ports on both cards of each switch. */
function startLine() {
  const circuits = [{ ...crossConnect(1, 5), reverseTraffic: { category: 'ubr', pcr: 7 } }];
  return startRecord(
    NAMES.map((name) => atmSwitch(name, { serial: name, circuits })),
    { trunks: [trunk('a', 5, 'b', 1), trunk('b', 5, 'c', 1)] },
  );
}

const outline = (connections) =>
  connections.map(({ id, state, traffic, hops }) => ({
    ...{ id, state, traffic },
    hops: hops?.map(({ deviceName, entry, exit }) => [deviceName, entry.portName, exit.portName]),
  }));

test.each(['a b c', 'b c a', 'c a b'])(
  'a PVC keeps its id and direction when its switches renumber, and are polled as %s',
  async (order) => {
    const t = await startLine();
    const before = outline(await t.connections());
    for (const device of t.lab.devices) device.reboot({ renumber: true });
    t.clock.advance(3 * MINUTE);
    for (const name of order.split(' ')) {
      await t.poll(name);
      expect(outline(await t.connections())).toEqual(before);
    }
    await t.pollAfter(MINUTE);
    expect(outline(await t.connections())).toEqual(before);
  },
);

test.each(['a', 'b'])(
  'a PVC is whole again when a spare takes up the record of %s',
  async (name) => {
    const t = await startLine();
    const [{ id, traffic }] = await t.connections();
    const device = t.lab.device(name);
    await t.must('DELETE', t.path(name));
    device.replaceWith(spareOf(device.spec));

    const { host, port, snmp } = device;
    const spare = await t.must('POST', '/devices', {
      name,
      host,
      port,
      snmp,
      takeUp: t.deviceId(name),
    });
    const path = `/devices/${spare.id}`;
    await t.must('POST', `${path}/poll`);
    const { oldPorts } = await t.must('GET', `${path}/identity`);
    const portMap = oldPorts.map((old) => ({ from: old.name, to: old.proposed }));
    await t.must('POST', `${path}/confirm-identity`, { portMap });
    expect(await t.connections()).toMatchObject([{ id, state: 'down', hops: { length: 3 } }]);

    for (const drift of await t.all('/drift', 'lost=true'))
      await t.must('POST', `/drift/${drift.id}/repair`);
    expect(await t.connections()).toMatchObject([
      { id, traffic, drift: null, hops: { length: 3 } },
    ]);
  },
);

test('an entry from before a reroute is put back only after the reroute is', async () => {
  const t = await startRecord(
    NAMES.map((name) => atmSwitch(name)),
    { trunks: [trunk('a', 1, 'b', 1), trunk('b', 2, 'c', 1), trunk('a', 2, 'c', 2)] },
  );
  const end = (name) => ({ deviceId: t.deviceId(name), ifIndex: 3, vpi: 1, vci: 100 });
  const cbr = (pcr) => ({ traffic: { category: 'cbr', pcr } });
  const made = await t.must('POST', '/connections', {
    kind: 'pvc',
    level: 'vc',
    from: end('a'),
    to: end('c'),
    ...cbr(100),
  });
  const path = `/connections/${made.id}`;
  async function change(...request) {
    await t.must(...request);
    return `/history/${(await t.all(`${path}/history`))[0].id}/put-back`;
  }
  const edit = await change('PATCH', path, cbr(200));
  await t.must('POST', `${path}/take-down`);
  const reroute = await change('POST', `${path}/reroute`, {
    avoid: { trunkId: made.hops[0].trunkId },
  });

  const { status, body } = await t.api('POST', edit);
  expect([status, body.detail]).toEqual([409, expect.stringContaining('rerouted')]);
  await t.must('POST', reroute);
  expect((await t.must('POST', `${edit}?dryRun=true`)).warnings.join()).toContain(
    '“Admin status” goes from down back to up',
  );
  await t.must('POST', edit);
  expect(outline(await t.connections())).toEqual(outline([made]));
});

test('a Xylan hop stays in its PVC when its far end is led elsewhere, and not when its trunk end is', async () => {
  const t = await startRecord(
    [
      atmSwitch('a', { circuits: [crossConnect(1, 2)] }),
      xylanSwitch('x', { circuits: [crossConnect(301, 302)] }),
    ],
    { trunks: [trunk('a', 2, 'x', 301)] },
  );
  const [{ id }] = await t.connections();
  await t.must('PATCH', `/connections/${id}`, { name: 'Depot 7' });
  const lead = (link, portKey) =>
    t.must('PUT', t.path('x', `/xylan/links/${link}.1.100/destination`), {
      portKey,
      vpi: 1,
      vci: 100,
    });

  await lead('3.1', '3.3');
  expect(await t.connections()).toMatchObject([{ id, drift: null, to: { portName: '3/3' } }]);
  await lead('3.3', '3.4');
  expect(await t.connections()).toMatchObject([
    { kind: 'cross-connect' },
    { kind: 'cross-connect' },
  ]);
});
