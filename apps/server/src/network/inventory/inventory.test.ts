import { atmSwitch, manualClock, xylanSwitch } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { loadSnapshot } from '../../devices/polling/repository';
import { requireDevice } from '../../devices/registry/repository';
import { startHarness } from '../../testing';
import { inventoryOf, knownInventory } from './inventory';

const traffic = { category: 'nrtVbr', pcr: 4000, scr: 2000, mbs: 100 };
const reverseTraffic = { category: 'nrtVbr', pcr: 900, scr: 300, mbs: 10 };

const circuits = (a, b) => [
  {
    kind: 'cross-connect',
    from: { ifIndex: a, vpi: 0, vci: 32 },
    to: [{ ifIndex: b, vpi: 8, vci: 35 }],
    traffic,
    reverseTraffic,
  },
  {
    kind: 'cross-connect',
    from: { ifIndex: a, vpi: 1 },
    to: [{ ifIndex: b, vpi: 2 }],
    traffic: { category: 'cbr', pcr: 500 },
  },
];

const clock = manualClock();
let harness;
beforeAll(async () => {
  const devices = [
    atmSwitch('rfc2515', { circuits: circuits(1, 2), ports: { 1: { alias: 'Depot 7' } } }),
    atmSwitch('rfc1695', { circuits: circuits(1, 2), edition: 'rfc1695', version: '1' }),
    xylanSwitch('xylan', { circuits: circuits(301, 302) }),
  ];
  harness = await startHarness({ network: { devices, trunks: [] }, clock });
});
afterAll(() => harness.close());

describe.each([
  ['rfc2515', { key: '1', ifIndex: 1, slot: null }, 'ATM1/1', 'ATM1/2'],
  ['rfc1695', { key: '1', ifIndex: 1, slot: null }, 'ATM1/1', 'ATM1/2'],
  ['xylan', { key: '3.1', ifIndex: 301, slot: 3, port: 1 }, '3/1', '3/2'],
])('in the dialect %s', (dialect, identity, near, far) => {
  const get = async (path) =>
    (await harness.api('GET', `/devices/${harness.deviceId(dialect)}${path}`)).body;

  test('the device is recognised by its columns', async () => {
    expect(await get('')).toMatchObject({ dialect });
  });

  test('a port has its limits, and what is booked each way', async () => {
    const { items, total } = await get('/ports?atm=true');
    expect(total).toBe(8);
    expect(items[0]).toMatchObject({
      ...identity,
      name: near,
      operStatus: 'up',
      atm: {
        maxVpi: 255,
        maxVci: 16_383,
        vpls: 1,
        vcls: 1,
        cellRate: 353_207,
        bookedIn: 2500,
        bookedOut: 800,
      },
    });
  });

  test('a link names its port, its peer, its traffic and its connection', async () => {
    const { items } = await get(`/links?level=vc&q=${encodeURIComponent(`${far} 8/35`)}`);
    expect(items).toMatchObject([
      {
        portName: far,
        adminStatus: 'up',
        operStatus: 'up',
        use: 'cross-connect',
        receiveTraffic: reverseTraffic,
        transmitTraffic: traffic,
        peers: [{ portName: near, vpi: 0, vci: 32 }],
        connection: { id: expect.any(String) },
      },
    ]);
  });

  test('cross-connects are listed by level and category', async () => {
    expect((await get('/cross-connects?level=vc')).items).toMatchObject([
      {
        low: { portName: near },
        high: { portName: far },
        lowToHighTraffic: traffic,
        highToLowTraffic: reverseTraffic,
      },
    ]);
    expect((await get('/cross-connects?category=cbr')).items).toMatchObject([
      { level: 'vp', high: { vpi: 2 } },
    ]);
  });

  test('a descriptor says what its parameters mean', async () => {
    const [descriptor] = (await get('/traffic-descriptors?category=nrtVbr&sort=-pcr')).items;
    expect(descriptor).toMatchObject({
      type: 'atmNoClpScr',
      traffic,
      links: 2,
      madeHere: false,
      categoryInferred: dialect !== 'rfc2515',
    });
    expect(descriptor.parameters.map(({ meaning, value }) => `${meaning}: ${value}`)).toEqual([
      'Peak cell rate, all cells: 4000',
      'Sustainable cell rate, all cells: 2000',
      'Maximum burst size: 100',
    ]);
  });

  test('the next free VPI/VCI avoids links, switched paths and what the caller has chosen', async () => {
    const free = async (query) => (await get(`/ports/${identity.key}/next-free?${query}`)).free;
    expect(await free('level=vc')).toEqual({ vpi: 0, vci: 33 });
    expect(await free('level=vc&besides=0/33,0/34')).toEqual({ vpi: 0, vci: 35 });
    expect(await free('level=vp')).toEqual({ vpi: 2 });
    expect(await free('level=vc&vpi=1')).toBeNull();
  });
});

test('a last change is shown as a time', async () => {
  clock.advance(5000);
  harness.lab.device('rfc2515').setPortUp(8, false);
  await harness.poll('rfc2515');
  const { body } = await harness.api(
    'GET',
    `/devices/${harness.deviceId('rfc2515')}/ports?atm=true&operStatus=down`,
  );
  expect(body.items).toMatchObject([
    { name: 'ATM2/4', lastChange: new Date(clock.now()).toISOString() },
  ]);
});

describe('the global search finds', () => {
  const search = async (q) =>
    (await harness.api('GET', `/search?q=${encodeURIComponent(q)}`)).body.items;

  test.each([
    ['XYL', { kind: 'device', title: 'xylan' }],
    ['depot 7', { kind: 'port', title: 'rfc2515 ATM1/1' }],
    ['xylan 8/35', { kind: 'link', key: '3.2.8.35' }],
    ['8/35', { kind: 'connection' }],
  ])('%j', async (text, hit) => {
    expect(await search(text)).toContainEqual(expect.objectContaining(hit));
  });

  test('a port by its address, however that is pasted', async () => {
    const { softPvcAddress } = harness.lab.device('rfc1695').ports[2];
    const pasted = `0x${softPvcAddress.toUpperCase().replace(/..(?=.)/g, '$&:')}`;
    const ports = (await search(pasted)).filter(({ kind }) => kind === 'port');
    expect(ports).toMatchObject([{ title: 'rfc1695 ATM1/3' }]);
  });
});

test('an RFC 1695 device’s links are taken for calls once it shows itself to be a switch', async () => {
  const missingObjects = catalogue.table('atmSoftPvcBaseGroup').columns.map(({ name }) => name);
  const own = await startHarness({
    network: {
      devices: [atmSwitch('old', { edition: 'rfc1695', quirks: { missingObjects } })],
      svcs: [{ from: { device: 'old', ifIndex: 1 }, to: { device: 'old', ifIndex: 2 }, traffic }],
    },
    clock,
  });
  onTestFinished(() => own.close());
  async function uses() {
    await own.poll();
    const { body } = await own.api('GET', `/devices/${own.deviceId('old')}/links`);
    return body.items.map(({ use }) => use);
  }
  clock.advance(1000);
  expect(await uses()).toEqual(['terminated', 'terminated']);

  own.lab.device('old').quirks.missingObjects = [];
  expect(await uses()).toEqual(['svc', 'svc']);
});

test('the inventory is kept while only the soft PVC counters move', async () => {
  const { db } = harness.console.context;
  const snapshot = await loadSnapshot(db, await requireDevice(db, harness.deviceId('rfc2515')));
  const withNew = (changed) => ({
    ...snapshot,
    state: (table) => ({ ...snapshot.state(table), ...(table === changed && { revision: 'new' }) }),
  });
  const inventory = await inventoryOf(harness.console.context.dialects, snapshot);
  expect(knownInventory(harness.console.context.dialects, withNew('atmSoftPvcBaseGroup'))).toBe(
    inventory,
  );
  expect(knownInventory(harness.console.context.dialects, withNew('atmVclTable'))).toBeUndefined();
});
