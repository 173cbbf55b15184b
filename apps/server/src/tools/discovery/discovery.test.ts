import { atmSwitch, manualClock, pnniSwitch, trunk, xylanSwitch } from '@atm-console/lab';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';

const SECRETS = { community: 'read-secret', writeCommunity: 'write-secret' };
const NO_ILMI = { 1: { ilmi: false } };

/**
 *   seed ═══ hub ─── old ─── xylan      "old" has only SNMPv1, and "locked" another community.
 *     │       └───── locked             Only PNNI names "shy".
 *    shy ─── beyond
 */
const network = {
  devices: [
    pnniSwitch('seed', SECRETS),
    pnniSwitch('hub', SECRETS),
    atmSwitch('old', { ...SECRETS, edition: 'rfc1695', version: '1' }),
    xylanSwitch('xylan', SECRETS),
    atmSwitch('locked'),
    pnniSwitch('shy', { ...SECRETS, ports: NO_ILMI }),
    atmSwitch('beyond', SECRETS),
  ],
  trunks: [
    trunk('seed', 1, 'hub', 1),
    trunk('seed', 2, 'hub', 2),
    trunk('hub', 3, 'old', 1),
    trunk('old', 2, 'xylan', 301),
    trunk('hub', 4, 'locked', 1),
    trunk('seed', 3, 'shy', 1),
    trunk('shy', 2, 'beyond', 1),
  ],
};

let harness, seedId;
const api = (...call) => harness.api(...call);
const get = async (path) => (await api('GET', path)).body;
const hostOf = (name) => harness.lab.device(name).host;
const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

async function manage(name) {
  const { host, port, snmp } = harness.lab.device(name);
  const tuned = { ...snmp, timeoutMs: 250, retries: 2 };
  const { id } = (await api('POST', '/devices', { name, host, port, snmp: tuned })).body;
  await api('POST', `/devices/${id}/poll`);
  return id;
}

async function allow(...names) {
  for (const name of names) await api('POST', '/discovery/ranges', { cidr: hostOf(name) });
}

/** Each finding by the lab's name for it. */
async function search() {
  expect((await api('POST', '/discovery/search', { deviceId: seedId })).status).toBe(202);
  await until(async () =>
    expect((await get('/discovery/search')).search.state).not.toBe('running'),
  );
  const { items } = await get('/discovery/findings');
  const nameOf = (finding) =>
    harness.lab.devices.find(({ host, pnniNodeId }) =>
      finding.host ? host === finding.host : pnniNodeId === finding.pnniNodeId,
    ).name;
  return Object.fromEntries(items.map((finding) => [nameOf(finding), finding]));
}

const statuses = (found) =>
  Object.fromEntries(Object.entries(found).map(([name, one]) => [name, one.status]));
const add = ({ id }, name) => api('POST', `/discovery/findings/${id}/add`, { name });

/** An agent looks at whether it is silent for each datagram that it gets. */
const listenTo = (name) => vi.spyOn(harness.lab.device(name), 'silent', 'get');

beforeAll(async () => {
  harness = await startHarness({ network, clock: manualClock(), addDevices: false });
  seedId = await manage('seed');
});
afterAll(() => harness.close());

beforeEach(async () => {
  vi.restoreAllMocks();
  for (const { id } of (await get('/discovery/ranges')).items)
    await api('DELETE', `/discovery/ranges/${id}`);
  for (const { id } of (await get('/devices')).items)
    if (id !== seedId) await api('DELETE', `/devices/${id}`);
});

test('nothing is sent to an address until it is allowed, nor to any beyond the allowed ones', async () => {
  const [hub, old] = [listenTo('hub'), listenTo('old')];
  expect(statuses(await search())).toEqual({ hub: 'out-of-range', shy: 'no-address' });
  expect(hub).not.toHaveBeenCalled();

  await allow('hub');
  expect(statuses(await search())).toMatchObject({ hub: 'new', old: 'out-of-range' });
  expect(hub).toHaveBeenCalled();
  expect(old).not.toHaveBeenCalled();
});

test('a search crosses dialects and SNMP versions, adds nothing, writes nothing and tells no secret', async () => {
  await allow('hub', 'old', 'xylan', 'locked');
  const found = await search();
  expect(statuses(found)).toEqual({
    hub: 'new',
    old: 'new',
    xylan: 'new',
    locked: 'silent',
    shy: 'no-address',
  });
  expect(found.old).toMatchObject({
    name: 'old',
    version: '1',
    via: { device: 'hub', port: 'ATM1/3' },
  });
  const summary = await get('/discovery/search');
  expect(summary).toMatchObject({ search: { state: 'finished' }, counts: { new: 3, silent: 1 } });
  expect((await get('/devices')).total).toBe(1);
  expect(harness.lab.devices.flatMap(({ sets }) => sets)).toEqual([]);
  expect(JSON.stringify([found, summary])).not.toContain('-secret');
});

test('a finding is added once, with the version that it answered, and only while it is allowed', async () => {
  await allow('hub', 'old');
  const { hub, old, xylan } = await search();
  expect((await add(old, 'seed')).body.errors).toMatchObject([{ field: 'name' }]);
  const answers = await Promise.all([add(old, 'one'), add(old, 'two')]);
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  const { id } = answers.find(({ status }) => status === 201).body;
  expect((await api('POST', `/devices/${id}/poll`)).body).toMatchObject({
    state: 'reachable',
    writable: true,
    snmp: { version: '1' },
  });
  expect((await get('/discovery/findings?status=managed')).items).toMatchObject([{ deviceId: id }]);

  expect((await add(xylan, 'xylan')).body.detail).toMatch(/Only a device that answered/);
  const [range] = (await get(`/discovery/ranges?q=${hub.host}/`)).items;
  await api('DELETE', `/discovery/ranges/${range.id}`);
  expect((await add(hub, 'hub')).body.detail).toMatch(/no longer in an allowed range/);
});

test('a managed neighbour that only PNNI names is recognised, and followed only if allowed', async () => {
  await manage('shy');
  expect((await search()).shy).toMatchObject({
    status: 'managed',
    problem: expect.stringContaining('no allowed range'),
  });
  await allow('shy', 'beyond');
  expect(statuses(await search())).toEqual({ hub: 'out-of-range', shy: 'managed', beyond: 'new' });
});

test('each of several PNNI links on one interface gives its own neighbour', async () => {
  const { quirks } = harness.lab.device('seed');
  quirks.overrides = { pnniLinkIfIndex: { type: 'Integer', value: 1 } };
  onTestFinished(() => (quirks.overrides = undefined));
  expect(Object.keys(await search()).sort()).toEqual(['hub', 'shy']);
});

test('a search says why it is incomplete: a silent first device, a stop, or a restart', async () => {
  const problem = async () => (await get('/discovery/search')).search.problem;
  listenTo('seed').mockReturnValue(true);
  expect(await search()).toEqual({});
  expect(await problem()).toMatch(/^seed could not be read/);

  await api('PATCH', `/devices/${seedId}`, { snmp: { timeoutMs: 5000 } });
  await api('POST', '/discovery/search', { deviceId: seedId });
  expect((await api('POST', '/discovery/search/stop')).body).toEqual({ stopped: true });
  expect(await problem()).toMatch(/stopped it/);

  await api('POST', '/discovery/search', { deviceId: seedId });
  await harness.restart();
  expect(await problem()).toBe('The console was stopped.');
});

test('a range is allowed once', async () => {
  await allow('hub');
  const again = await api('POST', '/discovery/ranges', { cidr: `${hostOf('hub')}/32` });
  expect([again.status, again.body.errors[0].field]).toEqual([409, 'cidr']);
});
