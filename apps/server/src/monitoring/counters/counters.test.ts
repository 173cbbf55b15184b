import { atmSwitch, manualClock, xylanSwitch } from '@atm-console/lab';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { requireDevice } from '../../devices/registry/repository';
import { startHarness } from '../../testing';

vi.setConfig({ testTimeout: 60_000 });

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const PATIENTLY = { timeout: 30_000 };

/** A CBR circuit of the lab carries its peak rate, and a cell is 53 octets. */
const cbr = (pcr) => ({ category: 'cbr', pcr });
const bits = (cells) => cells * 53 * 8;

const circuit = (from, to, identifier, cells, back = cells) => ({
  kind: 'cross-connect',
  from: { ifIndex: from, ...identifier },
  to: [{ ifIndex: to, ...identifier }],
  traffic: cbr(cells),
  reverseTraffic: cbr(back),
});
const VC = { vpi: 1, vci: 100 };
const PORT = { portKey: '1' };
const VCL = { ...PORT, ...VC };
const RATE = bits(1000);
const switchWith = (options) =>
  atmSwitch('sw', { portCount: 4, idleShare: 0, circuits: [circuit(1, 2, VC, 1000)], ...options });

async function start(spec = switchWith(), options = {}) {
  const clock = manualClock();
  const harness = await startHarness({ network: { devices: [spec] }, clock, ...options });
  onTestFinished(() => harness.close());
  const id = harness.deviceId('sw');
  const get = (path, query) =>
    harness.api('GET', `/counters/${id}${path}?${new URLSearchParams(query)}`);
  const { context, services } = harness.console;
  const history = async (query) => (await get('/history', query)).body;
  return {
    harness,
    clock,
    get,
    history,
    device: harness.lab.device('sw'),
    client: services.agents.client(await requireDevice(context.db, id)),
    list: async (query) => (await get('', query)).body,
    received: async (query) => (await history(query)).points.map((point) => point.received),
    rows: (table) => harness.console.context.db.selectFrom(table).selectAll().execute(),
    async sample(times = 1, ms = 5 * MINUTE) {
      for (let i = 0; i < times; i++) {
        clock.advance(ms);
        await harness.poll();
      }
    },
  };
}

describe('rates', () => {
  test('of ports, VPLs and VCLs are those that their circuits carry, busiest first', async () => {
    const circuits = [circuit(1, 2, VC, 1000, 500), circuit(3, 4, { vpi: 7 }, 20_000)];
    const { list, sample } = await start(switchWith({ circuits }));
    expect((await list()).items[0]).toMatchObject({ activity: 'unknown', received: null });
    await sample();

    const ports = await list();
    expect(ports).toMatchObject({ total: 4, stale: false });
    expect(ports.items.map(({ portKey }) => portKey)).toEqual(['3', '4', '1', '2']);
    expect(ports.items[2]).toMatchObject({ received: bits(1000), sent: bits(500), discards: 0 });
    expect(ports.items[0].utilisation).toBeCloseTo((100 * bits(20_000)) / 155_520_000);
    expect((await list({ kind: 'vcl', sort: 'received' })).items).toMatchObject([
      { portKey: '2', ...VC, received: bits(500), sent: bits(1000), activity: 'busy' },
      { portKey: '1', ...VC, received: bits(1000), errors: null, connection: { name: '' } },
    ]);
    expect((await list({ kind: 'vpl', portKey: '4' })).items).toMatchObject([
      { vpi: 7, sent: bits(20_000) },
    ]);
    expect((await list({ q: 'atm1/2' })).items).toMatchObject([{ portKey: '2' }]);
  });

  test('of a Xylan switch come from its own tables, by slot and port', async () => {
    const spec = xylanSwitch('sw', {
      version: '1',
      idleShare: 0,
      circuits: [circuit(301, 302, VC, 1000)],
    });
    const { history, sample } = await start(spec);
    await sample();
    for (const subject of [{ portKey: '3.1' }, { portKey: '3.1', ...VC }]) {
      expect((await history(subject)).current).toMatchObject({ received: RATE, sent: RATE });
    }
  });

  test('of discards and AAL5 errors land on the VCL beneath the AAL5 layer', async () => {
    const ending = {
      kind: 'terminated',
      from: { ifIndex: 1, ...VC },
      traffic: { category: 'ubr', pcr: 1000 },
    };
    const { device, history, sample } = await start(switchWith({ circuits: [ending] }));
    const count = (value) => ({ type: 'Counter32', value });
    const counts = (n) => ({
      'aal5VccCrcErrors.1001.1.100': count(600 * n),
      'aal5VccSarTimeOuts.1001.1.100': count(300 * n),
      'atmVclStatTotalDiscards.1.1.100': count(1500 * n),
    });
    for (const n of [1, 2]) {
      device.quirks.overrides = counts(n);
      await sample();
    }
    expect((await history(VCL)).current).toMatchObject({ errors: 3, discards: 5 });
  });

  test('are right across a wrap of the counters and of sysUpTime', async () => {
    const quirks = { counterOffset: 2 ** 32 - 400_000, uptimeOffset: 2 ** 32 - 40_000 };
    const spec = switchWith({
      version: '1',
      uptimeHours: 0,
      quirks,
      ports: { 1: { medium: 'ds3' } },
    });
    const { received, sample } = await start(spec);
    await sample(3);
    expect(await received(VCL)).toEqual([RATE, RATE, RATE]);
    expect(await received(PORT)).toEqual([RATE, RATE, RATE]);
  });

  test('are not guessed where a 32-bit counter had the time to wrap twice', async () => {
    // At 155.52 Mbit/s, 2^32 octets take 221 s.
    const circuits = [circuit(1, 2, VC, 300_000)];
    const { history, sample } = await start(switchWith({ version: '1', circuits }));
    await sample();
    expect((await history(PORT)).current).toMatchObject({ activity: 'too-fast', received: null });
    await sample(1, 2 * MINUTE);
    expect((await history(PORT)).current.received).toBe(bits(300_000));
  });

  test.each([
    ['2c', 5],
    ['1', 2],
  ])('of an OC-3 port with SNMPv%s are sampled every %i minutes', async (version, minutes) => {
    const settings = { statusIntervalMs: MINUTE };
    const { clock, harness, history } = await start(switchWith({ version }), { settings });
    const seen = async () => (await harness.api('GET', '/devices')).body.items[0].lastSeenAt;
    const rates = [];
    for (let minute = 1; minute <= minutes; minute++) {
      clock.advance(MINUTE);
      const now = new Date(clock.now()).toISOString();
      await vi.waitFor(async () => expect(await seen()).toBe(now), PATIENTLY);
      rates.push((await history(PORT)).current.received);
    }
    expect(rates).toEqual([...Array(minutes - 1).fill(null), RATE]);
  });

  test('wait for a later sample when a slow poll leaves its time in doubt', async () => {
    const { clock, harness, history, sample } = await start();
    const { recorder, poller } = harness.console.services;
    const record = recorder.record;
    vi.spyOn(recorder, 'record').mockImplementationOnce((findings) => {
      clock.advance(3 * MINUTE);
      return record(findings);
    });
    clock.advance(5 * MINUTE);
    await poller.poll(harness.deviceId('sw'));
    expect((await history(VCL)).current.received).toBe(null);
    await sample();
    expect((await history(VCL)).current.received).toBe(RATE);
  });
});

describe('there is a gap, and no spike,', () => {
  /** Counters that are cleared from here seem to have wrapped, at a rate that the line can carry. */
  const nearlyWrapped = () => switchWith({ quirks: { counterOffset: 2 ** 32 - 5_000_000 } });
  const GAP = [RATE, null, RATE];

  test('at a reboot, and history follows the renumbered port', async () => {
    const { clock, device, received, sample } = await start(nearlyWrapped());
    await sample();
    clock.advance(MINUTE);
    device.reboot({ renumber: true });
    await sample(1, 4 * MINUTE);
    await sample();
    expect(await received({ portKey: '2' })).toEqual(GAP);
    expect(await received({ portKey: '2', ...VC })).toEqual(GAP);
    expect(await received({ portKey: '4' })).toEqual([0, null, 0]);
  });

  test('at a reboot after a poll’s first request and before it reads the counters', async () => {
    const { client, device, received, sample } = await start(nearlyWrapped());
    // A link's new last change would give the restart away.
    device.quirks.overrides = { atmVclLastChange: { type: 'TimeTicks', value: 0 } };
    await sample();
    const walk = client.walk.bind(client);
    vi.spyOn(client, 'walk').mockImplementationOnce((...request) => {
      device.reboot();
      return walk(...request);
    });
    await sample();
    expect((await received(VCL)).filter((rate) => rate !== null)).toEqual([RATE]);
    await sample();
    expect(await received(VCL)).toEqual(GAP);
  });

  test('at a reboot that the poll in which it happened could not see', async () => {
    const { clock, device, harness, received, sample } = await start(nearlyWrapped());
    await sample();
    clock.advance(5 * MINUTE - 1000);
    const [{ values }] = device.rows('system');
    device.reboot();
    device.quirks.overrides = {
      sysUpTime: { type: 'TimeTicks', value: values.sysUpTime + 100 },
      atmVclLastChange: { type: 'TimeTicks', value: 0 },
    };
    await sample(1, 1000);
    expect((await received(VCL))[1]).toBeGreaterThan(RATE);

    delete device.quirks.overrides.sysUpTime;
    await harness.poll();
    await sample();
    expect(await received(VCL)).toEqual(GAP);
  });

  test('at a reboot in mid-poll, after which the device falls silent', async () => {
    const snmp = { timeoutMs: 200, retries: 0 };
    const { client, device, history, sample } = await start(nearlyWrapped(), { snmp });
    device.quirks.overrides = { atmVclLastChange: { type: 'TimeTicks', value: 0 } };
    await sample();
    const get = client.get.bind(client);
    let probes = 0;
    vi.spyOn(client, 'get').mockImplementation(async (oids, ...rest) => {
      const isProbe = oids[0] === '1.3.6.1.2.1.1.3.0';
      device.silent = isProbe && ++probes > 1;
      const values = await get(oids, ...rest);
      if (isProbe) device.reboot();
      return values;
    });
    await sample();
    expect(probes).toBe(3);
    expect((await history(VCL)).points.map(({ received }) => received)).toEqual([RATE]);
  });

  test('where another manager removed a link and made it again between two status polls', async () => {
    const settings = { statusIntervalMs: 5 * MINUTE, fullIntervalMs: DAY };
    const { clock, device, harness, received, sample } = await start(nearlyWrapped(), { settings });
    await sample();
    await harness.console.services.agents.lock.idle();
    clock.advance(MINUTE);
    device.removeCircuit({ ifIndex: 1, ...VC });
    delete device.quirks.counterOffset;
    device.addCircuit(circuit(1, 2, VC, 1000));
    clock.advance(4 * MINUTE);
    const seen = async () => (await harness.api('GET', '/devices')).body.items[0].lastSeenAt;
    await expect.poll(seen).toBe(new Date(clock.now()).toISOString());
    await sample();
    expect(await received(VCL)).toEqual(GAP);
  });

  test('at a discontinuity that the agent announces', async () => {
    const { device, received, sample } = await start();
    await sample();
    device.quirks.overrides = { ifCounterDiscontinuityTime: { type: 'TimeTicks', value: 5 } };
    await sample(2);
    expect(await received(PORT)).toEqual(GAP);
  });

  test.each([
    ['fall', 2 ** 31, 0],
    ['leap', 0, 2 ** 31],
  ])('where counters %s unannounced', async (_, before, after) => {
    const { device, received, sample } = await start(
      switchWith({ quirks: { counterOffset: before } }),
    );
    await sample();
    device.quirks.counterOffset = after;
    await sample(2);
    expect(await received(VCL)).toEqual(GAP);
  });

  test('where a link was removed and made again', async () => {
    const spec = switchWith({
      quirks: {
        counterOffset: 2 ** 32 - 5_000_000,
        missingObjects: ['atmVclLastChange'],
      },
    });
    const { clock, device, harness, history, received, sample } = await start(spec);
    await sample();
    clock.advance(MINUTE);
    const end = (ifIndex) => ({ deviceId: harness.deviceId('sw'), ifIndex, ...VC });
    await harness.api('DELETE', `/connections/${(await history(VCL)).current.connection.id}`);
    delete device.quirks.counterOffset;
    const again = { kind: 'cross-connect', level: 'vc', from: end(1), to: end(2) };
    await harness.api('POST', '/connections', { ...again, traffic: cbr(1000) });
    await sample(1, 4 * MINUTE);
    await sample();
    expect(await received(VCL)).toEqual(GAP);
  });

  test('while the device is silent, and its last rate is not shown as current', async () => {
    const snmp = { timeoutMs: 500, retries: 1 };
    const { device, list, received, sample } = await start(switchWith(), { snmp });
    await sample();
    device.silent = true;
    await sample();
    const silent = await list();
    expect(silent.stale).toBe(true);
    expect(silent.items[0]).toMatchObject({ activity: 'unknown', received: null });
    device.silent = false;
    await sample(2);
    expect(await received(PORT)).toEqual([RATE, null, null, RATE]);
  });

  test('while the console is stopped', async () => {
    const settings = { statusIntervalMs: 6 * MINUTE };
    const { clock, harness, received, sample } = await start(switchWith(), { settings });
    await sample();
    await harness.restart(() => clock.advance(20 * MINUTE));
    await harness.poll();
    await sample();
    expect(await received(PORT)).toEqual([RATE, null, null, null, null, RATE]);
  });
});

test('a walk that does not finish gives no sample, and the next one spans both', async () => {
  const { device, list, received, sample } = await start();
  await sample();
  device.quirks.stall = { table: 'atmVclStatTable', afterRows: 1, reply: 'empty' };
  await sample();
  expect((await list({ kind: 'vcl' })).stale).toBe(true);
  expect(await received(VCL)).toEqual([RATE]);
  expect(await received(PORT)).toEqual([RATE, RATE]);
  delete device.quirks.stall;
  await sample();
  expect(await received(VCL)).toEqual([RATE, RATE, RATE]);
});

test('an idle link takes no more room as time passes, and says when it last had cells', async () => {
  const { clock, device, harness, history, list, rows, sample } = await start();
  await sample();
  const stoppedAt = new Date(clock.now()).toISOString();
  device.setPortUp(1, false);
  await harness.poll();
  await sample();
  const spans = await rows('counter_spans');
  await sample(4);

  expect(await rows('counter_spans')).toEqual(spans);
  const { current, points } = await history(VCL);
  expect(current).toMatchObject({ activity: 'idle', received: 0, lastActiveAt: stoppedAt });
  expect(points.map(({ received }) => received)).toEqual([RATE, 0, 0, 0, 0, 0]);
  expect((await list({ kind: 'vcl', activity: 'idle' })).total).toBe(2);
});

test('a link without counters is not taken for an idle one', async () => {
  const { history, list, sample } = await start(switchWith({ linkCounters: false }));
  await sample();
  expect(await list({ kind: 'vcl' })).toMatchObject({ total: 0, stale: false });
  expect(await history(VCL)).toMatchObject({
    current: { activity: 'uncounted', received: null },
    points: [],
  });
});

test('history of what does not exist is refused, naming it', async () => {
  const { get } = await start();
  const missing = await get('/history', { ...VCL, vci: 999 });
  expect([missing.status, missing.body.detail]).toEqual([404, expect.stringContaining('VCL')]);
  expect((await get('/history', { ...PORT, vci: 100 })).status).toBe(422);
});

test('history is merged into hours, then days, and dropped after the retention', async () => {
  const settings = { retentionDays: 20, statusIntervalMs: 365 * DAY, fullIntervalMs: 365 * DAY };
  const { clock, harness, history, rows, sample } = await start(switchWith(), { settings });
  // From 12:00 to 14:00 at 1,000 cells a second, but with none from 13:00 to 13:30.
  const device = harness.lab.device('sw');
  await sample(4, 15 * MINUTE);
  device.setPortUp(1, false);
  await sample(2, 15 * MINUTE);
  device.setPortUp(1, true);
  await sample(3, 15 * MINUTE);

  const { id } = (await rows('counter_series')).find((s) => s.port === 'ATM1/1' && !s.link);
  const expectSpans = (expected) =>
    vi.waitFor(async () => {
      const spans = (await rows('counter_spans'))
        .filter(({ series_id }) => series_id === id)
        .sort((a, b) => a.from_ms - b.from_ms);
      expect(spans.map((s) => [(s.to_ms - s.from_ms) / HOUR, s.received])).toEqual(expected);
    }, PATIENTLY);

  clock.advance(2 * DAY);
  await expectSpans([
    [1, RATE],
    [1, RATE / 2],
  ]);
  const week = await history({ ...PORT, range: '7d' });
  expect(week.stepSeconds).toBe(3600);
  expect(week.points.slice(0, 2)).toMatchObject([
    { time: '2025-01-15T12:00:00.000Z', received: RATE },
    { time: '2025-01-15T13:00:00.000Z', received: RATE / 2 },
  ]);

  clock.advance(8 * DAY);
  await expectSpans([[2, RATE * 0.75]]);
  clock.advance(11 * DAY);
  await expectSpans([]);
  await vi.waitFor(async () => expect(await rows('counter_series')).toEqual([]), PATIENTLY);
});
