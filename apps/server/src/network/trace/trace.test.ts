import {
  atmSwitch,
  manualClock,
  pnniSwitch,
  randomNetwork,
  trunk,
  xylanSwitch,
} from '@atm-console/lab';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startHarness } from '../../testing';

const UBR = { category: 'ubr', pcr: 1000 };
const at = (ifIndex, vpi, vci) => ({ ifIndex, vpi, vci });
const join = (from, ...to) => ({ kind: 'cross-connect', from, to, traffic: UBR });
const instanceOf = (portKey, { vpi, vci }) =>
  [portKey, vpi, vci].filter((arc) => arc !== undefined).join('.');

async function start(network) {
  const clock = manualClock();
  const harness = await startHarness({ network, clock });
  onTestFinished(() => harness.close());
  const { api, lab, deviceId } = harness;

  /** Xylan's ports go by slot and port. */
  function portKey(name, ifIndex) {
    const device = lab.device(name);
    const { slot, port } = device.ports.find((one) => one.ifIndex === ifIndex);
    return device.spec.kind === 'xylan-switch' ? `${slot}.${port}` : String(ifIndex);
  }
  const linkOf = (name, link) => instanceOf(portKey(name, link.ifIndex), link);

  return {
    ...harness,
    /** Lets calls be made again, and reads every device. */
    async settle() {
      clock.advance(1000);
      await harness.poll();
    },
    trace: async (name, link) =>
      (await api('GET', `/trace?deviceId=${deviceId(name)}&link=${linkOf(name, link)}`)).body,
    truth: (hops) =>
      hops.map(
        (hop) => `${hop.device} ${linkOf(hop.device, hop.in)} ${linkOf(hop.device, hop.out)}`,
      ),
  };
}

const nodesOf = ({ steps }) => steps.filter(({ type }) => type === 'node');
const spotName = (spot) => (spot ? instanceOf(spot.portKey, spot) : '-');
const hopsOf = (path) =>
  nodesOf(path).map(({ name, entry, exit }) => `${name} ${spotName(entry)} ${spotName(exit)}`);

describe.each([1, 2, 3])('in random network %i', (seed) => {
  test('a trace from any link of a PVC or of a call equals its true path', async () => {
    const network = randomNetwork(seed, { switches: 6, others: 3, pvcs: 5, softPvcs: 6 });
    const { lab, trace, truth } = await start(network);

    expect(network.pvcs).toHaveLength(5);
    for (const { hops } of network.pvcs) {
      for (const hop of hops) {
        const { paths } = await trace(hop.device, hop.in);
        expect(paths.map(hopsOf)).toEqual([truth(hops)]);
        expect(paths[0]).toMatchObject({ brokenAt: null, complete: true });
      }
    }

    expect(lab.calls().length).toBeGreaterThan(0);
    for (const { hops } of lab.calls()) {
      const [path] = (await trace(hops[0].device, hops[0].in)).paths;
      const [traced, real] = [hopsOf(path), truth(hops)];
      const showsLegs = ({ device }) => lab.device(device).spec.linkCounters;
      if (hops.every(showsLegs)) {
        expect(traced).toEqual(real);
        expect(path.steps.map(({ basis }) => basis)).not.toContain('predicted');
        const middle = hops[hops.length >> 1];
        expect((await trace(middle.device, middle.in)).paths.map(hopsOf)).toEqual([real]);
      }
      // What is called observed is true, whatever had to be predicted around it.
      for (const { name, entry, exit } of nodesOf(path)) {
        const seen = [entry, exit].filter((spot) => spot?.vpi !== undefined).map(spotName);
        const links = real.find((hop) => hop.startsWith(`${name} `))?.split(' ') ?? [];
        expect(links).toEqual(expect.arrayContaining(seen));
      }
      expect(path).toMatchObject({ brokenAt: null, complete: true });
    }
  });
});

/** 3 ─ a 1 ═══ 1 b 2 ═══ 1 c ─ 3 */
const line = (a, b, c, options = {}) => ({
  devices: [
    atmSwitch('a', { circuits: a }),
    atmSwitch('b', { circuits: b, ...options }),
    atmSwitch('c', { circuits: c }),
  ],
  trunks: [trunk('a', 1, 'b', 1), trunk('b', 2, 'c', 1)],
});
const CHAIN = [
  [join(at(3, 0, 40), at(1, 1, 41))],
  [join(at(1, 1, 41), at(2, 2, 42))],
  [join(at(1, 2, 42), at(3, 0, 43))],
];

test('a cut trunk is the broken step, not the links that are down because of it', async () => {
  const { lab, settle, trace } = await start(line(...CHAIN));
  lab.trunk('b', 'c').cut();
  await settle();
  const [{ steps, brokenAt }] = (await trace('a', at(3, 0, 40))).paths;
  expect(brokenAt).toBe(3);
  expect(steps.map(({ state }) => state)).toEqual(['up', 'up', 'down', 'down', 'down']);
});

test.each([
  ['is missing', [], 'Cells arrive on ATM1/1 1/41, but the device has no such link.'],
  ['is taken down', [{ ...CHAIN[1][0], down: true }], 'ATM1/1 1/41 has been taken down.'],
])('a hop that %s is pointed at', async (_, middle, problem) => {
  const { trace } = await start(line(CHAIN[0], middle, CHAIN[2]));
  const [{ steps, brokenAt }] = (await trace('a', at(3, 0, 40))).paths;
  expect(steps[brokenAt]).toMatchObject({ name: 'b', problem });
});

test('a device that does not answer is marked stale', async () => {
  const { lab, poll, trace } = await start(line(...CHAIN));
  lab.device('b').silent = true;
  await poll('b');
  const [path] = (await trace('a', at(3, 0, 40))).paths;
  expect(nodesOf(path).map(({ stale }) => stale)).toEqual([false, true, false]);
});

test('a channel is followed through a VP tunnel, and the tunnel ends where its channels start', async () => {
  const { trace } = await start(
    line(
      [join(at(3, 0, 40), at(1, 5, 77))],
      [join(at(1, 5), at(2, 9))],
      [join(at(1, 9, 77), at(3, 0, 43))],
    ),
  );
  const [channel] = (await trace('a', at(3, 0, 40))).paths;
  expect(hopsOf(channel)).toEqual(['a 3.0.40 1.5.77', 'b 1.5.77 2.9.77', 'c 1.9.77 3.0.43']);
  expect(nodesOf(channel).map(({ inTunnel }) => inTunnel)).toEqual([false, true, false]);

  const [tunnel] = (await trace('b', at(1, 5))).paths;
  expect(nodesOf(tunnel).map(({ joint }) => joint)).toEqual([
    'tunnel-end',
    'cross-connect',
    'tunnel-end',
  ]);
  expect([channel.brokenAt, tunnel.brokenAt]).toEqual([null, null]);
});

test('a loop is found, and ends the trace', async () => {
  const ring = (name) => atmSwitch(name, { circuits: [join(at(1, 1, 50), at(2, 1, 50))] });
  const { trace } = await start({
    devices: ['a', 'b', 'c'].map(ring),
    trunks: [trunk('a', 2, 'b', 1), trunk('b', 2, 'c', 1), trunk('c', 2, 'a', 1)],
  });
  const [path] = (await trace('a', at(1, 1, 50))).paths;
  expect(nodesOf(path).map(({ name }) => name)).toEqual(['a', 'b', 'c', 'a']);
  expect(path.steps[path.brokenAt].joint).toBe('loop');
});

test('a multipoint circuit has a path for each leaf, and a leaf only its own', async () => {
  const { trace } = await start({
    devices: [
      atmSwitch('a', { circuits: [join(at(3, 0, 40), at(1, 1, 41), at(4, 0, 44))] }),
      xylanSwitch('x', { circuits: [join(at(301, 1, 41), at(302, 0, 45), at(303, 0, 46))] }),
    ],
    trunks: [trunk('a', 1, 'x', 301)],
  });
  expect((await trace('a', at(3, 0, 40))).paths.map(hopsOf)).toEqual([
    ['a 3.0.40 1.1.41', 'x 3.1.1.41 3.2.0.45'],
    ['a 3.0.40 1.1.41', 'x 3.1.1.41 3.3.0.46'],
    ['a 3.0.40 4.0.44'],
  ]);
  expect((await trace('x', at(303, 0, 46))).paths.map(hopsOf)).toEqual([
    ['x 3.3.0.46 3.1.1.41', 'a 1.1.41 3.0.40'],
  ]);
});

describe('a soft PVC', () => {
  /** From a to d by way of b, or at a higher weight by way of c. */
  function diamond(options) {
    const d = pnniSwitch('d', options);
    const to = [{ address: d.ports[3].softPvcAddress, vpi: 0, vci: 60 }];
    const circuits = [{ kind: 'soft-pvc', from: at(4, 0, 50), to, traffic: UBR }];
    const a = pnniSwitch('a', { ...options, circuits, pnni: { ports: { 2: { weight: 9000 } } } });
    return {
      devices: [a, pnniSwitch('b', options), pnniSwitch('c', options), d],
      trunks: [
        trunk('a', 1, 'b', 1),
        trunk('b', 2, 'd', 1),
        trunk('a', 2, 'c', 1),
        trunk('c', 2, 'd', 2),
      ],
    };
  }
  const way = (path) => nodesOf(path).map(({ name, basis }) => `${name} ${basis}`);

  test('is observed on its new path after a cut, and is broken at a trunk once it has none', async () => {
    const { lab, settle, trace } = await start(diamond({}));
    const path = async () => (await trace('a', at(4, 0, 50))).paths[0];
    expect(way(await path())).toEqual(['a observed', 'b observed', 'd observed']);
    lab.trunk('b', 'd').cut();
    await settle();
    expect(way(await path())).toEqual(['a observed', 'c observed', 'd observed']);

    lab.trunk('c', 'd').cut();
    await settle();
    const { steps, brokenAt } = await path();
    expect(steps[0].problem).toContain('released with cause');
    expect(steps[brokenAt]).toMatchObject({ type: 'trunk', state: 'down', basis: 'predicted' });
  });

  test('over switches that do not show their legs is predicted, from either end', async () => {
    const { trace } = await start(diamond({ linkCounters: false }));
    const [[forth], [back]] = [
      (await trace('a', at(4, 0, 50))).paths,
      (await trace('d', at(4, 0, 60))).paths,
    ];
    expect(way(forth)).toEqual(['a observed', 'b predicted', 'd observed']);
    expect(hopsOf(forth)).toEqual(['a 4.0.50 1', 'b 1 2', 'd 1 4.0.60']);
    expect(hopsOf(back)).toEqual(['d 4.0.60 1', 'b 2 1', 'a 1 4.0.50']);
  });
});

test('a request that names nothing, or what is not there, is refused', async () => {
  const { api, deviceId } = await start({ devices: [atmSwitch('a')] });
  const statusOf = async (query) => (await api('GET', `/trace?${query}`)).status;
  const queries = ['', 'connectionId=none', `deviceId=${deviceId('a')}&link=1.2.3`];
  expect(await Promise.all(queries.map(statusOf))).toEqual([422, 404, 404]);
});
