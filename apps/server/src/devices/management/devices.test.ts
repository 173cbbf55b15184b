import { atmSwitch } from '@atm-console/lab';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { KEY_FILE } from '../../platform/store/secrets';
import { startHarness } from '../../testing';

async function setUp() {
  const network = { devices: [atmSwitch('a', { vcls: 4 }), atmSwitch('b')], trunks: [] };
  const harness = await startHarness({ network, addDevices: false });
  onTestFinished(() => harness.close());
  const bodyFor = (snmp = {}, name = 'a') => {
    const { host, port, snmp: right } = harness.lab.device(name);
    return { name, host, port, snmp: { ...right, timeoutMs: 500, retries: 1, ...snmp } };
  };
  const add = async (snmp) => (await harness.api('POST', '/devices', bodyFor(snmp))).body.id;
  return { api: harness.api, bodyFor, add };
}

test('a device with a wrong community is added, says what to check, and can be mended', async () => {
  const { api, bodyFor } = await setUp();
  const added = await api('POST', '/devices', bodyFor({ community: 'pubilc' }));
  expect(added).toMatchObject({ status: 201, body: { name: 'a', writable: true } });
  const path = `/devices/${added.body.id}`;

  const { body: failed } = await api('POST', `${path}/poll`);
  expect(failed).toMatchObject({
    state: 'unreachable',
    problem: expect.stringContaining('community'),
  });
  expect((await api('GET', `${path}/tables/atmVclTable`)).body).toMatchObject({
    complete: false,
    polledAt: null,
  });

  await api('PATCH', path, { snmp: { community: 'public' } });
  expect((await api('POST', `${path}/poll`)).body).toMatchObject({
    state: 'reachable',
    writable: true,
    problem: null,
  });
});

test('an edit does not wait for a poll that is timing out', async () => {
  const { api, add } = await setUp();
  const id = await add({ community: 'wrong', timeoutMs: 60_000, retries: 10 });
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect((await api('PATCH', `/devices/${id}`, { snmp: { community: 'public' } })).status).toBe(
    200,
  );
  expect((await api('POST', `/devices/${id}/poll`)).body.state).toBe('reachable');
});

test.each([
  [{}, true, 'a answered both communities'],
  [{ writeCommunity: undefined }, true, 'read-only'],
  [{ writeCommunity: 'wrong' }, false, 'but not the write community'],
  [{ community: 'wrong' }, false, 'community'],
])('testing the credentials %o gives %s: %s', async (snmp, ok, message) => {
  const { api, bodyFor } = await setUp();
  const { body } = await api('POST', '/devices/test', bodyFor(snmp));
  expect(body).toMatchObject({ ok, message: expect.stringContaining(message) });
  expect((await api('GET', '/devices')).body.total).toBe(0);
});

test('stored secrets are not sent to another address unless they are entered again', async () => {
  const { api, bodyFor, add } = await setUp();
  const id = await add();
  const { host, port, snmp } = bodyFor({}, 'b');

  for (const [method, path] of [
    ['PATCH', ''],
    ['POST', '/test'],
  ]) {
    const { status, body } = await api(method, `/devices/${id}${path}`, { host, port });
    expect([status, ...body.errors.map(({ field }) => field)]).toEqual([
      422,
      'snmp.community',
      'snmp.writeCommunity',
    ]);
  }
  await api('PATCH', `/devices/${id}`, { host, port, snmp });
  expect((await api('POST', `/devices/${id}/poll`)).body.sysName).toBe('b');
});

test('an edit keeps what it leaves out, removes with null, and drops the fields of another version', async () => {
  const { api, add } = await setUp();
  const edit = async (body) => (await api('PATCH', `/devices/${id}`, body)).body;
  const id = await add();

  expect(await edit({ name: 'renamed' })).toMatchObject({ name: 'renamed', writable: true });
  expect(await edit({ snmp: { writeCommunity: null } })).toMatchObject({ writable: false });
  expect((await api('POST', `/devices/${id}/test`)).body.ok).toBe(true);

  const v3 = { version: '3', user: 'ops', authProtocol: 'sha' };
  expect((await edit({ snmp: v3 })).errors).toMatchObject([{ field: 'snmp.authKey' }]);
  expect((await edit({ snmp: { ...v3, authKey: 'long enough' } })).snmp).toEqual({
    ...v3,
    timeoutMs: 500,
    retries: 1,
  });
});

test.each([
  [{ host: '127.0.0.1:161' }, 'host'],
  [{ host: '127.0.0.300' }, 'host'],
  [{ port: 70_000 }, 'port'],
  [{ name: '  ' }, 'name'],
  [{ snmp: { version: '2' } }, 'snmp.version'],
  [{ snmp: { version: '2c' } }, 'snmp.community'],
  [
    { snmp: { version: '3', user: 'ops', privProtocol: 'aes', privKey: 'long enough' } },
    'snmp.authProtocol',
  ],
])('refuses %j at %s', async (change, field) => {
  const { api, bodyFor } = await setUp();
  const { status, body } = await api('POST', '/devices', { ...bodyFor(), ...change });
  expect([status, ...body.errors.map((error) => error.field)]).toEqual([422, field]);
});

test('two devices cannot have one name', async () => {
  const { api, bodyFor } = await setUp();
  const answers = await Promise.all([1, 2].map(() => api('POST', '/devices', bodyFor())));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
});

test('removing a device removes what was read from it', async () => {
  const { api, add } = await setUp();
  const id = await add();
  await api('POST', `/devices/${id}/poll`);
  expect((await api('GET', '/connections')).body.total).toBe(2);

  expect((await api('DELETE', `/devices/${id}`)).status).toBe(200);
  expect((await api('GET', '/connections')).body.total).toBe(0);
  for (const [method, path] of [
    ['GET', ''],
    ['GET', '/tables/ifTable'],
    ['POST', '/poll'],
    ['DELETE', ''],
  ]) {
    expect((await api(method, `/devices/${id}${path}`)).status).toBe(404);
  }
});

test('with its key lost a device alarms, says why, and works once its secrets are entered again', async () => {
  const harness = await startHarness({ network: { devices: [atmSwitch('a')] } });
  onTestFinished(() => harness.close());
  const { api } = harness;
  const path = `/devices/${harness.deviceId('a')}`;
  const alarms = async () => (await api('GET', '/alarms?cleared=false')).body.items;
  await harness.restart(() => rm(join(harness.console.context.settings.dataDir, KEY_FILE)));

  const problem = expect.stringContaining('cannot be decrypted');
  expect((await api('POST', `${path}/poll`)).body).toMatchObject({ stale: true, problem });
  expect(await alarms()).toMatchObject([{ type: 'device-unreachable', detail: problem }]);

  const { community, writeCommunity } = harness.lab.device('a').snmp;
  expect(await api('PATCH', path, { snmp: { community } })).toMatchObject({
    status: 422,
    body: { errors: [{ field: 'snmp.writeCommunity', message: problem }] },
  });
  await api('PATCH', path, { snmp: { community, writeCommunity } });
  expect((await api('POST', `${path}/poll`)).body).toMatchObject({ stale: false, writable: true });
  expect(await alarms()).toEqual([]);
});
