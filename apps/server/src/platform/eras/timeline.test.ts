import { atmSwitch, manualClock } from '@atm-console/lab';
import { pino } from 'pino';
import { describe, expect, onTestFinished, test } from 'vitest';
import { continuityOf } from '../../devices/polling/continuity';
import { sight } from '../../devices/polling/sighting';
import { requireDevice } from '../../devices/registry/repository';
import { startHarness } from '../../testing';
import { storeAtRest } from '../../testing/store-at-rest';
import { DAY_MS as DAY, HOUR_MS as HOUR, isoTime, MINUTE_MS as MINUTE } from '../clock';

const YEAR = 365 * DAY;
const VC = { vpi: 1, vci: 100 };
/** The circuit carries its peak rate, of 1,000 cells of 53 octets a second. */
const RATE = 1000 * 53 * 8;
const circuit = {
  kind: 'cross-connect',
  from: { ifIndex: 1, ...VC },
  to: [{ ifIndex: 2, ...VC }],
  traffic: { category: 'cbr', pcr: 1000 },
};

/** A switch that has just booted, so that any step forward is longer than its uptime. */
async function start(spec = {}, settings = {}) {
  const clock = manualClock();
  const logged = [];
  const options = { portCount: 4, idleShare: 0, uptimeHours: 0, circuits: [circuit], ...spec };
  const harness = await startHarness({
    network: { devices: [atmSwitch('sw', options)] },
    clock,
    settings: { statusIntervalMs: 5 * MINUTE, fullIntervalMs: 15 * MINUTE, ...settings },
    log: pino({ level: 'warn' }, { write: (line) => logged.push(JSON.parse(line).msg) }),
  });
  onTestFinished(() => harness.close());
  const id = harness.deviceId('sw');
  const get = async (path) => (await harness.api('GET', path)).body;
  const row = () => requireDevice(harness.console.context.db, id);
  let reboots = 0;
  const listen = () =>
    harness.console.services.recorder.subscribe({ update: (u) => void (reboots += +u.rebooted) });
  listen();

  /** Lets time pass, and waits for the scheduled poll that it sets off. */
  async function pass(ms) {
    clock.advance(ms);
    await expect
      .poll(async () => (await row()).last_seen_at, { timeout: 20_000, interval: 5 })
      .toBe(isoTime(clock.host.now()));
    await harness.console.services.agents.lock.idle();
    await storeAtRest(harness.console);
  }

  return Object.assign(harness, {
    clock,
    logged,
    id,
    get,
    row,
    pass,
    device: harness.lab.device('sw'),
    reboots: () => reboots,
    prune: () => harness.console.context.retention.prune(),
    count: async (table) =>
      (await harness.console.context.db.selectFrom(table).selectAll().execute()).length,
    async run(polls) {
      for (let poll = 0; poll < polls; poll++) await pass(5 * MINUTE);
    },
    async step(ms) {
      clock.host.step(ms);
      harness.console.context.eras.current();
      await storeAtRest(harness.console);
      await pass(0);
    },
    async startAgain({ stepMs = 0, afterMs = MINUTE, meanwhile } = {}) {
      await harness.restart(() => {
        clock.advance(afterMs);
        meanwhile?.();
        clock.host.step(stepMs);
      });
      listen();
      await pass(0);
    },
    rates: (range = '6h') => get(`/counters/${id}/history?portKey=1&vpi=1&vci=100&range=${range}`),
    async uptime() {
      const { context, services } = harness.console;
      const device = await row();
      return (await sight({ context, device, client: services.agents.client(device) })).uptime;
    },
  });
}

/** The minutes of stored history of the circuit's first link, and whether any overlap. */
async function measured({ console: { context } }) {
  const spans = await context.db
    .selectFrom('counter_spans')
    .innerJoin('counter_series as series', 'series.id', 'series_id')
    .selectAll('counter_spans')
    .where((eb) => eb.and({ port: 'ATM1/1', link: '1.100' }))
    .orderBy('counter_spans.from_ms')
    .execute();
  return {
    minutes: spans.reduce((sum, span) => sum + span.covered_ms, 0) / MINUTE,
    rates: [...new Set(spans.map(({ received }) => received))],
    overlaps: spans.some((span, at) => at > 0 && span.from_ms < spans[at - 1].to_ms),
  };
}

const ratesOf = ({ points }) => points.map(({ received }) => received);

describe('a step of the host’s clock', () => {
  test.each([
    ['back an hour', -HOUR],
    ['forward an hour', HOUR],
    ['back 3 minutes', -3 * MINUTE],
    ['forward 3 minutes', 3 * MINUTE],
    ['back 30 years', -30 * YEAR],
    ['forward 2 years', 2 * YEAR],
  ])('%s stops nothing, and gives no restart and no false rate', async (_, stepMs) => {
    const t = await start();
    await t.run(2);
    await t.step(stepMs);
    await t.run(3);
    await t.prune();

    expect((await t.row()).surveyed_at).toBe(isoTime(t.clock.host.now()));
    expect(t.reboots()).toBe(0);
    expect((await t.rates()).current.received).toBe(RATE);
    expect(await t.get(`/counters/${t.id}`)).toMatchObject({ stale: false });
    // The latest 5 of the 25 minutes are still with the series.
    expect(await measured(t)).toEqual({ minutes: 20, rates: [RATE], overlaps: false });
    expect((await t.get('/alarms')).items).toEqual([]);
  });

  test.each([HOUR, -HOUR, YEAR, -YEAR])('of %d ms and back leaves one history', async (stepMs) => {
    const t = await start();
    await t.run(2);
    await t.step(stepMs);
    await t.run(2);
    await t.step(-stepMs);
    await t.run(2);

    const history = await t.rates();
    expect(history.points[0].time).toBe('2025-01-15T12:00:00.000Z');
    expect(ratesOf(history)).toEqual(Array(6).fill(RATE));
    expect(await measured(t)).toEqual({ minutes: 25, rates: [RATE], overlaps: false });
    expect(history.current.countedSince).toBe('2025-01-15T12:00:00.000Z');
  });

  test('in the middle of a poll gives no false rate', async () => {
    const t = await start();
    await t.run(2);
    const { recorder } = t.console.services;
    const { record } = recorder;
    recorder.record = (findings) => {
      recorder.record = record;
      t.clock.host.step(20_000);
      return record(findings);
    };
    t.clock.advance(5 * MINUTE);
    await expect.poll(() => recorder.record).toBe(record);
    await t.console.services.agents.lock.idle();
    await storeAtRest(t.console);
    await t.pass(0);
    await t.run(2);
    expect(await measured(t)).toMatchObject({ rates: [RATE], overlaps: false });
  });

  test('back makes what is stored stale until it is read again', async () => {
    const t = await start();
    await t.run(1);
    t.console.services.poller.stop();
    t.clock.host.step(-HOUR);
    expect(await t.get(`/devices/${t.id}/ports`)).toMatchObject({ stale: true });
    expect(await t.get(`/counters/${t.id}`)).toMatchObject({ stale: true });
    expect((await t.rates()).current.received).toBeNull();
    expect(await metrics(t)).toContain('atm_console_device_poll_age_seconds{device="sw"} +Inf');
  });

  test('hides no real restart', async () => {
    const t = await start({ uptimeHours: 100 });
    t.device.reboot();
    t.clock.advance(MINUTE);
    await t.step(-HOUR);
    expect(t.reboots()).toBe(1);
  });

  test.each([-YEAR, YEAR])('of %d ms leaves a shelved alarm its 12 minutes', async (stepMs) => {
    const t = await start();
    t.device.setPortUp(3, false);
    await t.run(1);
    const [{ id }] = (await t.get('/alarms?type=port-down')).items;
    await t.api('POST', '/alarms/shelve', { ids: [id], minutes: 12 });
    await t.run(1);
    await t.step(stepMs);
    await t.run(1);
    expect(await t.get(`/alarms/${id}`)).toMatchObject({ silenced: true, clearedAt: null });
    await t.run(1);
    expect(await t.get(`/alarms/${id}`)).toMatchObject({ silenced: false, clearedAt: null });
    const { items } = await t.get(`/alarms/${id}/history`);
    expect(items.map(({ kind }) => kind)).toEqual(['unshelved', 'shelved', 'raised']);
  });

  test('is told of in the log, the metrics and the API, for a time', async () => {
    const t = await start();
    expect((await t.get('/clock')).jump).toBeNull();
    await t.step(-2 * HOUR);
    expect(await t.get('/clock')).toEqual({
      now: '2025-01-15T10:00:00.000Z',
      jump: {
        cause: 'step',
        seconds: -7200,
        from: '2025-01-15T12:00:00.000Z',
        to: '2025-01-15T10:00:00.000Z',
      },
    });
    expect(t.logged).toEqual(['The host’s clock has stepped']);
    expect(await metrics(t)).toContain('atm_console_clock_jump_seconds -7200');

    await t.startAgain();
    expect((await t.get('/clock')).jump).toMatchObject({ seconds: -7200 });
    await t.pass(2 * HOUR);
    expect((await t.get('/clock')).jump).toBeNull();
    expect(await metrics(t)).toContain('atm_console_clock_jump_seconds 0');
  });
});

async function metrics({ api, console: { app } }) {
  const { token } = (await api('POST', '/tokens', { name: `${++scrapes}`, role: 'viewer' })).body;
  return (await app.inject({ url: '/metrics', headers: { authorization: `Bearer ${token}` } }))
    .body;
}
let scrapes = 0;

describe('history', () => {
  const TABLES = ['counter_spans', 'alarms', 'alarm_entries', 'traps', 'audit'];
  const counts = (t) => Promise.all(TABLES.map((table) => t.count(table)));

  /** With something in each of the tables. */
  async function startWithHistory(settings) {
    const t = await start({}, settings);
    await t.run(3);
    for (const isUp of [false, true]) {
      t.device.setPortUp(3, isUp);
      await t.poll();
    }
    await expect.poll(() => t.count('traps')).toBe(2);
    await t.api('POST', '/tokens', { name: 'audited', role: 'viewer' });
    expect(await counts(t)).not.toContain(0);
    return t;
  }

  test.each([
    ['ahead', [2 * YEAR]],
    ['behind', [-40 * YEAR]],
    ['ahead at three starts', [2 * YEAR, 0, 0]],
    ['further ahead at each start', [2 * YEAR, 2 * YEAR, 2 * YEAR]],
    ['behind, then ahead', [-40 * YEAR, 50 * YEAR]],
  ])('outlasts a year that is %s, and its correction', async (_, steps) => {
    const t = await startWithHistory();
    const before = await counts(t);
    const correction = -steps.reduce((sum, ms) => sum + ms, 0);

    for (const stepMs of [...steps, correction]) {
      await t.startAgain({ stepMs, afterMs: 5 * MINUTE });
      await t.run(1);
      await t.prune();
      expect((await counts(t)).slice(1)).toEqual(before.slice(1));
      expect((await t.get('/clock')).jump).toMatchObject({ cause: 'start' });
    }
    expect(t.reboots()).toBe(0);
    expect(await measured(t)).toMatchObject({ rates: [RATE], overlaps: false });
    // Every second sample falls across a stop. Those that a jump spoilt are gaps.
    const afterwards = [...steps, correction].flatMap((stepMs) => [stepMs ? null : RATE, RATE]);
    expect(ratesOf(await t.rates())).toEqual([RATE, RATE, RATE, ...afterwards]);
    expect(t.logged[0]).toMatch(/^The host’s clock is .* than when the console last ran$/);
  });

  test('that was made in a wrong year outlasts the correction', async () => {
    const t = await start();
    await t.startAgain({ stepMs: -40 * YEAR });
    for (const isUp of [false, true]) {
      t.device.setPortUp(3, isUp);
      await t.poll();
    }
    const alarms = await t.count('alarms');
    await t.step(40 * YEAR);
    await t.prune();
    expect(alarms).toBeGreaterThan(0);
    expect(await t.count('alarms')).toBe(alarms);
  });

  test('goes after a long stop that a device bears out', async () => {
    const t = await startWithHistory({ retentionDays: 30 });
    await t.startAgain({ afterMs: 31 * DAY });
    await t.prune();
    expect(await counts(t)).toEqual([0, 0, 0, 0, 0]);
    expect((await t.get('/clock')).jump).toBeNull();
    expect(t.reboots()).toBe(0);
  });

  test('stays after one that none does, until the console has run for the retention', async () => {
    const t = await startWithHistory({ retentionDays: 30 });
    await t.startAgain({ afterMs: 31 * DAY, meanwhile: () => t.device.reboot() });
    expect((await t.get('/clock')).jump).toMatchObject({ cause: 'start', seconds: 31 * 86_400 });
    await t.pass(29 * DAY);
    await t.prune();
    expect(await counts(t)).not.toContain(0);
    await t.pass(DAY + MINUTE);
    await t.prune();
    expect(await t.count('alarms')).toBe(0);
  });
});

describe('an uptime', () => {
  const ticksOf = (ms) => ms / 10;

  test.each([
    ['runs on', 100 * DAY, 0, 100 * DAY + MINUTE, 'continuous'],
    ['runs on over a step', 100 * DAY, HOUR, 100 * DAY + MINUTE, 'continuous'],
    ['is short, and runs on over a step', MINUTE, DAY, 2 * MINUTE, 'continuous'],
    ['wraps', 2 ** 32 * 10 - 30_000, 0, 30_000, 'continuous'],
    ['wraps over a step', 2 ** 32 * 10 - 30_000, -HOUR, 30_000, 'continuous'],
    ['began since', 100 * DAY, 0, 30_000, 'restarted'],
    ['began since, over a step', 100 * DAY, -HOUR, 30_000, 'restarted'],
    ['began earlier', 100 * DAY, 0, 101 * DAY, 'impossible'],
    ['began later, but before the last poll', 100 * DAY, 0, 3 * DAY, 'impossible'],
    ['fits nothing, over a step', 100 * DAY, HOUR, 3 * DAY, 'unknown'],
  ])('that %s', async (_, uptimeMs, stepMs, laterMs, continuity) => {
    const t = await start({ quirks: { uptimeOffset: ticksOf(uptimeMs) } });
    const known = await t.row();
    t.clock.advance(MINUTE);
    t.clock.host.step(stepMs);
    t.device.quirks.overrides = { sysUpTime: { type: 'TimeTicks', value: ticksOf(laterMs) } };
    expect(continuityOf(t.console.context, known, await t.uptime())).toBe(continuity);
  });
});

test('the boots that senders of informs see rise at each start, whatever the year', async () => {
  const t = await start();
  const boots = async () =>
    (await t.console.context.db.selectFrom('trap_receiver').selectAll().execute())[0].engine_boots;
  for (const stepMs of [200 * YEAR, -250 * YEAR, 0, 50 * YEAR]) {
    const before = await boots();
    await t.startAgain({ stepMs });
    expect(await boots()).toBeGreaterThan(before);
    expect(await boots()).toBeLessThan(2 ** 31 - 1);
  }
});
