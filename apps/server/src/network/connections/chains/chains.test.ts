import { atmSwitch, randomNetwork, trunk } from '@atm-console/lab';
import { describe, expect, test, vi } from 'vitest';
import { unjoin } from '../../../testing/change-kinds';
import { manage } from '../../../testing/site';
import { apiAtOnce, shareConsole, startSurroundings } from '../../../testing/start-site';

shareConsole();

const TRAFFIC = { category: 'cbr', pcr: 100 };
const at = (ifIndex, vci) => ({ ifIndex, vpi: 1, vci });
const join = (from, ...to) => ({ kind: 'cross-connect', from, to, traffic: TRAFFIC });
const ending = (from) => ({ kind: 'terminated', from, traffic: TRAFFIC });

/** Port 2 of each switch leads to port 1 of the next, and that of the last to the first. */
async function startRow(circuits, options = {}) {
  const names = Object.keys(circuits);
  const surroundings = await startSurroundings({
    devices: names.map((name) =>
      atmSwitch(name, {
        portCount: 4,
        linkCounters: false,
        circuits: circuits[name],
        ...options[name],
      }),
    ),
    trunks: names.map((name, n) => trunk(name, 2, names[(n + 1) % names.length], 1)),
  });
  const add = (name) => manage(name, surroundings);
  const all = async () => (await surroundings.api('GET', '/connections?limit=1000')).body.items;
  return { ...surroundings, add, all, shapes: async () => (await all()).map(shapeOf).sort() };
}

const shapeOf = ({ kind, from, hops }) =>
  kind === 'pvc'
    ? hops.map(({ deviceName }) => deviceName).join('')
    : `${kind} on ${from.deviceName}`;

/** Through a, b and c, with other rates each way. The first hop has its lower port last. */
const CHAIN = {
  a: [{ ...join(at(3, 100), at(2, 50)), reverseTraffic: { ...TRAFFIC, pcr: 7 } }],
  b: [{ ...join(at(1, 50), at(2, 60)), reverseTraffic: { ...TRAFFIC, pcr: 7 } }],
  c: [{ ...join(at(1, 60), at(3, 200)), reverseTraffic: { ...TRAFFIC, pcr: 7 } }],
};

test.each([1, 2, 3])(
  'on random network %i, in any order of polls, the PVCs are the lab’s true circuits',
  async (seed) => {
    const network = randomNetwork(seed, {
      switches: 4,
      groups: 1,
      others: 3,
      pvcs: 14,
      softPvcs: 5,
    });
    const surroundings = await startSurroundings(network);
    surroundings.clock.advance(1000);
    const names = network.devices.map(({ name }) => name);
    for (const n of names.keys())
      await manage(names[(n * (seed + 1) + seed) % names.length], surroundings);

    const { items } = (await surroundings.api('GET', '/connections?limit=1000')).body;
    const link = (device, { ifIndex, vpi, vci }) => `${device} ${ifIndex} ${vpi}/${vci}`;
    const eitherWay = (links) => [links.join(), links.toReversed().join()].sort()[0];
    const found = items
      .filter(({ kind }) => kind !== 'soft-pvc')
      .map(({ hops, from, to }) =>
        hops.length > 0 ? hops.flatMap(({ entry, exit }) => [entry, exit]) : [from, to],
      )
      .map((ends) => eitherWay(ends.map((end) => link(end.deviceName, end))));
    const truth = network.pvcs.map(({ hops }) =>
      eitherWay(hops.flatMap((hop) => [link(hop.device, hop.in), link(hop.device, hop.out)])),
    );
    expect(found.sort()).toEqual(truth.sort());
    expect(items.filter(({ kind }) => kind === 'soft-pvc')).toHaveLength(5);
    expect((await surroundings.api('GET', '/drift')).body.items).toEqual([]);

    const owners = await surroundings.db
      .selectFrom('connection_links')
      .select('connection_id')
      .execute();
    for (const { id, hops } of items.filter(({ kind }) => kind === 'pvc'))
      expect(owners.filter(({ connection_id }) => connection_id === id)).toHaveLength(
        2 * hops.length,
      );
  },
);

describe('a chain', () => {
  test('keeps every name that its hops were given, through joining and parting', async () => {
    const row = await startRow(CHAIN);
    const [a, c] = [await row.add('a'), await row.add('c')];
    const [[first], [last]] = [await a.connections(), await c.connections()];
    await a.must('PATCH', `/connections/${first.id}`, { name: 'Depot 7' });
    await c.must('PATCH', `/connections/${last.id}`, { name: 'Yard', customer: 'Railway' });

    const b = await row.add('b');
    const [pvc] = await row.all();
    expect(await row.shapes()).toEqual([expect.stringMatching(/abc|cba/)]);
    expect(pvc.customer).toBe('Railway');
    expect(`${pvc.name} ${pvc.notes}`).toMatch(/Depot 7.*Yard|Yard.*Depot 7/);
    expect((await a.must('GET', `/connections/${first.id}`)).id).toBe(pvc.id);
    expect((await a.must('GET', `/changes?connectionId=${pvc.id}`)).total).toBe(2);
    expect((await a.api('DELETE', `/connections/${first.id}`)).status).toBe(409);

    await b.must('DELETE', `/devices/${b.id}`);
    expect(await row.all()).toMatchObject([
      { id: first.id, name: 'Depot 7' },
      { id: last.id, name: 'Yard' },
    ]);
  });

  test('that was named grows with the devices, and outlives the first of them', async () => {
    const row = await startRow(CHAIN);
    const a = await row.add('a');
    await row.add('b');
    const [{ id }] = await row.all();
    await a.must('PATCH', `/connections/${id}`, { name: 'Depot 7' });
    await row.add('c');
    expect(await row.all()).toMatchObject([
      {
        id,
        name: 'Depot 7',
        from: { vci: 100 },
        to: { vci: 200 },
        traffic: { pcr: 100 },
        reverseTraffic: { pcr: 7 },
      },
    ]);

    const edited = await a.must('PATCH', `/connections/${id}`, {
      reverseTraffic: { ...TRAFFIC, pcr: 9 },
    });
    expect(edited).toMatchObject({
      traffic: { pcr: 100 },
      reverseTraffic: { pcr: 9 },
      drift: null,
    });
    const { items } = await a.must('GET', `/devices/${a.id}/ports?atm=true`);
    expect([items[2].atm.bookedIn, items[2].atm.bookedOut]).toEqual([100, 9]);

    await a.must('DELETE', `/devices/${a.id}`);
    expect(await row.all()).toMatchObject([{ id, name: 'Depot 7', from: { deviceName: 'b' } }]);
  });

  test('stays one PVC, and is down, when a hop goes; only one that has a name alarms', async () => {
    const row = await startRow({
      a: [...CHAIN.a, join(at(3, 101), at(2, 51))],
      b: [...CHAIN.b, join(at(1, 51), at(2, 61))],
      c: [...CHAIN.c, join(at(1, 61), at(3, 201))],
    });
    const [a, b, c] = [await row.add('a'), await row.add('b'), await row.add('c')];
    const named = (await row.all()).find(({ from }) => from.vci === 101);
    await b.must('PATCH', `/connections/${named.id}`, { name: 'Depot 7' });
    const ids = (await row.all()).map(({ id }) => id);

    for (const link of ['1.1.50', '1.1.51']) unjoin(b, link);
    await b.poll();
    expect(await row.shapes()).toEqual(['abc', 'abc']);
    expect(await row.all()).toMatchObject(
      ids.map((id) => ({ id, state: 'down', drift: 'half-present' })),
    );
    expect((await b.must('GET', '/alarms?cleared=false')).items).toMatchObject([
      { type: 'connection-missing', connectionId: named.id },
    ]);

    // Taken apart hop by hop, the one without a name is gone with its last.
    unjoin(a, '2.1.50');
    unjoin(c, '1.1.60');
    await Promise.all([a.poll(), c.poll()]);
    expect(await row.all()).toMatchObject([{ id: named.id }]);
    const { items } = await b.must('GET', '/drift');
    expect(items.flatMap(({ connectionId }) => connectionId ?? [])).toEqual([named.id]);
  });

  test('forms over a trunk that is drawn, stays while it is cut, and splits when it is erased', async () => {
    const silent = { ports: { 1: { ilmi: false }, 2: { ilmi: false } } };
    const row = await startRow(CHAIN, { a: silent, b: silent });
    const [a, b] = [await row.add('a'), await row.add('b')];
    const apart = await row.all();
    const { nodes } = await a.must('GET', '/topology');
    const end = ({ id }, portKey) => ({
      nodeId: nodes.find(({ deviceId }) => deviceId === id).id,
      portKey,
    });

    const drawn = await a.must('POST', '/topology/trunks', { from: end(a, '2'), to: end(b, '1') });
    row.lab.trunk('a', 'b').cut();
    await a.poll();
    const [pvc] = await row.all();
    expect([await row.shapes(), pvc.state]).toEqual([['ab'], 'down']);
    const alarm = async () => (await a.must('GET', '/alarms?cleared=false&type=pvc-down')).items[0];
    expect((await alarm()).connectionId).toBe(pvc.id);

    await a.must('DELETE', `/topology/trunks/${drawn.id}`);
    expect((await row.all()).map(({ id }) => id)).toEqual(apart.map(({ id }) => id));
    expect((await alarm()).connectionId).toBe(apart[0].id);
  });

  test.each([
    ['/connections', ({ items }) => items.map(({ kind }) => kind), ['pvc']],
    ['/impact?trunkId=ID', ({ total }) => total.stranded, 1],
    ['/exports/connections', (csv) => csv.trim().split('\n').length, 2],
  ])('is whole in %s as soon as its trunk is drawn', async (path, pick, expected) => {
    const silent = { ports: { 1: { ilmi: false }, 2: { ilmi: false } } };
    const row = await startRow(CHAIN, { a: silent, b: silent });
    const [a, b] = [await row.add('a'), await row.add('b')];
    const { nodes } = await a.must('GET', '/topology');
    const end = ({ id }, portKey) => ({
      nodeId: nodes.find(({ deviceId }) => deviceId === id).id,
      portKey,
    });

    // On a machine this slow, the transaction that joins the hops pauses at every turn.
    let now = performance.now();
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 20));
    const ends = { from: end(a, '2'), to: end(b, '1') };
    const { body: drawn } = await apiAtOnce('POST', '/topology/trunks', ends);
    const { body } = await apiAtOnce('GET', path.replace('ID', drawn.id));
    expect(pick(body)).toEqual(expected);
  });

  test('may be a loop or end in a device, and stops at a tree and at what was made here', async () => {
    const row = await startRow({
      a: [
        join(at(1, 40), at(2, 40)),
        join(at(3, 100), at(2, 41)),
        join(at(3, 101), at(2, 42)),
        ending(at(2, 43)),
      ],
      b: [
        join(at(1, 40), at(2, 40)),
        ending(at(1, 41)),
        join(at(1, 42), at(3, 42), at(4, 42)),
        ending(at(1, 43)),
      ],
      c: [join(at(1, 40), at(2, 40)), join(at(1, 44), at(3, 44))],
    });
    const [a, b] = [await row.add('a'), await row.add('b'), await row.add('c')];
    await b.create({
      kind: 'cross-connect',
      level: 'vc',
      from: b.end(3, 1, 44),
      to: b.end(2, 1, 44),
      traffic: TRAFFIC,
    });
    expect(await row.shapes()).toEqual([
      'ab',
      'abc',
      ...['a', 'b', 'b', 'c'].map((name) => `cross-connect on ${name}`),
      'terminated on a',
      'terminated on b',
    ]);

    for (const { id } of (await row.all()).filter(({ kind }) => kind === 'pvc'))
      await a.must('DELETE', `/connections/${id}`);
    const left = row.lab.devices.flatMap((device) => device.rows('atmVclTable'));
    expect(left.filter(({ instance }) => /\.4[01]$/.test(instance))).toEqual([]);
  });
});

test.each([
  ['RFC 2515 with ATM2-MIB', { linkCounters: true }],
  ['RFC 2515', {}],
  ['RFC 1695', { edition: 'rfc1695' }],
])(
  'on %s, the transit legs of a soft PVC are no connection and no drift, but are taken',
  async (_, dialect) => {
    const narrow = { ports: { 1: { vpiBits: 0 }, 2: { vpiBits: 0 } } };
    const row = await startRow({ a: [], b: [], c: [] }, { b: { ...dialect, ...narrow } });
    row.lab.trunk('c', 'a').cut();
    const [a, b, c] = [await row.add('a'), await row.add('b'), await row.add('c')];
    const request = (kind, vci) => ({
      kind,
      level: 'vc',
      from: a.end(3, 1, vci),
      to: c.end(3, 1, vci),
      traffic: TRAFFIC,
    });
    await a.create(request('soft-pvc', 100));
    a.letCallsConnect();
    expect(b.device.rows('atmVclTable').map(({ instance }) => instance)).toEqual([
      '1.0.32',
      '2.0.32',
    ]);

    const { hops } = await a.create(request('pvc', 101));
    expect([hops[1].entry.vci, hops[1].exit.vci]).toEqual([33, 33]);
    for (const site of [a, b, c]) await site.poll();
    expect(await row.shapes()).toEqual(['abc', 'soft-pvc on a']);
    expect((await a.must('GET', '/drift')).items).toEqual([]);
  },
);
