import { atmSwitch, manualClock } from '@atm-console/lab';
import { readRecording, startReplay } from '@atm-console/lab/replay';
import { createSocket } from 'node:dgram';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { rowStatus } from '../../../../../packages/lab/src/snmp/agent/row-status';
import { parseArcs } from '../../../../../packages/lab/src/snmp/wire/ber';
import { encodeMessage } from '../../../../../packages/lab/src/snmp/wire/message';
import { startHarness } from '../../testing';
import { tokenHeaders } from '../../testing/bare-app';
import { ACME, ACME_FANS, ACME_SMI, ACME_WALK, filesOf } from './acme.fixture';

const PATIENCE = { timeout: 15_000 };
const clock = manualClock();
let harness, api, replay, shelf, lab;

beforeAll(async () => {
  const network = { devices: [atmSwitch('core', { ports: 2 })] };
  harness = await startHarness({ network, clock, snmp: { timeoutMs: 300, retries: 1 } });
  ({ api } = harness);
  replay = await startReplay(readRecording('acme.txt', Buffer.from(ACME_WALK)), { clock });
  const snmp = { version: '2c', community: 'public' };
  const { body } = await api('POST', '/devices', {
    name: 'acme-1',
    host: replay.host,
    port: replay.port,
    snmp,
  });
  [shelf, lab] = [`/devices/${body.id}`, `/devices/${harness.deviceId('core')}`];
  await api('POST', `${shelf}/poll`);
});
afterAll(async () => {
  await harness.close();
  await replay.close();
});

const upload = (...texts) => api('POST', '/mib/modules', filesOf(...texts));
const remove = (name) => api('DELETE', `/mib/modules/${name}`);
const uploaded = async () => (await api('GET', '/mib/modules')).body.items.map(({ name }) => name);
const fans = async (device = shelf) => (await api('GET', `${device}/tables/acmeFanTable`)).body;
const read = (device, body) => api('POST', `${device}/mib-reads`, body);

test('a file is read in the encoding that is detected or chosen, which stays with it', async () => {
  const text = `NOTE-MIB DEFINITIONS ::= BEGIN IMPORTS enterprises, OBJECT-IDENTITY FROM SNMPv2-SMI;
    note OBJECT-IDENTITY STATUS current DESCRIPTION "Up to 45 °C" ::= { enterprises 32473 77 } END`;
  for (const [bytes, chosen, encoding] of [
    [Buffer.from(text), undefined, 'utf-8'],
    [Buffer.from(text, 'latin1'), undefined, 'windows-1252'],
    [Buffer.from(text, 'utf16le'), undefined, 'utf-16le'],
    [Buffer.from(text.replace('°', '\xa1'), 'latin1'), 'mac', 'macintosh'],
  ]) {
    const files = [{ name: 'note.mib', content: bytes.toString('base64') }];
    await api('POST', '/mib/modules', { files, encoding: chosen });
    expect((await api('GET', '/mib/modules')).body.items).toMatchObject([{ encoding }]);
    expect((await api('GET', '/mib/node?oid=note')).body.help).toBe('Up to 45 °C');
    await remove('NOTE-MIB');
  }
  const { body } = await api('POST', '/mib/modules', { ...filesOf(text), encoding: 'morse' });
  expect(body).toMatchObject({ status: 422, errors: [{ field: 'encoding' }] });
});

describe('an upload is refused, and adds nothing,', () => {
  test.each([
    [[ACME_FANS], 422, /^ACME-FAN-MIB.mib, line 7: acmeShelf needs the missing module ACME-SMI/],
    [[ACME_SMI, ACME_FANS.replace('::= 1', '')], 422, /ACME-FAN-MIB.mib, line 40: expected "::="/],
    [['%PDF-1.4 '], 422, /is a PDF document/],
    [[ACME_SMI, ACME_SMI], 422, /ACME-SMI is also defined in/],
    [['ATM-MIB DEFINITIONS ::= BEGIN END'], 409, /^ATM-MIB is built in/],
    [[ACME_SMI + ' '.repeat(5 * 2 ** 20)], 413, /limit of 5 MB/],
  ])('with its cause (%#)', async (texts, status, detail) => {
    expect(await upload(...texts)).toMatchObject({
      status,
      body: { detail: expect.stringMatching(detail) },
    });
    expect(await uploaded()).toEqual([]);
  });

  test('from an operator', async () => {
    const headers = await tokenHeaders(api, 'operator');
    expect((await api('POST', '/mib/modules', filesOf(ACME_SMI), headers)).status).toBe(403);
  });
});

// These go on from each other.
describe('an uploaded module', () => {
  test('is polled at once, and a built-in one beside it is left out', async () => {
    const { body } = await upload(ACME_FANS, 'IF-MIB DEFINITIONS ::= BEGIN END', ACME_SMI);
    expect(body).toMatchObject({
      builtIn: ['IF-MIB'],
      modules: [{ tables: ['acmeFanTable'], notifications: ['acmeFanStalled'], warnings: [] }, {}],
    });
    await vi.waitFor(async () => {
      clock.advance(1);
      expect((await fans()).total).toBe(2);
    }, PATIENCE);
    expect((await fans()).items[1]).toEqual({
      instance: '2',
      values: {
        acmeFanSlot: 2,
        acmeFanLabel: 'Right tray',
        acmeFanState: 'stalled',
        acmeFanSpeed: 0,
      },
    });
    const { body: tables } = await api('GET', `${shelf}/tables`);
    expect(tables.items.map(({ name }) => name)).toEqual(['system', 'acmeFanTable']);
  });

  test('has its traps decoded', async () => {
    const socket = createSocket('udp4');
    onTestFinished(() => socket.close());
    const { bytes } = encodeMessage({
      ...{ type: 'trapV1', version: '1', community: 'public', agentAddress: replay.host },
      ...{ enterprise: parseArcs(`${ACME}.1`), generic: 6, specific: 1, uptime: 5 },
      bindings: [{ oid: parseArcs(`${ACME}.1.1.1.3.2`), value: { type: 'Integer', value: 2 } }],
    });
    socket.send(bytes, harness.console.trapPort, '127.0.0.1');
    const logged = async () => (await api('GET', '/traps?q=acmeFanStalled')).body.items;
    await expect
      .poll(logged, PATIENCE)
      .toMatchObject([
        { summary: 'A fan has stopped.', objects: [{ name: 'acmeFanState.2', value: 'stalled' }] },
      ]);
  });

  test('has its rows made and edited as changes', async () => {
    const table = harness.console.context.catalogue.findTable('acmeFanTable');
    harness.lab
      .device('core')
      .view.register(table, { lifecycle: rowStatus('acmeFanRowStatus', 'both') });
    const rows = `${lab}/tables/acmeFanTable/rows`;
    const values = { acmeFanSlot: 3, acmeFanLabel: 'Spare' };
    const { body: plan } = await api('POST', `${rows}?dryRun=true`, { values });
    expect(plan.steps[0].commands[0]).toContain('ACME-FAN-MIB::acmeFanLabel.3 s Spare');
    expect((await api('POST', rows, { values })).status).toBe(201);
    expect((await api('PATCH', `${rows}/3`, { values: { acmeFanLabel: 'Top' } })).status).toBe(200);
    expect((await fans(lab)).items).toMatchObject([{ values: { acmeFanLabel: 'Top' } }]);
  });

  test('stays while a change needs it, which is undone when the console starts again', async () => {
    const device = harness.lab.device('core');
    device.interceptSets(() => 'silent-after');
    const { body } = await api('POST', `${lab}/tables/acmeFanTable/rows`, {
      values: { acmeFanSlot: 4, acmeFanLabel: 'Lost' },
    });
    expect(body.changeState).toBe('needs-attention');
    expect(await remove('ACME-FAN-MIB')).toMatchObject({
      status: 409,
      body: { changeId: body.changeId },
    });

    // As a crash leaves it.
    await harness.console.context.db
      .updateTable('changes')
      .set({ state: 'running' })
      .where('id', '=', body.changeId)
      .execute();
    await harness.restart(() => {
      device.interceptSets();
      device.silent = false;
    });
    const state = async () => (await api('GET', `/changes/${body.changeId}`)).body.state;
    await expect.poll(state, PATIENCE).toBe('rolled-back');
    expect(device.rows('acmeFanTable').map(({ instance }) => instance)).toEqual(['3']);
    expect((await fans()).total).toBe(2);
  });

  test('is replaced only when that is asked for, and its rows are then read afresh', async () => {
    const second = ACME_FANS.replace('stalled(2)', 'stopped(2)');
    expect((await upload(second)).body.errors).toMatchObject([{ confirmWith: 'replace' }]);
    expect((await api('POST', '/mib/modules', { ...filesOf(second), replace: true })).status).toBe(
      201,
    );
    expect(JSON.stringify(await fans())).not.toContain('stalled');
    await api('POST', `${shelf}/poll`);
    expect((await fans()).items[1].values.acmeFanState).toBe('stopped');
  });

  test('can be sorted and filtered by a column whose name was taken', async () => {
    const renamed = filesOf(ACME_FANS.replaceAll('acmeFanSpeed', 'ifSpeed'));
    await api('POST', '/mib/modules', { ...renamed, replace: true });
    await api('POST', `${shelf}/poll`);
    const instances = async (query) => {
      const { body } = await api('GET', `${shelf}/tables/acmeFanTable?${query}`);
      return body.items.map(({ instance }) => instance);
    };
    expect(await instances('sort=ACME-FAN-MIB::ifSpeed')).toEqual(['2', '1']);
    expect(await instances('where=ACME-FAN-MIB::ifSpeed%3D3100')).toEqual(['1']);
  });

  test('is removed with its rows, once nothing imports it', async () => {
    expect((await remove('ACME-SMI')).body.detail).toMatch(/imported by ACME-FAN-MIB/);
    expect((await remove('ATM-MIB')).status).toBe(409);
    expect((await remove('ACME-FAN-MIB')).status).toBe(200);
    expect((await fans()).status).toBe(404);
    const { db } = harness.console.context;
    expect(
      await db
        .selectFrom('mib_rows')
        .selectAll()
        .where('table_name', '=', 'acmeFanTable')
        .execute(),
    ).toEqual([]);
    expect((await api('POST', `${shelf}/poll`)).status).toBe(200);
  });

  test('keeps the copy of a built-in one that it needs, also over a restart', async () => {
    const base = `PerfHist-TC-MIB DEFINITIONS ::= BEGIN PerfTotalCount ::= Gauge32 END`;
    const user = `SPAN-MIB DEFINITIONS ::= BEGIN
      IMPORTS enterprises FROM SNMPv2-SMI PerfTotalCount FROM PerfHist-TC-MIB;
      spanErrors OBJECT-TYPE SYNTAX PerfTotalCount MAX-ACCESS read-only STATUS current
      ::= { enterprises 32473 8 } END`;
    expect((await upload(user, base)).body).toMatchObject({
      builtIn: [],
      modules: [{ name: 'SPAN-MIB', objectCount: 1 }, { name: 'PerfHist-TC-MIB-EXTRAS' }],
    });
    await harness.restart();
    expect((await api('GET', '/mib/node?oid=spanErrors')).body.object.syntax.type).toBe('Gauge32');
    expect((await remove('PerfHist-TC-MIB-EXTRAS')).status).toBe(409);
    for (const name of ['SPAN-MIB', 'PerfHist-TC-MIB-EXTRAS'])
      expect((await remove(name)).status).toBe(200);
  });

  test('goes together with those that import it in a circle', async () => {
    const importing = (name, other) => `${name} DEFINITIONS ::= BEGIN IMPORTS x FROM ${other}; END`;
    await upload(importing('A', 'B'), importing('B', 'A'));
    expect((await remove('A')).body).toEqual({ removed: ['A', 'B'] });
  });

  test('is set aside, and does not stop the start, if it has become built in', async () => {
    const { db } = harness.console.context;
    const row = await db.selectFrom('mib_modules').selectAll().executeTakeFirstOrThrow();
    const data = row.data.replaceAll('ACME-SMI', 'ATM-MIB');
    await db
      .insertInto('mib_modules')
      .values({ ...row, name: 'ATM-MIB', position: 9, data })
      .execute();
    await harness.restart();
    expect((await api('GET', '/mib/modules')).body.items).toMatchObject([
      { name: 'ACME-SMI', problem: null },
      { name: 'ATM-MIB', problem: expect.stringMatching(/is built in/) },
    ]);
    expect((await remove('ATM-MIB')).status).toBe(200);
  });
});

describe('the browser', () => {
  const names = async (query) =>
    (await api('GET', `/mib/nodes?${query}`)).body.items.map(({ name }) => name);

  test('lists a node’s children in OID order', async () => {
    const columns = await names('parent=1.3.6.1.2.1.2.2.1');
    expect([columns[0], columns[1], columns[9]]).toEqual(['ifIndex', 'ifDescr', 'ifInOctets']);
  });

  test.each(['IFOPERSTATUS', '.1.3.6.1.2.1.2.2.1.8.5', 'IF-MIB::ifOperStatus.5'])(
    'finds %s first',
    async (q) => {
      expect((await names(`q=${q}`))[0]).toBe('ifOperStatus');
    },
  );

  test('describes a node', async () => {
    const { body } = await api('GET', '/mib/node?oid=1.3.6.1.2.1.37.1.7.1.3.5.8.35');
    expect(body).toMatchObject({
      name: 'atmVclAdminStatus',
      kind: 'column',
      suffix: '5.8.35',
      index: ['ifIndex', 'atmVclVpi', 'atmVclVci'],
      object: { syntax: { enumeration: { up: 1, down: 2 } } },
    });
    expect(body.ancestors.slice(-2).map(({ kind }) => kind)).toEqual(['table', 'row']);
  });

  test('gets a value, decoded', async () => {
    const { body } = await read(lab, { operation: 'get', oid: 'ifAdminStatus.1' });
    expect(body.values).toMatchObject([{ value: 'up', meaning: '1', index: { ifIndex: 1 } }]);
    expect((await read(lab, { operation: 'get', oid: 'ifAdminStatus.999' })).body.values).toEqual(
      [],
    );
    expect((await read(lab, { operation: 'get', oid: 'noSuchName' })).status).toBe(422);
  });

  test('walks what no module defines, raw', async () => {
    const { body } = await read(shelf, { operation: 'walk', oid: 'enterprises', useIndexes: true });
    expect(body.complete).toBe(true);
    expect([body.values[0], body.values[4], body.values[6]]).toMatchObject([
      { name: 'acmeShelf', suffix: '1.1.2.1', known: false, value: 'Left tray' },
      { type: 'Gauge32', value: 3100 },
      { oid: `${ACME}.9.0`, type: 'OctetString', value: '00ff' },
    ]);
  });

  test('says that a walk is incomplete', async () => {
    const { body } = await read(lab, { operation: 'walk', oid: 'ifTable', limit: 5 });
    expect(body).toMatchObject({
      complete: false,
      problem: 'It stopped at the limit of 5 values.',
    });
    expect(body.values).toHaveLength(5);

    const { quirks } = harness.lab.device('core');
    quirks.loop = { table: 'ifTable', afterRows: 2, cycle: 1 };
    onTestFinished(() => void delete quirks.loop);
    const { body: looping } = await read(lab, { operation: 'walk', oid: 'ifTable' });
    expect(looping).toMatchObject({
      complete: false,
      problem: expect.stringMatching(/repeats itself/),
    });
  });

  test('asks before it reads an object that hands out an index', async () => {
    const get = { operation: 'get', oid: 'atmVcCrossConnectIndexNext.0' };
    for (const request of [get, { operation: 'walk', oid: 'atmMIB' }]) {
      expect((await read(lab, request)).body.errors).toMatchObject([{ confirmWith: 'useIndexes' }]);
    }
    expect((await read(lab, { ...get, useIndexes: true })).body.values[0].value).toBeGreaterThan(0);
  });

  test('reads for no viewer, since a device’s MIB may hold its secrets', async () => {
    const headers = await tokenHeaders(api, 'viewer');
    const body = { operation: 'get', oid: 'sysName.0' };
    expect((await api('POST', `${lab}/mib-reads`, body, headers)).status).toBe(403);
  });
});

test('a replay refuses to be written to, and its uptime runs on', async () => {
  const uptime = async () =>
    (await read(shelf, { operation: 'get', oid: 'sysUpTime.0' })).body.values[0].value;
  const earlier = await uptime();
  clock.advance(2000);
  expect((await uptime()) - earlier).toBe(200);

  await api('PATCH', shelf, {
    snmp: { version: '2c', community: 'public', writeCommunity: 'public' },
  });
  const { body } = await api('PATCH', `${shelf}/tables/system/rows/0`, {
    values: { sysName: 'x' },
  });
  expect(body.detail).toContain('notWritable');
});
