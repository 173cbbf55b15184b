import { checkTraffic, SERVICE_CATEGORIES } from '@atm-console/atm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startHarness } from '../../testing';

let harness;
beforeAll(async () => {
  harness = await startHarness({ network: { devices: [], trunks: [] } });
});
afterAll(() => harness.close());

const list = async (query = '') =>
  (await harness.api('GET', `/traffic-templates${query}`)).body.items;

test('a new console has a valid template for every category', async () => {
  const contracts = (await list()).map(({ traffic }) => traffic);
  expect(new Set(contracts.map(({ category }) => category))).toEqual(new Set(SERVICE_CATEGORIES));
  expect(contracts.flatMap((traffic) => Object.values(checkTraffic(traffic)))).toEqual([]);
});

test('a template is added, replaced and removed, and a refused edit loses nothing', async () => {
  const template = {
    name: 'Camera',
    traffic: { category: 'cbr', pcr: 900 },
    reverseTraffic: { category: 'cbr', pcr: 10 },
  };
  const { body: added } = await harness.api('POST', '/traffic-templates', template);
  const put = async (edit) =>
    (await harness.api('PUT', `/traffic-templates/${added.id}`, { ...template, ...edit })).status;

  expect(await put({ name: 'Best effort' })).toBe(409);
  expect(await put({ traffic: { category: 'cbr' } })).toBe(422);
  expect(await put({ reverseTraffic: { category: 'ubr' } })).toBe(422);
  expect(await list('?q=camera')).toMatchObject([template]);

  await harness.api('PATCH', `/traffic-templates/${added.id}`, { description: 'Platforms' });
  await harness.api('PATCH', `/traffic-templates/${added.id}`, { name: 'Camera' });
  expect(await list('?q=camera')).toMatchObject([{ ...template, description: 'Platforms' }]);

  expect(await put({ reverseTraffic: null })).toBe(200);
  expect(await list('?q=camera')).toMatchObject([{ id: added.id, reverseTraffic: null }]);

  await harness.api('DELETE', `/traffic-templates/${added.id}`);
  expect([await list('?q=camera'), await put({})]).toEqual([[], 404]);
});
