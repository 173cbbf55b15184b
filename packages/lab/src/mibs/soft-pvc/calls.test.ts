import { expect, onTestFinished, test } from 'vitest';
import { atmSwitch, manualClock, pnniSwitch, randomNetwork, startLab, trunk } from '../../index';

const CBR = { category: 'cbr', pcr: 1000 };
const at = (device, ifIndex) => ({ device, ifIndex });

async function run(network) {
  const clock = manualClock();
  const lab = await startLab(network, { clock });
  onTestFinished(() => lab.close());
  const values = (device, table) =>
    lab
      .device(device)
      .rows(table)
      .map((row) => row.values);
  const ways = () => lab.calls().map(({ hops }) => hops.map(({ device }) => device).join(''));
  return { lab, clock, values, ways };
}

/** A triangle with a soft PVC from a to b, whose direct trunk weighs more than the way by c. */
function start({ c = pnniSwitch('c'), from = { ifIndex: 5, vpi: 1, vci: 50 }, svcs = [] } = {}) {
  const b = pnniSwitch('b');
  const to = [{ ...from, address: b.ports[5].softPvcAddress }];
  const circuits = svcs.length > 0 ? [] : [{ kind: 'soft-pvc', from, to, traffic: CBR }];
  const a = pnniSwitch('a', { circuits, pnni: { ports: { 1: { weight: { cbr: 20_000 } } } } });
  const trunks = [trunk('a', 1, 'b', 1), trunk('a', 2, 'c', 1), trunk('c', 2, 'b', 2)];
  return run({ devices: [a, b, c], trunks, svcs });
}

test('a call takes the least weight, and shows on a transit switch as RFC 3606 says', async () => {
  const { lab, values, ways } = await start();
  expect(ways()).toEqual(['acb']);
  const [{ instance }] = lab.device('c').rows('atmSvcVcCrossConnectTable');
  expect(instance).toBe('1000001.1.0.32.2.0.32');
  expect(values('c', 'atmVclTable')).toMatchObject([
    {
      atmVclConnKind: 'svcIncoming',
      atmVclCrossConnectIdentifier: 1_000_001,
      atmVclOperStatus: 'up',
    },
    { atmVclConnKind: 'svcOutgoing', atmVclCrossConnectIdentifier: 1_000_001 },
  ]);
  const parties = values('c', 'atmVclAddrTable').filter(({ ifIndex }) => ifIndex === 1);
  expect(
    Object.fromEntries(parties.map((row) => [row.atmVclAddrType, row.atmVclAddrAddr])),
  ).toEqual({
    callingParty: lab.device('a').ports[4].softPvcAddress,
    calledParty: lab.device('b').ports[5].softPvcAddress,
  });
  expect(values('c', 'atmAddrVclTable')).toHaveLength(4);
  expect(values('c', 'atmSigStatTable').slice(0, 2)).toMatchObject([
    { atmSigDetectSetupAttempts: 1, atmSigInEstabls: 1, atmSigOutEstabls: 0 },
    { atmSigEmitSetupAttempts: 1, atmSigOutEstabls: 1, atmSigInEstabls: 0 },
  ]);
});

test('a cut reroutes a call and leaves nothing of its old way, and a second cut fails it', async () => {
  const { lab, clock, values, ways } = await start();
  lab.trunk('c', 'b').cut();
  clock.advance(200);
  expect(ways()).toEqual(['ab']);
  const tables = [
    'atmVclTable',
    'atmSvcVcCrossConnectTable',
    'atmAddrVclTable',
    'atmTrafficDescrParamTable',
  ];
  expect(tables.flatMap((table) => values('c', table))).toEqual([]);
  expect(values('a', 'atmSigStatTable')[1].atmSigDetectUnavailResrcs).toBe(1);
  lab.trunk('a', 'b').cut();
  clock.advance(200);
  expect(values('a', 'atmSoftPVccTable')).toMatchObject([{ atmSoftPVccLastReleaseCause: 3 }]);
  expect(values('a', 'pnniBaseGroup')).toMatchObject([
    { pnniDtlCountOriginator: 2, pnniRouteFailUnreachableOriginator: 1 },
  ]);
});

test.each([
  ['restricted transit', { pnni: { restrictedTransit: true } }, { ifIndex: 5, vpi: 1, vci: 50 }],
  [
    'a port that takes no paths',
    { pnni: { ports: { 2: { vpCapable: false } } } },
    { ifIndex: 5, vpi: 7 },
  ],
  ['a port that is full', { ports: { 2: { maxVccs: 0 } } }, { ifIndex: 5, vpi: 1, vci: 50 }],
])('%s turns a call aside', async (_, options, from) => {
  const { ways } = await start({ c: pnniSwitch('c', options), from });
  expect(ways()).toEqual(['ab']);
});

test('on a switch without PNNI or ATM2-MIB, the legs are links and nothing more', async () => {
  const { values, ways } = await start({ c: atmSwitch('c', { edition: 'rfc1695' }) });
  expect(ways()).toEqual(['acb']);
  expect(values('c', 'atmVclTable').map((row) => row.atmVclCrossConnectIdentifier)).toEqual([
    undefined,
    undefined,
  ]);
  expect(values('c', 'atmSvcVcCrossConnectTable')).toEqual([]);
});

test('a suppressed summary leaves no route to the addresses beneath it', async () => {
  const { lab, clock, values } = await start();
  const [{ instance }] = lab.device('b').rows('pnniSummaryAddressTable');
  lab
    .device('b')
    .write('pnniSummaryAddressTable', instance, { pnniSummaryAddressSuppress: 'true' });
  lab.device('a').write('atmSoftPVccTable', '5.1.50.1', { atmSoftPVccRestart: 'restart' });
  clock.advance(200);
  expect(values('a', 'atmSoftPVccTable')).toMatchObject([{ atmSoftPVccLastReleaseCause: 3 }]);
});

test('a static route that rejects stops a call at its source, until it is removed', async () => {
  const { lab, clock, ways } = await start();
  const a = lab.device('a');
  const prefix = Buffer.from(lab.device('b').spec.prefix.padEnd(38, '0'), 'hex');
  const route = [1, ...prefix, 104, 9].join('.');
  a.write('pnniRouteAddrTable', route, {
    pnniRouteAddrType: 'reject',
    pnniRouteAddrRowStatus: 'createAndGo',
  });
  a.write('atmSoftPVccTable', '5.1.50.1', { atmSoftPVccRestart: 'restart' });
  clock.advance(200);
  expect(ways()).toEqual([]);
  a.write('pnniRouteAddrTable', route, { pnniRouteAddrRowStatus: 'destroy' });
  clock.advance(10_000);
  expect(ways()).toEqual(['acb']);
});

test('an SVC comes back after a failure, but not after a manager releases it', async () => {
  const svcs = [{ from: at('a', 5), to: at('b', 5), traffic: CBR, path: true }];
  const { lab, clock, values, ways } = await start({ svcs });
  lab.device('c').reboot();
  expect(ways()).toEqual([]);
  clock.advance(10_000);
  const [{ instance }] = lab.device('c').rows('atmSvcVpCrossConnectTable');
  lab
    .device('c')
    .write('atmSvcVpCrossConnectTable', instance, { atmSvcVpCrossConnectRowStatus: 'destroy' });
  clock.advance(60_000);
  expect(['a', 'b', 'c'].flatMap((device) => values(device, 'atmVplTable'))).toEqual([]);
});

test.each([1, 2, 3])(
  'random network %i connects its calls, and its agents show the true paths',
  async (seed) => {
    const network = randomNetwork(seed, { groups: 3, others: 4, pvcs: 6, softPvcs: 12 });
    expect(randomNetwork(seed, { groups: 3, others: 4, pvcs: 6, softPvcs: 12 })).toEqual(network);
    const { lab } = await run(network);
    expect(lab.calls()).toHaveLength(12);
    const wired = new Set(
      lab.wiring().flatMap(({ a, b }) =>
        [
          [a, b],
          [b, a],
        ].map((ends) => JSON.stringify(ends)),
      ),
    );
    for (const { hops } of [...lab.calls(), ...network.pvcs]) {
      hops.slice(1).forEach((hop, i) => {
        const { device, out } = hops[i];
        expect(wired).toContain(
          JSON.stringify([at(device, out.ifIndex), at(hop.device, hop.in.ifIndex)]),
        );
        expect([hop.in.vpi, hop.in.vci]).toEqual([out.vpi, out.vci]);
        const links = lab
          .device(device)
          .rows('atmVclTable')
          .map(({ instance }) => instance);
        if (links.length > 0) expect(links).toContain(Object.values(out).join('.'));
      });
    }
  },
);
