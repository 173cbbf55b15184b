import { ROLES, routes } from '@atm-console/contract';
import { atmSwitch } from '@atm-console/lab';
import { pino } from 'pino';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { faultRoutes } from '../../cli/demo-faults';
import { ADMIN_TOKEN, startHarness } from '../../testing';
import { sessionHeaders, tokenHeaders } from '../../testing/bare-app';
import { storedText } from '../../testing/stored-text';

const community = 'read-community-7f3a';
const writeCommunity = 'write-community-91bc';

let harness, api, operations;
let logged = '';
beforeAll(async () => {
  harness = await startHarness({
    network: { devices: [atmSwitch('sw', { community, writeCommunity })] },
    extraRoutes: (route) => faultRoutes(route, []),
    log: pino({ level: 'trace' }, { write: (line) => (logged += line) }),
  });
  ({ api } = harness);
  const { paths } = (await api('GET', '/openapi.json')).body;
  operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method.toUpperCase(), path]),
  );
});
afterAll(() => harness.close());

const accessOf = (key) => (key === 'GET /events' ? 'viewer' : routes[key].access);

test('the OpenAPI document has every route of the contract, and live events', () => {
  const keys = operations.map((operation) => operation.join(' '));
  expect(keys.toSorted()).toEqual([...Object.keys(routes), 'GET /events'].toSorted());
});

test('only logging in is public, and a viewer can change nothing but their own login', () => {
  const keysFor = (access) => Object.keys(routes).filter((key) => accessOf(key) === access);
  expect(keysFor('public')).toEqual(['POST /session', 'GET /session']);
  expect(keysFor('viewer').filter((key) => !/^GET | \/session/.test(key))).toEqual([]);
});

test('every route refuses each caller below its role, and no caller at or above it', async () => {
  const callers = [
    { rank: -1, headers: { authorization: undefined } },
    { rank: -1, headers: { authorization: 'Bearer not-a-token' } },
    { rank: -1, headers: { authorization: undefined, cookie: 'atm_console_session=guess' } },
  ];
  for (const [rank, role] of ROLES.entries()) {
    const login = { username: role, password: 'a long enough password' };
    await api('POST', '/users', { ...login, role });
    callers.push({ rank, headers: await tokenHeaders(api, role) });
    callers.push({ rank, headers: await sessionHeaders(api, login) });
  }

  for (const [method, path] of operations) {
    const key = `${method} ${path}`;
    if (accessOf(key) === 'public') continue;
    for (const { rank, headers } of callers) {
      const allowed = rank >= ROLES.indexOf(accessOf(key));
      // One never ends, and the other would log the caller out.
      if (allowed && ['GET /events', 'DELETE /session'].includes(key)) continue;
      const { status } = await api(method, path.replace(/\{\w+\}/g, '0'), undefined, headers);
      if (allowed) expect([401, 403, 500], key).not.toContain(status);
      else expect(status, key).toBe(rank < 0 ? 401 : 403);
    }
  }
});

test('no community, key, password or token is in an answer, the log or the store', async () => {
  const id = harness.deviceId('sw');
  const keys = { authKey: 'auth-key-55d1e0', privKey: 'priv-key-c20b47' };
  const v3 = { version: '3', user: 'ops', authProtocol: 'sha', privProtocol: 'aes', ...keys };
  const { host, port } = harness.lab.devices[0];
  const device = { name: 'v3', host, port, snmp: { ...v3, timeoutMs: 20, retries: 0 } };
  const { firstLogin } = harness.console;
  const session = await sessionHeaders(api, firstLogin);
  const token = await tokenHeaders(api, 'viewer');
  const end = (ifIndex) => ({ deviceId: id, ifIndex, vpi: 1, vci: 100 });
  const circuit = { kind: 'cross-connect', level: 'vc', from: end(1), to: end(2) };

  const answers = [
    await api('POST', '/devices', device),
    await api('POST', '/devices/test', device),
    await api('POST', '/devices', { ...device, snmp: { ...v3, authProtocol: keys.authKey } }),
    await api('POST', '/devices', `{"community": ${community}}`, {
      'content-type': 'application/json',
    }),
    await api('POST', '/connections?dryRun=true', { ...circuit, traffic: { category: 'ubr' } }),
    await api('POST', '/connections', { ...circuit, traffic: { category: 'ubr' } }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([201, 200, 422, 400, 200, 201]);
  answers.push(await api('GET', `/changes/${answers[5].body.changeId}`));
  for (const [method, path] of operations) {
    if (method !== 'GET' || path === '/events') continue;
    answers.push(await api(method, path.replace(/\{\w+\}/g, id)));
  }

  const stored = await storedText(harness.console.context);
  const everything = [JSON.stringify(answers), logged, stored].join();
  const secrets = [
    ...[community, writeCommunity, keys.authKey, keys.privKey, ADMIN_TOKEN],
    firstLogin.password,
    session.cookie.split('=')[1],
    token.authorization.split(' ')[1],
  ];
  expect(logged).toContain('Logged in');
  expect(stored).toContain('atmVclTable');
  expect(secrets.filter((secret) => everything.includes(secret))).toEqual([]);
});
