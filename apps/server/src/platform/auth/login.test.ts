import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { sessionHeaders, startBareApp, tokenHeaders } from '../../testing/bare-app';
import { checkAdminToken } from './tokens';
import { ensureAdministrator, resetPassword } from './users';

const HOUR = 3_600_000;
const nobody = { authorization: undefined };
const kim = { username: 'Kim', password: 'a long enough password' };

let server, api, clock;
beforeEach(async () => {
  server = await startBareApp();
  ({ api } = server);
  ({ clock } = server.context);
});
afterEach(() => server.close());

const logIn = (login) => api('POST', '/session', login, nobody);
const who = async (headers) => (await api('GET', '/session', undefined, headers)).body.caller;
const addKim = async (role) => (await api('POST', '/users', { ...kim, role })).body.id;

describe('logging in', () => {
  test('only the first start makes an administrator, whose password works', async () => {
    const session = await sessionHeaders(api, server.firstLogin);
    expect(await who(session)).toEqual({ name: 'admin', role: 'administrator' });
    expect(await ensureAdministrator(server.context)).toBeUndefined();
  });

  test('a wrong password and an unknown user get the same answer', async () => {
    const wrong = await logIn({ username: 'admin', password: 'admin' });
    const unknown = await logIn({ username: 'root', password: 'admin' });
    expect(wrong.status).toBe(401);
    expect(unknown.body).toEqual(wrong.body);
  });

  test('the cookie is hidden from scripts and other sites, and is Secure behind TLS', async () => {
    const plain = (await logIn(server.firstLogin)).headers['set-cookie'];
    expect(plain).toMatch(/HttpOnly; SameSite=Strict/);
    expect(plain).not.toContain('Secure');
    const proxied = { ...nobody, 'x-forwarded-proto': 'https' };
    const { headers } = await api('POST', '/session', server.firstLogin, proxied);
    expect(headers['set-cookie']).toContain('Secure');
  });

  test('ten wrong passwords, even at once, block that name for five minutes', async () => {
    await addKim('viewer');
    const guesses = Array.from({ length: 12 }, () => logIn({ ...kim, password: 'wrong' }));
    const statuses = (await Promise.all(guesses)).map(({ status }) => status);
    expect(statuses.filter((status) => status === 429)).toHaveLength(2);

    expect(await logIn(kim)).toMatchObject({ status: 429, headers: { 'retry-after': '300' } });
    expect((await logIn(server.firstLogin)).status).toBe(200);
    clock.step(HOUR);
    expect((await logIn(kim)).status).toBe(429);
    clock.step(-2 * HOUR);
    clock.advance(5 * 60_000);
    expect((await logIn(kim)).status).toBe(200);
  });

  test('right passwords do not count towards the limit', async () => {
    for (let i = 0; i < 11; i++) expect((await logIn(server.firstLogin)).status).toBe(200);
  });

  test('a write from a page of another origin is refused, cookie or not', async () => {
    const session = { ...(await sessionHeaders(api, server.firstLogin)), host: 'console:8053' };
    const status = async (headers) =>
      (await api('POST', '/tokens', { name: 'x', role: 'viewer' }, { ...session, ...headers }))
        .status;
    expect(await status({ origin: 'http://console:8080' })).toBe(403);
    expect(await status({ origin: 'null' })).toBe(403);
    expect(await status({ 'sec-fetch-site': 'same-site' })).toBe(403);
    expect(await status({ origin: 'http://console:8053' })).toBe(201);
    expect(await status({ 'sec-fetch-site': 'same-origin', origin: 'https://proxy' })).toBe(201);
  });
});

describe('a session', () => {
  test('ends after 12 idle hours', async () => {
    const session = await sessionHeaders(api, server.firstLogin);
    clock.advance(12 * HOUR);
    expect(await who(session)).toBeNull();
  });

  test('that is in use ends after seven days', async () => {
    const session = await sessionHeaders(api, server.firstLogin);
    for (let hours = 8; hours <= 7 * 24; hours += 8) {
      clock.advance(8 * HOUR);
      const { status } = await api('GET', '/users', undefined, session);
      expect(status).toBe(hours < 7 * 24 ? 200 : 401);
    }
  });

  test('outlasts a step of the clock, but gains no time by a large one', async () => {
    const session = await sessionHeaders(api, server.firstLogin);
    clock.step(-HOUR);
    expect((await api('GET', '/users', undefined, session)).status).toBe(200);
    clock.advance(12 * HOUR);
    expect(await who(session)).toBeNull();

    const another = await sessionHeaders(api, server.firstLogin);
    clock.step(-365 * 24 * HOUR);
    expect(await who(another)).toBeNull();
  });

  test('ends on logout', async () => {
    const session = await sessionHeaders(api, server.firstLogin);
    await api('DELETE', '/session', undefined, session);
    expect(await who(session)).toBeNull();
  });

  test('ends when the password is changed in another one', async () => {
    await addKim('viewer');
    const [here, there] = [await sessionHeaders(api, kim), await sessionHeaders(api, kim)];
    const change = (currentPassword) =>
      api('PUT', '/session/password', { currentPassword, password: 'another good one' }, here);
    expect((await change('wrong')).body.errors[0].field).toBe('currentPassword');
    expect((await change(kim.password)).status).toBe(200);
    expect([await who(here), await who(there)]).toEqual([{ name: 'Kim', role: 'viewer' }, null]);
    expect((await logIn(kim)).status).toBe(401);
  });

  test('ends when the password is reset', async () => {
    const session = await sessionHeaders(api, server.firstLogin);
    const { username, password } = await resetPassword(server.context.db, 'ADMIN');
    expect(await who(session)).toBeNull();
    expect((await logIn({ username, password })).status).toBe(200);
  });

  test('follows its user’s role, and ends with the user', async () => {
    const id = await addKim('operator');
    const session = await sessionHeaders(api, kim);
    await api('PATCH', `/users/${id}`, { role: 'viewer' });
    expect((await who(session)).role).toBe('viewer');
    await api('DELETE', `/users/${id}`);
    expect(await who(session)).toBeNull();
  });
});

describe('users', () => {
  test('names are unique in any case', async () => {
    const answer = await api('POST', '/users', { ...kim, username: 'ADMIN', role: 'viewer' });
    expect(answer).toMatchObject({ status: 409, body: { errors: [{ field: 'username' }] } });
  });

  test('the last administrator cannot be removed or demoted', async () => {
    const [{ id }] = (await api('GET', '/users')).body.items;
    expect((await api('DELETE', `/users/${id}`)).status).toBe(409);
    expect((await api('PATCH', `/users/${id}`, { role: 'operator' })).status).toBe(409);
    await addKim('administrator');
    expect((await api('DELETE', `/users/${id}`)).status).toBe(200);
  });
});

describe('a token', () => {
  const bearer = ({ body }) => ({ authorization: `Bearer ${body.token}` });

  test('works until it is revoked', async () => {
    const headers = await tokenHeaders(api, 'operator');
    expect((await who(headers)).role).toBe('operator');
    const [{ id }] = (await api('GET', '/tokens')).body.items;
    await api('DELETE', `/tokens/${id}`);
    expect(await who(headers)).toBeNull();
  });

  test('expires at its time, in whatever zone that was given', async () => {
    const request = { name: 'ci', role: 'viewer', expiresAt: '2025-01-15T15:00:00+02:00' };
    const headers = bearer(await api('POST', '/tokens', request));
    clock.advance(Date.UTC(2025, 0, 15, 13) - clock.now() - 1);
    expect(await who(headers)).not.toBeNull();
    clock.advance(1);
    expect(await who(headers)).toBeNull();
    expect((await api('POST', '/tokens', request)).status).toBe(422);
  });

  test.each([
    ['a demotion', 'PATCH', { role: 'operator' }],
    ['a password that an administrator sets', 'PATCH', { password: 'another long password' }],
    ['removal', 'DELETE', undefined],
  ])(
    'is listed beforehand, named in the answer and logged when it ends with %s',
    async (_, method, body) => {
      const id = await addKim('administrator');
      const others = await tokenHeaders(api, 'viewer');
      const made = await api(
        'POST',
        '/tokens',
        { name: 'billing', role: 'viewer' },
        await sessionHeaders(api, kim),
      );
      const endedTokens = [{ id: made.body.id, name: 'billing' }];
      expect((await api('GET', `/tokens?userId=${id}`)).body.items).toMatchObject(endedTokens);

      expect((await api(method, `/users/${id}`, body)).body).toMatchObject({ endedTokens });
      expect(await who(bearer(made))).toBeNull();
      expect(await who(others)).not.toBeNull();
      expect((await api('GET', '/audit?limit=1')).body.items).toMatchObject([
        {
          act: 'End an API token',
          subject: 'billing',
          detail: expect.stringContaining(`made by ${kim.username}`),
        },
      ]);
    },
  );

  test('outlasts its maker’s own change of password', async () => {
    await addKim('administrator');
    const session = await sessionHeaders(api, kim);
    const made = await api('POST', '/tokens', { name: 'billing', role: 'viewer' }, session);
    const change = { currentPassword: kim.password, password: 'another long password' };
    expect((await api('PUT', '/session/password', change, session)).status).toBe(200);
    expect(await who(bearer(made))).not.toBeNull();
  });

  test('ends when its maker stops being an administrator', async () => {
    const id = await addKim('administrator');
    const request = { name: 'mine', role: 'administrator' };
    const first = bearer(await api('POST', '/tokens', request, await sessionHeaders(api, kim)));
    const second = bearer(await api('POST', '/tokens', request, first));
    expect(await who(second)).not.toBeNull();
    await api('PATCH', `/users/${id}`, { role: 'viewer' });
    expect([await who(first), await who(second)]).toEqual([null, null]);
  });

  test('from the environment needs 32 characters', () => {
    expect(() => checkAdminToken('x'.repeat(31))).toThrow('at least 32 characters');
    expect(() => checkAdminToken('x'.repeat(32))).not.toThrow();
  });
});
