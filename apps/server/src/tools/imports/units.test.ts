import { expect, test } from 'vitest';
import { amount, RATE, TOLERANCE, withUnit } from './units';

test.each([
  ['4,717', 4717],
  ['4717 cells/s', 4717],
  ['4717 cps', 4717],
  ['2 Mbit/s', 4717],
  ['2Mbps', 4717],
  ['2000 (kbit/s)', 4717],
  ['2 000 kb/s', 4717],
  ['2,000,000 bps', 4717],
  ['1.696 Mbit/s', 4000],
  ['42,4 KBPS', 100],
  ['0.424 kbit/s', 1],
])('the rate %s is %i cells a second', (text, cells) => expect(amount(RATE)(text)).toBe(cells));

test.each([
  ['2,048 Mbit/s', 'thousands or a fraction'],
  ['2.048 kbit/s', 'thousands or a fraction'],
  ['4107.5 cells/s', 'whole number'],
  ['2 MB/s', 'one of: cells/s, bit/s, kbit/s, Mbit/s'],
  ['2 M', 'one of: cells/s'],
  ['-2 Mbit/s', 'whole number'],
])('the rate %s is not guessed at', (text, words) => {
  expect(amount(RATE)(text)).toEqual({ message: expect.stringContaining(words) });
});

test('a header’s unit goes for every cell that names none, however its digits are written', () => {
  const cells = ['424', '４２４', "'424", '4.240E+02', '1000 cells/s'];
  expect(cells.map((text) => amount(RATE)(withUnit(text, 'kbit/s')))).toEqual(Array(5).fill(1000));
});

test('a tolerance is in tenths of a microsecond unless it says otherwise', () => {
  const texts = ['2500', '250 µs', '250 us', '0.25 ms', '2500 (0.1 µs)'];
  expect(texts.map(amount(TOLERANCE))).toEqual(Array(5).fill(2500));
});
