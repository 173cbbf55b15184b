import { atmSwitch, manualClock, trunk, xylanSwitch } from '@atm-console/lab';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { KEY_FILE } from '../../platform/store/secrets';
import { startHarness } from '../../testing';
import { tokenHeaders } from '../../testing/bare-app';
import { storedText } from '../../testing/stored-text';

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

async function callsConnected({ harness, get }) {
  const connecting = () => harness.poll().then(() => get('/connections?state=connecting'));
  await expect.poll(connecting).toMatchObject({ total: 0 });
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

const TAKEN_DOWN = `Name,Kind,From device,From port,From VPI/VCI,To device,To port,To VPI/VCI,Path,Trunk VPI/VCI,Multipoint,Category,Admin state
join,cross-connect,north,ATM1/1,1/100,,ATM1/2,1/100,,,,UBR,
tree,cross-connect,north,ATM1/1,1/101,,ATM1/2 | ATM1/3,1/101,,,yes,UBR,up | down
soft,soft-pvc,north,ATM1/1,1/102,south,ATM1/1,1/102,,,,UBR,
pvc,pvc,north,ATM1/1,1/103,south,ATM1/1,1/103,north ifIndex 8,VPI 3 VCI 333,,UBR,
end,terminated,north,ATM1/1,1/104,,,,,,,UBR,
old,cross-connect,old,ATM1/1,1/100,,ATM1/2,1/100,,,,UBR,
xylan,cross-connect,xylan,3/1,1/100,,4/2,1/100,,,,UBR,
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
    await callsConnected(first);

    const exported = await first.get('/exports/connections');
    expect(exported).toContain(`"'=1+1"`);
    for (const file of [EVERY_KIND, exported]) {
      expect(await first.states(await first.upload('connections', file))).toEqual(
        Array(9).fill('unchanged'),
      );
    }

    await second.run(await second.upload('connections', exported));
    await callsConnected(second);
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

    expect(await states(job)).toEqual([
      'applied',
      'applied',
      at(
        'PCR',
        'has 200 cells/s (84.8 kbit/s), but the connection that already uses the From link has 100 cells/s',
      ),
    ]);
    expect((await get('/connections')).items.map(({ name }) => name).sort()).toEqual([
      '',
      'c100',
      'c101',
    ]);
    expect(harness.lab.device('north').sets).toEqual([]);
  });

  test('what is taken down is made so, and a PVC keeps its VPI/VCI on a trunk', async () => {
    const [first, second] = [await start(), await start()];
    await first.run(await first.upload('connections', TAKEN_DOWN));
    const made = (await first.get('/connections')).items;
    for (const { id, name } of made)
      if (name !== 'tree') await first.api('POST', `/connections/${id}/take-down`);
    await first.harness.poll();
    const exported = await first.get('/exports/connections');

    const job = await second.upload('connections', exported);
    await second.run(job);
    expect(await second.states(job)).toEqual(Array(7).fill('applied'));
    const raised = network.devices.flatMap(({ name }) =>
      second.harness.lab
        .device(name)
        .sets.flatMap(({ varbinds }) => varbinds)
        .filter(
          ({ name, value }) =>
            (/CrossConnectAdminStatus$/.test(name) && value === 'up') || /^atmSoftPVcc/.test(name),
        ),
    );
    expect(raised).toMatchObject([{ instance: expect.stringMatching(/\.2\.1\.101$/) }]);

    await second.harness.poll();
    const connections = async () => (await second.get('/connections')).items;
    expect((await connections()).map(({ name, state }) => `${name} ${state}`)).toEqual([
      'end disabled',
      'join disabled',
      'old disabled',
      'pvc disabled',
      'soft disabled',
      'tree up',
      'xylan disabled',
    ]);
    const [pvc] = (await second.get('/connections?kind=pvc')).items;
    expect(pvc.hops[0].exit).toMatchObject({ vpi: 3, vci: 333 });
    expect(await second.get('/exports/connections')).toBe(exported);
    expect((await second.get('/drift')).total).toBe(0);

    for (const { id } of await connections())
      await second.api('POST', `/connections/${id}/bring-up`);
    await vi.waitFor(async () => {
      await second.harness.poll();
      expect(new Set((await connections()).map(({ state }) => state))).toEqual(new Set(['up']));
    }, 20_000);
  });

  test('an export knows what was taken down after its switch has lost it', async () => {
    const { harness, api, upload, run, get } = await start();
    await run(await upload('connections', HEADER + many(2)));
    const [{ id }] = (await get('/connections')).items;
    await api('POST', `/connections/${id}/take-down`);
    for (const vci of [100, 101])
      harness.lab.device('north').removeCircuit({ ifIndex: 1, vpi: 1, vci });
    await harness.poll();
    expect(await get('/exports/connections?q=c100')).toMatch(/,down,,,Missing/);
    expect(await get('/exports/connections?q=c101')).toMatch(/,,,,Missing/);
  });

  test('an export has only the connections that match its filters', async () => {
    const { upload, run, get } = await start();
    await run(await upload('connections', HEADER + many(2) + line(102, 'south')));
    const names = async (query) => (await get(`/exports/connections?${query}`)).match(/^c\d+/gm);
    expect(await names('q=c101')).toEqual(['c101']);
    expect(await names('q=south&category=cbr')).toEqual(['c102']);
    expect(await names('kind=soft-pvc')).toBeNull();
  });

  test('the forms’ words and units are read as meant', async () => {
    const { upload, rows } = await start();
    const job = await upload(
      'connections',
      `Kind,From device,From port,From VPI/VCI,To device,To port,To VPI/VCI,Service category,PCR kbps,Backward PCR,Tolerance (CDVT),No backward traffic
End-to-end PVC,north,ATM1/1,1/100,south,ATM1/1,1/100,CBR,2000,1000,,
VP cross-connect,north,ATM1/1,7,,ATM1/2,7,CBR,1.696 Mbit/s,,250,yes
`,
    );
    expect((await rows(job)).map(({ summary }) => summary)).toEqual([
      'north ATM1/1 1/100 → south ATM1/1 1/100; CBR, PCR 4,717 cells/s (2 Mbit/s); backward CBR, PCR 1,000 cells/s (424 kbit/s)',
      'north ATM1/1 VPI 7 → ATM1/2 VPI 7; CBR, PCR 4,000 cells/s (1.7 Mbit/s), CDVT 250 µs; backward CBR, no cells',
    ]);
    expect(job).toMatchObject({ counts: { ready: 2 }, warnings: [] });
  });

  test('a column that looks like a setting is never left out unasked', async () => {
    const { upload } = await start();
    const withColumn = (header, cell = '64') =>
      upload('connections', `${HEADER.trim()},${header}\n${line(100).trim()},${cell}\n`);
    for (const header of [
      'Return PCR',
      'Bandwidth',
      'SCR (MB/s)',
      'Revers PCR',
      'Multipont',
      'Shutdown',
    ])
      expect((await withColumn(header)).detail).toContain(`“${header}” is unknown, but looks like`);
    for (const job of [
      await withColumn('#Bandwidth'),
      await withColumn('Bandwidth', ''),
      await withColumn('Rack'),
    ])
      expect(job.counts.ready).toBe(1);
  });

  test.each([
    ['PCR,Notes', 'CBR,4,717', 'PCR'],
    ['PCR,Rack', 'CBR,353,207', 'PCR'],
    ['PCR', 'CBR,4,717', 'PCR'],
    ['PCR,Reverse PCR', 'CBR,12,500', 'PCR'],
    ['PCR,CDVT', 'CBR,100,000', 'PCR'],
    ['PCR,SCR', 'CBR,353,207', 'PCR'],
    ['PCR Mbps,Notes', 'CBR,1,5', 'PCR'],
    ['PCR,SCR,MBS,CDVT', 'nrtVbr,4000,2,500,100', 'SCR'],
    ['PCR,Notes', 'CBR,"4,717",', undefined],
    ['PCR,Notes', 'CBR,"4",717', undefined],
    ['PCR,SCR,MBS', 'nrtVbr,400,200,100', undefined],
    ['PCR,SCR,MBS,CDVT', 'nrtVbr,400,50,100,', undefined],
  ])('under %s, %s has a number split at its comma in: %s', async (headers, cells, column) => {
    const { upload, rows } = await start({ network: { devices: [atmSwitch('north')] } });
    const file = HEADER.replace('PCR', headers) + line(100).replace('CBR,100', cells);
    const [{ errors }] = await rows(await upload('connections', file));
    expect(errors.at(-1)).toEqual(column && at(column, 'split at its comma'));
  });

  test('a row that contradicts a circuit is told each column, with both values', async () => {
    const { upload, rows, run } = await start();
    await run(await upload('connections', HEADER + many(3)));
    const job = await upload(
      'connections',
      `${HEADER.trim()},Reverse PCR,Admin state\n` +
        line(100).replace('\n', ',5000,down\n') +
        line(101).replace('1/101,CBR', '1/109,CBR') +
        line(102).replace('CBR', 'UBR'),
    );
    const both = (column, stated, actual) => ({
      column,
      message: expect.stringMatching(`has ${stated}.*, but .* has ${actual}`),
    });
    expect((await rows(job)).map(({ errors }) => errors)).toEqual([
      [both('Reverse PCR', '5,000 cells/s', '100 cells/s'), both('Admin state', 'down', 'up')],
      [both('To VCI', 'north ATM1/2 1/109', 'north ATM1/2 1/101')],
      [both('Category', 'UBR', 'CBR')],
    ]);
  });

  test('rows that overbook a port only together are warned of', async () => {
    const { upload, rows, states, run } = await start();
    const job = await upload('connections', HEADER + many(3).replaceAll(',100\n', ',150000\n'));
    const warning = expect.stringContaining(
      'north ATM1/1 would be overbooked for incoming cells: 450,000',
    );
    expect((await rows(job)).map(({ note }) => note)).toEqual([null, null, warning]);
    await run(job, '?dryRun=true');
    expect(await states(job)).toEqual(['checked', 'checked', 'doubtful']);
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

  test('take the form’s words, and nothing that a spreadsheet has spoilt', async () => {
    const { upload, states, run, get } = await start({ addDevices: false });
    const spoilt = ['#NAME?', '#REF!', '#N/A', '#¿NOMBRE?', 'Err:509', '########'];
    const job = await upload(
      'devices',
      `Name,Address,UDP port,SNMP version,Read community,User,Authentication,Authentication key,Privacy,Time-out (s)
a,127.0.0.1,9,v3,,noc,SHA-1,eight-or-more,None,0.5
b,127.0.0.2,9,v2c,#1secret!,,,,,0.5
${spoilt.map((mark, i) => `c${i},127.0.0.3,9,v2c,${mark},,,,,\n`).join('')}`,
    );
    await run(job, '?skipInvalid=true');
    expect(await states(job)).toEqual([
      'applied',
      'applied',
      ...spoilt.map(() => at('Community', 'A spreadsheet has spoilt')),
    ]);
    const [{ port, snmp }] = (await get('/devices')).items;
    expect([port, snmp]).toEqual([
      9,
      { version: '3', user: 'noc', authProtocol: 'sha', timeoutMs: 500 },
    ]);
    expect((await get('/exports/devices?q=127.0.0.2')).match(/^[ab],/gm)).toEqual(['b,']);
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

test('the oldest import makes room for a new one, though the clock was set back', async () => {
  const clock = manualClock();
  const { upload, get } = await start({ clock, network: { devices: [] } });
  const ids = [];
  for (let count = 0; count < 52; count++) {
    clock.host.step(-1000);
    ids.unshift((await upload('connections', HEADER + line(100))).id);
  }
  expect((await get('/imports?limit=100')).items.map(({ id }) => id)).toEqual(ids.slice(0, 50));
});
