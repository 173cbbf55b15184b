import { expect, test } from 'vitest';
import { formatOctets, parseOctets } from './octets';

const object = (convention) => ({ name: 'x', syntax: { type: 'OctetString', convention } });

test.each([
  ['MacAddress', '00603e5adb01', '00:60:3e:5a:db:01'],
  ['NetPrefix', '47009181000000006036e5adb0', '47.0091.8100.0000.0060.36e5.adb0'],
  ['PnniPeerGroupId', '3847009181000000000000000000', '56:47.0091.8100.0000.0000.0000.0000'],
  [
    'PnniNodeId',
    '38a04700918100000000603e5adb0100603e5adb0100',
    '56:160:47.0091.8100.0000.0060.3e5a.db01.0060.3e5a.db01.00',
  ],
])('a %s is written as switches print it, and read back', (convention, hex, text) => {
  expect(formatOctets(object(convention), hex)).toBe(text);
  expect(parseOctets(object(convention), text)).toBe(hex);
  expect(parseOctets(object(convention), ` 0x${hex.toUpperCase()} `)).toBe(hex);
});

test('a node ID with colons between all its octets is hex throughout', () => {
  expect(parseOctets(object('PnniNodeId'), '38:10:47:00')).toBe('38104700');
});
