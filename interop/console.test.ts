import { atmSwitch, trunk } from '@atm-console/lab';
import { startHarness } from '@atm-console/server/testing';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { corpusPath } from './corpus';
import { startSnmpsim } from './snmpsim';

const expected = JSON.parse(readFileSync(corpusPath('recordings', 'expected.json'), 'utf8'));

let snmpsim;
let harness;
beforeAll(async () => {
  snmpsim = await startSnmpsim();
  const network = {
    devices: [atmSwitch('near'), atmSwitch('far')],
    trunks: [trunk('near', 1, 'far', 1)],
  };
  harness = await startHarness({ network });
});
afterAll(() => Promise.all([harness?.close(), snmpsim?.stop()]));

async function addRecording(file, version) {
  const snmp = { version, community: file.replace('.snmprec', ''), timeoutMs: 30_000, retries: 1 };
  const device = { name: `${file} v${version}`, host: '127.0.0.1', port: snmpsim.port, snmp };
  const { id } = (await harness.api('POST', '/devices', device)).body;
  await harness.console.services.poller.catchUp(id);
  return { id, get: async (path = '') => (await harness.api('GET', `/devices/${id}${path}`)).body };
}

describe.each(['1', '2c'])('over SNMPv%s', (version) => {
  test.each(Object.keys(expected))('the API gives the rows of %s', async (file) => {
    const { sysDescr, rows, vcls } = expected[file];
    const { id, get } = await addRecording(file, version);
    expect(await get()).toMatchObject({
      state: 'reachable',
      complete: true,
      writable: false,
      sysDescr,
    });

    for (const [name, total] of Object.entries(rows)) {
      expect(await get(`/tables/${name}`), name).toMatchObject({
        total,
        complete: true,
        malformed: [],
      });
    }
    expect((await get('/links')).items.map(({ instance }) => instance)).toEqual(vcls);
    expect((await get('/ports')).total).toBe(rows.ifTable);
    expect((await get()).dialect).toBe(vcls.length > 0 ? 'rfc1695' : null);
    await harness.api('DELETE', `/devices/${id}`);
  });
});

test('the PVC of a real router is one terminated connection on its physical port', async () => {
  const { id } = await addRecording('cisco-870-adsl.snmprec', '2c');
  expect((await harness.api('GET', `/connections?deviceId=${id}`)).body.items).toMatchObject([
    { kind: 'terminated', from: { ifIndex: 5, vpi: 8, vci: 35 }, aal: { type: 'aal5' } },
  ]);
});

test('Net-SNMP, with the published MIBs, sees the soft PVC that the console made', async () => {
  const { body } = await harness.api('POST', '/connections', {
    kind: 'soft-pvc',
    level: 'vc',
    from: { deviceId: harness.deviceId('near'), ifIndex: 3, vpi: 1, vci: 100 },
    to: { deviceId: harness.deviceId('far'), ifIndex: 4, vpi: 2, vci: 200 },
    traffic: { category: 'nrtVbr', pcr: 4000, scr: 2000, mbs: 100 },
  });
  const state = async () => (await harness.api('GET', `/connections/${body.id}`)).body.state;
  await expect.poll(state, { timeout: 60_000 }).toBe('up');

  async function walk(name) {
    const { host, port } = harness.lab.device(name);
    const mibs = [
      '-M',
      corpusPath('reference-mibs', 'modules'),
      '-m',
      'IF-MIB:ATM-MIB:ATM-SOFT-PVC-MIB',
    ];
    const args = [
      ...mibs,
      '-Pu',
      '-OsQ',
      '-v2c',
      '-c',
      'public',
      '-t',
      '30',
      `${host}:${port}`,
      'iso',
    ];
    const { stdout } = await promisify(execFile)('snmpbulkwalk', args);
    return Object.fromEntries(
      stdout
        .replaceAll(' \n', ' ')
        .split('\n')
        .map((line) => line.split(' = ')),
    );
  }

  const near = await walk('near');
  const descriptor = near['atmVclReceiveTrafficDescrIndex.3.1.100'];
  expect(near).toMatchObject({
    'atmVclConnKind.3.1.100': 'spvcInitiator',
    'atmSoftPVccOperStatus.3.1.100.1': 'connected',
    'atmSoftPVccTargetVpi.3.1.100.1': '2',
    'atmSoftPVccTargetVci.3.1.100.1': '200',
    [`atmTrafficDescrType.${descriptor}`]: 'atmNoClpScr',
    [`atmServiceCategory.${descriptor}`]: 'nrtVbr',
    [`atmTrafficDescrParam1.${descriptor}`]: '4000',
    [`atmTrafficDescrParam2.${descriptor}`]: '2000',
    [`atmTrafficDescrParam3.${descriptor}`]: '100',
  });
  const target = near['atmSoftPVccTargetAddress.3.1.100.1'].replace(/[" ]/g, '').toLowerCase();
  expect(target).toBe(harness.lab.device('far').ports[3].softPvcAddress);
  expect(await walk('far')).toMatchObject({ 'atmVclConnKind.4.2.200': 'spvcTarget' });
});
