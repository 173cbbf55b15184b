import { expect, test } from 'vitest';
import { numberProblem, readNumber, requiredNumberProblem, textOf } from './numbers';

test.each([
  ['whole', '4,717', 4717],
  ['whole', ' 353 207 ', 353_207],
  ['whole', '1’412’830', 1_412_830],
  ['whole', '４７１７', 4717],
  ['whole', '4107.0', 4107],
  ['whole', '08', 8],
  ['whole', ' ', undefined],
  ['decimal', '2048', 2048],
  ['decimal', '1,544.5', 1544.5],
  ['decimal', '0.424', 0.424],
  ['decimal', '.5', 0.5],
  ['small', '2.048', 2.048],
])('a %s number typed as “%s” is %s', (kind, text, value) => {
  expect([readNumber(text, kind), numberProblem(text, kind)]).toEqual([value, undefined]);
});

test.each([
  ['whole', '4107.5', 'Enter a whole number: 4107 or 4108?'],
  ['whole', '4.000', 'Do you mean 4000 or 4? Type it so.'],
  ['whole', '4.717', 'Do you mean 4717? Type only its digits.'],
  ['whole', '1,5', 'Enter a whole number.'],
  ['whole', '-4', 'Enter a whole number.'],
  ['whole', '0x20', 'Enter a whole number.'],
  ['whole', '1,234 567', 'Enter a whole number.'],
  ['decimal', '2,048', 'Do you mean 2048 or 2.0480? Type it so.'],
  ['decimal', '4.000', 'Do you mean 4000 or 4? Type it so.'],
  ['small', '2,048', 'Do you mean 2048 or 2.048? Type it so.'],
])('a %s number typed as “%s” is not guessed at', (kind, text, problem) => {
  expect([readNumber(text, kind), numberProblem(text, kind)]).toEqual([NaN, problem]);
});

test('what a form fills in draws no question', () => {
  for (let cells = 1; cells < 5000; cells++) {
    const kilobits = (cells * 424) / 1000;
    expect(readNumber(textOf(kilobits), 'decimal')).toBe(kilobits);
  }
});

test('a range does not hide the question', () => {
  expect(requiredNumberProblem('1.000', 32, 65_535)).toContain('Do you mean 1000 or 1?');
  for (const text of ['', 'x', '31'])
    expect(requiredNumberProblem(text, 32, 65_535)).toBe('Enter a whole number from 32 to 65,535.');
});
