import { manualClock } from '@atm-console/lab';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createSchedule } from './schedule';

function setUp(task = async () => 'again') {
  const clock = manualClock(0);
  const runs = [];
  const schedule = createSchedule(
    clock,
    30,
    (key) => (runs.push(`${key}@${clock.now()}`), task(key)),
  );
  async function runUntil(time) {
    do {
      clock.advance(0);
      await turn();
      clock.advance(1);
      await turn();
    } while (clock.now() < time);
  }
  return { runs, schedule, runUntil };
}

test('repeats a task, and one that hangs holds up no other', async () => {
  const { runs, schedule, runUntil } = setUp(async (key) =>
    key === 'dead' ? new Promise(() => {}) : 'again',
  );
  schedule.within('dead', 0);
  schedule.within('live', 0);
  await runUntil(70);
  expect(runs).toEqual(['dead@0', 'live@0', 'live@30', 'live@60']);
});

test('the earliest wish wins', async () => {
  const { runs, schedule, runUntil } = setUp();
  [20, 5, 10].forEach((delay) => schedule.within('a', delay));
  await runUntil(30);
  expect(runs).toEqual(['a@5']);
});

test('a wish made during a run is kept for afterwards', async () => {
  let finish;
  const { runs, schedule, runUntil } = setUp(() => new Promise((resolve) => (finish = resolve)));
  schedule.within('a', 0);
  await runUntil(3);
  schedule.within('a', 4);
  finish('again');
  await runUntil(20);
  expect(runs).toEqual(['a@0', 'a@7']);
});

test('ends with a task that is done, and with stop', async () => {
  const { runs, schedule, runUntil } = setUp(async (key) => (key === 'gone' ? 'done' : 'again'));
  schedule.within('gone', 0);
  schedule.within('a', 0);
  await runUntil(40);
  schedule.stop();
  await runUntil(100);
  expect(runs).toEqual(['gone@0', 'a@0', 'a@30']);
});
