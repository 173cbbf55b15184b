import { routes } from '@atm-console/contract';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { startHarness } from '../../testing';
import { ADMIN_TOKEN } from '../../testing/api';
import { startBareApp } from '../../testing/bare-app';

const deletions: boolean[] = [];
let server;
beforeAll(async () => {
  server = await startBareApp((route) => {
    route('DELETE /connections/{id}', ({ change }) => {
      deletions.push(change.dryRun);
      throw new Error('reached');
    });
    route('GET /lane/hosts', () => ({
      items: ['a', 'b', 'c'].map((id) => ({
        deviceId: id,
        deviceName: id,
        les: true,
        bus: true,
        lesAddress: null,
        busAddress: null,
      })),
      total: 3,
    }));
  });
});
afterAll(() => server.close());

describe('a slip never reaches a write', () => {
  test.each([
    ['?dryrun=true', 'dryrun: There is no such query parameter. Did you mean “dryRun”?'],
    ['?dry_run=true', 'Did you mean “dryRun”?'],
    ['?DRY-RUN', 'Did you mean “dryRun”?'],
    ['?dryRnu=true', 'Did you mean “dryRun”?'],
    ['?dryRun[]=true', 'Did you mean “dryRun”?'],
    ['??dryRun=true', 'Did you mean “dryRun”?'],
    ['?preview=true', 'The nearest is “reviewed”, of: dryRun, reason, reviewed.'],
    ['?constructor=1', 'There is no such query parameter.'],
    ['?dryRun', 'dryRun: Give this a value, or leave it out.'],
    ['?dryRun=', 'dryRun: Give this a value, or leave it out.'],
    ['?reviewed=', 'reviewed: Give this a value, or leave it out.'],
    ['?dryRun=ture', 'dryRun: Choose one of: true'],
    ['?dryRun=true?reason=x', 'dryRun: Choose one of: true'],
    ['?dryRun=true&dryRun=false', 'dryRun: Give this only once.'],
  ])('%s', async (query, detail) => {
    const { body } = await server.api('DELETE', `/connections/1${query}`);
    expect(body).toMatchObject({ status: 422, detail: expect.stringContaining(detail) });
    expect(deletions).toEqual([]);
  });

  test('dryRun in the body of a route that takes none', async () => {
    const { body } = await server.api('DELETE', '/connections/1', { dryRun: true });
    expect(body.detail).toBe('dryRun: This route takes no body. Put “dryRun” in the URL’s query.');
    expect(deletions).toEqual([]);
  });

  test('dryRun on a route that has none', async () => {
    const made = await server.api('POST', '/tokens?dryRun=true', { name: 't', role: 'viewer' });
    expect(made.body.detail).toContain('This route has no dry run, so nothing was done.');
    expect((await server.api('GET', '/tokens')).body.total).toBe(0);
  });

  test('but what is meant does', async () => {
    await server.api('DELETE', '/connections/1?dryRun=true&reason=', {});
    expect(deletions.splice(0)).toEqual([true]);
  });
});

test('every route refuses an unknown parameter', async ({ onTestFinished }) => {
  const harness = await startHarness({ network: { devices: [] } });
  onTestFinished(() => harness.close());
  const { paths } = (await harness.api('GET', '/openapi.json')).body;
  const served = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method.toUpperCase(), `/api/v1${path}`]),
  );
  expect(served).toContainEqual(['GET', '/api/v1/events']);
  const hidden = ['/healthz', '/metrics', '/api/v1/openapi.json'].map((path) => ['GET', path]);

  for (const [method, path] of [...served, ...hidden]) {
    const url = `${path.replace(/\{\w+\}/g, '1')}?colour=red`;
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
    const answer = await harness.console.app.inject({ method, url, headers });
    expect(answer.json(), `${method} ${path}`).toMatchObject({
      status: 422,
      errors: [{ field: 'colour' }],
    });
  }
});

test('no body, at any depth, passes over an unknown field', () => {
  const isOpen = (schema) =>
    typeof schema === 'object' &&
    schema !== null &&
    ((schema.type === 'object' && schema.additionalProperties === undefined) ||
      Object.values(schema).some(isOpen));
  const open = Object.entries(routes).filter(
    ([, { body }]) => body && isOpen(z.toJSONSchema(body, { io: 'input', unrepresentable: 'any' })),
  );
  expect(open.map(([key]) => key)).toEqual([]);
});

test('a list that comes whole by default takes limit and offset too', async () => {
  expect((await server.api('GET', '/lane/hosts')).body.items).toHaveLength(3);
  const { body } = await server.api('GET', '/lane/hosts?limit=1&offset=1');
  expect(body).toMatchObject({ items: [{ deviceId: 'b' }], total: 3 });
});
