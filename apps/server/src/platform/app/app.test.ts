import { sql } from 'kysely';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ADMIN_TOKEN } from '../../testing/api';
import { startBareApp } from '../../testing/bare-app';
import { TEST_SERVER_URL } from '../../testing/database';

const json = { 'content-type': 'application/json' };
const webRoot = mkdtempSync(join(tmpdir(), 'atm-console-web-'));

let server, api, app;
beforeAll(async () => {
  mkdirSync(join(webRoot, 'assets'));
  writeFileSync(join(webRoot, 'index.html'), '<title>Console</title>');
  writeFileSync(join(webRoot, 'assets/main-1a2b.js'), 'export {};');
  const fail = () => Promise.reject(new Error('select secret from /var/lib'));
  server = await startBareApp((route) => route('POST /connections', fail), { webRoot });
  ({ api, app } = server);
  app.get('/forgotten', () => 'open');
});
afterAll(async () => {
  await server.close();
  rmSync(webRoot, { recursive: true });
});

const connection = {
  kind: 'terminated',
  level: 'vc',
  from: { deviceId: 'a', ifIndex: 1, vpi: 0, vci: 40 },
  traffic: { category: 'ubr' },
};

describe('an error', () => {
  test('is an RFC 9457 problem', async () => {
    const { headers, body } = await api('GET', '/nothing?token=secret');
    expect(headers['content-type']).toContain('application/problem+json');
    expect(body).toEqual({
      type: 'about:blank',
      title: 'Not Found',
      status: 404,
      detail: 'There is no route GET /api/v1/nothing.',
    });
  });

  test('names each wrong, missing and unknown field in plain words', async () => {
    const { status, body } = await api('POST', '/connections', {
      kind: 'pipe',
      name: 7,
      from: { ...connection.from, vcid: 1 },
      traffic: { category: 'nrtVbr', pcr: 10, scr: 20, mbs: 5 },
    });
    expect(status).toBe(422);
    expect(Object.fromEntries(body.errors.map(({ field, message }) => [field, message]))).toEqual({
      kind: expect.stringMatching(/^Choose one of: pvc, soft-pvc, /),
      level: expect.stringMatching(/^Choose one of: v[pc], v[pc]\.$/),
      name: 'This must be text.',
      'from.vcid': 'There is no such field.',
      'traffic.scr': expect.stringContaining('above PCR'),
    });
  });

  test.each([
    ['/users', '{"password": hunter2}', json, 400, 'The body is not valid JSON.'],
    ['/users', '{"__proto__": {}}', json, 400, 'The body is not valid JSON.'],
    ['/users', '', json, 422, 'Send a JSON object.'],
    ['/users', 'a=b', { 'content-type': 'text/plain' }, 415, 'application/json'],
    ['/users', `"${'x'.repeat(2 ** 20)}"`, json, 413, 'limit of 1 MB'],
    ['/users/%zz', '', json, 400, 'malformed % escape'],
  ])('says what is wrong with bad request %#', async (path, text, headers, status, detail) => {
    const { body } = await api('POST', path, text, headers);
    expect(body).toMatchObject({ status, detail: expect.stringContaining(detail) });
  });

  test('that was not expected gives nothing away', async () => {
    const { body } = await api('POST', '/connections', connection);
    expect(body.status).toBe(500);
    expect(body.detail).not.toMatch(/select|secret|\/var/);
  });

  // Only SQLite can be made to run out of room without filling a disk.
  test.skipIf(TEST_SERVER_URL)('says so when the disk is full, and reading goes on', async () => {
    const full = await startBareApp();
    await sql`pragma max_page_count = 1`.execute(full.context.db);
    let answer;
    for (let i = 0; i < 200 && answer?.status !== 507; i++) {
      answer = await full.api('POST', '/tokens', { name: 'n'.repeat(100), role: 'viewer' });
    }
    expect(answer.body.detail).toContain('disk is full');
    expect((await full.api('GET', '/tokens')).status).toBe(200);
    await full.close();
  });
});

test('a caller is refused before the body is looked at', async () => {
  const { status } = await api('POST', '/users', '{', { ...json, authorization: undefined });
  expect(status).toBe(401);
});

test('a route that does not say who may call it is closed', async () => {
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
  expect((await app.inject({ url: '/forgotten', headers })).statusCode).toBe(403);
});

test('a route without a body takes an empty one that claims to be JSON', async () => {
  expect((await api('DELETE', '/session', '', json)).status).toBe(200);
});

test('the health check needs no login, and passes once the console has started', async () => {
  expect((await app.inject('/healthz')).statusCode).toBe(503);
  app.started = true;
  expect((await app.inject('/healthz')).statusCode).toBe(200);
});

describe('the web app', () => {
  test.each(['/', '/alarms?view=shelved', '/devices/1/tables/atmVclTable/5.8.35'])(
    'answers %s',
    async (path) => {
      const { body, headers } = await app.inject(path);
      expect(body).toBe('<title>Console</title>');
      expect(headers['cache-control']).toContain('max-age=0');
      expect(headers['content-security-policy']).toContain("script-src 'self';");
      expect(headers['content-security-policy']).not.toContain('upgrade-insecure-requests');
    },
  );

  test('lets browsers keep an asset, but not the lack of one or an answer', async () => {
    const asset = await app.inject('/assets/main-1a2b.js');
    expect(asset.headers['cache-control']).toContain('immutable');
    const missing = await app.inject('/assets/main-gone.js');
    expect(missing).toMatchObject({ statusCode: 404, headers: { 'cache-control': 'no-store' } });
    expect((await api('GET', '/users')).headers['cache-control']).toBe('no-store');
  });
});
