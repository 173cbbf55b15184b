import { atmSwitch, manualClock, trunk, xylanSwitch } from '@atm-console/lab';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { startHarness, type Harness } from '../../testing';
import { topologyOf, trunksOf } from './graph.fixture';
import { loadTopology, wiringRevision } from './repository';

let harness: Harness;
let clock;
const db = () => harness.console.context.db;
const nodeId = async (name) => (await topologyOf(harness)).nodes.find((n) => n.name === name).id;
const ids = async () => {
  const { nodes, links } = await topologyOf(harness);
  return [...nodes, ...links].map(({ id }) => id).sort();
};
const downTrunk = async () => (await topologyOf(harness)).links.find((l) => l.state === 'down');

beforeEach(async () => {
  clock = manualClock();
  harness = await startHarness({
    clock,
    network: {
      devices: [atmSwitch('a'), atmSwitch('b', { edition: 'rfc1695' }), xylanSwitch('x')],
      trunks: [trunk('a', 1, 'b', 2), trunk('a', 2, 'b', 1), trunk('b', 3, 'x', 301)],
    },
  });
});
afterEach(() => harness.close());

const WIRING = [
  'a ATM1/1 - b ATM1/2: up (ilmi)',
  'a ATM1/2 - b ATM1/1: up (ilmi)',
  'b ATM1/3 - x 3/1: up (ilmi)',
];

describe('trunks that ILMI reports', () => {
  test('each appears once, with the port at both ends, and a poll without news changes nothing', async () => {
    expect(await trunksOf(harness)).toEqual(WIRING);
    const topology = await loadTopology(db());
    const keys = topology.links.flatMap(({ from, to }) => [from.portKey, to.portKey]);
    expect(keys.sort()).toEqual(['1', '1', '2', '2', '3', '3.1']);

    await harness.poll();
    expect(await loadTopology(db())).toBe(topology);
  });

  test('a cut one stays down over a restart, and is the same trunk when it is mended', async () => {
    const [before, wiring] = [await ids(), await wiringRevision(db())];
    harness.lab.trunk('b', 'x').cut();
    await harness.api('POST', `/devices/${harness.deviceId('b')}/poll`);
    expect(await downTrunk()).toMatchObject({ vanished: true, sources: ['ilmi'] });

    await harness.restart();
    await harness.poll();
    expect(await trunksOf(harness)).toContain('b ATM1/3 - x 3/1: down (ilmi)');

    harness.lab.trunk('b', 'x').mend();
    await harness.poll();
    expect(await trunksOf(harness)).toEqual(WIRING);
    expect([await ids(), await wiringRevision(db())]).toEqual([before, wiring]);
  });

  test('only one that is down can be dismissed, and it returns when it comes up', async () => {
    const dismiss = (id) => harness.api('POST', `/topology/trunks/${id}/dismiss`);
    const wiring = await wiringRevision(db());
    expect((await dismiss((await topologyOf(harness)).links[0].id)).status).toBe(409);

    harness.lab.trunk('b', 'x').cut();
    await harness.poll();
    const { id } = await downTrunk();
    expect((await dismiss(id)).status).toBe(200);
    expect((await dismiss(id)).status).toBe(404);
    await harness.poll();
    expect(await trunksOf(harness)).toEqual(WIRING.slice(0, 2));
    expect(await wiringRevision(db())).not.toBe(wiring);

    harness.lab.trunk('b', 'x').mend();
    await harness.poll();
    expect(await trunksOf(harness)).toEqual(WIRING);
  });

  test('they keep their ids and follow their ports when a switch renumbers them', async () => {
    const before = await ids();
    clock.advance(60_000);
    const a = harness.lab.device('a');
    a.reboot({ renumber: true });
    await harness.poll();

    expect(await trunksOf(harness)).toEqual(WIRING);
    expect(await ids()).toEqual(before);
    const ends = (await topologyOf(harness)).links.flatMap(({ from, to }) => [from, to]);
    const { ifIndex } = a.ports.find(({ name }) => name === 'ATM1/1');
    expect(ifIndex).not.toBe(1);
    expect(ends).toContainEqual(
      expect.objectContaining({ portName: 'ATM1/1', portKey: String(ifIndex) }),
    );
  });

  test('nothing is known of them after the console has long been stopped', async () => {
    await harness.restart(() => {
      harness.lab.devices.forEach((device) => (device.silent = true));
      clock.advance(7 * 86_400_000);
    });
    const { nodes, links } = await topologyOf(harness);
    expect(links.map(({ state }) => state)).toEqual(['unknown', 'unknown', 'unknown']);
    expect(nodes.map(({ stale }) => stale)).toEqual([true, true, true]);
  });

  test('a removed device stays while others see it, without the trunks that only it saw', async () => {
    const id = await nodeId('b');
    await harness.api('DELETE', `/devices/${harness.deviceId('b')}`);
    expect(await trunksOf(harness)).toEqual(WIRING.slice(0, 2));
    expect((await topologyOf(harness)).nodes).toContainEqual(
      expect.objectContaining({ id, name: 'b', deviceId: null }),
    );

    const { host, port, snmp } = harness.lab.device('b');
    const added = await harness.api('POST', '/devices', { name: 'b2', host, port, snmp });
    await harness.api('POST', `/devices/${added.body.id}/poll`);
    expect(await nodeId('b2')).toBe(id);
    expect((await topologyOf(harness)).links).toHaveLength(3);

    await harness.api('PATCH', `/devices/${added.body.id}`, { name: 'b' });
    expect(await trunksOf(harness)).toEqual(WIRING);
  });
});

describe('drawn trunks', () => {
  const draw = (from, to, note?) => harness.api('POST', '/topology/trunks', { from, to, note });

  test('one to a named node follows its port, can be moved, and goes without trace', async () => {
    const from = { nodeId: await nodeId('x'), portKey: '3.2' };
    const drawn = await draw(from, { name: 'Carrier', portName: 'slot 9' }, 'Order 17');
    expect(drawn).toMatchObject({ status: 201, body: { note: 'Order 17', state: 'up' } });

    harness.lab.device('x').setPortUp(302, false);
    await harness.poll('x');
    expect(await trunksOf(harness)).toContain('Carrier slot 9 - x 3/2: down (drawn)');

    const path = `/topology/trunks/${drawn.body.id}`;
    expect((await harness.api('POST', `${path}/dismiss`)).status).toBe(409);
    await harness.api('PATCH', path, { note: 'Order 18' });
    const edited = await harness.api('PATCH', path, { from: { ...from, portKey: '3.4' } });
    expect(edited.body.note).toBe('Order 18');
    expect(await trunksOf(harness)).toContain('Carrier slot 9 - x 3/4: up (drawn)');
    const moved = await harness.api('PUT', path, {
      from: { ...from, portKey: '3.3' },
      to: { nodeId: await nodeId('a'), portKey: '5' },
    });
    expect(moved.body.id).toBe(drawn.body.id);
    await harness.restart();
    expect(await trunksOf(harness)).toEqual([...WIRING, 'a ATM2/1 - x 3/3: up (drawn)'].sort());

    expect((await harness.api('DELETE', path)).status).toBe(200);
    expect(await trunksOf(harness)).toEqual(WIRING);
    expect((await topologyOf(harness)).nodes).toHaveLength(3);
  });

  test('one that a device later reports is still one trunk', async () => {
    const drawn = await draw({ nodeId: await nodeId('a'), portKey: '6' }, { name: 'Carrier' });
    harness.lab.device('a').write('atmInterfaceConfTable', '6', {
      atmInterfaceMyNeighborIpAddress: '127.9.9.9',
      atmInterfaceMyNeighborIfName: 'nni0',
    });
    await harness.poll('a');
    expect(await trunksOf(harness)).toEqual([
      'Carrier nni0 - a ATM2/2: up (ilmi, drawn)',
      ...WIRING,
    ]);
    expect(await ids()).toEqual(expect.arrayContaining([drawn.body.id, drawn.body.to.nodeId]));
  });

  test('a wrong end is refused by name, and a reported trunk cannot be edited', async () => {
    const a = await nodeId('a');
    const free = { nodeId: a, portKey: '7' };
    const refusals = [
      [{ nodeId: a, portKey: '1' }, 409, 'to.portKey: ATM1/1 already has a trunk to b.'],
      [{ nodeId: a, portKey: '99' }, 422, 'to.portKey: Choose one of the ATM ports of a.'],
      [free, 422, 'to.portKey: Choose two different ports.'],
      [{ nodeId: 'nobody' }, 422, 'to.nodeId: There is no such node.'],
      [{ name: 'b' }, 422, 'to.name: b is a managed device'],
      [{}, 422, 'Choose a node, or name a new one.'],
    ];
    for (const [to, status, detail] of refusals) {
      expect(await draw(free, to)).toMatchObject({
        status,
        body: { detail: expect.stringContaining(detail) },
      });
    }
    const [{ id }] = (await topologyOf(harness)).links;
    expect((await harness.api('DELETE', `/topology/trunks/${id}`)).status).toBe(409);
    expect(await trunksOf(harness)).toEqual(WIRING);
  });
});

test('saved positions are merged, outlast a restart, and are kept only for nodes that exist', async () => {
  const [a, b] = [await nodeId('a'), await nodeId('b')];
  const save = (...positions) => harness.api('PATCH', '/map-layout', { positions });
  await save({ nodeId: a, x: 1, y: 2 }, { nodeId: b, x: 3, y: 4 });
  await save({ nodeId: b, x: -5.5, y: 6 }, { nodeId: 'nobody', x: 0, y: 0 });
  await harness.restart();

  const { positions } = (await harness.api('GET', '/map-layout')).body;
  expect(positions.sort((p, q) => p.y - q.y)).toEqual([
    { nodeId: a, x: 1, y: 2 },
    { nodeId: b, x: -5.5, y: 6 },
  ]);
});
