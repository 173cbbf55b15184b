import { manualClock, xylanSwitch } from '@atm-console/lab';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';

vi.setConfig({ testTimeout: 60_000 });

const MINUTE = 60_000;
const OC3_CELL_RATE = 353_207;
const traffic = { category: 'cbr', pcr: 2000 };
const vcl = (ifIndex) => ({ ifIndex, vpi: 1, vci: 40 });

async function start() {
  const spec = xylanSwitch('x', {
    portCount: 4,
    ports: { 302: { vpiBits: 2 } },
    circuits: [
      { kind: 'cross-connect', from: vcl(301), to: [vcl(302)], traffic },
      {
        kind: 'cross-connect',
        from: { ifIndex: 303, vpi: 7 },
        to: [{ ifIndex: 304, vpi: 7 }],
        traffic,
      },
    ],
    shaperSlots: [3],
    clockSources: [301],
    strayCells: { 302: 3 },
    overdriven: [vcl(302)],
  });
  const clock = manualClock();
  const harness = await startHarness({ network: { devices: [spec] }, clock });
  onTestFinished(() => harness.close());
  const base = `/devices/${harness.deviceId('x')}`;
  const api = (method, path, body?) => harness.api(method, `${base}/xylan/${path}`, body);
  return {
    harness,
    base,
    api,
    device: harness.lab.device('x'),
    list: async (path) => (await api('GET', path)).body.items,
    warnings: async (method, path, body?) =>
      (await api(method, `${path}?dryRun=true`, body)).body.warnings,
    async refusal(method, path, body) {
      const { status, body: problem } = await api(method, path, body);
      return `${status} ${problem.detail}`;
    },
    async sample() {
      clock.advance(5 * MINUTE);
      await harness.poll();
    },
  };
}

test('a port has rates by reason, which neither a booking nor a clearing upsets', async () => {
  const { base, device, harness, list, sample } = await start();
  const strays = async () => (await list('ports'))[1].tallies.xylnatmInterfaceStatUnknownVpVcCells;
  await sample();
  expect((await list('ports'))[1]).toMatchObject({
    portName: '3/2',
    cellRate: OC3_CELL_RATE,
    remainingIn: OC3_CELL_RATE - 2000,
  });
  expect((await list('links?sort=-policed'))[0]).toMatchObject({
    instance: '3.2.1.40',
    policed: device.rows('xylnatmVclStatTable')[1].values.xylnatmVclStatDxGcraClp1Cells,
    congested: 0,
    settings: { TransportPriority: 'qosCbr' },
    destination: { portName: '3/1', vci: 40 },
    shaper: 8,
  });

  const end = (port) => ({ deviceId: harness.deviceId('x'), slot: 3, port, vpi: 1, vci: 41 });
  const booking = { kind: 'cross-connect', level: 'vc', from: end(1), to: end(2), traffic };
  expect((await harness.api('POST', '/connections', booking)).status).toBe(201);
  await sample();
  expect(await strays()).toEqual({ total: 1800, perMinute: 180, lastHour: 1800 });

  const values = { xylnatmInterfaceClearPortStats: 'true' };
  await harness.api('PATCH', `${base}/tables/xylnatmInterfaceConfTable/rows/3.2`, { values });
  await sample();
  expect(await strays()).toEqual({ total: 900, perMinute: null, lastHour: 1800 });
});

test.each([
  ['links?sort=-policed', ([link]) => link.policed],
  ['ports', ([, port]) => port.tallies.xylnatmInterfaceStatUnknownVpVcCells.lastHour],
])('a poll in the middle of reading %s never makes old counts look new', async (path, countIn) => {
  const { api, harness, sample } = await start();
  const { context } = harness.console;
  const { db } = context;
  const read = async () => (await api('GET', path)).body;
  await sample();

  for (let pollAfter = 1; ; pollAfter++) {
    const before = await read();
    let queries = 0;
    context.db = db.withPlugin({
      transformQuery: ({ node }) => node,
      async transformResult({ result }) {
        if (++queries === pollAfter) {
          context.db = db;
          await sample();
        }
        return result;
      },
    });
    const during = await read();
    if (context.db !== db) return expect(pollAfter).toBeGreaterThan(3);

    const isOld = countIn(during.items) === countIn(before.items);
    if (isOld) expect(during.polledAt, `after query ${pollAfter}`).toBe(before.polledAt);
    expect(countIn((await read()).items)).toBeGreaterThan(countIn(before.items));
  }
});

describe('a link’s destination', () => {
  const path = 'links/3.1.1.40/destination';

  test.each([
    ['3.1.1.40', { portKey: '3.4', vpi: 2, vci: 50 }, '3.2.1.40'],
    ['3.4.7', { portKey: '3.1', vpi: 9 }, '3.3.7'],
  ])('moves with one SET from %s, and the store follows at once', async (instance, to, old) => {
    const { api, device, list, warnings } = await start();
    expect((await warnings('PUT', `links/${instance}/destination`, to))[0]).toMatch(/is removed/);
    expect((await api('PUT', `links/${instance}/destination`, to)).status).toBe(200);

    expect(device.sets).toHaveLength(1);
    expect(device.sets[0].varbinds.map(({ value }) => value)).toContain('modify');
    const links = await list('links');
    expect(links.find((link) => link.instance === instance).destination).toMatchObject(to);
    expect(links.map((link) => link.instance)).not.toContain(old);
  });

  test.each(['', 'Depot 7'])('keeps its connection (named “%s”) and its shaper', async (name) => {
    const { api, base, harness, list, warnings } = await start();
    const items = async (of) => (await harness.api('GET', of)).body.items;
    const [{ id }] = await items('/connections?level=vc');
    if (name) await harness.api('PATCH', `/connections/${id}`, { name });
    await api('POST', 'shapers/3.2.1/members', { vpi: 1, vci: 40 });
    const earlier = await items(`${base}/history`);
    const shaped = async () => (await list('shapers')).flatMap(({ members }) => members);

    const to = { portKey: '3.2', vpi: 2, vci: 50 };
    expect(await warnings('PUT', path, to)).toHaveLength(1);
    expect((await api('PUT', path, to)).status).toBe(200);
    await harness.poll();
    expect(await items('/connections?level=vc')).toMatchObject([
      { id, name, state: 'up', drift: null, to },
    ]);
    expect(await items(`${base}/history`)).toMatchObject([
      { kind: 'altered', source: 'console', connectionId: id, differences: [{ field: 'To' }] },
      ...earlier,
    ]);
    expect(await shaped()).toMatchObject([{ vpi: 2, vci: 50 }]);

    const unmappable = { portKey: '3.4', vpi: 2, vci: 50 };
    expect((await warnings('PUT', path, unmappable))[1]).toMatch(/will not be shaped/);
    await api('PUT', path, unmappable);
    expect(await shaped()).toEqual([]);

    const [{ id: entryId }] = await items(`${base}/history`);
    expect((await harness.api('POST', `/history/${entryId}/put-back`)).status).toBe(200);
    expect(await items('/connections?level=vc')).toMatchObject([{ id, drift: null, to }]);
  });

  test('must be free and in range, and the table must mean what we take it to', async () => {
    const { device, refusal } = await start();
    expect(await refusal('PUT', path, { portKey: '3.3', vpi: 7, vci: 50 })).toMatch(
      /^409 vci: VPI 7 is in use/,
    );
    expect(await refusal('PUT', path, { portKey: '3.2', vpi: 4, vci: 50 })).toMatch(
      /^422 vpi: .* 0 to 3/,
    );
    expect(await refusal('PUT', path, { portKey: '3.2', vpi: 1, vci: 5 })).toMatch(/^422 vci/);
    expect(await refusal('PUT', path, { portKey: '3.2', vpi: 2 })).toMatch(/^422 vci/);
    expect(await refusal('PUT', path, { portKey: '9.9', vpi: 1, vci: 50 })).toMatch(/^422 portKey/);

    device.quirks.overrides = { xylnatmVclModDestPortIndex: { type: 'Integer', value: 1 } };
    expect(await refusal('PUT', path, { portKey: '3.4', vpi: 1, vci: 50 })).toMatch(
      /^409 .*not known/,
    );
    expect(device.sets).toEqual([]);
  });
});

test('a clock source is chosen by port, with a warning before the last good one goes', async () => {
  const { api, base, harness, refusal, warnings } = await start();
  const oscillator = { type: 'onboardOscillator', portKey: '3.2' };
  const none = { type: 'notConfigured' };
  expect((await warnings('PUT', 'clock-sources/2.1', none)).join()).toMatch(/No other source/);
  expect(await refusal('PUT', 'clock-sources/1.1', oscillator)).toMatch(/^422 type/);
  expect(await refusal('PUT', 'clock-sources/2.2', { type: 'receiveDataDerived' })).toMatch(
    /^422 portKey/,
  );

  await api('PUT', 'clock-sources/2.2', oscillator);
  expect((await warnings('PUT', 'clock-sources/2.1', none)).join()).not.toMatch(/No other source/);
  await api('PUT', 'clock-sources/2.1', none);
  const { items } = (await harness.api('GET', `${base}/tables/xylnatmClockingxCtrlTable`)).body;
  expect(items.slice(3, 5).map(({ values }) => values)).toMatchObject([
    { xylnatmClockingxSrcOperState: 'inactive', xylnatmClockingxCtrlPort: 0 },
    { xylnatmClockingxSrcOperState: 'active', xylnatmClockingxCtrlPort: 2 },
  ]);
});

test('a shaper gets rates and members within the MIB’s rules, and loses them again', async () => {
  const { api, device, list, refusal, warnings } = await start();
  const [shaper, members] = ['shapers/3.2.1', 'shapers/3.2.1/members'];
  const rates = { pcr: 5000, scr: 1500, mbs: 100, cdv: 50 };
  const channel = { vpi: 1, vci: 40 };
  expect(await refusal('PUT', shaper, { ...rates, pcr: OC3_CELL_RATE })).toMatch(/^422 pcr/);
  expect(await refusal('PUT', shaper, { ...rates, scr: 5000 })).toMatch(/^422 scr/);
  expect(await refusal('POST', members, { vpi: 1, vci: 128 })).toMatch(/^422 vci: .* 1 to 127/);
  expect(await refusal('POST', 'shapers/3.2.8/members', channel)).toMatch(/^422 Shaper 8/);
  expect(await refusal('PUT', 'shapers/4.1.1', rates)).toMatch(/^404/);
  expect(device.sets).toEqual([]);

  await api('PUT', shaper, { ...rates, mbs: 7 });
  await api('PATCH', shaper, { mbs: rates.mbs });
  expect(await refusal('PATCH', shaper, { pcr: 1000 })).toMatch(/^422 scr/);
  expect((await warnings('POST', members, channel)).join()).toMatch(
    /guaranteed 2,000 .* only 1,500/,
  );
  expect((await api('POST', members, channel)).status).toBe(201);
  expect(await list('shapers?portKey=3.2&inUse=true')).toMatchObject([
    { number: 1, ...rates, members: [{ ...channel, exists: true, connection: { name: '' } }] },
    { number: 8, members: [] },
  ]);
  expect(await refusal('POST', 'shapers/3.2.2/members', channel)).toMatch(/^409 .*in shaper 1/);

  expect((await api('DELETE', `${members}/1.40`)).status).toBe(200);
  expect((await list('links?portKey=3.2'))[0].shaper).toBe(8);
  expect((await api('POST', members, channel)).status).toBe(201);
  expect((await list('links?portKey=3.2'))[0].shaper).toBe(1);
});
