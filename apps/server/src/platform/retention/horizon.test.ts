import { expect, test } from 'vitest';
import { horizonOf } from './horizon';

/** Oldest first: the start, the end, and the jump before it if a device confirmed that. */
const erasOf = (...eras) =>
  eras
    .map(([started_ms, ended_ms, jump_ms]) => ({
      started_ms,
      ended_ms,
      jump_ms: jump_ms ?? 0,
      confirmed: jump_ms ? 1 : 0,
    }))
    .reverse();

test.each([
  ['a clock that never jumped', [[0, 500]], 400],
  ['a store that is younger than that', [[480, 500]], 400],
  [
    'a jump forward',
    [
      [0, 500],
      [9000, 9010],
    ],
    410,
  ],
  [
    'a jump forward that was confirmed',
    [
      [0, 500],
      [9000, 9010, 8500],
    ],
    8910,
  ],
  [
    'a jump forward, 100 ago',
    [
      [0, 500],
      [9000, 9100],
    ],
    9000,
  ],
  [
    'a jump back',
    [
      [0, 500],
      [50, 60],
    ],
    -40,
  ],
  [
    'a jump back and its correction',
    [
      [0, 500],
      [50, 60],
      [510, 520],
    ],
    50,
  ],
  [
    'a jump forward and its correction',
    [
      [0, 500],
      [9000, 9010],
      [510, 520],
    ],
    420,
  ],
])('the time that is surely 100 ago, after %s', (_, eras, horizon) => {
  expect(horizonOf(erasOf(...eras), eras.at(-1)[1], 100)).toBe(horizon);
});
