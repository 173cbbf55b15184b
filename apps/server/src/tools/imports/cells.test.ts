import { expect, test } from 'vitest';
import { atmAddress, identifier, wholeNumber } from './cells';

const saying = (words) => ({ message: expect.stringContaining(words) });

test.each([
  '353207',
  '353,207',
  '353 207',
  '353\u202f207',
  '353’207',
  '353207.0',
  '3.53207E+05',
  '３５３２０７',
  "'353207",
])('the number %s is read', (text) => expect(wholeNumber(text)).toBe(353_207));

test.each([
  ['4.000', 'thousands or a fraction'],
  ['1.41E+06', 'rounded'],
  ['12 cells', 'whole number'],
  ['max 4000', 'whole number'],
  ['about 1500', 'whole number'],
  ['1,5', 'whole number'],
  ['0,500', 'whole number'],
  ['-3', 'whole number'],
  ['0x20', 'whole number'],
])('the number %s is not guessed at', (text, words) => {
  expect(wholeNumber(text)).toEqual(saying(words));
});

test('a VPI may come with its VCI', () => {
  expect(['8/35', '8 / 35', '8'].map(identifier)).toEqual([
    { vpi: 8, vci: 35 },
    { vpi: 8, vci: 35 },
    { vpi: 8 },
  ]);
  expect(identifier('8.1')).toEqual(saying('8.100 and 8.1 are the same'));
});

test.each([
  'Aug-35',
  'Aug 35',
  '1-Aug',
  '01. Mär',
  'août-35',
  '1-dic',
  '8/1/1935',
  '01.08.1935',
  '1935-08-01 00:00:00',
])('the VPI/VCI %s is known for a date', (text) =>
  expect(identifier(text)).toEqual(saying('This is a date')),
);

test.each(['4.7E+39', '4,70009E+39', '4700918100000010000000000000000000000000'])(
  'the address %s is known for a rounded number',
  (text) => expect(atmAddress(text)).toEqual(saying('lost digits')),
);
