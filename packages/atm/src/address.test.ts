import { expect, test } from 'vitest';
import { atmAddressParts, formatAtmAddress, parseAtmAddress } from './address';

const HEX = '47009181000000' + '00603e5adb01' + '40000c809010' + '00';
const DOTTED = '47.0091.8100.0000.0060.3e5a.db01.4000.0c80.9010.00';

test.each([
  DOTTED,
  DOTTED.toUpperCase(),
  HEX,
  `0x${HEX}`,
  ` 0X${HEX}\r\n`,
  HEX.replace(/../g, '$& '),
  HEX.replace(/../g, '0x$& '),
  HEX.replace(/..(?=.)/g, '$&:'),
  HEX.replace(/..(?=.)/g, '$&-'),
  DOTTED.replaceAll('.', '\u00a0'),
])('reads an address pasted as %j', (text) => {
  expect(parseAtmAddress(text)).toEqual({ hex: HEX });
});

test('reads a native E.164 address of 8 octets', () => {
  expect(parseAtmAddress('0000012185550100')).toEqual({ hex: '0000012185550100' });
});

test.each([
  ['', 'Enter an ATM address'],
  [DOTTED.slice(0, -3), 'this has 38'],
  [`${DOTTED}0`, 'this has 41'],
  ['47.0091.8100.0000.00', 'this has 16'],
  [DOTTED.replace('0091', 'OO91'), 'this has “o”'],
  ['4.7E+39', 'this has “+”'],
])('says what is wrong with %j', (text, problem) => {
  expect(parseAtmAddress(text)).toEqual({ problem: expect.stringContaining(problem) });
});

test('splits an NSAP address into 13 octets of prefix, 6 of ESI and a selector', () => {
  expect(atmAddressParts(HEX)).toEqual({
    prefix: '47.0091.8100.0000.0060.3e5a.db01',
    esi: '4000.0c80.9010',
    selector: '00',
  });
  expect(formatAtmAddress(HEX)).toBe(DOTTED);
  expect(formatAtmAddress('0000012185550100')).toBe('0000.0121.8555.0100');
});
