import { atmSwitch } from '@atm-console/lab';
import pg from 'pg';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { ADMIN_TOKEN } from '../../../testing/api';
import { startPostgres } from '../../../testing/postgres-server';
import { startRelay } from '../../../testing/relay';
import { buildServer, runProgram } from '../../../testing/server-process';
import { stallFirstSet } from '../../../testing/stall';
import { eventually, newFolder, query, startCluster } from './cluster.fixture';

const UBR = { category: 'ubr', pcr: 1000 };

const LOST = { status: 503, detail: expect.stringContaining('lost its database') };

/** A server of their own, which is durable, and which they may crash. */
let postgres;
beforeAll(async () => {
  await buildServer();
  postgres = await startPostgres();
  return () => postgres.remove();
});

const setUp = (...devices) => startCluster(postgres.url, { devices });

const crossConnect = (deviceId, vci) => ({
  kind: 'cross-connect',
  level: 'vc',
  name: `Circuit ${vci}`,
  from: { deviceId, ifIndex: 1, vpi: 1, vci },
  to: { deviceId, ifIndex: 2, vpi: 1, vci },
  traffic: UBR,
});

test('two workers share the work, and never talk to one device at once', async () => {
  const { lab, start, addDevices } = await setUp(...['a', 'b'].map((name) => atmSwitch(name)));
  const web = await start('web');
  await Promise.all([start('worker'), start('worker')]);
  const relays = await Promise.all(lab.devices.map(startRelay));
  onTestFinished(() => relays.forEach((relay) => relay.close()));
  for (const device of lab.devices) device.quirks.replyDelayMs = 4;
  const ids = await addDevices(web, relays);

  const requests = Object.values(ids).flatMap((id) => [
    ...Array.from({ length: 12 }, (_, at) => ['/connections', crossConnect(id, 100 + (at % 10))]),
    ...Array.from({ length: 3 }, () => [`/devices/${id}/poll`]),
  ]);
  const answers = await Promise.all(requests.map((request) => web.api('POST', ...request)));

  const count = (status) => answers.filter((answer) => answer.status === status).length;
  expect([201, 409, 200].map(count)).toEqual([20, 4, 6]);
  expect(lab.devices.map((device) => device.rows('atmVcCrossConnectTable').length)).toEqual([
    10, 10,
  ]);
  for (const relay of relays) await eventually(() => expect(relay.seen().managers).toBe(2));
  expect(relays.map((relay) => relay.seen().overlaps)).toEqual([0, 0]);
});

test('a worker settles the change of one that is killed, and takes over its polls', async () => {
  const { lab, start, addDevices, url } = await setUp(atmSwitch('a'));
  const web = await start('web');
  const workers = [await start('worker'), await start('worker')];
  const ids = await addDevices(web);
  const device = lab.device('a');
  const before = device.configuration();

  // The holder of the device's lock is found by the order in which the sessions began.
  device.interceptSets(({ number }) => (number === 3 ? 'lose-reply' : undefined));
  const asked = web.api('POST', '/connections', crossConnect(ids.a, 100));
  await vi.waitUntil(() => device.sets.length === 3, { timeout: 60_000, interval: 5 });
  const [{ rank }] = await query(
    url,
    `select rank from (select pid, rank() over (order by backend_start) from pg_stat_activity
       where datname = current_database() and application_name like 'atm-console key %') sessions
     join pg_locks using (pid)
     where (classid::bigint << 32 | objid::bigint) = hashtextextended('${ids.a}', 0)`,
  );
  await workers[rank - 2].kill();
  expect(device.configuration()).not.toEqual(before);

  const { status, body } = await asked;
  expect([status, body.detail]).toEqual([502, expect.stringContaining('The worker stopped')]);
  await eventually(async () =>
    expect((await web.api('GET', '/changes')).body.items).toMatchObject([{ state: 'rolled-back' }]),
  );
  expect(device.configuration()).toEqual(before);
  device.setPortUp(3, false);
  await eventually(async () =>
    expect((await web.api('GET', '/alarms?cleared=false&folded=false')).body.items).toMatchObject([
      { type: 'port-down' },
    ]),
  );
});

test('what a worker learns reaches the browsers of every web process', async () => {
  const { lab, start, addDevices } = await setUp(atmSwitch('a'));
  const [web, worker] = [await start('web'), await start('worker')];
  await addDevices(worker);
  const listening = new AbortController();
  onTestFinished(() => listening.abort());
  const { body } = await fetch(`${web.url}/api/v1/events`, {
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
    signal: listening.signal,
  });

  lab.device('a').setPortUp(3, false);
  for await (const text of body.pipeThrough(new TextDecoderStream())) {
    if (text.includes('"topic":"alarms"') && (await web.api('GET', '/alarms')).body.total > 0)
      break;
  }
  expect((await web.api('GET', '/alarms?folded=false')).body.items).toMatchObject([
    { type: 'port-down', ifIndex: 3 },
  ]);
});

test('a crash of the database loses nothing acknowledged, and leaves no change half made', async () => {
  const { lab, start, addDevices } = await setUp(atmSwitch('a'));
  const [web, worker] = [await start('web'), await start('worker')];
  const ids = await addDevices(web);
  const device = lab.device('a');
  expect((await web.api('POST', '/connections', crossConnect(ids.a, 100))).status).toBe(201);
  const acknowledged = device.configuration();

  let crashing;
  device.interceptSets(({ number }) => {
    if (number !== 2) return undefined;
    crashing = postgres.crash();
    return 'lose-reply';
  });
  expect((await web.api('POST', '/connections', crossConnect(ids.a, 101))).body).toMatchObject(
    LOST,
  );
  await crashing;
  await postgres.start();

  await eventually(async () => {
    const { items } = (await web.api('GET', '/changes')).body;
    expect(items.map(({ state }) => state)).toEqual(['rolled-back', 'applied']);
  });
  expect(device.configuration()).toEqual(acknowledged);
  expect((await web.api('GET', '/connections')).body.items).toMatchObject([
    { name: 'Circuit 100' },
  ]);
  expect((await web.api('POST', '/connections', crossConnect(ids.a, 101))).status).toBe(201);
  expect([await worker.stop(), await web.stop()]).toEqual([0, 0]);
});

test('every request that is in flight when the database crashes is told so', async () => {
  const { url, start, addDevices } = await setUp(atmSwitch('a'));
  const server = await start('all');
  const ids = await addDevices(server);
  const blocker = new pg.Client(url).on('error', () => undefined);
  await blocker.connect();
  await blocker.query('begin; lock table users, traffic_templates, pgboss.job');

  const answers = [
    server.api('GET', '/users'),
    server.api('GET', '/traffic-templates'),
    server.api('POST', `/devices/${ids.a}/poll`),
    server.api('PATCH', '/users/nobody', { role: 'viewer' }),
  ];
  await eventually(async () => {
    const waiting = await query(
      url,
      `select query from pg_stat_activity where wait_event = 'relation'`,
    );
    const texts = waiting.map((row) => row.query);
    expect(texts.filter((text) => text.includes('"users"')).length).toBeGreaterThanOrEqual(2);
    for (const part of [/traffic_templates/, /insert into pgboss/i])
      expect(texts.join()).toMatch(part);
  });
  await postgres.crash();
  const bodies = (await Promise.all(answers).finally(postgres.start)).map(({ body }) => body);
  expect(bodies).toMatchObject(answers.map(() => LOST));
});

test('the demo leaves a console’s database as it is, and takes an empty one only with a folder', async () => {
  const { url, start, dataDir } = await setUp();
  const demo = (...more) =>
    runProgram('demo', '--port=0', '--trap-port=0', '--database-url', url, ...more);
  await expect(demo()).rejects.toThrow('Give it a --data-dir too');
  expect(await query(url, `select from pg_tables where schemaname = 'public'`)).toEqual([]);

  await (await start('all')).stop();
  await expect(demo()).rejects.toThrow('not the demo’s');
  await expect(demo('--data-dir', dataDir)).rejects.toThrow('not the demo’s');
  expect(await query(url, 'select from devices union all select from demo_agents')).toEqual([]);
});

test('with no worker a change is refused, and does not run once one comes', async () => {
  const { lab, start, addDevices } = await setUp(atmSwitch('a'));
  const [web, worker] = [await start('web'), await start('worker')];
  const ids = await addDevices(web);
  await worker.stop();

  const { status, body } = await web.api('POST', '/connections', crossConnect(ids.a, 100));
  expect([status, body.detail]).toEqual([
    503,
    expect.stringContaining('No worker took the request'),
  ]);
  await start('worker');
  expect((await web.api('POST', `/devices/${ids.a}/poll`)).status).toBe(200);
  expect(lab.device('a').sets).toEqual([]);
});

test('SIGTERM to both processes lets a change end, and its caller is answered', async () => {
  const { lab, start, addDevices } = await setUp(atmSwitch('a'));
  const [web, worker] = [await start('web'), await start('worker')];
  const ids = await addDevices(web);
  await web.api('PATCH', `/devices/${ids.a}`, { snmp: { timeoutMs: 30_000 } });

  let stopped;
  stallFirstSet(lab.device('a'), () => (stopped = Promise.all([web.stop(), worker.stop()])));
  expect((await web.api('POST', '/connections', crossConnect(ids.a, 100))).status).toBe(201);
  expect(await stopped).toEqual([0, 0]);
});

test('a process with another key, or older than the database, is refused', async () => {
  const { start, url } = await setUp();
  const first = await start('all');
  await expect(start('worker', await newFolder())).rejects.toThrow('another encryption key');
  await first.stop();

  await query(url, `insert into kysely_migration values ('999-future', '2099-01-01')`);
  await expect(start('all')).rejects.toThrow('written by a newer atm-console');
});

test('one command moves an SQLite installation, whose devices then work as before', async () => {
  const { launch, start, addDevices, url, dataDir } = await setUp(atmSwitch('a', { vcls: 1200 }));
  const alone = await launch([]);
  const ids = await addDevices(alone);
  const { id } = (await alone.api('POST', '/connections', crossConnect(ids.a, 100))).body;
  const lists = [
    '/users',
    '/changes',
    '/traffic-templates',
    `/devices/${ids.a}/links?limit=1000&offset=500`,
  ];
  const read = ({ api }) =>
    Promise.all(lists.map(async (path) => (await api('GET', path)).body.items));
  const before = await read(alone);
  const move = () => runProgram('move-store', '--data-dir', dataDir, '--database-url', url);

  await expect(move()).rejects.toThrow('Another atm-console is using');
  await alone.stop();
  expect(await move()).toMatch(/^Copied \d+ rows/);
  await expect(move()).rejects.toThrow('store there already');

  const moved = await start('all');
  expect(before.map(({ length }) => length > 0)).toEqual([true, true, true, true]);
  expect(await read(moved)).toEqual(before);
  expect((await moved.api('DELETE', `/connections/${id}`)).status).toBe(200);
});

test('polls go on after the database’s clock was set back', async () => {
  const { url, start, addDevices } = await setUp(atmSwitch('a'));
  const worker = await start('worker');
  const { a } = await addDevices(worker);
  const seen = async () => (await worker.api('GET', `/devices/${a}`)).body.lastSeenAt;

  // To the database, that is as if every waiting job had been made an hour from now.
  const later = `update pgboss.job set created_on = created_on + interval '1 hour',
    start_after = start_after + interval '1 hour'
    where state = 'created' and singleton_key = 'poll ${a} ' returning id`;
  await eventually(async () => expect(await query(url, later)).toHaveLength(1));
  for (let polls = 0; polls < 2; polls++) {
    const before = await seen();
    await eventually(async () => expect(await seen()).not.toBe(before));
  }
});
