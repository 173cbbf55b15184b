import { atmSwitch, xylanSwitch } from '@atm-console/lab';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startHarness } from '../../testing';

const ADDRESS = '47.0091.8100.0000.0060.3E5A.DB01.4000.0C80.9010.00';
const HEX = '4700918100000000603e5adb0140000c80901000';

let harness;
beforeAll(async () => {
  const devices = [
    atmSwitch('a', { vcls: 24, ports: { 3: { alias: "Ünïted 100% O'Hare" } } }),
    atmSwitch('old', { edition: 'rfc1695', version: '1', rowCreation: 'createAndWait', vcls: 2 }),
    xylanSwitch('x'),
  ];
  harness = await startHarness({ network: { devices, trunks: [] } });
});
afterAll(() => harness.close());

const call = (method, path, values, name = 'a') =>
  harness.api(method, `/devices/${harness.deviceId(name)}/tables/${path}`, values && { values });
const instances = async (path) =>
  (await call('GET', path)).body.items.map(({ instance }) => instance);
const held = (table, instance, name = 'a') =>
  harness.lab
    .device(name)
    .rows(table)
    .find((row) => row.instance === instance)?.values;

describe('reading', () => {
  test('a row has its index objects, labels for enumerations, and only the columns that the agent has', async () => {
    const [row] = (await call('GET', 'atmVclTable', undefined, 'old')).body.items;
    expect(row).toMatchObject({
      instance: '1.100.32',
      values: { ifIndex: 1, atmVclVpi: 100, atmVclVci: 32, atmVclOperStatus: 'up' },
    });
    expect(row.values).not.toHaveProperty('atmVclConnKind');
  });

  test('pages in numeric order of the index', async () => {
    expect(await instances('ifTable?offset=7&limit=2')).toEqual(['8', '1001']);
    expect((await call('GET', 'atmVclTable?limit=5')).body).toMatchObject({
      total: 24,
      complete: true,
    });
    expect((await call('GET', 'atmVclTable?limit=1001')).status).toBe(422);
  });

  test('sorts numbers as numbers, and filters by value', async () => {
    expect(await instances('ifTable?sort=-ifIndex&limit=1')).toEqual(['1008']);
    expect(await instances('atmVclTable?where=ifIndex=2&where=atmVclVci=33')).toEqual(['2.100.33']);
  });

  test.each([
    ['üNÏTED', ['3']],
    ['100%', ['3']],
    ["o'hare", ['3']],
    ['%', ['3']],
    ['_', []],
  ])('takes %j as plain text, in any case', async (text, found) =>
    expect(await instances(`ifXTable?q=${encodeURIComponent(text)}`)).toEqual(found),
  );

  test('gives names for OID values, and lists an empty table that could be given rows', async () => {
    expect((await call('GET', 'atmTrafficDescrParamTable')).body.oidNames).toEqual({
      '1.3.6.1.2.1.37.1.1.2': 'atmNoClpNoScr',
    });
    const { items } = (await harness.api('GET', `/devices/${harness.deviceId('a')}/tables?q=vpl`))
      .body;
    expect(items).toMatchObject([{ name: 'atmVplTable', rowCount: 0 }]);
  });

  test('names a table or an object that does not exist', async () => {
    expect(await call('GET', 'atmVlcTable')).toMatchObject({
      status: 404,
      body: { detail: expect.stringContaining('atmVlcTable') },
    });
    expect(await call('GET', "ifTable?sort=x')--")).toMatchObject({
      status: 422,
      body: { errors: [{ field: 'sort' }] },
    });
  });
});

describe('writing', () => {
  test.each(['a', 'old'])(
    'gives a port of %s a soft PVC address, and takes it away',
    async (name) => {
      const table = 'atmInterfaceSoftPvcAddressTable';
      const created = await call(
        'POST',
        `${table}/rows`,
        { ifIndex: 2, atmInterfaceSoftPvcAddress: ADDRESS },
        name,
      );
      const instance = `2.20.${[...Buffer.from(HEX, 'hex')].join('.')}`;
      expect(created).toMatchObject({ status: 201, body: { instance } });
      expect(held(table, instance, name).atmInterfaceSoftPvcAddressRowStatus).toBe('active');
      const ports = await harness.api('GET', `/devices/${harness.deviceId(name)}/ports`);
      expect(ports.body.items[1].atm.softPvcAddresses).toContain(HEX);

      expect((await call('POST', `${table}/rows`, created.body.values, name)).status).toBe(409);
      expect((await call('DELETE', `${table}/rows/${instance}`, undefined, name)).status).toBe(200);
      expect(held(table, instance, name)).toBeUndefined();
      expect((await call('DELETE', `${table}/rows/${instance}`, undefined, name)).status).toBe(404);
    },
  );

  test('sets scalars as the row "0" of their group', async () => {
    const values = { atmSoftPvcCallFailuresTrapEnable: 'true', atmSoftPvcNotificationInterval: 90 };
    expect(await call('PATCH', 'atmSoftPvcBaseGroup/rows/0', values)).toMatchObject({
      status: 200,
      body: { values },
    });
    expect(held('atmSoftPvcBaseGroup', '0')).toMatchObject(values);
  });

  test('uses Xylan’s own row status values', async () => {
    const values = {
      atmxTrafficDescrParamIndex: 77,
      atmxTrafficDescrType: 'atmxNoClpNoScr',
      atmxTrafficDescrParam1: 9,
    };
    await call('POST', 'atmxTrafficDescrParamTable/rows', values, 'x');
    await call('PATCH', 'atmxTrafficDescrParamTable/rows/77', { atmxTrafficDescrParam1: 10 }, 'x');
    expect(held('atmxTrafficDescrParamTable', '77', 'x')).toMatchObject({
      atmxTrafficDescrParam1: 10,
      atmxTrafficDescrRowStatus: 'active',
    });
    await call('DELETE', 'atmxTrafficDescrParamTable/rows/77', undefined, 'x');
    expect(held('atmxTrafficDescrParamTable', '77', 'x')).toBeUndefined();
  });

  test('takes a soft PVC out of service to edit it, and says so first', async () => {
    const deviceId = harness.deviceId('a');
    await harness.api('POST', '/connections', {
      kind: 'soft-pvc',
      level: 'vc',
      from: { deviceId, ifIndex: 1, vpi: 0, vci: 50 },
      to: { deviceId, ifIndex: 2, vpi: 0, vci: 50 },
      traffic: { category: 'ubr', pcr: 100 },
    });
    const path = 'atmSoftPVccTable/rows/1.0.50.1';
    const values = { atmSoftPVccRetryInterval: 99 };
    expect((await call('PATCH', `${path}?dryRun=true`, values)).body.interruptsTraffic).toBe(true);
    expect((await call('PATCH', path, values)).status).toBe(200);
    expect(held('atmSoftPVccTable', '1.0.50.1')).toMatchObject({
      ...values,
      atmSoftPVccRowStatus: 'active',
    });
  });

  test.each([
    ['PATCH', 'ifTable/rows/1', { ifOperStatus: 'down' }, 'values.ifOperStatus: This is read-only'],
    ['PATCH', 'ifTable/rows/1', { ifAdminStatus: 'off' }, 'values.ifAdminStatus'],
    ['PATCH', 'ifTable/rows/1', { ifAdminStatsu: 'up' }, 'no such object'],
    ['PATCH', 'ifTable/rows/1', { ifIndex: 2, ifAdminStatus: 'up' }, 'index cannot be changed'],
    ['PATCH', 'ifTable/rows/1', {}, 'at least one column'],
    ['PATCH', 'ifTable/rows/1.2', { ifAdminStatus: 'up' }, 'does not fit the index'],
    ['PATCH', 'atmVclTable/rows/1.100.32', { atmVclRowStatus: 'destroy' }, 'removed with DELETE'],
    [
      'POST',
      'atmVclTable/rows',
      { ifIndex: 1, atmVclVpi: 5000, atmVclVci: 40 },
      'between 0 and 4095',
    ],
    ['POST', 'atmVclTable/rows', { ifIndex: 1, atmVclVpi: 1 }, 'values.atmVclVci'],
    [
      'POST',
      'atmInterfaceSoftPvcAddressTable/rows',
      { ifIndex: 1, atmInterfaceSoftPvcAddress: '47.00' },
      'this has 4',
    ],
    ['DELETE', 'ifTable/rows/1', undefined, 'by the device itself'],
  ])('refuses %s %s %j before any SET', async (method, path, values, cause) => {
    const sent = harness.lab.device('a').sets.length;
    expect(await call(method, path, values)).toMatchObject({
      status: 422,
      body: { detail: expect.stringContaining(cause) },
    });
    expect(harness.lab.device('a').sets).toHaveLength(sent);
  });

  test('a plan says which connections stand on the row', async () => {
    const warnings = async (...request) => (await call(...request)).body.warnings;
    expect(await warnings('DELETE', 'atmVclTable/rows/4.100.32?dryRun=true')).toEqual([
      'This affects the connection from ATM1/3 100/32.',
    ]);
    const [ofPort] = await warnings('PATCH', 'ifTable/rows/4?dryRun=true', {
      ifAdminStatus: 'down',
    });
    expect(ofPort.match(/the connection from ATM1\/3/g)).toHaveLength(3);
  });

  test('a plan names its row, columns and values in an operator’s words', async () => {
    const plan = async (method, path, values) =>
      (await call(method, `${path}?dryRun=true`, values)).body;
    const row = 'ATM VCL (ATM1/4, VPI 100, VCI 32)';
    expect(
      await plan('PATCH', 'atmVclTable/rows/4.100.32', { atmVclAdminStatus: 'down' }),
    ).toMatchObject({
      title: `Edit ${row} on a`,
      steps: [{ summary: `Set admin status to Down in ${row}` }],
    });
    expect(
      await plan('PATCH', 'system/rows/0', { sysContact: 'NOC', sysLocation: 'Hut' }),
    ).toMatchObject({
      steps: [{ summary: 'Set contact to “NOC” and location to “Hut” in system' }],
    });
  });

  test('a refusal by the device names the object', async () => {
    const { status, body } = await call('DELETE', 'atmVclTable/rows/1.100.32');
    expect([status, body.changeState]).toEqual([502, 'rolled-back']);
    expect(body.detail).toMatch(/atmVclRowStatus with inconsistentValue/);
  });
});
