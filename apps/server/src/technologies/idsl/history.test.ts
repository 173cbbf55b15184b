import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { at, clockTime, HOUR, MINUTE, noise, noisy, startShelf } from './shelf.fixture';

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
    await harness.console.context.retention.prune();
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
