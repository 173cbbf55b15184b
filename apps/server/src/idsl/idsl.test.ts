import { idslShelf, manualClock, startLab } from '@atm-console/lab';
import Papa from 'papaparse';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startHarness } from '../testing';

vi.setConfig({ testTimeout: 60_000 });

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const NEVER = 1000 * 24 * HOUR;
const at = (time, day = 15) => Date.parse(`2025-01-${day}T${time}Z`);
const clockTime = (iso) => iso.slice(11, 16);

const noise = (erroredSecondsPerHour, more = {}) => ({
  segment: 2,
  direction: 'network',
  erroredSecondsPerHour,
  ...more,
});

/** A shelf of four lines at 12:10 UTC. With `lag`, its own clock is that far behind ours. */
async function startShelf(spec = {}, { lag = 0, start = at('12:10'), ...options } = {}) {
  const clock = manualClock(start);
  const shelves = { devices: [idslShelf('shelf', { lineCount: 4, ...spec })], trunks: [] };
  const lab = await startLab(shelves, { clock: { ...clock, now: () => clock.now() - lag } });
  const harness = await startHarness({
    network: { devices: [], trunks: [] },
    clock,
    settings: { statusIntervalMs: NEVER, fullIntervalMs: NEVER, ...options.settings },
  });
  onTestFinished(() => harness.close().then(() => lab.close()));

  const device = lab.device('shelf');
  const { name, host, port } = device;
  const snmp = { ...device.snmp, timeoutMs: 500, retries: 2, ...options.snmp };
  const { id } = await harness.console.services.devices.add({ name, host, port, snmp });
  const idle = () => harness.console.services.agents.lock.idle();
  const call = (method, path, body) => harness.api(method, `/idsl/shelves/${id}${path}`, body);
  const get = async (path) => (await call('GET', path)).body;
  const go = (time, day) => clock.advance(at(time, day) - clock.now());
  async function poll(time, day) {
    if (time) go(time, day);
    await harness.console.services.poller.poll(id);
    await idle();
  }
  const history = async (ifIndex, query = '') => get(`/lines/${ifIndex}/history?${query}`);
  /** Such as "12:00 60", "13:00 35 partial" and "14:00 missing", for ES towards the network. */
  const summary = async (ifIndex, query) =>
    (await history(ifIndex, query)).items.map(({ startsAt, state, worst }) =>
      [clockTime(startsAt), worst?.network.es, state.replace('complete', '')]
        .filter((part) => part !== undefined && part !== '')
        .join(' '),
    );
  const code = (ifIndex = 401) =>
    device.rows('avIdslStatusTable').find(({ values }) => values.ifIndex === ifIndex).values
      .avIdslDiagCode;

  clock.advance(0);
  await poll();
  return { harness, clock, device, id, idle, call, get, go, poll, history, summary, code };
}

const noisy = (rate, more) => ({ lines: { 401: { segments: 3, noise: [noise(rate, more)] } } });

describe('history', () => {
  it('opens with the shelf’s 8 hours and 1 day, and stores each interval once', async () => {
    const { poll, summary } = await startShelf(noisy(60));
    const hours = ['04', '05', '06', '07', '08', '09', '10', '11'].map((hour) => `${hour}:00 60`);
    expect(await summary(401)).toEqual([...hours, '12:00 10 running']);
    expect(await summary(401, 'period=day')).toEqual(['00:00 1440', '00:00 730 running']);

    for (const time of ['12:30', '13:05', '13:06']) await poll(time);
    expect(await summary(401)).toEqual([...hours, '12:00 60', '13:00 6 running']);
    expect((await summary(402)).slice(-2)).toEqual(['12:00 0', '13:00 0 running']);
  });

  it('fills in after an outage, and shows as a gap what the shelf no longer had', async () => {
    const { harness, go, poll, summary } = await startShelf(noisy(60));
    await harness.restart(() => go('22:10'));
    await poll();
    const hours = await summary(401);
    expect(hours.slice(7, 11)).toEqual(['11:00 60', '12:00 missing', '13:00 missing', '14:00 60']);
    expect(hours).toHaveLength(19);
  });

  it('files a finished hour at a status poll, without waiting for a full one', async () => {
    const { harness, id, go, summary } = await startShelf(noisy(60));
    harness.console.services.poller.watch(id, 52 * MINUTE);
    go('13:02');
    await expect
      .poll(async () => (await summary(401)).slice(-2), { timeout: 20_000 })
      .toEqual(['12:00 60', '13:00 2 running']);
  });

  it('follows a renumbered port through a reboot, and keeps what it had counted', async () => {
    const { device, go, poll, summary } = await startShelf(noisy(60));
    await poll('12:20');
    go('12:25');
    device.reboot({ renumber: true });
    await poll('12:30');
    await poll('13:10');
    // The 5 errored seconds between the last poll and the reboot are lost.
    expect((await summary(402)).slice(-3)).toEqual([
      '11:00 60',
      '12:00 55 partial',
      '13:00 10 running',
    ]);
    expect((await summary(403)).slice(-3)).toEqual([
      '11:00 0',
      '12:00 0 partial',
      '13:00 0 running',
    ]);
  });

  it('keeps its history when another manager clears the counts', async () => {
    const { device, poll, summary } = await startShelf(noisy(60));
    await poll('12:20');
    device.write('avIdslStatusTable', '401', { avIdslDiagCode: 1 });
    await poll('12:25');
    await poll('13:10');
    expect((await summary(401)).slice(-4)).toEqual([
      '10:00 60',
      '11:00 60',
      '12:00 60 partial',
      '13:00 10 running',
    ]);
  });

  it('does not take hours that were cleared during an outage for clean ones', async () => {
    const { device, go, poll, summary } = await startShelf(noisy(60));
    go('15:30');
    device.write('avIdslStatusTable', '401', { avIdslDiagCode: 1 });
    await poll('17:10');
    expect((await summary(401)).slice(-6)).toEqual([
      '12:00 10 partial',
      '13:00 missing',
      '14:00 missing',
      '15:00 30 partial',
      '16:00 60',
      '17:00 10 running',
    ]);
  });

  it.each([0, 20])(
    'stores nothing wrong when the hour rolls over at any point of a poll (shelf %i min behind)',
    async (minutes) => {
      const lag = minutes * MINUTE;
      const shelf = await startShelf({}, { lag, start: at('00:10') + lag });
      const { harness, clock, device, id, idle, poll, history } = shelf;
      const scopes = ['CurrHour', 'IntervalHour'].map((name) => ({ table: `avIdsl${name}Table` }));
      let countdown = Infinity;
      // The agent looks at this for each request that it gets.
      const silent = () => (countdown-- === 0 && clock.advance(2000), false);
      Object.defineProperty(device, 'silent', { get: silent });

      const rates = [];
      for (let hour = 1; hour <= 16; hour++) {
        for (const loop of [device.loop(401), device.loop(404)]) {
          loop.removeNoise();
          loop.addNoise(noise(hour * 6));
        }
        rates.push(hour * 6);
        clock.advance(at('00:00') + lag + hour * HOUR - 1000 - clock.now());
        await poll();
        countdown = hour - 1;
        await harness.console.services.poller.refresh(id, scopes);
        await idle();
        expect(countdown, 'the roll-over fell within the poll').toBeLessThan(0);
      }
      await poll();

      for (const ifIndex of [401, 404]) {
        const { items } = await history(ifIndex);
        const finished = items.slice(-16, -1);
        const expected = rates.slice(1).map((rate) => ['complete', rate]);
        expect(finished.map(({ state, worst }) => [state, worst.network.es])).toEqual(expected);
        expect(Date.parse(finished[0].startsAt)).toBe(at('01:00') + lag);
        expect(items).toHaveLength(8 + 16 + 1);
      }
    },
  );

  it('stores nothing from a walk that did not finish, and catches up later', async () => {
    const { device, poll, history, summary } = await startShelf(noisy(60));
    device.quirks.stall = { table: 'avIdslIntervalHourTable', afterRows: 20, reply: 'empty' };
    await poll('13:10');
    expect((await summary(401)).slice(-2)).toEqual(['12:00 missing', '13:00 10 running']);
    expect(await history(401)).toMatchObject({ complete: false, stale: true });

    delete device.quirks.stall;
    await poll('13:15');
    expect((await summary(401)).slice(-3)).toEqual(['11:00 60', '12:00 60', '13:00 15 running']);
  });

  it.each([
    ['steady', 1],
    ['varying', [1, 9]],
  ])('learns that a shelf’s hours begin at half past, from %s errors', async (_, blockErrors) => {
    const spec = noisy(60, { blockErrors });
    const { poll, history, summary } = await startShelf(spec, {
      lag: 30 * MINUTE,
      start: at('12:40'),
    });
    expect((await history(401)).boundary).toBe('assumed');
    for (const time of ['12:55', '13:05', '13:20', '13:29', '13:32']) await poll(time);

    const hours = ['04', '05', '06', '07', '08', '09', '10', '11', '12'];
    expect(await summary(401)).toEqual([...hours.map((h) => `${h}:30 60`), '13:30 2 running']);
    expect((await history(401)).boundary).toBe('observed');
  });

  it('learns that a shelf’s days begin at its own midnight', async () => {
    const spec = noisy(6, { blockErrors: [1, 9] });
    const { poll, history } = await startShelf(spec, { lag: 6 * HOUR, start: at('22:10') });
    for (const time of ['00:10', '03:10', '05:58', '06:02']) await poll(time, 16);

    const { items, boundary } = await history(401, 'period=day&days=5');
    expect(items.map(({ startsAt, worst }) => [Date.parse(startsAt), worst.network.es])).toEqual([
      [at('06:00', 14), 144],
      [at('06:00', 15), 144],
      [at('06:00', 16), 1],
    ]);
    expect(boundary).toBe('observed');
  });

  it('sums a day’s block errors from its hours, if it has them all', async () => {
    const { poll, history } = await startShelf(noisy(6, { blockErrors: 2 }), {
      start: at('02:00'),
    });
    const { items } = await history(401, 'period=day');
    expect(items.map(({ worst }) => worst.network.be)).toEqual([null, 24]);
    await poll('12:00');
    expect((await history(401, 'period=day')).items.at(-1).worst.network.be).toBeNull();
  });

  it('forgets what is older than the retention, and spends no row on a clean line', async () => {
    const { harness, poll, summary } = await startShelf(noisy(6), {
      settings: { retentionDays: 1 },
    });
    await poll('09:10', 16);
    expect((await summary(401, 'days=30'))[0]).toBe('09:00 6');
    const { db } = harness.console.context;
    // 3 hours of the first poll, 8 of the second, and the day between.
    expect(await db.selectFrom('idsl_errors').selectAll().execute()).toHaveLength(3 + 8 + 1);
  });

  it('exports a row for each node, a gap as a gap, and a formula as text', async () => {
    const lines = { 401: { circuitId: '=1+1', noise: [noise(60, { blockErrors: 4 })] } };
    const { get, poll } = await startShelf({ lines });
    await poll('21:10');
    const csv = await get('/lines/401/history.csv');
    const { data } = Papa.parse(csv, { header: true, skipEmptyLines: true });
    const of = (time) => data.filter((row) => clockTime(row.starts_at) === time);
    expect(of('11:00').map((row) => [row.node, row.be_network, row.ses_network])).toEqual([
      ['0', '0', '0'],
      ['1', '240', '60'],
      ['2', '0', '0'],
    ]);
    expect(of('12:00')).toMatchObject([{ state: 'missing', es_network: '', circuit_id: "'=1+1" }]);
  });
});

describe('lines', () => {
  it('names the bad segment and since when, but no segment in path mode', async () => {
    const trouble = [noise(300, { forHours: 3 })];
    const { get } = await startShelf({
      lineProfiles: [{ avIdslPMMode: 'path' }],
      lines: {
        401: { segments: 3, noise: trouble },
        402: { segments: 3, noise: trouble, lineProfile: 2 },
        403: { segments: 3, noise: [noise(60, { segment: 3, direction: 'customer' })] },
      },
    });
    const suspect = async (ifIndex) => (await get(`/lines/${ifIndex}`)).suspect;
    const since = '2025-01-15T09:00:00.000Z';
    expect(await suspect(401)).toEqual({
      segment: 2,
      direction: 'network',
      since,
      orEarlier: false,
    });
    expect(await suspect(402)).toMatchObject({ segment: null, direction: 'network' });
    expect(await suspect(403)).toMatchObject({
      segment: 3,
      direction: 'customer',
      orEarlier: true,
    });
    expect(await suspect(404)).toBeNull();
  });

  it('foresees an hourly threshold, and stops when the noise does', async () => {
    const { device, get, poll } = await startShelf();
    await poll('12:20');
    device.loop(401).addNoise(noise(120));
    await poll('12:26');
    expect(await get('/lines/401')).toMatchObject({
      health: 'at-risk',
      alarms: [],
      forecasts: [
        { alarm: 'es-hourly-network', threshold: 40, crossesAt: '2025-01-15T12:40:00.000Z' },
      ],
    });
    device.loop(401).removeNoise();
    await poll('12:32');
    expect(await get('/lines/401')).toMatchObject({ health: 'good', forecasts: [] });
  });

  it('foresees a daily threshold only if it falls within the day', async () => {
    const lines = { 401: { noise: [noise(6)] }, 402: { noise: [noise(4)] } };
    const { harness } = await startShelf({ lines });
    const { body } = await harness.api('GET', '/idsl/lines?only=forecast');
    const forecast = { alarm: 'es-daily-network', crossesAt: '2025-01-15T16:40:00.000Z' };
    expect(body.items).toMatchObject([{ ifIndex: 401, forecasts: [forecast] }]);
  });

  it('lists, draws and finds lines, and says when they are stale', async () => {
    const lines = { 403: { circuitId: 'HB/77', noise: [noise(6)] } };
    const { harness, device, id, poll } = await startShelf({ lines }, { snmp: { retries: 1 } });
    const get = async (path) => (await harness.api('GET', path)).body;
    device.loop(402).cut(2);
    await poll();

    expect((await get('/idsl/lines?alarm=los')).items).toMatchObject([
      { name: 'IDSL4/2', state: 'synchronised', health: 'down', stale: false },
    ]);
    const worstFirst = (await get('/idsl/lines?sort=health')).items;
    expect(worstFirst.map(({ ifIndex }) => ifIndex)).toEqual([402, 403, 401, 404]);
    const [shelf] = (await get('/idsl/shelves')).items;
    expect(shelf.cards).toEqual([{ slot: 4, clockSource: 'localTiming' }]);
    expect(shelf.lines[1]).toMatchObject({ slot: 4, port: 2, health: 'down' });
    expect((await get('/idsl/heat-map')).rows).toMatchObject([
      { ifIndex: 403, cells: [...Array(15).fill(null), ...Array(8).fill(6), 1] },
    ]);
    expect((await get('/search?q=hb/77')).items).toMatchObject([
      { kind: 'idsl-line', title: 'HB/77', deviceId: id, key: '403' },
    ]);

    device.silent = true;
    await poll();
    expect((await get('/idsl/lines?alarm=los')).items).toMatchObject([{ stale: true }]);
    expect((await harness.api('GET', `/idsl/shelves/${id}/lines/201`)).status).toBe(404);
  });
});

describe('configuration', () => {
  const settings = { rate: 128, mode: 'path', sesBlockErrors: 5 };

  it('makes a profile in one SET, and uses up no index on a dry run', async () => {
    const { device, call, get } = await startShelf();
    for (let run = 0; run < 2; run++) await call('POST', '/line-profiles?dryRun=true', settings);
    expect(await call('POST', '/line-profiles', settings)).toMatchObject({ status: 201 });
    expect(device.sets).toHaveLength(1);

    const { items } = await get('/line-profiles');
    expect(items).toMatchObject([{ lines: 4 }, { ...settings, lines: 0 }]);
    const { body } = await call('POST', '/line-profiles', settings);
    expect(body.index).toBe(items[1].index + 1);
  });

  it('edits thresholds, which the lines’ alarms follow, and refuses one out of range', async () => {
    const { call, get } = await startShelf(noisy(6));
    await call('PATCH', '/alarm-profiles/1', { dailyEs: 50 });
    expect(await get('/lines/401')).toMatchObject({
      alarmProfile: { dailyEs: 50, hourlyEs: 40 },
      alarms: ['es-daily-network'],
    });
    const refused = await call('PATCH', '/alarm-profiles/1', { hourlySes: 128 });
    expect(refused.body.errors).toMatchObject([{ field: 'hourlySes' }]);
  });

  it('refuses to delete a profile that the live shelf uses, naming the lines', async () => {
    const { device, call } = await startShelf({ alarmProfiles: [{}] });
    device.write('avIdslConfigTable', '403', { avIdslAlarmConfProfile: 2 });
    const refused = await call('DELETE', '/alarm-profiles/2');
    expect(refused).toMatchObject({
      status: 409,
      body: { detail: expect.stringContaining('IDSL4/3') },
    });
    expect(device.sets).toEqual([]);

    await call('POST', '/assignments', { ifIndexes: [403], alarmProfile: 1 });
    expect((await call('DELETE', '/alarm-profiles/2')).status).toBe(200);
    expect(device.rows('avIdslAlarmConfProfileTable')).toHaveLength(1);
  });

  it('assigns a profile to all of the lines or to none', async () => {
    const { device, call } = await startShelf({ lineProfiles: [{ avIdslLineRate: 'rate64kbps' }] });
    const used = () => device.rows('avIdslConfigTable').map((r) => r.values.avIdslLineConfProfile);
    const body = { ifIndexes: [401, 402, 404], lineProfile: 2 };
    expect((await call('POST', '/assignments?dryRun=true', body)).body.interruptsTraffic).toBe(
      true,
    );

    device.interceptSets(({ number }) => (number === 3 ? { refuse: 'genErr' } : undefined));
    expect((await call('POST', '/assignments', body)).body.changeState).toBe('rolled-back');
    expect(used()).toEqual([1, 1, 1, 1]);
    await call('POST', '/assignments', body);
    expect(used()).toEqual([2, 2, 1, 2]);

    for (const wrong of [{ lineProfile: 9 }, { ifIndexes: [201] }, { lineProfile: undefined }]) {
      expect((await call('POST', '/assignments', { ...body, ...wrong })).status).toBe(422);
    }
  });

  it('sets a clock source and a circuit ID, but never on a renumbered port', async () => {
    const { device, call, get } = await startShelf();
    await call('PATCH', '/cards/4', { clockSource: 'sysRefATiming' });
    await call('PATCH', '/lines/402', { circuitId: 'HB/2' });
    expect(device.rows('avIdslCardConfigTable')[0].values.avIdslCardClockSource).toBe(
      'sysRefATiming',
    );
    expect((await get('/lines/402')).circuitId).toBe('HB/2');

    device.reboot({ renumber: true });
    expect((await call('PATCH', '/lines/402', { circuitId: 'other' })).status).toBe(409);
    expect(device.sets).toHaveLength(2);
  });
});

describe('diagnostics', () => {
  const loopback = { kind: 'loopback', node: 1, minutes: 5 };
  const path = '/lines/401/diagnostics';
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });

  it('warns, leaves the other bits as the live shelf has them, and releases on time', async () => {
    const { harness, device, call, get, go, poll, code } = await startShelf();
    device.write('avIdslStatusTable', '401', { avIdslDiagCodeNodeId: 1, avIdslDiagCode: 4 });
    const { body: plan } = await call('POST', `${path}?dryRun=true`, loopback);
    expect(plan.interruptsTraffic).toBe(true);
    expect(plan.warnings[0]).toContain('no customer traffic');
    expect((await call('POST', path, { ...loopback, node: 2 })).status).toBe(409);
    expect((await call('POST', path, { ...loopback, node: 3 })).status).toBe(422);

    await call('POST', path, loopback);
    await poll('12:14');
    expect(code()).toBe(6);
    expect((await get('/lines/401')).timeLimits).toMatchObject([
      { endsAt: '2025-01-15T12:15:00.000Z' },
    ]);

    go('12:15');
    await eventually(code).toBe(4);
    await eventually(
      async () => (await harness.api('GET', '/changes')).body.items[0],
    ).toMatchObject({
      actor: 'atm-console',
      state: 'applied',
    });
  });

  it('releases a loopback whose time ran out while the console was stopped', async () => {
    const { harness, clock, call, go, code } = await startShelf();
    await call('POST', path, loopback);
    await harness.restart(() => go('12:30'));
    expect(code()).toBe(2);
    clock.advance(0);
    await eventually(code).toBe(0);
  });

  it('keeps trying while the shelf is silent, and says so', async () => {
    const { clock, device, call, get, go, code } = await startShelf({}, { snmp: { retries: 1 } });
    await call('POST', path, loopback);
    device.silent = true;
    go('12:15');
    await eventually(async () => (await get('/lines/401')).timeLimits[0].problem).toContain(
      'could not be read',
    );
    device.silent = false;
    await eventually(() => (clock.advance(15_000), code())).toBe(0);
  });

  it('has the limit on record for a SET that arrives after the change was given up', async () => {
    const { device, call, go, poll, code } = await startShelf({}, { snmp: { timeoutMs: 300 } });
    device.interceptSets(() => 'lose-request');
    expect((await call('POST', path, loopback)).status).toBe(502);
    device.interceptSets();
    await poll();
    device.write('avIdslStatusTable', '401', { avIdslDiagCodeNodeId: 1, avIdslDiagCode: 2 });
    go('12:15');
    await eventually(code).toBe(0);
  });

  it('extends a limit, and after a release leaves another manager’s loopback alone', async () => {
    const { device, call, poll, code } = await startShelf();
    await call('POST', path, loopback);
    await call('POST', path, { ...loopback, minutes: 20 });
    await poll('12:20');
    expect(code()).toBe(2);

    await call('DELETE', `${path}/loopback`);
    expect(code()).toBe(0);
    device.write('avIdslStatusTable', '401', { avIdslDiagCode: 2 });
    await poll('12:40');
    expect(code()).toBe(2);
  });

  it.each(['stays on', 'is on already', 'resets itself'])(
    'clears the statistics where the bit %s, and loses no history',
    async (behaviour) => {
      const { device, call, get, go, poll, summary, code } = await startShelf(noisy(60));
      const write = (avIdslDiagCode) =>
        device.write('avIdslStatusTable', '401', { avIdslDiagCode });
      write(2);
      if (behaviour === 'is on already') write(3);
      if (behaviour === 'resets itself') device.interceptSets(() => queueMicrotask(() => write(2)));
      await poll();
      go('13:20');
      await poll();

      expect((await call('DELETE', '/lines/401/statistics')).status).toBe(200);
      expect(code()).toBe(2);
      expect(device.sets).toHaveLength({ 'stays on': 2, 'is on already': 3 }[behaviour] ?? 1);
      expect((await get('/lines/401')).day.network.es).toBe(0);
      await poll('14:10');
      expect((await summary(401)).slice(-2)).toEqual(['13:00 60 partial', '14:00 10 running']);
    },
  );
});
