import { atmSwitch, trunk } from '@atm-console/lab';
import fc from 'fast-check';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { hasWords, ordering } from '../../../platform/store/paging';
import { startHarness } from '../../../testing';

const ORDERS = {
  name: sql`nullif(lower(connections.name), '')`,
  customer: sql`nullif(lower(customer), '')`,
  kind: 'kind',
  state: sql`case connections.state when 'down' then 0 when 'disabled' then 1 else 2 end`,
  from: sql`devices.name || ' ' || sort_key`,
  pcr: 'pcr',
  createdAt: 'connections.created_at',
};

let harness;
beforeAll(async () => {
  const devices = [atmSwitch('west', { vcls: 1400 }), atmSwitch('east', { vcls: 1000 })];
  harness = await startHarness({ network: { devices, trunks: [trunk('west', 8, 'east', 8)] } });
});
afterAll(() => harness.close());

async function listed(query) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const { body } = await harness.api('GET', `/connections?${new URLSearchParams(given)}`);
  return { ids: body.items.map(({ id }) => id), total: body.total };
}

/** The same question, put to the store. */
async function bySql({ q, sort = 'name', limit = 50, offset = 0, ...filters }) {
  let select = harness.console.context.db
    .selectFrom('connections')
    .innerJoin('devices', 'devices.id', 'device_id')
    .select('connections.id')
    .where(hasWords(q, 'connections.search', 'label_search', 'devices.search'))
    .orderBy(ordering(sort, ORDERS))
    .orderBy('devices.name')
    .orderBy('sort_key');
  for (const [name, value] of Object.entries(filters))
    if (value) select = select.where(`connections.${name}`, '=', value);
  const ids = (await select.execute()).map(({ id }) => id);
  return { ids: ids.slice(offset, offset + limit), total: ids.length };
}

test('any mix of words, filters, order and page gives what SQL gives', async () => {
  const { ids } = await listed({ limit: 1000 });
  for (const [at, name] of ['Mill Road', 'airport', 'Mill Lane', 'Depot 100%'].entries()) {
    const labels = { name, customer: at % 2 ? 'Railway' : 'county' };
    await harness.api('PATCH', `/connections/${ids[at * 300]}`, labels);
  }
  await harness.api('POST', `/connections/${ids[7]}/take-down`);
  harness.lab.device('east').setPortUp(1, false);
  await harness.poll();

  const maybe = (...values) => fc.oneof(fc.constant(undefined), fc.constantFrom(...values));
  const query = fc.record({
    q: maybe('mill', 'MILL rail', 'west atm1/2', '/4 east up', 'atm2 /5', 'east', '%', 'nowhere'),
    state: maybe('up', 'down', 'disabled'),
    category: maybe('cbr', 'ubr'),
    sort: fc.constantFrom(...Object.keys(ORDERS).flatMap((key) => [key, `-${key}`])),
    limit: fc.constantFrom(1, 20),
    offset: fc.constantFrom(0, 0, 3, 1190),
  });
  const totals = new Set();
  for (const one of fc.sample(query, { seed: 2515, numRuns: 200 })) {
    const expected = await bySql(one);
    expect(await listed(one), JSON.stringify(one)).toEqual(expected);
    totals.add(expected.total);
  }
  expect(totals.size).toBeGreaterThan(10);
});

test('the list follows every kind of write at once', async () => {
  const { api, deviceId } = harness;
  const end = (device) => ({ deviceId: deviceId(device), ifIndex: 3, vpi: 7, vci: 70 });
  const traffic = { category: 'ubr' };
  const pvc = { kind: 'pvc', level: 'vc', from: end('west'), to: end('east'), traffic };
  const none = { ids: [], total: 0 };

  const { id } = (await api('POST', '/connections', { ...pvc, name: 'Harbour' })).body;
  const it = { ids: [id], total: 1 };
  expect(await listed({ q: 'harbour' })).toEqual(it);
  expect(await listed({ q: 'harbour', deviceId: deviceId('east') })).toEqual(it);

  await api('PATCH', `/connections/${id}`, { name: 'Quay' });
  expect([await listed({ q: 'harbour' }), await listed({ q: 'quay' })]).toEqual([none, it]);

  await api('PATCH', `/devices/${deviceId('west')}`, { name: 'coast' });
  expect(await listed({ q: 'coast quay' })).toEqual(it);

  await api('DELETE', `/connections/${id}`);
  expect(await listed({ q: 'quay' })).toEqual(none);

  await api('DELETE', `/devices/${deviceId('east')}`);
  expect(await listed({ sort: 'from', limit: 100 })).toEqual(
    await bySql({ sort: 'from', limit: 100 }),
  );
});
