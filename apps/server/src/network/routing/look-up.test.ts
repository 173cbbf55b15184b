import {
  atmSwitch,
  idslShelf,
  manualClock,
  pnniSwitch,
  randomNetwork,
  trunk,
} from '@atm-console/lab';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startHarness } from '../../testing';
import { reachabilityOf } from './reachability';

const address = (start: string) => start.padEnd(40, '0');
const stops = ({ hops }) => hops.map(({ from, to }) => `${from.name} ${from.portName} ${to.name}`);

async function lookUpIn(harness, device, called, traffic = '') {
  const query = `deviceId=${harness.deviceId(device)}&address=${called}&${traffic}`;
  return (await harness.api('GET', `/routing/look-up?${query}`)).body;
}

// shelf - a - b = c - d, where a and b are one peer group, and c and d another.
describe('in a network of two peer groups and a shelf', () => {
  const routes = [
    { prefix: '3908', bits: 13, ifIndex: 8 },
    { prefix: '390a', bits: 15, ifIndex: 7 },
  ];
  const devices = [
    pnniSwitch('a', {
      group: 1,
      portCount: 4,
      pnni: { routes: [{ prefix: '45', bits: 8, ifIndex: 3 }] },
    }),
    pnniSwitch('b', {
      group: 1,
      portCount: 4,
      priority: 10,
      pnni: { ports: { 2: { weight: { cbr: 9000 } } } },
    }),
    pnniSwitch('c', { group: 2, portCount: 8, priority: 10, pnni: { routes } }),
    pnniSwitch('d', { group: 2, portCount: 4, pnni: { map: false } }),
    atmSwitch('old', { portCount: 4, edition: 'rfc1695' }),
    idslShelf('shelf', {
      lineCount: 1,
      iisp: {
        routes: [
          { prefix: '', bits: 0, ifIndex: 201 },
          { prefix: '3980', bits: 9 },
          { prefix: '3908', bits: 16, disabled: true },
        ],
      },
    }),
  ];
  const trunks = [
    trunk('a', 1, 'b', 1),
    trunk('b', 2, 'c', 1),
    trunk('b', 3, 'c', 2),
    trunk('c', 3, 'd', 1),
    trunk('a', 3, 'shelf', 201),
  ];
  const portAddress = (name, ifIndex) =>
    devices.find((device) => device.name === name).ports[ifIndex - 1].softPvcAddress;

  let harness;
  const lookUp = (...question) => lookUpIn(harness, ...question);
  beforeAll(async () => {
    harness = await startHarness({ network: { devices, trunks }, clock: manualClock() });
    return () => harness.close();
  });

  async function during(cause, mend) {
    cause();
    await harness.poll();
    onTestFinished(async () => {
      mend();
      await harness.poll();
    });
  }

  test('a call follows a static route, then PNNI into another group, by its category’s weights', async () => {
    const answer = await lookUp('shelf', portAddress('d', 4), 'category=cbr&rate=1000');

    expect(answer).toMatchObject({
      outcome: 'arrives',
      destination: { name: 'd', portName: 'ATM1/4' },
      stale: false,
    });
    expect(stops(answer)).toEqual(['shelf ATM2/1 a', 'a ATM1/1 b', 'b ATM1/3 c', 'c ATM1/3 d']);
    expect(answer.hops.map(({ routedBy }) => routedBy)).toEqual(['static', 'pnni', 'pnni', 'pnni']);
  });

  test.each([
    ['3907ff', undefined],
    ['3908', 'ATM2/4'],
    ['390a', 'ATM2/3'],
    ['390bff', 'ATM2/3'],
    ['390c', 'ATM2/4'],
    ['390fff', 'ATM2/4'],
    ['3910', undefined],
  ])('%s… leaves by %s, between prefixes of 13 and 15 bits', async (start, portName) => {
    expect(await lookUp('a', address(start))).toMatchObject(
      portName
        ? { outcome: 'leaves', destination: { name: 'c', portName } }
        : { outcome: 'no-match' },
    );
  });

  test('the competing matches are listed, longest first, and a disabled one does not win', async () => {
    const [shelf] = (await lookUp('shelf', address('3908'))).decisions;
    expect(shelf.matches).toMatchObject([
      { prefix: '39.08/16', verdict: 'inactive' },
      { prefix: '0/0', verdict: 'chosen', leadsTo: 'Out by ATM2/1' },
    ]);
  });

  test('a switch without a map is given that of its peer', async () => {
    const answer = await lookUp('d', portAddress('a', 4));
    expect(answer).toMatchObject({ outcome: 'arrives', destination: { name: 'a' } });
    expect(answer.decisions[0].mapFrom).toBe('c');
  });

  test.each([
    ['a reject route', 'shelf', address('39ff'), 'rejected', '39.8/9'],
    ['routes that point at each other', 'shelf', address('45'), 'loop', 'returns to shelf'],
    ['an address on no port', 'a', address(devices[2].prefix + 'ff'), 'unassigned', 'reaches c'],
    [
      'a switch that does not exist',
      'a',
      address(devices[2].prefix.slice(0, 24) + 'ee'),
      'no-match',
      'no switch there',
    ],
    ['a device without routing tables', 'old', portAddress('a', 4), 'unknown', 'shows no routes'],
  ])('%s is told in words', async (_, from, called, outcome, words) => {
    expect(await lookUp(from, called)).toMatchObject({
      outcome,
      message: expect.stringContaining(words),
    });
  });

  test('a rate that only the way back cannot carry names the port', async () => {
    const traffic = 'category=cbr&rate=1&reverseRate=400000';
    expect(await lookUp('a', portAddress('b', 4), traffic)).toMatchObject({
      outcome: 'no-path',
      message: expect.stringMatching(/b ATM1\/1 has .* free for CBR/),
    });
  });

  test('a switch that is cut off is put down to its trunk, and a dead port is named', async () => {
    const set = (up) => () => {
      harness.lab.device('c').setPortUp(3, up);
      harness.lab.device('b').setPortUp(4, up);
    };
    await during(set(false), set(true));

    expect(await lookUp('a', portAddress('d', 4))).toMatchObject({
      outcome: 'no-path',
      message: expect.stringContaining('c ATM1/3 to d ATM1/1 is down'),
    });
    expect(await lookUp('a', portAddress('b', 4))).toMatchObject({
      outcome: 'no-path',
      message: expect.stringContaining('b ATM1/4, which is down'),
    });
  });

  test('an answer that rests on a silent device says that it is stale', async () => {
    const b = harness.lab.device('b');
    await during(
      () => (b.silent = true),
      () => (b.silent = false),
    );

    const answer = await lookUp('a', portAddress('b', 4));
    expect(answer).toMatchObject({ outcome: 'arrives', stale: true });
    expect(answer.decisions.map(({ stale }) => stale)).toEqual([false, true]);
  });

  test('a switch that hides what it learns goes by its own routes once it has no PNNI trunk', async () => {
    const c = harness.lab.device('c');
    const missingObjects = ['pnniMapAddrAddress', 'pnniMapAddrPrefixLength'];
    const setTrunks = (up) => [1, 2, 3].forEach((port) => c.setPortUp(port, up));
    await during(
      () => {
        c.quirks.missingObjects = missingObjects;
        setTrunks(false);
      },
      () => {
        c.quirks.missingObjects = [];
        setTrunks(true);
      },
    );
    expect(await lookUp('c', address('3908'))).toMatchObject({
      outcome: 'leaves',
      destination: { name: 'c', portName: 'ATM2/4' },
    });
  });

  test('an address that is too short is refused', async () => {
    expect(await lookUp('a', '4700')).toMatchObject({
      status: 422,
      errors: [{ field: 'address' }],
    });
  });
});

test('a local route that belongs to no PNNI node is the device’s own', async () => {
  const values = {
    ...{
      pnniNodeIndex: 0,
      pnniRouteAddrAddress: '47'.padEnd(38, '0'),
      pnniRouteAddrPrefixLength: 8,
    },
    ...{ pnniRouteAddrProto: 'local', pnniRouteAddrAdvertisingNodeId: '00'.repeat(22) },
  };
  const rows = async (table) => (table === 'pnniRouteAddrTable' ? [{ instance: '0', values }] : []);
  expect(await reachabilityOf({ rows })).toMatchObject([{ target: { kind: 'own' } }]);
});

test('on a random network, each predicted path is the one that the lab’s call takes', async () => {
  const network = randomNetwork(11, { switches: 7, groups: 3, others: 0, softPvcs: 10 });
  const clock = manualClock();
  const harness = await startHarness({ network, clock });
  onTestFinished(() => harness.close());
  clock.advance(1000);
  await harness.poll();

  const calls = harness.lab.calls();
  expect(calls.filter(({ hops }) => hops.length > 2).length).toBeGreaterThan(2);
  for (const { called, hops } of calls) {
    const { traffic } = network.devices
      .find(({ name }) => name === hops[0].device)
      .circuits.find(({ from }) =>
        ['ifIndex', 'vpi', 'vci'].every((part) => from[part] === hops[0].in[part]),
      );
    const answer = await lookUpIn(harness, hops[0].device, called, `category=${traffic.category}`);

    expect(answer.outcome).toBe('arrives');
    expect([hops[0].device, ...answer.hops.map(({ to }) => to.name)]).toEqual(
      hops.map(({ device }) => device),
    );
  }
});
