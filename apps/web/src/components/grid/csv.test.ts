import { expect, test } from 'vitest';
import { toCsv } from './csv';

test('quotes fields as RFC 4180 does', () => {
  expect(
    toCsv([
      ['aaa', 'b"bb', 'c,c', 'd\r\nd'],
      [null, undefined, 0, ''],
    ]),
  ).toBe('aaa,"b""bb","c,c","d\r\nd"\r\n,,0,\r\n');
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1+1'])(
  'keeps the text %j from running as a formula',
  (text) => {
    expect(toCsv([[text]])).toBe(`'${text}\r\n`);
  },
);

test('keeps a formula from starting after a separator of another locale', () => {
  expect(toCsv([['a;=1', '\t=1']])).toBe('"a;=1","\'\t=1"\r\n');
});

test('leaves a negative number a number', () => {
  expect(toCsv([[-3]])).toBe('-3\r\n');
});
