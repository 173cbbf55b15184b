import { atmSwitch, manualClock } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inventoryRoutes } from '../../network/inventory/routes';
import { startHarness } from '../../testing';
import { requireDevice } from '../registry/repository';

const STATUS_MS = 30_000;
const FULL_MS = 900_000;

async function setUp(devices = [atmSwitch('a', { vcls: 40 })], options = {}) {
  const clock = manualClock();
  const settings = { statusIntervalMs: STATUS_MS, fullIntervalMs: FULL_MS };
  const harness = await startHarness({
    network: { devices, trunks: [] },
    clock,
    settings,
    ...options,
  });
  onTestFinished(() => harness.close());
  // Without traps, whatever the console learns it has learnt by polling.
  for (const device of harness.lab.devices) device.quirks.trapCopies = 0;

  const get = async (path = '', name = 'a') =>
    (await harness.api('GET', `/devices/${harness.deviceId(name)}${path}`)).body;
  const updates = [];
  harness.console.services.recorder.subscribe({
    update: async (update) => void updates.push(update),
  });

  /** Moves the clock on, and waits for the scheduled poll of a device that this causes. */
  async function pass(ms, name = 'a') {
    updates.length = 0;
    clock.advance(ms);
    const poll = await vi.waitUntil(
      () => updates.find(({ device }) => device.name === name),
      60_000,
    );
    await get('', name);
    return poll;
  }
  return { ...harness, harness, clock, get, pass, updates, device: harness.lab.device('a') };
}

test('learns which tables a device has; one that it lacks is empty and complete', async () => {
  const { get } = await setUp();
  const { tables, dialect, sysName } = await get();
  expect({ dialect, sysName }).toEqual({ dialect: 'rfc2515', sysName: 'a' });
  expect(tables).toEqual(
    expect.arrayContaining(['ifTable', 'atmVclTable', 'atmVcCrossConnectTable']),
  );
  expect(tables).not.toContain('avIdslAlarmTable');
  expect(await get('/tables/avIdslAlarmTable')).toMatchObject({
    items: [],
    total: 0,
    complete: true,
  });
});

test('asks only a few times about a module that a device lacks', async () => {
  const { device, harness } = await setUp();
  const idsl = catalogue.tables.filter(({ module }) => module === 'AVIDIA-IDSL-MIB');
  const row = await requireDevice(harness.console.context.db, harness.deviceId('a'));
  const walk = vi.spyOn(harness.console.services.agents.client(row), 'walk');
  await harness.poll();

  const walked = walk.mock.calls.map(([table]) => table);
  expect(walked.filter((table) => idsl.includes(table)).length).toBeLessThanOrEqual(3);
  const served = catalogue.tables.filter(({ name }) => device.rows(name).length > 0);
  expect(walked).toEqual(expect.arrayContaining(served));
});

test('reads a device again that restarts in the middle of a poll', async () => {
  const { device, harness, get, updates } = await setUp();
  const row = await requireDevice(harness.console.context.db, harness.deviceId('a'));
  const client = harness.console.services.agents.client(row);
  const { walk } = client;
  let restart = () => device.reboot({ loseConfiguration: true });
  vi.spyOn(client, 'walk').mockImplementation(async (table, options) => {
    const rows = await walk(table, options);
    if (table.name === 'atmVclTable') {
      restart?.();
      restart = undefined;
    }
    return rows;
  });
  const { items } = await get('/tables/atmVclTable');
  await harness.poll();
  expect(await get('/tables/atmVclTable')).toMatchObject({ items, stale: true });

  await harness.api('POST', `/devices/${row.id}/confirm-start`);
  expect(updates.map(({ rebooted }) => rebooted)).toContain(true);
  expect((await get('/tables/atmVclTable')).items).toEqual([]);
});

test('stores every table as the device has it', async () => {
  const { get, device } = await setUp();
  for (const table of (await get()).tables) {
    expect((await get(`/tables/${table}?limit=1000`)).items, table).toEqual(device.rows(table));
  }
});

test('reads status often and configuration rarely, on its own schedule', async () => {
  const { get, pass, device } = await setUp();
  device.setPortUp(1, false);
  device.write('ifXTable', '2', { ifAlias: 'Depot' });

  await pass(STATUS_MS);
  const [first, second] = (await get('/ports')).items;
  expect([first.operStatus, second.alias]).toEqual(['down', '']);
  expect((await get('/links?operStatus=down&portKey=1')).total).toBe(5);

  await pass(FULL_MS);
  expect((await get('/ports')).items[1].alias).toBe('Depot');
});

test('a status poll finds the rows that another manager made or removed', async () => {
  const { get, pass, device } = await setUp();
  const [removed] = device.rows('atmVcCrossConnectTable');
  device.write('atmVcCrossConnectTable', removed.instance, {
    atmVcCrossConnectRowStatus: 'destroy',
  });
  device.write('atmVplTable', '3.9', { atmVplRowStatus: 'createAndWait' });

  await pass(STATUS_MS);
  for (const table of ['atmVcCrossConnectTable', 'atmVclTable', 'atmVplTable']) {
    expect((await get(`/tables/${table}`)).items, table).toEqual(device.rows(table));
  }
});

test('a poll that finds nothing new changes no row', async () => {
  const { poll, updates } = await setUp();
  await poll();
  expect(updates.map(({ changed }) => [...changed])).toEqual([[]]);
});

test('a status poll does not ask for the tables of modules that the device lacks', async () => {
  const { pass } = await setUp();
  const { readings } = await pass(STATUS_MS);
  const modules = new Set(readings.map(({ table }) => catalogue.table(table).module));
  expect(modules).toContain('ATM-MIB');
  expect(modules).not.toContain('XYLAN-CSM-MIB');
  expect(modules).not.toContain('AVIDIA-IDSL-MIB');
});

test.each([
  ['goes round in a circle', { loop: { table: 'atmVcCrossConnectTable', afterRows: 5, cycle: 3 } }],
  [
    'gets no varbinds',
    { stall: { table: 'atmVcCrossConnectTable', afterRows: 5, reply: 'empty' } },
  ],
  ['gets no reply', { stall: { table: 'atmVcCrossConnectTable', afterRows: 5, reply: 'none' } }],
])('a walk that %s keeps the earlier rows, and says that it is incomplete', async (_, quirks) => {
  const { get, poll, clock, device } = await setUp();
  const path = '/tables/atmVcCrossConnectTable';
  const before = await get(path);
  const healthy = device.quirks;
  device.quirks = { ...healthy, ...quirks };
  clock.advance(1000);
  await poll();

  const { items, polledAt } = before;
  const incomplete = { complete: false, stale: true, problem: expect.any(String) };
  expect(await get(path)).toMatchObject({ items, polledAt, ...incomplete });
  expect(await get('/cross-connects')).toMatchObject({ total: 20, ...incomplete });
  expect(await get('/tables/ifTable')).toMatchObject({ complete: true, stale: false });
  expect(await get()).toMatchObject({
    state: 'reachable',
    complete: false,
    problem: expect.stringContaining('atmVcCrossConnectTable'),
  });

  device.quirks = healthy;
  await poll();
  expect(await get(path)).toMatchObject({ complete: true, stale: false, problem: null });
});

test.each(['ifXTable', 'atmInterfaceConfTable'])(
  'ports and what is on them are incomplete while %s is',
  async (table) => {
    const quirks = { stall: { table, afterRows: 2, reply: 'empty' } };
    const { get } = await setUp([atmSwitch('a', { vcls: 4, quirks })]);
    for (const path of ['/ports', '/links', '/cross-connects']) {
      expect(await get(path), path).toMatchObject({ complete: false, stale: true });
    }
  },
);

test('a list that was read just before a poll is not given that poll’s freshness', async () => {
  const quirks = { stall: { table: 'atmVclTable', afterRows: 2, reply: 'empty' } };
  const { harness, device, poll } = await setUp([atmSwitch('a', { vcls: 4, quirks })]);
  delete device.quirks.stall;

  const { context } = harness.console;
  const db = context.db.withPlugin({
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      if (result.rows.length === 0) await poll();
      return result;
    },
  });
  const handlers = new Map();
  inventoryRoutes((key, handler) => handlers.set(key, handler), { ...context, db });
  const request = { params: { id: harness.deviceId('a') }, query: { limit: 10, offset: 0 } };
  const list = () => handlers.get('GET /devices/{id}/links')(request);

  expect(await list()).toMatchObject({ total: 0, complete: false });
  expect(await list()).toMatchObject({ total: 4, complete: true });
});

test('a discovered connection’s id follows its ports, and never passes to a neighbour', async () => {
  const circuits = [1, 2, 3].map((ifIndex) => ({
    kind: 'cross-connect',
    from: { ifIndex, vpi: 8, vci: 35 },
    to: [{ ifIndex: ifIndex + 1, vpi: 0, vci: 40 }],
    traffic: { category: 'ubr' },
  }));
  const { api, poll, device } = await setUp([atmSwitch('a', { circuits })]);
  const ends = async () => {
    const { items } = (await api('GET', '/connections')).body;
    return items.map(({ id, from, to }) => [id, from.portName, to.portName]);
  };
  const before = await ends();
  expect(before).toHaveLength(3);

  device.reboot({ renumber: true });
  await poll();
  expect(await ends()).toEqual(before);
});

test('a row with a wrong index is reported, and the rest are kept', async () => {
  const { get } = await setUp([
    atmSwitch('a', { vcls: 4, quirks: { malformedRowIn: 'atmVclTable' } }),
  ]);
  const { items, malformed, complete } = await get('/tables/atmVclTable');
  expect([items.length, malformed.length, complete]).toEqual([4, 1, true]);
});

test('a device that falls silent keeps its rows as stale, and is read in full when it returns', async () => {
  const { get, pass, device } = await setUp();
  device.silent = true;
  await pass(STATUS_MS);
  expect(await get()).toMatchObject({
    state: 'unreachable',
    stale: true,
    problem: expect.stringMatching(/community/),
  });
  expect(await get('/tables/atmVclTable')).toMatchObject({
    total: 40,
    complete: false,
    stale: true,
  });
  expect(await get('/links')).toMatchObject({ total: 40, complete: false, stale: true });

  device.write('ifXTable', '1', { ifAlias: 'Meanwhile' });
  device.silent = false;
  await pass(STATUS_MS);
  expect(await get()).toMatchObject({ state: 'reachable', stale: false, problem: null });
  expect((await get('/ports')).items[0].alias).toBe('Meanwhile');
});

test('a dead device does not hold up the others', async () => {
  const devices = [atmSwitch('dead'), atmSwitch('a')];
  const { lab, get, pass, updates } = await setUp(devices, {
    snmp: { timeoutMs: 60_000, retries: 10 },
  });
  lab.device('dead').silent = true;
  lab.device('a').setPortUp(1, false);

  await pass(STATUS_MS);
  expect((await get('/ports')).items[0].operStatus).toBe('down');
  expect(updates.map(({ device }) => device.name)).toEqual(['a']);
});

test('a narrow poll does not wait for a slow poll, which does not put back what it had read', async () => {
  const { get, harness, deviceId, device } = await setUp(undefined, {
    snmp: { timeoutMs: 60_000 },
  });
  const { poller, agents } = harness.console.services;
  const row = await harness.console.context.db.selectFrom('devices').selectAll().executeTakeFirst();
  const client = agents.client(row);
  const walk = client.walk.bind(client);
  let release;
  const heldUp = new Promise((reached) => {
    vi.spyOn(client, 'walk').mockImplementation(async (table, options) => {
      const result = await walk(table, options);
      if (table.name === 'ifTable') await new Promise((resolve) => reached((release = resolve)));
      return result;
    });
  });
  const firstPort = async () => (await get('/ports')).items[0].operStatus;

  const polling = poller.poll(deviceId('a'));
  await heldUp;
  device.setPortUp(1, false);
  await poller.refresh(deviceId('a'), [{ table: 'ifTable', instance: '1' }]);
  expect(await firstPort()).toBe('down');

  release();
  await polling;
  expect(await firstPort()).toBe('down');
});

test('data goes stale with age, even if nothing has failed', async () => {
  const { get, clock, harness } = await setUp();
  harness.console.services.poller.stop();
  clock.advance(STATUS_MS * 2);
  expect(await get('/links')).toMatchObject({ complete: true, stale: false });
  clock.advance(STATUS_MS * 3);
  expect(await get('/links')).toMatchObject({ complete: true, stale: true });
  expect(await get()).toMatchObject({ stale: true });
});

test('a reboot is noticed and has every table read, and a wrap of the uptime is not one', async () => {
  const { get, pass, poll, clock, device } = await setUp();
  const { sysUpTime } = device.rows('system')[0].values;
  device.quirks.uptimeOffset = 2 ** 32 - sysUpTime - 1000;
  await poll();
  expect((await pass(STATUS_MS)).rebooted).toBe(false);

  device.reboot();
  const bootedAt = new Date(clock.now()).toISOString();
  const { rebooted, readings } = await pass(STATUS_MS * 2);
  expect([rebooted, readings.length]).toEqual([true, catalogue.tables.length]);
  expect(await get()).toMatchObject({ bootedAt });
});

test('rows outlast a restart of the console, and polling resumes', async () => {
  const { get, harness, clock, device } = await setUp();
  await harness.restart(() => device.setPortUp(1, false));
  expect((await get('/tables/atmVclTable')).total).toBe(40);
  clock.advance(0);
  await expect
    .poll(async () => (await get('/ports')).items[0].operStatus, { timeout: 60_000 })
    .toBe('down');
});

test('a device says what its last polls took, and what the poller has learnt of it', async () => {
  const fussy = atmSwitch('a', { vcls: 40, quirks: { ignoreGetBulk: true } });
  const { get, pass } = await setUp([fussy], { snmp: { timeoutMs: 300, retries: 1 } });
  await pass(STATUS_MS);
  const { learnt, lastPolls } = await get();
  expect(learnt).toMatchObject({ ignoresBulk: true });
  expect(lastPolls.status.requests).toBeGreaterThan(0);
  expect(lastPolls.status.requests).toBeLessThan(lastPolls.full.requests);
});

test('a status poll that is like the one before still sees the next change, and its undoing', async () => {
  const { get, pass, device } = await setUp();
  const down = async () => (await get('/links?operStatus=down&portKey=1')).total;
  await pass(STATUS_MS);
  await pass(STATUS_MS);
  for (const [up, expected] of [
    [false, 5],
    [true, 0],
  ]) {
    device.setPortUp(1, up);
    await pass(STATUS_MS);
    expect(await down()).toBe(expected);
  }
});

test.each([
  ['ends in NUL', { nulTerminatedText: true }, 'Dépôt 7', 'Dépôt 7'],
  ['is in Latin-1', { latin1Text: true }, 'Dépôt 7', 'Dépôt 7'],
  ['has a NUL in the middle', {}, 'Dépôt\0 7', expect.stringMatching(/^Dépôt/)],
])('text that %s is stored, sorted and found', async (_, quirks, alias, shown) => {
  const { get } = await setUp([atmSwitch('a', { quirks, ports: { 2: { alias } } })]);
  expect((await get('/ports?q=DÉPÔT')).items).toMatchObject([{ alias: shown }]);
  expect((await get('/tables/ifXTable?sort=-ifAlias&limit=1')).items[0].values.ifAlias).toEqual(
    shown,
  );
});
