import { expect, test } from 'vitest';
import { writeCsv } from './csv';

test('quotes fields as RFC 4180 does', () => {
  expect(
    writeCsv([
      ['aaa', 'b"bb', 'c,c', 'd\r\nd'],
      [null, undefined, 0, ''],
    ]),
  ).toBe('\uFEFFaaa,"b""bb","c,c","d\r\nd"\r\n,,0,\r\n');
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1+1', '\t=1', '-2\n+3', "'=1"])(
  'keeps the text %j from running as a formula',
  (text) => {
    expect(writeCsv([[text]])).toBe(`\uFEFF"'${text}"\r\n`);
  },
);

test('keeps a formula from starting after a separator of another locale', () => {
  expect(writeCsv([['a;=1', 'a\t=1']])).toBe('\uFEFF"a;=1","a\t=1"\r\n');
});

test('leaves a negative number a number', () => {
  expect(writeCsv([[-3]])).toBe('\uFEFF-3\r\n');
});
