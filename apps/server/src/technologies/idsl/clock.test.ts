import { describe, expect, it } from 'vitest';
import { HOUR, MINUTE, noisy, startShelf } from './shelf.fixture';

const YEAR = 365 * 24 * HOUR;
const hours = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, at) => `${String(from + at).padStart(2, '0')}:00 60`);

/** The times that are given to `poll` and `go` are the shelf's, which keeps its own. */
async function start(spec) {
  const shelf = await startShelf(spec);
  const { harness, clock } = shelf;
  const ways = {
    'while it runs': (ms) => clock.host.step(ms),
    'while it is stopped': (ms) => harness.restart(() => clock.host.step(ms)),
  };
  return { ...shelf, ways };
}

describe.each(['while it runs', 'while it is stopped'])('a clock that is set %s', (way) => {
  it.each([HOUR, -HOUR, 3.5 * HOUR, 2 * YEAR, -40 * YEAR])(
    'by %d ms, and back, has each hour and day counted once',
    async (ms) => {
      const { harness, ways, poll, summary } = await start(noisy(60));
      for (const time of ['12:55', '13:02']) await poll(time);
      await ways[way](ms);
      for (const time of ['13:20', '13:58', '14:05', '15:10']) await poll(time);
      await harness.console.context.retention.prune();
      // No correction is exact.
      await ways[way](-ms - 7);
      for (const time of ['15:20', '16:05', '17:10']) await poll(time);
      await harness.console.context.retention.prune();

      expect(await summary(401)).toEqual([...hours(4, 16), '17:00 10 running']);
      expect(await summary(401, 'period=day')).toEqual(['00:00 1440', '00:00 1030 running']);
    },
  );

  it('forward for good leaves a gap, and back for good dates the history earlier', async () => {
    const ahead = await start(noisy(60));
    await ahead.ways[way](HOUR);
    for (const time of ['12:20', '13:10']) await ahead.poll(time);
    expect(await ahead.summary(401)).toEqual([
      ...hours(4, 11),
      '12:00 missing',
      '13:00 60',
      '14:00 10 running',
    ]);

    const behind = await start(noisy(60));
    await behind.ways[way](-HOUR);
    for (const time of ['12:20', '13:10']) await behind.poll(time);
    expect(await behind.summary(401)).toEqual([...hours(3, 11), '12:00 10 running']);
  });

  it.each([-HOUR, -40 * YEAR])('by %d ms leaves no loopback on', async (ms) => {
    const { clock, ways, call, get, poll, code } = await start();
    await call('POST', '/lines/401/diagnostics', { kind: 'loopback', node: 1, minutes: 5 });
    await poll('12:12');
    await ways[way](ms);
    await poll('12:14');
    expect(code()).toBe(2);
    const [{ endsAt }] = (await get('/lines/401')).timeLimits;
    expect(Date.parse(endsAt) - clock.host.now()).toBe(MINUTE);
    clock.advance(MINUTE);
    await expect.poll(code, { timeout: 20_000 }).toBe(0);
  });

  it('right again leaves no loopback on that was started in a later year', async () => {
    const { clock, ways, call, poll, code } = await start();
    await ways[way](YEAR);
    await call('POST', '/lines/401/diagnostics', { kind: 'loopback', node: 1, minutes: 5 });
    await ways[way](-YEAR);
    await poll('12:14');
    clock.advance(MINUTE);
    await expect.poll(code, { timeout: 20_000 }).toBe(0);
  });
});

it('does not cut a loopback short when the clock steps forward', async () => {
  const { clock, call, poll, code } = await start();
  await call('POST', '/lines/401/diagnostics', { kind: 'loopback', node: 1, minutes: 5 });
  clock.host.step(HOUR);
  await poll('12:14');
  expect(code()).toBe(2);
});

it.each([2 * YEAR, -40 * YEAR])(
  'keeps the dates of its history when a power cut restarts the shelf and sets the clock by %d ms',
  async (ms) => {
    const { harness, clock, device, go, poll, summary } = await start(noisy(60));
    await harness.restart(() => {
      go('12:30');
      device.reboot();
      clock.host.step(ms);
    });
    for (const time of ['12:35', '13:10', '14:10']) await poll(time);
    clock.host.step(-ms);
    for (const time of ['14:20', '15:10']) await poll(time);

    const filed = await summary(401);
    expect(filed.slice(0, 8)).toEqual(hours(4, 11));
    expect(filed.slice(-2)).toEqual(['14:00 60', '15:00 10 running']);
    expect(filed).toHaveLength(12);
  },
);
