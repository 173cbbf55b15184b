import { manualClock, pnniSwitch, randomNetwork, trunk } from '@atm-console/lab';
import { afterEach, describe, expect, test } from 'vitest';
import { startHarness, type Harness } from '../../testing';
import { topologyOf, trunksOf } from './graph.fixture';

let harness: Harness;
afterEach(() => harness.close());

const start = async (network, addDevices = true) => {
  harness = await startHarness({ network, addDevices, clock: manualClock() });
};
async function add(name) {
  const { host, port, snmp } = harness.lab.device(name);
  const { body } = await harness.api('POST', '/devices', { name, host, port, snmp });
  const poll = () => harness.api('POST', `/devices/${body.id}/poll`);
  await poll();
  return poll;
}
/** Without the wait for a silent agent's time-outs. */
const silence = async (name) => {
  harness.lab.device(name).silent = true;
  const snmp = { version: harness.lab.device(name).snmp.version, timeoutMs: 100, retries: 0 };
  expect((await harness.api('PATCH', `/devices/${harness.deviceId(name)}`, { snmp })).status).toBe(
    200,
  );
  await harness.poll(name);
};

const line = (ends, state) => `${ends.sort().join(' - ')}: ${state}`;
const trueWiring = () =>
  harness.lab
    .wiring()
    .map(({ a, b, up }) =>
      line(
        [a, b].map((end) => `${end.device} ${end.ifIndex}`),
        up ? 'up' : 'down',
      ),
    )
    .sort();
async function shownWiring() {
  const { nodes, links } = await topologyOf(harness);
  const endOf = (end) => `${nodes.find(({ id }) => id === end.nodeId).name} ${end.ifIndex}`;
  return links.map(({ from, to, state }) => line([endOf(from), endOf(to)], state)).sort();
}

describe('on seeded random networks', () => {
  test.each([1, 2, 3])(
    'the graph is the true wiring through cuts, stale maps and silence (seed %i)',
    async (seed) => {
      await start(randomNetwork(seed, { switches: 7, groups: 1 + (seed % 3), others: 2 }));
      const { lab } = harness;
      expect(await shownWiring()).toEqual(trueWiring());
      const { nodes, links, logicalLinks } = await topologyOf(harness);
      expect(nodes.map(({ name, pnniNodeId }) => [name, pnniNodeId]).sort()).toEqual(
        lab.devices.map(({ name, pnniNodeId }) => [name, pnniNodeId ?? null]).sort(),
      );
      expect(logicalLinks).toEqual([]);

      // One end of a cut trunk, and a bystander, go on showing the map as it was.
      const inPnni = lab.wiring().flatMap(({ pnni }, index) => (pnni ? [index] : []));
      const [first, second] = [seed, seed + 2].map((turn) => inPnni[turn % inPnni.length]);
      const stale = [lab.wiring()[first].a.device, `s${seed}`];
      stale.forEach((name) => lab.device(name).setPnniFaults({ staleMap: true }));
      lab.trunks[first].cut();
      await harness.poll();
      expect(await shownWiring()).toEqual(trueWiring());

      // A silent switch's last word is that its trunk is up. Its neighbour knows better.
      const quiet = lab.wiring()[second].b.device;
      await silence(quiet);
      lab.trunks[second].cut();
      await Promise.all(
        lab.devices.filter(({ name }) => name !== quiet).map(({ name }) => harness.poll(name)),
      );
      expect(await shownWiring()).toEqual(trueWiring());
      expect((await topologyOf(harness)).links.map(({ id }) => id).sort()).toEqual(
        links.map(({ id }) => id).sort(),
      );
    },
  );
});

const noIlmi = { ports: Object.fromEntries([1, 2, 3, 4].map((port) => [port, { ilmi: false }])) };

describe('what one switch can see', () => {
  const network = (options = {}) => ({
    devices: [
      pnniSwitch('a', { group: 1, priority: 100, ...options }),
      pnniSwitch('b', { group: 1 }),
      pnniSwitch('c', { group: 1, pnni: { ports: { 2: { weight: { cbr: 77 } } } } }),
      pnniSwitch('d', { group: 2, priority: 100 }),
    ],
    trunks: [
      trunk('a', 1, 'b', 1),
      trunk('b', 2, 'c', 2),
      trunk('b', 3, 'c', 3),
      trunk('c', 1, 'd', 1),
    ],
  });
  const idOf = (name) => harness.lab.device(name).pnniNodeId;

  test('its map gives its whole peer group, and another group only as an uplink', async () => {
    await start(network(), false);
    const poll = await add('a');
    const { nodes, links, peerGroups, logicalLinks } = await topologyOf(harness);
    const [a, b, c] = ['a', 'b', 'c'].map((name) =>
      nodes.find((node) => node.pnniNodeId === idOf(name)),
    );
    expect(nodes).toHaveLength(3);
    expect([a, b, c]).toMatchObject([
      { name: 'a', leader: true, border: false },
      { deviceId: null, managementAddress: harness.lab.device('b').host, leader: false },
      { deviceId: null, managementAddress: null, border: true, peerGroupId: a.peerGroupId },
    ]);
    expect(links.map(({ state }) => state)).toEqual(['up', 'up', 'up']);
    const weights = links
      .flatMap(({ from, to }) => [from, to])
      .filter(({ nodeId }) => nodeId === c.id);
    expect(weights.map(({ metrics }) => metrics.cbr.weight).sort()).toEqual([5040, 77]);
    // What an OC-3c carries, none of it booked.
    expect(weights[0].metrics.rtVbr).toEqual({
      weight: 5040,
      maxCellRate: 353_207,
      availableCellRate: 353_207,
    });

    const [top, own, other] = peerGroups;
    expect(peerGroups).toMatchObject([
      { level: 64, parentId: null },
      { level: 72, parentId: top.id, id: a.peerGroupId },
      { level: 72, parentId: top.id },
    ]);
    expect(own.logicalNodeId).not.toBeNull();
    expect(logicalLinks).toMatchObject([{ from: c.id, to: other.id }]);

    harness.lab.trunks[1].cut();
    await poll();
    expect((await topologyOf(harness)).links.filter(({ state }) => state === 'down')).toMatchObject(
      [{ vanished: true }],
    );

    await add('c');
    const later = await topologyOf(harness);
    expect(later.nodes.find(({ name }) => name === 'c').id).toBe(c.id);
    expect(later.links.map(({ id }) => id)).toEqual(
      expect.arrayContaining(links.map(({ id }) => id)),
    );
    expect(later.links).toHaveLength(4);
    expect(later.nodes.find((node) => node.pnniNodeId === idOf('d')).peerGroupId).toBe(other.id);
    expect(later.logicalLinks).toEqual([]);
  });

  test('link tables alone give every trunk, with its hello state and weight', async () => {
    const devices = ['a', 'b', 'c'].map((name) =>
      pnniSwitch(name, { ...noIlmi, pnni: { map: false } }),
    );
    await start({ devices, trunks: network().trunks.slice(0, 3) });
    expect(await trunksOf(harness)).toEqual([
      'a ATM1/1 - b ATM1/1: up (pnni)',
      'b ATM1/2 - c ATM1/2: up (pnni)',
      'b ATM1/3 - c ATM1/3: up (pnni)',
    ]);
    expect((await topologyOf(harness)).links[0].from).toMatchObject({
      helloState: 'twoWayInside',
      metrics: { cbr: { weight: 5040, maxCellRate: null } },
    });

    harness.lab.device('a').setPnniFaults({ deafPorts: [1] });
    await harness.poll();
    await silence('b');
    await silence('c');
    expect(await trunksOf(harness)).toEqual([
      'a ATM1/1 - b ATM1/1: down (pnni)',
      'b ATM1/2 - c ATM1/2: unknown (pnni)',
      'b ATM1/3 - c ATM1/3: unknown (pnni)',
    ]);
  });

  test('a map or a metrics table that can no longer be read gives no available rate', async () => {
    const devices = [pnniSwitch('a'), pnniSwitch('b', { pnni: { map: false } })];
    await start({ devices, trunks: [trunk('a', 1, 'b', 1)] });
    async function shown() {
      const [{ state, from, to }] = (await topologyOf(harness)).links;
      return [state, ...[from, to].map(({ metrics }) => metrics.cbr.availableCellRate)];
    }
    const { quirks } = harness.lab.device('a');

    quirks.stall = { table: 'pnniMetricsTable', afterRows: 1, reply: 'empty' };
    await harness.poll('a');
    expect(await shown()).toEqual(['up', null, null]);
    quirks.stall = undefined;
    await harness.poll('a');
    expect(await shown()).toEqual(['up', 353_207, 353_207]);
    quirks.stall = { table: 'pnniMapTable', afterRows: 1, reply: 'empty' };
    await harness.poll('a');
    expect(await shown()).toEqual(['up', null, null]);
  });

  test('a third switch’s map speaks for two that are silent', async () => {
    await start(network());
    await silence('b');
    await silence('c');
    harness.lab.trunks[1].cut();
    await harness.poll('a');
    expect(await shownWiring()).toEqual(trueWiring());
  });

  test('two switches with one node ID stay two nodes, each with its own trunks', async () => {
    await start(network());
    harness.lab.device('a').setPnniFaults({ nodeId: idOf('c') });
    await harness.poll();
    const withoutState = (lines) => lines.map((text) => text.split(':')[0]);
    expect(withoutState(await shownWiring())).toEqual(withoutState(trueWiring()));
    expect((await topologyOf(harness)).nodes).toHaveLength(4);
  });
});

test('no PVC is laid over tunnels that share a port, since their VPIs are unknown', async () => {
  const devices = ['a', 'b'].map((name) => pnniSwitch(name, { portCount: 4 }));
  await start({ devices, trunks: [trunk('a', 1, 'b', 1), trunk('a', 2, 'b', 2)] }, false);
  for (const device of harness.lab.devices)
    device.quirks.overrides = { pnniLinkIfIndex: { type: 'Integer', value: 1 } };
  await add('a');
  await add('b');

  const { links } = await topologyOf(harness);
  const tunnels = links.filter(({ kind }) => kind === 'tunnel');
  expect(tunnels).toHaveLength(2);
  const [from, to] = [tunnels[0].from, tunnels[0].to].map(({ deviceId }) => deviceId);
  const query = `from=${from}&to=${to}&level=vc&category=ubr`;
  const { paths } = (await harness.api('GET', `/connections/paths?${query}`)).body;
  expect(paths.flatMap(({ trunks }) => trunks.map(({ exit }) => exit.portName))).not.toContain(
    'ATM1/1',
  );
});
