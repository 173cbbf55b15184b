import { expect, test } from 'vitest';
import { describeValue, parseValue, typedValue } from './objects';

const objectOf = (syntax) => ({ name: 'example', syntax });
const timeStamp = objectOf({ type: 'TimeTicks', convention: 'TimeStamp' });
const bootedAt = new Date(2025, 2, 9, 14, 0, 0).toISOString();
const device = { bootedAt, ports: [{ ifIndex: 5, name: 'ATM1/0/2' }] };

test('shows a TimeStamp as hundredths of a second after the start of the agent', () => {
  expect(describeValue(timeStamp, 30_900, device)).toBe('2025-03-09 14:05:09');
  expect(describeValue(timeStamp, 0, device)).toBe('Before start-up');
});

test('names a port where the device has it', () => {
  const object = objectOf({ type: 'Integer', convention: 'InterfaceIndex' });
  expect(describeValue(object, 5, device)).toBe('ATM1/0/2');
  expect(describeValue(object, 6, device)).toBe(6);
  expect(describeValue(object, 0, device)).toBe('None');
});

test('words an OID that names a choice, and leaves any other as it is', () => {
  const object = objectOf({ type: 'ObjectIdentifier' });
  const facts = { ...device, oidNames: { '1.2.3': 'byMacAddr', '1.2.9': 'enterprises.9' } };
  const shown = ['1.2.3', '1.2.9', '2.7'].map((oid) => describeValue(object, oid, facts));
  expect(shown).toEqual(['By MAC address', 'enterprises.9', '2.7']);
});

test('takes hex however it is pasted, and text exactly as typed', () => {
  expect(parseValue(objectOf({ type: 'OctetString' }), '0x00:A0 c9')).toEqual({ value: '00a0c9' });
  expect(parseValue(objectOf({ type: 'OctetString', text: true }), ' 12')).toEqual({
    value: ' 12',
  });
});

test('says what a number must be', () => {
  const object = objectOf({ type: 'Integer', ranges: [[0, 3600]] });
  expect(parseValue(object, '30')).toEqual({ value: 30 });
  expect(parseValue(object, '3601')).toEqual({ problem: 'This must be between 0 and 3600.' });
  expect(parseValue(object, '')).toEqual({ problem: 'This must be a whole number.' });
});

test.each([
  [
    'AtmAddr',
    '47009181000000006036e5adb000603e5adb0100',
    '47.0091.8100.0000.0060.36e5.adb0.0060.3e5a.db01.00',
  ],
  ['MacAddress', '00603e5adb01', '00:60:3e:5a:db:01'],
  ['PnniPeerGroupId', '0'.repeat(28), '0'.repeat(28)],
])('fills a form with a %s in a way that it reads back', (convention, value, text) => {
  const object = objectOf({ type: 'OctetString', convention });
  expect(typedValue(object, value)).toBe(text);
  expect(parseValue(object, text)).toEqual({ value });
});
