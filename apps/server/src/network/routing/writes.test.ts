import { idslShelf, manualClock, pnniSwitch, trunk } from '@atm-console/lab';
import { beforeAll, describe, expect, test } from 'vitest';
import { startHarness } from '../../testing';

const SHELF_PREFIX = '47009181000000000000000001';
const iisp = { prefix: SHELF_PREFIX, routes: [{ prefix: '47', bits: 8, ifIndex: 201 }] };

let harness;
beforeAll(async () => {
  const devices = [
    idslShelf('shelf', { lineCount: 1, iisp }),
    pnniSwitch('a', { portCount: 4, pnni: { rowCreation: 'createAndGo' } }),
    pnniSwitch('b', { portCount: 4 }),
  ];
  harness = await startHarness({
    network: { devices, trunks: [trunk('a', 1, 'b', 1)] },
    clock: manualClock(),
  });
  return () => harness.close();
});

const call = (device, method, path, body?) =>
  harness.api(method, `/devices/${harness.deviceId(device)}${path}`, body);
const lastRow = (device, table) => harness.lab.device(device).rows(table).at(-1);

describe('on a shelf', () => {
  const ROUTES = 'pgIISPRouteAddrTable';

  test('a route is added, disabled and deleted, each with what it does to calls', async () => {
    const route = { prefix: '47.00c/18', ifIndex: 401 };
    const plan = await call('shelf', 'POST', '/iisp/routes?dryRun=true', route);
    expect(plan.body).toMatchObject({
      title: 'Add a route to 47.00c/18 by IDSL4/1 on shelf',
      warnings: [expect.stringContaining('follow 47/8 now')],
    });

    expect((await call('shelf', 'POST', '/iisp/routes', route)).status).toBe(201);
    const { instance, values } = lastRow('shelf', ROUTES);
    expect(instance).toMatch(/^\d+\.71\.0\.192(\.0){17}\.18$/);
    expect(values).toMatchObject({
      pgIISPRouteAddrIfIndex: 401,
      pgIISPRouteAddrOperStatus: 'active',
    });
    expect((await call('shelf', 'POST', '/iisp/routes', route)).status).toBe(409);

    const row = `/tables/${ROUTES}/rows/${instance}`;
    const disable = { values: { pgIISPRouteAddrAdminStatus: 'inactive' } };
    expect((await call('shelf', 'PATCH', `${row}?dryRun=true`, disable)).body.warnings).toEqual([
      expect.stringContaining('will follow 47/8 instead'),
    ]);
    await call('shelf', 'PATCH', row, disable);
    expect(lastRow('shelf', ROUTES).values.pgIISPRouteAddrOperStatus).toBe('inactive');

    expect((await call('shelf', 'DELETE', row)).status).toBe(200);
    const last = `/tables/${ROUTES}/rows/${lastRow('shelf', ROUTES).instance}?dryRun=true`;
    expect((await call('shelf', 'DELETE', last)).body.warnings).toEqual([
      expect.stringContaining('47/8 that match nothing longer will have no route'),
    ]);
  });

  test.each([
    [
      '47.0091.8/26',
      {
        pgIISPNetPrefixPrefix: '4700918'.padEnd(26, '0'),
        pgIISPNetPrefixFormat: 'icd',
        pgIISPNetPrefixLength: 26,
      },
    ],
    [
      '0000012185550100',
      {
        pgIISPNetPrefixPrefix: '0000012185550100',
        pgIISPNetPrefixFormat: 'e164',
        pgIISPNetPrefixLength: 64,
      },
    ],
  ])('the network prefix %s gets its format and length', async (prefix, values) => {
    expect(
      (await call('shelf', 'POST', '/iisp/network-prefixes', { prefix, ifIndex: 401 })).status,
    ).toBe(201);
    expect(lastRow('shelf', 'pgIISPNetPrefixTable').values).toMatchObject(values);
  });

  test('its own prefix is set', async () => {
    expect((await call('shelf', 'PUT', '/iisp/prefix', { prefix: '39.840f' })).status).toBe(200);
    expect(lastRow('shelf', 'pgIISPMIBObjects').values.pgIISPAtmAddrPrefix).toBe('39840f');
  });

  const strayRow = {
    pgIISPRouteAddrIndex: 9,
    pgIISPRouteAddrAddress: '4701'.padEnd(40, '0'),
    pgIISPRouteAddrPrefixLength: 15,
  };
  test.each([
    ['POST /iisp/routes', { prefix: '4701/15', ifIndex: 201 }, 'Bit 16 is set'],
    ['POST /iisp/routes', { prefix: '39' }, 'Choose the port'],
    ['POST /iisp/routes', { prefix: '39', ifIndex: 7 }, 'no such port'],
    ['POST /iisp/routes', { prefix: '39', ifIndex: 201, type: 'reject' }, 'has no port'],
    ['POST /iisp/network-prefixes', { prefix: `${SHELF_PREFIX}0` }, 'at most 104 bits'],
    ['POST /iisp/network-prefixes', { prefix: '4800' }, 'starts with 39'],
    ['PUT /iisp/prefix', { prefix: '470' }, 'whole octets'],
    [`POST /tables/${ROUTES}/rows`, { values: strayRow }, 'Bit 16 is set'],
  ])('%s refuses %j before any SET', async (route, body, words) => {
    const { sets } = harness.lab.device('shelf');
    const before = sets.length;
    const answer = await call('shelf', ...route.split(' '), body);

    expect(answer.body).toMatchObject({ status: 422, detail: expect.stringContaining(words) });
    expect(sets).toHaveLength(before);
  });
});

describe('on a PNNI switch', () => {
  const advertisedToB = () =>
    harness.lab
      .device('b')
      .rows('pnniMapAddrTable')
      .map(
        ({ values }) =>
          `${values.pnniMapAddrAddress.slice(0, 4)}/${values.pnniMapAddrPrefixLength}`,
      )
      .filter((prefix) => prefix.startsWith('39'));

  test('a static route reaches its peer, and then a summary takes its place', async () => {
    const route = await call('a', 'POST', '/pnni/routes', { prefix: '39.08/13', ifIndex: 4 });
    expect(route.status, route.body.detail).toBe(201);
    expect(advertisedToB()).toEqual(['3908/13']);
    expect(
      (await call('a', 'POST', '/pnni/routes', { prefix: '3908/13', ifIndex: 4 })).status,
    ).toBe(409);

    const summary = { prefix: '39.0/9', type: 'exterior' };
    expect((await call('a', 'POST', '/pnni/summaries', summary)).status).toBe(201);
    expect(advertisedToB()).toEqual(['3900/9']);
    expect((await call('a', 'POST', '/pnni/summaries', summary)).status).toBe(409);
    expect((await call('a', 'POST', '/pnni/summaries', { ...summary, nodeIndex: 9 })).status).toBe(
      422,
    );
  });

  test('a reject route is kept from its peer', async () => {
    const route = await call('a', 'POST', '/pnni/routes', { prefix: '39.80/9', type: 'reject' });
    expect(route.status, route.body.detail).toBe(201);
    expect(advertisedToB()).not.toContain('3980/9');
  });

  test.each([
    ['pnniIfTable', { pnniIfAdmWeightCbr: 1, pnniIfAdmWeightUbr: 1 }, ['other trunks']],
    ['pnniNodePglTable', { pnniNodePglLeadershipPriority: 9 }, ['election']],
    ['pnniNodeTimerTable', { pnniNodeHelloInterval: 1 }, ['drop a good link']],
    ['pnniNodeTable', { pnniNodeAdminStatus: 'down' }, ['stops the PNNI node']],
    ['pnniNodeTable', { pnniNodeDomainName: 'north', pnniNodeAdminStatus: 'up' }, []],
  ])('an edit of %s to %j warns of %j', async (table, values, words) => {
    const { body } = await call('a', 'PATCH', `/tables/${table}/rows/1?dryRun=true`, { values });
    expect(body.warnings).toEqual(words.map((phrase) => expect.stringContaining(phrase)));
  });
});
