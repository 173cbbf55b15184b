import { readRecording, startReplay } from '@atm-console/lab/replay';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { filesOf } from '../devices/mibs/acme.fixture';
import { startHarness } from '../testing';
import { VENDORS } from './index';
import { toy, TOY_MIB, TOY_RECORDING } from './toy.fixture';

let harness, replay, deviceId;

async function must(...request) {
  const { status, body } = await harness.api(...request);
  expect(status, JSON.stringify(body)).toBeLessThan(300);
  return body;
}

beforeAll(async () => {
  harness = await startHarness({ network: { devices: [] }, vendors: [toy, ...VENDORS] });
  await must('POST', '/mib/modules', filesOf(TOY_MIB));
  replay = await startReplay(readRecording('toy.snmprec', Buffer.from(TOY_RECORDING)));
  const { host, port } = replay;
  const snmp = { version: '2c', community: 'public', writeCommunity: 'public' };
  deviceId = (await must('POST', '/devices', { name: 'toy-1', host, port, snmp })).id;
  await harness.console.services.pollNow(deviceId);
});
afterAll(async () => {
  await harness.close();
  await replay.close();
});

const cbr = (pcr) => ({ category: 'cbr', pcr });
const circuits = async () => (await must('GET', '/connections')).items;
const stepsOf = async (method, path, body) =>
  (await must(method, `${path}?dryRun=true`, body)).steps.map(({ summary }) => summary);

test('two one-way routes of a new vendor are listed as one circuit', async () => {
  expect(await circuits()).toMatchObject([
    {
      kind: 'cross-connect',
      state: 'up',
      from: { portName: 'A1', vpi: 0, vci: 40 },
      to: { portName: 'A2', vpi: 0, vci: 50 },
      traffic: cbr(1000),
      reverseTraffic: cbr(2000),
    },
  ]);
  expect((await must('GET', `/devices/${deviceId}/links`)).items).toMatchObject([
    { instance: '1.0.40', use: 'cross-connect' },
    { instance: '2.0.50', use: 'cross-connect' },
  ]);
});

test('a new circuit is planned in its tables, and shares a contract that it has', async () => {
  const steps = await stepsOf('POST', '/connections', {
    kind: 'cross-connect',
    level: 'vc',
    from: { deviceId, ifIndex: 1, vpi: 0, vci: 41 },
    to: { deviceId, ifIndex: 2, vpi: 0, vci: 51 },
    traffic: cbr(2000),
    reverseTraffic: cbr(500),
  });
  expect(steps).toEqual([
    expect.stringMatching(/^Use the existing traffic descriptor 2:/),
    expect.stringMatching(/^Create traffic descriptor 3:/),
    'Create route 1.0.41.2.0.51',
    'Create route 2.0.51.1.0.41',
  ]);
});

test('an edit replaces only the route that differs, and a removal takes both', async () => {
  const [{ id }] = await circuits();
  const edit = await stepsOf('PATCH', `/connections/${id}`, { reverseTraffic: cbr(500) });
  expect(edit.slice(1)).toEqual(['Remove route 2.0.50.1.0.40', 'Create route 2.0.50.1.0.40']);
  expect(await stepsOf('DELETE', `/connections/${id}`)).toEqual([
    'Remove route 2.0.50.1.0.40',
    'Remove route 1.0.40.2.0.50',
  ]);
});
