import { expect, test } from 'vitest';
import { hasRebooted, originOf, timeOfStamp } from './uptime';

const WRAP = 2 ** 32;
const MINUTE = 60_000;
const at = (ticks, readAt) => ({ ticks, readAt });

test.each([
  ['keeps counting', at(5000, 0), at(11_000, MINUTE), false],
  ['wraps at 497 days', at(WRAP - 3000, 0), at(3000, MINUTE), false],
  ['stands still, as a recording does', at(500_000, 0), at(500_000, MINUTE), false],
  ['goes back', at(500_000, 0), at(1000, MINUTE), true],
  ['restarts shortly before it would wrap', at(WRAP - 600_000, 0), at(1000, MINUTE), true],
  [
    'restarts, and passes its old value during an outage',
    at(60_000, 0),
    at(120_000, 60 * MINUTE),
    true,
  ],
])('an uptime that %s', (_, earlier, later, rebooted) => {
  expect(hasRebooted(earlier.ticks, later.ticks, later.readAt - earlier.readAt)).toBe(rebooted);
});

test('the origin ignores jitter, and follows a clock that has strayed', () => {
  expect(originOf(at(6000, 10 * MINUTE + 300), 9 * MINUTE)).toBe(9 * MINUTE);
  expect(originOf(at(6000, 15 * MINUTE), 9 * MINUTE)).toBe(14 * MINUTE);
});

test('a TimeStamp from before the wrap is a time in the past', () => {
  const origin = Date.UTC(2020, 0, 1);
  expect(timeOfStamp(6000, origin, origin + 5 * MINUTE)).toBe(origin + MINUTE);
  expect(timeOfStamp(WRAP - 6000, origin, origin + 5 * MINUTE)).toBe(origin - MINUTE);
});
