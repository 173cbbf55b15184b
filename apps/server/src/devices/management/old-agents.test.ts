/** What an operator gets from agents that misbehave. packages/snmp tests the wire beneath it. */
import { atmSwitch, manualClock } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';
import { requireDevice } from '../registry/repository';

const V3 = { user: 'noc', authKey: 'auth-secret', privKey: 'priv-secret' };
const network = {
  devices: [
    atmSwitch('a', { vcls: 4, v3: V3 }),
    atmSwitch('v1', { version: '1', community: 'old' }),
    atmSwitch('twin', { version: '1', community: 'old' }),
  ],
};

let harness, api;
const clock = manualClock();
beforeAll(async () => {
  harness = await startHarness({ network, clock, addDevices: false });
  ({ api } = harness);
});
afterAll(() => harness.close());

/** Has the console manage a device, with these quirks, for as long as the test. */
async function manage(name, quirks = {}, settings = {}) {
  const device = harness.lab.device(name);
  const healthy = device.quirks;
  device.quirks = { ...healthy, ...quirks };
  const { host, port } = device;
  const snmp = { ...(!settings.version && device.snmp), timeoutMs: 5000, retries: 1, ...settings };
  const { id } = (await api('POST', '/devices', { name, host, port, snmp })).body;
  onTestFinished(async () => {
    await api('DELETE', `/devices/${id}`);
    device.quirks = healthy;
  });
  const get = async (path) => (await api('GET', `/devices/${id}${path}`)).body;
  const poll = async () => (await api('POST', `/devices/${id}/poll`)).body;
  const connect = (vci) =>
    api('POST', '/connections', {
      kind: 'cross-connect',
      level: 'vc',
      from: { deviceId: id, ifIndex: 1, vpi: 9, vci },
      to: { deviceId: id, ifIndex: 2, vpi: 9, vci },
      traffic: { category: 'ubr', pcr: vci },
    });
  return { id, device, get, poll, connect, polled: await poll() };
}

test('values of the wrong type, or outside their range or enumeration, are shown', async () => {
  const { device, get, polled } = await manage('a', {
    gaugeForInteger: true,
    unpaddedCounters: true,
    overrides: {
      ifInOctets: { type: 'Counter32', value: 4_000_000_000 },
      'ifOperStatus.1': { type: 'Integer', value: 99 },
      atmInterfaceMaxActiveVpiBits: { type: 'Integer', value: 99 },
    },
  });
  const first = async (table) => (await get(`/tables/${table}`)).items[0].values;
  expect(polled).toMatchObject({ state: 'reachable', complete: true });
  expect(await first('ifTable')).toMatchObject({
    ifAdminStatus: 'up',
    ifInOctets: 4_000_000_000,
    ifOperStatus: 99,
  });
  expect(await first('atmInterfaceConfTable')).toMatchObject({ atmInterfaceMaxActiveVpiBits: 99 });
  expect((await get('/ports')).total).toBe(device.rows('ifTable').length);
  expect((await get('/links')).total).toBe(4);
});

test('a device that replies from a second address says so, until it is set to allow that', async () => {
  const { id, poll, polled } = await manage(
    'a',
    { replyFromSecondAddress: true },
    { timeoutMs: 500 },
  );
  expect(polled).toMatchObject({
    state: 'unreachable',
    problem: expect.stringContaining('another address'),
  });
  await api('PATCH', `/devices/${id}`, { snmp: { allowOtherSource: true, timeoutMs: 5000 } });
  expect(await poll()).toMatchObject({ state: 'reachable', problem: null });
});

test('a change on an agent that never answers a SET is applied, and sends none twice', async () => {
  const { device, connect } = await manage('v1', { loseSetReplies: true }, { timeoutMs: 300 });
  expect((await connect(100)).status).toBe(201);
  const sets = device.sets.map(({ varbinds }) => JSON.stringify(varbinds));
  expect(sets.length).toBeGreaterThan(0);
  expect(sets).toEqual([...new Set(sets)]);
});

// Elsewhere, all the lab's agents share one address.
test.runIf(process.platform === 'linux').each([
  ['0.0.0.0', () => '0.0.0.0', 'v1'],
  ['another of its own', () => '192.0.2.9', 'v1'],
  ['that of the device that it relays for', () => harness.lab.device('twin').host, 'twin'],
])('a v1 trap whose agent address is %s finds its device', async (_, address, name) => {
  const { id } = await manage(name);
  const traps = async () => (await api('GET', `/traps?deviceId=${id}`)).body.items;
  const sender = harness.lab.device('v1');
  sender.quirks.trapAgentAddress = address();
  onTestFinished(() => delete sender.quirks.trapAgentAddress);

  sender.sendTrap({ name: 'warmStart', objects: [] });
  await vi.waitFor(async () => expect(await traps()).toHaveLength(1), 30_000);
});

test('a v3 device is polled and changed after each reboot, with no time-out', async () => {
  const v3 = { version: '3', authProtocol: 'sha', privProtocol: 'aes', ...V3 };
  const { device, poll, connect } = await manage('a', { trapCopies: 0 }, v3);
  const rebootInAnHour = () => (clock.advance(3_600_000), device.reboot());

  rebootInAnHour();
  expect(await poll()).toMatchObject({
    state: 'reachable',
    bootedAt: new Date(clock.now()).toISOString(),
    lastPolls: { full: { timeouts: 0 } },
  });
  rebootInAnHour();
  expect((await connect(101)).status).toBe(201);
  expect(device.rows('atmVclTable').map(({ instance }) => instance)).toContain('1.9.101');
});

test('an agent that drops requests while busy loses none under a cap of one in flight', async () => {
  const { polled } = await manage('a', { oneAtATime: true }, { maxInFlight: 1 });
  expect(polled).toMatchObject({ complete: true, lastPolls: { full: { timeouts: 0 } } });
  expect(polled.learnt).toEqual({});
});

test('a poll keeps to a cap on requests a second', async () => {
  const start = performance.now();
  const { polled } = await manage('twin', {}, { maxRequestsPerSecond: 100 });
  const { requests } = polled.lastPolls.full;
  expect(requests).toBeGreaterThan(50);
  // A lower bound, which a loaded machine can only exceed: gaps of 10 ms, less rounding.
  expect(performance.now() - start).toBeGreaterThan(8 * requests);
});

test('a poll asks for no IndexNext object, and an index that a walk runs into does no harm', async () => {
  const { id, poll, connect, device } = await manage('a');
  const { context, services } = harness.console;
  const client = services.agents.client(await requireDevice(context.db, id));
  const [get, walk] = [vi.spyOn(client, 'get'), vi.spyOn(client, 'walk')];
  await poll();

  const walked = walk.mock.calls.flatMap(([table]) => table.columns);
  const got = get.mock.calls.flat(2);
  const allocators = ['atmVcCrossConnectIndexNext', 'atmTrafficDescrParamIndexNext'];
  expect(walked.length).toBeGreaterThan(100);
  expect(walked.filter(({ name }) => /IndexNext$|NextId$/.test(name))).toEqual([]);
  for (const name of allocators) expect(got).not.toContain(`${catalogue.oid(name)}.0`);

  const before = device.rows('atmVcCrossConnectTable').length;
  expect((await connect(102)).status).toBe(201);
  expect(device.rows('atmVcCrossConnectTable')).toHaveLength(before + 1);
});
