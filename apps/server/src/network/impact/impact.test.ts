import { atmSwitch, manualClock, pnniSwitch, trunk, xylanSwitch } from '@atm-console/lab';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';
import { withTunnels } from '../trace/tunnels';
import { weakPointsOf } from './weak-points';

const UBR = { category: 'ubr', pcr: 1000 };
const DAY_MS = 86_400_000;
const at = (ifIndex, vpi, vci) => ({ ifIndex, vpi, vci });
const join = (from, to, traffic = UBR) => ({ kind: 'cross-connect', from, to: [to], traffic });

async function start(network) {
  const clock = manualClock();
  const settings = { statusIntervalMs: 20 * DAY_MS, fullIntervalMs: 20 * DAY_MS };
  const harness = await startHarness({ network, clock, settings });
  onTestFinished(() => harness.close());
  const get = async (path) => (await harness.api('GET', path)).body;
  const { nodes, links } = await get('/topology');
  const nodeId = (name) => nodes.find((node) => node.name === name).id;
  const trunkId = (a, b) =>
    links.find(({ from, to }) =>
      [a, b].every((name) => [from.nodeId, to.nodeId].includes(nodeId(name))),
    ).id;

  /** Outcomes by the lowest VCI at a connection's ends, or else by its VPI. */
  async function outcomes(query) {
    const { items } = await get(`/impact/connections?${query}`);
    const keyOf = ({ from, to }) => Math.min(from.vci ?? from.vpi, to?.vci ?? Infinity);
    return Object.fromEntries(items.map(({ connection, outcome }) => [keyOf(connection), outcome]));
  }
  return { ...harness, clock, get, nodeId, trunkId, outcomes };
}

/**
 * a ═══ b ═══ c ═══ spur      The way round by d is a DS3, of 96,000 cells a second.
 * ╚═════ d ═════╝
 */
function ring() {
  const slow = { ports: { 2: { medium: 'ds3' } } };
  const [c, spur] = [
    pnniSwitch('c', { circuits: [join(at(1, 1, 71), at(5, 0, 70))] }),
    pnniSwitch('spur'),
  ];
  const call = (vci, target, traffic) => ({
    kind: 'soft-pvc',
    from: at(4, 0, vci),
    to: [{ address: target.ports[3].softPvcAddress, vpi: 0, vci }],
    traffic,
  });
  const large = { category: 'cbr', pcr: 60_000 };
  const circuits = [
    call(50, c, large),
    call(51, c, large),
    call(52, spur, UBR),
    join(at(5, 0, 70), at(1, 1, 71)),
  ];
  return {
    devices: [
      pnniSwitch('a', { ...slow, circuits, pnni: { ports: { 2: { weight: 20_000 } } } }),
      pnniSwitch('b', {
        circuits: [join(at(1, 1, 71), at(2, 1, 71)), join(at(5, 0, 80), at(6, 0, 80))],
      }),
      c,
      pnniSwitch('d', { ports: { 1: { medium: 'ds3' } } }),
      spur,
    ],
    trunks: [
      trunk('a', 1, 'b', 1),
      trunk('b', 2, 'c', 1),
      trunk('a', 2, 'd', 1),
      trunk('d', 2, 'c', 2),
      trunk('c', 3, 'spur', 1),
    ],
  };
}

test('as many soft PVCs are said to reroute as do when the trunk is cut', async () => {
  const { lab, clock, outcomes, trunkId } = await start(ring());
  const said = await outcomes(`trunkId=${trunkId('b', 'c')}`);
  expect([said[50], said[51]].sort()).toEqual(['reroutes', 'stranded']);
  expect(said).toMatchObject({ 52: 'reroutes', 70: 'movable' });
  expect(said).not.toHaveProperty('80');

  lab.trunk('b', 'c').cut();
  clock.advance(1000);
  expect(lab.calls()).toHaveLength(2);
});

test('a spur strands what is on it, and a switch also what ends on it', async () => {
  const { outcomes, trunkId, nodeId, get } = await start(ring());
  expect(await outcomes(`trunkId=${trunkId('c', 'spur')}`)).toEqual({ 52: 'stranded' });
  expect(await outcomes(`trunkId=${trunkId('a', 'd')}`)).toEqual({});
  expect(await outcomes(`nodeId=${nodeId('b')}`)).toMatchObject({
    52: 'reroutes',
    70: 'movable',
    80: 'stranded',
  });
  expect((await get('/impact/weak-points')).items).toMatchObject([
    { kind: 'node', name: 'c', cutsOff: ['spur'] },
    { kind: 'trunk', id: trunkId('c', 'spur'), cutsOff: ['spur'] },
  ]);
});

test('a call to a switch that is not managed is found by its address, and reroutes only by PNNI', async () => {
  const c = pnniSwitch('c');
  const to = [{ address: c.ports[3].softPvcAddress, vpi: 0, vci: 50 }];
  const circuits = [{ kind: 'soft-pvc', from: at(4, 0, 50), to, traffic: UBR }];
  const { api, lab, clock, outcomes, trunkId, deviceId, get } = await start({
    devices: [
      pnniSwitch('a', { circuits, linkCounters: false }),
      ...['b', 'd'].map((name) => pnniSwitch(name, { linkCounters: false })),
      c,
      xylanSwitch('x'),
    ],
    trunks: [
      trunk('a', 1, 'b', 1),
      trunk('b', 2, 'c', 1),
      trunk('b', 3, 'd', 1),
      trunk('d', 2, 'c', 2),
      trunk('a', 2, 'x', 301),
      trunk('x', 302, 'd', 3),
    ],
  });
  const [ab, bc, bd] = ['ab', 'bc', 'bd'].map(([one, other]) => `trunkId=${trunkId(one, other)}`);
  const stranded = { outcome: 'stranded', reason: expect.stringContaining('static routes') };
  expect((await get(`/impact/connections?${ab}`)).items).toMatchObject([stranded]);

  expect((await api('DELETE', `/devices/${deviceId('c')}`)).status).toBe(200);
  expect((await get(`/impact/connections?${bc}`)).items).toMatchObject([
    { outcome: 'reroutes', reason: 'By way of b, d.', predicted: true },
  ]);
  expect(await outcomes(ab)).toEqual({ 50: 'stranded' });
  expect(await outcomes(bd)).toEqual({});

  const callsWithout = (...ends) => {
    lab.trunk(...ends).cut();
    clock.advance(1000);
    return lab.calls().length;
  };
  expect([callsWithout('b', 'c'), callsWithout('a', 'b')]).toEqual([1, 0]);
});

test('customers are summed up, with the PVCs to move and the ports to silence', async () => {
  const { api, get, trunkId, deviceId } = await start(ring());
  const [pvc] = (await get('/connections?kind=pvc')).items;
  await api('PATCH', `/connections/${pvc.id}`, { name: 'Signals', customer: 'Railway' });
  const query = `trunkId=${trunkId('a', 'b')}`;

  expect((await get(`/impact/customers?${query}`)).items).toEqual([
    { customer: '', stranded: 1, movable: 0, reroutes: 2 },
    { customer: 'Railway', stranded: 0, movable: 1, reroutes: 0 },
  ]);
  const { movableIds, ports } = await get(`/impact?${query}`);
  expect(movableIds).toEqual([pvc.id]);
  expect(ports).toEqual(
    expect.arrayContaining(
      ['a', 'b'].map((name) => ({ deviceId: deviceId(name), portName: 'ATM1/1' })),
    ),
  );
  expect((await get(`/impact/connections?${query}&q=railway`)).total).toBe(1);
  expect((await api('GET', '/impact')).status).toBe(422);
});

test('a PVC can be moved only where a reroute can take it', async () => {
  const { api, get, trunkId, deviceId } = await start(ring());
  const avoid = { trunkId: trunkId('a', 'b') };
  const [{ id }] = (await get('/connections?kind=pvc')).items;
  async function verdicts() {
    const { items } = await get(`/impact/connections?trunkId=${avoid.trunkId}`);
    const { outcome, reason } = items.find(({ connection }) => connection.id === id);
    const { status } = await api('POST', `/connections/${id}/reroute?dryRun=true`, { avoid });
    return [status, outcome, reason];
  }
  expect(await verdicts()).toEqual([200, 'movable', 'By way of d.']);

  for (const name of ['d', 'c']) {
    await api('PATCH', `/devices/${deviceId(name)}`, { snmp: { writeCommunity: null } });
    const why = expect.stringContaining(`${name} is read-only`);
    expect(await verdicts()).toEqual([422, 'stranded', why]);
  }
});

test('a PVC that ends in a device cannot leave it by another port', async () => {
  const end = (vci) => ({ kind: 'terminated', from: at(1, 0, vci), traffic: UBR });
  const { get, trunkId } = await start({
    devices: [
      atmSwitch('a', { circuits: [end(70)] }),
      atmSwitch('b', { circuits: [join(at(1, 0, 70), at(2, 0, 71))] }),
      atmSwitch('c', { circuits: [join(at(1, 0, 71), at(5, 0, 72))] }),
    ],
    trunks: [trunk('a', 1, 'b', 1), trunk('b', 2, 'c', 1), trunk('a', 2, 'c', 2)],
  });
  expect((await get(`/impact/connections?trunkId=${trunkId('b', 'c')}`)).items).toMatchObject([
    { connection: { kind: 'pvc' }, outcome: 'stranded' },
  ]);
});

test('the lists of one subject share an assessment, until a connection changes', async () => {
  const { api, get, trunkId, console: running } = await start(ring());
  const query = `trunkId=${trunkId('a', 'b')}`;
  const customers = async () =>
    (await get(`/impact/customers?${query}`)).items.map(({ customer }) => customer);
  const [pvc] = (await get('/connections?kind=pvc')).items;

  await get(`/impact?${query}`);
  const reads = vi.spyOn(running.context.db, 'selectFrom');
  expect(await customers()).toEqual(['']);
  expect(reads).not.toHaveBeenCalledWith('connection_links');

  await api('PATCH', `/connections/${pvc.id}`, { customer: 'Railway' });
  reads.mockClear();
  expect(await customers()).toEqual(['', 'Railway']);
  expect(reads).toHaveBeenCalledWith('connection_links');
});

test('the channels inside a path share its fate', async () => {
  const { outcomes, trunkId } = await start({
    devices: [
      atmSwitch('a', { circuits: [join(at(3, 0, 40), at(1, 5, 77))] }),
      atmSwitch('b', { circuits: [join(at(1, 5), at(2, 5))] }),
      atmSwitch('c', { circuits: [join(at(1, 5), at(2, 5))] }),
      atmSwitch('d', { circuits: [join(at(1, 5, 77), at(3, 0, 43))] }),
    ],
    trunks: [trunk('a', 1, 'b', 1), trunk('b', 2, 'c', 1), trunk('c', 2, 'd', 1)],
  });
  expect(await outcomes(`trunkId=${trunkId('b', 'c')}`)).toEqual({
    5: 'stranded',
    40: 'stranded',
    43: 'stranded',
  });
});

/** a ═══ b ═══ c ═══ d, with a tunnel from a to d in path 5, and from a to e over a carrier. */
test('a tunnel fails with all that carries it, and may be the only way itself', async () => {
  const tunnels = (...ports) => ({
    circuits: ports.map((port) => ({ kind: 'terminated', from: at(port, 5), traffic: UBR })),
    atm2: { tunnels: ports.map((ifIndex) => ({ ifIndex, vpi: 5 })) },
  });
  const through = { circuits: [join(at(1, 5), at(2, 5))] };
  const { api, get, nodeId, trunkId, deviceId, console } = await start({
    devices: [
      atmSwitch('a', tunnels(1, 2)),
      atmSwitch('b', through),
      atmSwitch('c', through),
      atmSwitch('d', tunnels(1)),
      atmSwitch('e', tunnels(1)),
    ],
    trunks: [trunk('a', 1, 'b', 1), trunk('b', 2, 'c', 1), trunk('c', 2, 'd', 1)],
  });
  const end = async (name, port) => {
    const { items } = await get(`/devices/${deviceId(name)}/ports`);
    return { nodeId: nodeId(name), portKey: items.find((one) => one.name === port).key };
  };
  const draw = async (port, far) => {
    const ends = { from: await end('a', port), to: await end(far, 'ATM1/1.5') };
    return (await api('POST', '/topology/trunks', ends)).body.id;
  };
  const carried = await draw('ATM1/1.5', 'd');
  const leased = await draw('ATM1/2.5', 'e');

  for (const query of [`trunkId=${trunkId('b', 'c')}`, `nodeId=${nodeId('b')}`]) {
    const { ports } = await get(`/impact?${query}`);
    expect(ports).toContainEqual({ deviceId: deviceId('d'), portName: 'ATM1/1.5' });
    expect(ports).not.toContainEqual({ deviceId: deviceId('e'), portName: 'ATM1/1.5' });
  }
  for (const avoided of [trunkId('b', 'c'), nodeId('b')])
    expect(await withTunnels(console.context, [avoided])).toEqual([avoided, carried]);
  const { items } = await get('/impact/weak-points');
  expect(Object.fromEntries(items.map(({ id, cutsOff }) => [id, cutsOff.join()]))).toEqual({
    [leased]: 'e',
    [trunkId('a', 'b')]: 'a,e',
    [trunkId('b', 'c')]: 'c,d',
    [trunkId('c', 'd')]: 'd',
    [nodeId('a')]: 'e',
    [nodeId('b')]: expect.stringMatching(/^(a,e|c,d)$/),
    [nodeId('c')]: 'd',
  });
});

test('a circuit is idle only if it was counted for that long, and carried nothing', async () => {
  const circuits = (vci) => [join(at(1, 0, vci), at(2, 0, vci))];
  const { api, clock, poll, get, deviceId } = await start({
    devices: [
      atmSwitch('busy', { circuits: circuits(40) }),
      atmSwitch('idle', { circuits: circuits(41), idleShare: 1 }),
      atmSwitch('old', { circuits: circuits(42), idleShare: 1, edition: 'rfc1695' }),
    ],
  });
  for (const ms of [300_000, 3 * DAY_MS, 300_000]) {
    clock.advance(ms);
    await poll();
  }
  const listed = async (query) =>
    (await get(`/impact/idle?${query}`)).items.map(({ connection }) => connection.from.deviceName);

  expect(await listed('days=0')).toEqual(['idle']);
  expect(await listed('days=3')).toEqual(['idle']);
  expect(await listed('days=4')).toEqual([]);
  expect(await listed('counted=false')).toEqual(['old']);

  // A new circuit in its place has not been idle for longer than it has been there.
  const [{ id }] = (await get(`/connections?deviceId=${deviceId('idle')}`)).items;
  await api('DELETE', `/connections/${id}`);
  const [from, to] = [1, 2].map((port) => ({ deviceId: deviceId('idle'), ...at(port, 0, 41) }));
  await api('POST', '/connections', { kind: 'cross-connect', level: 'vc', from, to, traffic: UBR });
  for (const ms of [300_000, 300_000]) {
    clock.advance(ms);
    await poll('idle');
  }
  expect(await listed('days=0')).toEqual(['idle']);
  expect(await listed('days=3')).toEqual([]);
});

test('the single points of failure are those that a search without each one finds', () => {
  const node = fc.nat(6).map(String);
  const graph = fc.array(fc.tuple(node, node), { maxLength: 10 });

  function pieces(ids, pairs) {
    const roots = new Map(ids.map((id) => [id, id]));
    const rootOf = (id) => (roots.get(id) === id ? id : rootOf(roots.get(id)));
    for (const [a, b] of pairs) roots.set(rootOf(a), rootOf(b));
    return new Set(ids.map(rootOf)).size;
  }

  fc.assert(
    fc.property(graph, (pairs) => {
      const ids = [...new Set(pairs.flat())];
      const links = pairs.map(([a, b], n) => ({
        id: `t${n}`,
        from: { nodeId: a },
        to: { nodeId: b },
      }));
      const whole = pieces(ids, pairs);
      const others = (id) =>
        pieces(
          ids.filter((one) => one !== id),
          pairs.filter((pair) => !pair.includes(id)),
        );
      const expected = [
        ...links.filter((_, n) => pieces(ids, pairs.toSpliced(n, 1)) > whole).map(({ id }) => id),
        ...ids.filter((id) => others(id) > whole),
      ];
      const found = weakPointsOf({ nodes: ids.map((id) => ({ id, name: id })), links });
      expect(found.map(({ id }) => id).sort()).toEqual(expected.sort());
    }),
    { seed: 5, numRuns: 300 },
  );
});
