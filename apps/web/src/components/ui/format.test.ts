import { expect, test } from 'vitest';
import { formatDuration, formatRelative } from './format';

test.each([
  [0.4, '0 s'],
  [59, '59 s'],
  [61, '1 min 1 s'],
  [3600, '1 h'],
  [2 * 86_400 + 3 * 3600 + 59, '2 d 3 h'],
])('gives %d seconds as %s', (seconds, text) => {
  expect(formatDuration(seconds)).toBe(text);
});

test.each([
  ['11:59:48', '12 s ago'],
  ['09:30:00', '2 h ago'],
  ['12:00:03', 'just now'],
  ['12:10:00', 'in 10 min'],
])('at noon, calls %s "%s"', (time, text) => {
  expect(formatRelative(`2025-01-01T${time}Z`, Date.parse('2025-01-01T12:00:00Z'))).toBe(text);
});
