import { atmSwitch, trunk, xylanSwitch } from '@atm-console/lab';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { KEY_FILE } from '../store/secrets';
import { startHarness } from '../testing';
import { tokenHeaders } from '../testing/bare-app';
import { storedText } from '../testing/stored-text';

const network = {
  devices: [
    atmSwitch('north'),
    atmSwitch('south'),
    atmSwitch('old', { edition: 'rfc1695', version: '1' }),
    xylanSwitch('xylan'),
  ],
  trunks: [trunk('north', 8, 'south', 8)],
};
const csv = { 'content-type': 'text/csv' };

const harnesses = [];
afterEach(() => Promise.all(harnesses.splice(0).map((harness) => harness.close())));

async function start(options = {}) {
  const harness = await startHarness({ network, ...options });
  harnesses.push(harness);
  const { api } = harness;
  const get = async (path) => (await api('GET', path)).body;
  const upload = async (kind, file) => (await api('POST', `/imports?kind=${kind}`, file, csv)).body;
  const rows = async ({ id }) => (await get(`/imports/${id}/rows?limit=1000`)).items;
  const states = async (job) => (await rows(job)).map(({ state, errors }) => errors[0] ?? state);
  async function run({ id }, query = '') {
    expect((await api('POST', `/imports/${id}/run${query}`)).status).toBe(202);
    const ended = async () => expect((await get(`/imports/${id}`)).state).not.toBe('running');
    await vi.waitFor(ended, { timeout: 60_000 });
    return get(`/imports/${id}`);
  }
  return { harness, api, get, upload, rows, states, run };
}

const HEADER = 'Name,Kind,From device,From port,From VPI/VCI,To port,To VPI/VCI,Category,PCR\n';
const line = (vci, device = 'north') =>
  `c${vci},cross-connect,${device},ATM1/1,1/${vci},ATM1/2,1/${vci},CBR,100\n`;
const many = (count, device?) =>
  Array.from({ length: count }, (_, i) => line(100 + i, device)).join('');
const at = (column, words) => ({ column, message: expect.stringContaining(words) });

const EVERY_KIND = `Name,Kind,Level,From device,From port,From VPI/VCI,To device,To port,To VPI/VCI,Multipoint,Category,PCR,SCR,MBS,Reverse PCR,Reverse SCR,Reverse MBS,Retry limit,AAL,Encapsulation,Allow reserved VCI,Notes
=1+1,cross-connect,,north,ATM1/2,1/100,,ATM1/1,2/200,,nrt-VBR,4000,2000,100,400,200,10,,,,,"two
lines, ""quoted"""
path,Cross connect,VP,North,atm1/1,7,,3,9,,CBR,1000,,,,,,,,,,
tree,cross-connect,,north,ATM1/1,1/101,,ATM1/2 | ATM1/3,1/101,yes,CBR,500,,,,,,,,,,
soft,soft-pvc,,north,ATM1/1,1/102,south,ATM1/1,1/102,,UBR,,,,,,,5,,,,
any,soft-pvc,,north,ATM1/1,1/103,south,ATM1/1,,,UBR,,,,,,,,,,,
soft tree,soft-pvc,,north,ATM1/1,1/104,south,ATM1/2 | ATM1/3,1/104,yes,UBR,,,,,,,,,,,
end,terminated,,north,ATM1/4,0/30,,,,,UBR,,,,,,,,aal5,llcEncapsulation,yes,
old,cross-connect,,old,ATM1/1,1/100,,ATM1/2,1/100,,rt-VBR,4000,2000,100,,,,,,,,
xylan,cross-connect,,xylan,3/1,1/100,,slot 4 port 2,1/100,,CBR,1000,,,,,,,,,,
`;

describe('connections', () => {
  test('a preview names the column of each fault, and holds the run back', async () => {
    const { api, upload, states, run, get } = await start();
    const job = await upload(
      'connections',
      HEADER +
        line(100) +
        line(100) +
        line(101, 'nowhere') +
        line(102).replace('1/102', 'Jan-02') +
        line(103).replace('1/103', '1') +
        line(104).replace('ATM1/2', 'ATM9/9') +
        line(105).replace(',100\n', ',\n') +
        line(106).replace('1/106', '300/106') +
        line(5) +
        line(107).replace('ATM1/2', '') +
        line(108).replace('c108', '4.711E+15'),
    );
    expect(await states(job)).toEqual([
      'ready',
      at('From VPI', 'Row 2 uses this too'),
      at('From device', 'No device has this name'),
      at('From VPI', 'This is a date'),
      at('From VCI', 'Enter the VCI'),
      at('To port', 'north has no single ATM port'),
      at('PCR', 'CBR needs PCR'),
      at('From VPI', '255'),
      at('From VPI', 'yes under “Allow reserved VCI”'),
      at('To port', 'Enter the port'),
      at('Name', 'lost digits'),
    ]);
    expect((await api('POST', `/imports/${job.id}/run`)).status).toBe(409);
    expect((await run(job, '?skipInvalid=true')).counts).toMatchObject({ applied: 1, invalid: 10 });
    expect((await get('/connections')).total).toBe(1);
  });

  test('a dry run leaves the devices as they are', async () => {
    const { harness, upload, states, run } = await start();
    const job = await upload(
      'connections',
      HEADER + line(100) + line(101).replace(',100\n', ',353208\n'),
    );
    expect(await run(job, '?dryRun=true')).toMatchObject({ state: 'finished', dryRun: true });
    expect(await states(job)).toEqual(['checked', 'doubtful']);
    expect(harness.lab.device('north').sets).toEqual([]);
  });

  test('an export imports again unchanged, and makes the same circuits elsewhere', async () => {
    const [first, second] = [await start(), await start()];
    const job = await first.upload('connections', EVERY_KIND);
    await first.run(job);
    expect(await first.states(job)).toEqual(Array(9).fill('applied'));
    await first.harness.poll();

    const exported = await first.get('/exports/connections');
    expect(exported).toContain(`"'=1+1"`);
    for (const file of [EVERY_KIND, exported]) {
      expect(await first.states(await first.upload('connections', file))).toEqual(
        Array(9).fill('unchanged'),
      );
    }

    await second.run(await second.upload('connections', exported));
    await second.harness.poll();
    expect(await second.get('/exports/connections')).toBe(exported);
    const [formula] = (await second.get('/connections?q=%3D1')).items;
    expect(formula).toMatchObject({
      name: '=1+1',
      notes: 'two\nlines, "quoted"',
      from: { ifIndex: 2, vpi: 1, vci: 100 },
      traffic: { category: 'nrtVbr', pcr: 4000, scr: 2000, mbs: 100 },
      reverseTraffic: { category: 'nrtVbr', pcr: 400, scr: 200, mbs: 10 },
    });
  });

  test('a circuit that is there can be named from either end, but not altered', async () => {
    const end = (ifIndex, vci) => ({ ifIndex, vpi: 1, vci });
    const traffic = { category: 'cbr', pcr: 100 };
    const circuits = [100, 101, 102].map((vci) => ({
      kind: 'cross-connect',
      from: end(2, vci),
      to: [end(1, vci)],
      traffic,
    }));
    const { harness, upload, states, run, get } = await start({
      network: { devices: [atmSwitch('north', { circuits })] },
    });
    const turned = 'c101,cross-connect,north,ATM1/2,1/101,ATM1/1,1/101,CBR,100\n';
    const job = await upload(
      'connections',
      HEADER + line(100) + turned + line(102).replace(',100\n', ',200\n'),
    );
    await run(job, '?skipInvalid=true');

    expect(await states(job)).toEqual(['applied', 'applied', at('Category', 'already')]);
    expect((await get('/connections')).items.map(({ name }) => name).sort()).toEqual([
      '',
      'c100',
      'c101',
    ]);
    expect(harness.lab.device('north').sets).toEqual([]);
  });

  test('a silent device fails its own rows only, and a second run does just those', async () => {
    const { harness, upload, states, run, get } = await start({
      snmp: { timeoutMs: 300, retries: 1 },
    });
    const job = await upload('connections', HEADER + many(7, 'south') + many(2));
    harness.lab.device('south').silent = true;
    expect((await run(job)).counts).toMatchObject({ applied: 2, failed: 7 });
    expect((await states(job))[6]).toEqual(at(null, 'Not tried'));

    harness.lab.device('south').silent = false;
    expect(await run(job)).toMatchObject({
      counts: { applied: 9 },
      progress: { done: 7, total: 7 },
    });
    expect((await get('/connections')).total).toBe(9);
  });

  test.each([
    ['cancelled', ({ api }, { id }) => api('POST', `/imports/${id}/cancel`)],
    ['interrupted', ({ harness }) => harness.restart()],
  ])('a run that is %s says what it did, and can go on', async (state, stop) => {
    const server = await start();
    const { harness, api, upload, run, get } = server;
    const job = await upload('connections', HEADER + many(30));
    const begun = new Promise((resolve) =>
      harness.console.context.events.subscribe(({ topic }) => topic === 'changes' && resolve()),
    );
    await api('POST', `/imports/${job.id}/run`);
    await begun;
    await stop(server, job);

    const stopped = await get(`/imports/${job.id}`);
    const { total } = await get('/connections');
    expect(stopped).toMatchObject({ state, counts: { applied: total, ready: 30 - total } });
    expect(total).toBeLessThan(30);
    expect((await run(job)).counts.applied).toBe(30);
    expect((await get('/changes')).total).toBe(30);
  });

  test('after a crash, a row that was under way is settled from the journal', async () => {
    const { harness, upload, states, run, get } = await start();
    const job = await upload('connections', HEADER + many(2));
    const { db } = harness.console.context;
    const [, second] = await db.selectFrom('import_rows').selectAll().orderBy('number').execute();
    await db.deleteFrom('import_rows').where('number', '=', second.number).execute();
    await run(job);
    // As a kill leaves them: one row's change has ended, and the other's has not begun.
    await db.insertInto('import_rows').values(second).execute();
    await db.updateTable('import_rows').set({ state: 'running', change_id: null }).execute();
    await db.updateTable('imports').set({ state: 'running' }).execute();

    await harness.restart();
    expect(await states(job)).toEqual(['applied', 'ready']);
    expect((await get(`/imports/${job.id}`)).state).toBe('interrupted');
  });
});

describe('devices', () => {
  test('are checked, added and exported, and their secrets are nowhere in clear', async () => {
    const community = 'community-4be1';
    const { harness, upload, rows, states, run, get } = await start({
      network: { devices: [atmSwitch('north', { community })] },
      addDevices: false,
    });
    const { host, port } = harness.lab.device('north');
    const job = await upload(
      'devices',
      `name;host;port;version;community;timeout (ms);retries
north;${host};${port};v2c;${community};;
typo;${host};${port};2;wrong-${community};20;0
north;${host};${port};1;${community};;
shifted;${host};${community};1;;;
bare;${host};${port};1;;;
`,
    );
    const invalid = [at('Name', 'Row 2'), at('Port', 'whole number'), at('Community', 'Enter the')];
    await run(job, '?dryRun=true');
    expect(await states(job)).toEqual(['checked', 'doubtful', ...invalid]);
    expect((await get('/devices')).total).toBe(0);

    await run(job, '?skipInvalid=true');
    expect(await states(job)).toEqual(['applied', 'applied', ...invalid]);
    const exported = await get('/exports/devices');
    expect(await states(await upload('devices', exported))).toEqual(['unchanged', 'unchanged']);

    const stored = await storedText(harness.console.context);
    expect([exported, JSON.stringify(await rows(job)), stored].join()).not.toContain(community);
  });

  test('are updated by name, but their secrets do not follow them to a new address', async () => {
    const { harness, upload, states, run, get } = await start();
    const file = `Name,Host,Retries\nnorth,${harness.lab.device('north').host},7\nsouth,127.0.0.99,\n`;
    const job = await upload('devices', `${file}Old,127.0.0.98,\n1.2E+11,127.0.0.97,\n`);
    await run(job, '?skipInvalid=true');
    expect(await states(job)).toEqual([
      'applied',
      at('Community', 'Enter this again'),
      at('Name', 'A device is named old'),
      at('Name', 'lost digits'),
    ]);
    expect((await get(`/devices/${harness.deviceId('north')}`)).snmp.retries).toBe(7);
  });

  test('are given their secrets again after the key is lost', async () => {
    const { harness, upload, states, run } = await start({
      network: { devices: [atmSwitch('north'), atmSwitch('south')] },
    });
    await harness.restart(() => rm(join(harness.console.context.settings.dataDir, KEY_FILE)));
    const { community, writeCommunity } = harness.lab.device('north').snmp;
    const header = 'Name,Host,Community,Write community\n';
    const job = await upload(
      'devices',
      `${header}north,,${community},${writeCommunity}\nsouth,,,\n`,
    );
    await run(job, '?skipInvalid=true');
    expect(await states(job)).toEqual(['applied', at('Community', 'cannot be decrypted')]);
    const polled = await harness.api('POST', `/devices/${harness.deviceId('north')}/poll`);
    expect(polled.body).toMatchObject({ stale: false, writable: true });
  });

  test('cannot be imported by an operator', async () => {
    const { api, upload } = await start({ addDevices: false });
    const operator = { ...csv, ...(await tokenHeaders(api, 'operator')) };
    const file = 'Name,Host,Version,Community\na,127.0.0.1,1,x\n';
    expect((await api('POST', '/imports?kind=devices', file, operator)).status).toBe(403);
    const { id } = await upload('devices', file);
    expect((await api('POST', `/imports/${id}/run`, '', operator)).status).toBe(403);
  });
});

test('the samples are valid', async () => {
  const { upload, states, get } = await start({
    network: { devices: [atmSwitch('north-1'), atmSwitch('south-1')] },
  });
  const preview = async (kind) =>
    states(await upload(kind, (await get(`/import-formats/${kind}`)).sample));
  expect(await preview('connections')).toEqual(['ready', 'ready', 'ready']);
  expect(await preview('devices')).toEqual(['ready', 'ready']);
});

test('a file above 10 MB is refused', async () => {
  const { upload } = await start({ addDevices: false });
  const problem = await upload('connections', Buffer.alloc(10 * 2 ** 20 + 1, 'a'));
  expect(problem).toMatchObject({ status: 413, detail: expect.stringContaining('10 MB') });
});
