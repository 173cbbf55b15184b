import { atmSwitch } from '@atm-console/lab';
import { expect, onTestFinished, test } from 'vitest';
import { startHarness } from '../../testing';
import { sessionHeaders, tokenHeaders } from '../../testing/bare-app';

const NOBODY = { authorization: undefined };

async function start() {
  const harness = await startHarness({ network: { devices: [atmSwitch('a')] } });
  onTestFinished(() => harness.close());
  const entries = async () => (await harness.api('GET', '/audit')).body.items.reverse();
  return { ...harness, entries, login: harness.console.firstLogin };
}

test('logins are logged, and a wrong one under its name only if a user has that', async () => {
  const { api, entries, login } = await start();
  await api('POST', '/session', { ...login, password: 'wrong' }, NOBODY);
  await api('POST', '/session', { username: 'my secret password', password: '' }, NOBODY);
  await api('DELETE', '/session', undefined, await sessionHeaders(api, login));

  expect(
    (await entries()).map(({ actor, act, outcome }) => [actor, act.slice(0, 7), outcome]),
  ).toEqual([
    ['admin', 'Log in,', 'refused'],
    ['', 'Log in,', 'refused'],
    ['admin', 'Log in,', 'done'],
    ['admin', 'Log out', 'done'],
  ]);
  expect(JSON.stringify(await entries())).not.toContain('secret');
});

test('an administrative act is logged with who, what and from where, but with no secret', async () => {
  const { api, entries, deviceId } = await start();
  await api('POST', '/users', {
    username: 'night',
    password: 'a long enough password',
    role: 'operator',
  });
  await api('PATCH', `/devices/${deviceId('a')}`, { snmp: { community: 'hush', retries: 1 } });
  await api('DELETE', `/devices/${deviceId('a')}`);
  const target = { kind: 'webhook', url: 'http://127.0.0.1/hush' };
  const channel = await api('POST', '/notifications/channels', { name: 'NOC', target });
  await api('DELETE', `/notifications/channels/${channel.body.id}`);
  await api('GET', '/users');

  const by = { actor: 'admin token', address: '127.0.0.1', outcome: 'done' };
  expect(await entries()).toMatchObject([
    { ...by, act: 'Add a user', subject: 'night', detail: 'username, password, role: operator' },
    { ...by, subject: 'a', detail: expect.stringMatching(/^(?=.*community(,|$))(?=.*retries: 1)/) },
    { ...by, subject: 'a' },
    { ...by, subject: 'NOC', detail: expect.not.stringContaining('hush') },
    { ...by, subject: 'NOC' },
  ]);
});

test('an attempt without the role is logged as refused, and one by nobody is not', async () => {
  const { api, entries } = await start();
  const operator = await tokenHeaders(api, 'operator');
  await api('DELETE', '/users/1', undefined, operator);
  await api('DELETE', '/users/1', undefined, NOBODY);
  expect((await entries()).slice(1)).toMatchObject([
    { actor: 'operator (token)', act: 'Remove a user', outcome: 'refused' },
  ]);
});

test('an administrator can end all of a user’s sessions', async () => {
  const { api, entries, login } = await start();
  const session = await sessionHeaders(api, login);
  const [{ id }] = (await api('GET', '/users')).body.items;
  expect((await api('DELETE', `/users/${id}/sessions`)).status).toBe(200);
  expect((await api('GET', '/devices', undefined, session)).status).toBe(401);
  expect((await entries()).at(-1)).toMatchObject({ subject: 'admin', outcome: 'done' });
});
