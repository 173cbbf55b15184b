import { manualClock } from '@atm-console/lab';
import { expect, onTestFinished, test } from 'vitest';
import { startBareApp } from '../../testing/bare-app';
import { HOUR_MS, MINUTE_MS } from '../clock';
import { createLocalJobs } from '../jobs/local';
import { openEras } from './index';
import { loadEras } from './repository';

/** Two processes on one store. The second has a clock of its own, which starts this far ahead. */
async function startTwo(aheadMs = 0) {
  const { context, close } = await startBareApp();
  const clock = manualClock(context.clock.now() + aheadMs);
  const other = await openEras({ ...context, clock: clock.host, jobs: createLocalJobs(clock) });
  onTestFinished(() => other.stop().then(close));

  async function pass(ms, stepMs = 0) {
    context.clock.advance(ms);
    clock.advance(ms);
    context.clock.step(stepMs);
    clock.host.step(stepMs);
    for (const eras of [context.eras, other, context.eras]) await eras.save();
  }
  const stored = async () => (await loadEras(context.db)).reverse();
  return { one: context.eras, other, pass, stored };
}

test.each([HOUR_MS, -HOUR_MS])('two processes count a step of %d ms once', async (stepMs) => {
  const { one, other, pass, stored } = await startTwo();
  await pass(10 * MINUTE_MS);
  await pass(10 * MINUTE_MS, stepMs);
  await pass(10 * MINUTE_MS);

  const eras = await stored();
  expect(eras.map((era) => [era.cause, era.jump_ms, era.ended_ms - era.started_ms])).toEqual([
    ['start', 0, 0],
    ['start', 0, 20 * MINUTE_MS],
    ['step', stepMs, 10 * MINUTE_MS],
  ]);
  expect([one.current(), other.current()]).toEqual([3, 3]);
});

test('a process whose host is a year ahead of another’s makes nothing old', async () => {
  const { pass, stored } = await startTwo(365 * 24 * HOUR_MS);
  for (let minutes = 0; minutes < 5; minutes++) await pass(MINUTE_MS);
  const ranMs = (await stored()).reduce((sum, era) => sum + era.ended_ms - era.started_ms, 0);
  // Each of the two counts its own time.
  expect(ranMs).toBeLessThanOrEqual(2 * 5 * MINUTE_MS);
});
