/** Features that keep something in a process's memory, where another process has to take it on. */
import { atmSwitch, idslShelf, trunk } from '@atm-console/lab';
import { readRecording, startReplay } from '@atm-console/lab/replay';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { ACME_FANS, ACME_SMI, ACME_WALK, filesOf } from '../../../devices/mibs/acme.fixture';
import { ADMIN_TOKEN } from '../../../testing/api';
import { TEST_SERVER_URL } from '../../../testing/database';
import { buildServer } from '../../../testing/server-process';
import { eventually, query, startCluster } from './cluster.fixture';

beforeAll(buildServer);

const setUp = (network) => startCluster(TEST_SERVER_URL, network);
const get = async ({ api }, path) => (await api('GET', path)).body;

test('a MIB module that one process is given, or loses, counts in the next poll of another', async () => {
  const { start, url } = await setUp({ devices: [] });
  const [web, worker] = [await start('web'), await start('worker')];
  const replay = await startReplay(readRecording('acme.txt', Buffer.from(ACME_WALK)));
  onTestFinished(() => replay.close());
  const { host, port } = replay;
  const snmp = { version: '2c', community: 'public' };
  const { id } = (await web.api('POST', '/devices', { name: 'acme', host, port, snmp })).body;
  async function fansAfter(method, path, body) {
    expect((await web.api(method, path, body)).status).toBeLessThan(300);
    expect((await web.api('POST', `/devices/${id}/poll`)).status).toBe(200);
    return get(web, `/devices/${id}/tables/acmeFanTable`);
  }

  const first = await fansAfter('POST', '/mib/modules', filesOf(ACME_SMI, ACME_FANS));
  expect(first.items.map(({ values }) => values.acmeFanState)).toEqual(['turning', 'stalled']);
  expect((await get(worker, '/mib/modules')).total).toBe(2);

  const edition = { ...filesOf(ACME_FANS.replace('stalled(2)', 'stuck(2)')), replace: true };
  const second = await fansAfter('POST', '/mib/modules', edition);
  expect(second.items.map(({ values }) => values.acmeFanState)).toEqual(['turning', 'stuck']);

  expect(await fansAfter('DELETE', '/mib/modules/ACME-FAN-MIB')).toMatchObject({ status: 404 });
  expect(await query(url, `select from table_states where table_name like 'acme%'`)).toEqual([]);
  expect(worker.output()).not.toContain('"level":"error"');
});

test('an import on a worker is cancelled from a web process, and settled if the worker dies', async () => {
  const { lab, start, addDevices } = await setUp({ devices: [atmSwitch('a')] });
  const [web, worker] = [await start('web'), await start('worker')];
  await addDevices(web);
  const device = lab.device('a');
  const made = () => device.rows('atmVcCrossConnectTable').length;
  const ROWS = 200;
  const rows = Array.from({ length: ROWS }, (_, at) => 100 + at).map(
    (vci) => `c${vci},cross-connect,a,ATM1/1,1/${vci},ATM1/2,1/${vci},UBR,100\n`,
  );
  const upload = await fetch(`${web.url}/api/v1/imports?kind=connections`, {
    method: 'POST',
    headers: { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'text/csv' },
    body: `Name,Kind,From device,From port,From VPI/VCI,To port,To VPI/VCI,Category,PCR\n${rows.join('')}`,
  });
  const path = `/imports/${(await upload.json()).id}`;
  // At this pace the rows would take minutes.
  device.quirks.replyDelayMs = 50;

  expect((await web.api('POST', `${path}/run`)).status).toBe(202);
  await eventually(() => expect(made()).toBeGreaterThan(0));
  expect((await web.api('DELETE', path)).status).toBe(409);
  expect((await web.api('POST', `${path}/cancel`)).body).toMatchObject({
    state: 'cancelled',
    counts: { applied: made(), ready: ROWS - made() },
  });

  const [applied, before] = [made(), device.configuration()];
  let killed;
  device.interceptSets(({ number }) => {
    if (number !== 2) return undefined;
    killed = worker.kill();
    return 'lose-reply';
  });
  // The worker may not live to answer.
  await web.api('POST', `${path}/run`);
  await vi.waitUntil(() => killed?.then(() => true), 60_000);
  await start('worker');
  await eventually(async () => {
    expect(await get(web, path)).toMatchObject({
      state: 'interrupted',
      counts: { applied, failed: 1, ready: ROWS - applied - 1 },
    });
    expect(device.configuration()).toEqual(before);
  });
});

test('a search runs on a worker, can be stopped from elsewhere, and ends if its worker dies', async () => {
  const { lab, start, addDevices } = await setUp({
    devices: ['a', 'b'].map((name) => atmSwitch(name)),
    trunks: [trunk('a', 1, 'b', 1)],
  });
  const [web, worker] = [await start('web'), await start('worker')];
  const ids = await addDevices(web, [lab.device('a')]);
  const neighbour = lab.device('b');
  await web.api('POST', '/discovery/ranges', { cidr: neighbour.host });
  const search = async () => (await get(web, '/discovery/search')).search;
  const begin = async () =>
    expect((await web.api('POST', '/discovery/search', { deviceId: ids.a })).status).toBe(202);

  await begin();
  await eventually(async () => expect((await search()).state).toBe('finished'));
  expect((await get(web, '/discovery/findings')).items).toMatchObject([
    { name: 'b', status: 'new' },
  ]);

  // A silent neighbour keeps a search going for 30 seconds.
  neighbour.silent = true;
  await web.api('PATCH', `/devices/${ids.a}`, { snmp: { timeoutMs: 5000, retries: 2 } });
  await begin();
  expect((await web.api('POST', '/discovery/search/stop')).body).toEqual({ stopped: true });
  expect(await search()).toMatchObject({ state: 'incomplete', problem: 'admin token stopped it.' });

  await begin();
  await worker.kill();
  await start('worker');
  await eventually(async () =>
    expect(await search()).toMatchObject({
      state: 'incomplete',
      problem: 'The console was stopped.',
    }),
  );
});

test('a worker releases the loopback that a dead one began, by the limit last given', async () => {
  const { lab, start, addDevices, url } = await setUp({
    devices: [idslShelf('shelf', { lineCount: 2 })],
  });
  const first = await start('worker');
  const ids = await addDevices(first);
  const code = () => lab.device('shelf').rows('avIdslStatusTable')[0].values.avIdslDiagCode;
  async function loopBack({ api }) {
    const path = `/idsl/shelves/${ids.shelf}/lines/401/diagnostics`;
    await api('POST', path, { kind: 'loopback', node: 1, minutes: 30 });
    expect(code()).toBe(2);
  }
  /** As a worker does that is asked for a shorter limit, and then dies. */
  async function expectReleaseOnceDue({ api }, releases) {
    await query(url, `update idsl_time_limits set ends_at = '${new Date().toISOString()}'`);
    await eventually(async () => {
      const { items } = (await api('GET', '/changes?state=applied')).body;
      expect(items.filter(({ actor }) => actor === 'atm-console')).toHaveLength(releases);
    });
    expect(code()).toBe(0);
  }

  await loopBack(first);
  const second = await start('worker');
  await first.kill();
  await expectReleaseOnceDue(second, 1);

  // This time it has a timer of its own, for the old limit.
  await loopBack(second);
  await expectReleaseOnceDue(second, 2);
});
