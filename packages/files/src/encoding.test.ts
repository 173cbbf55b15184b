import { expect, test } from 'vitest';
import { decodeText, EncodingError } from './encoding';

const HEADER = 'Name,Kind,From device,From port\n';
const row = (name) => `${name},cross-connect,north,ATM1/1\n`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  'Café',
  'Müller',
  'Größe',
  'Málaga',
  'Besançon',
  'Ærø',
  'Coração',
  'Città',
  'ÉCOLE',
  '£5',
  '45 °C',
])('%s is read in every encoding that Western programs save', (name) => {
  for (const rows of [row(name), row(name).repeat(200), row('plain').repeat(10_000) + row(name)]) {
    const text = HEADER + rows;
    for (const [encoding, bytes] of [
      ['utf-8', Buffer.from(text)],
      ['utf-8', Buffer.from(`\uFEFF${text}`)],
      ['utf-16le', utf16(text)],
      ['utf-16le', utf16(`\uFEFF${text}`)],
      ['utf-16be', utf16(text).swap16()],
      ['utf-16be', utf16(`\uFEFF${text}`).swap16()],
      ['windows-1252', Buffer.from(text, 'latin1')],
    ]) {
      expect(decodeText(bytes)).toEqual({ text, encoding });
    }
  }
});

// The bytes are GNU iconv's.
test.each([
  ['windows-1252', '€5 – “x”', '8035209620937894'],
  ['windows-1251', 'Москва центр', 'cceef1eae2e020f6e5edf2f0'],
  ['shift_jis', '東京センタ', '938c8b9e835a8393835e'],
])('%s is detected', (encoding, name, hex) => {
  const cell = Buffer.from(hex, 'hex');
  const bytes = Buffer.concat([Buffer.from(HEADER), cell, Buffer.from(row(''))]);
  expect(decodeText(bytes)).toEqual({ text: HEADER + row(name), encoding });
});

test('a chosen encoding is used, and bytes that do not fit it are refused', () => {
  const bytes = Buffer.from('a3f3649f', 'hex');
  expect(decodeText(bytes, 'cp1250')).toEqual({ text: 'Łódź', encoding: 'windows-1250' });
  expect(() => decodeText(bytes, 'utf-8')).toThrow(EncodingError);
});

test('text that starts as an image does is still text', () => {
  expect(decodeText(Buffer.from('BMW café\n')).text).toBe('BMW café\n');
});

test('a byte order mark settles it, even for a file of numbers', () => {
  const bytes = utf16('\uFEFF1.3.6.1,42\n');
  expect(decodeText(bytes).text).toBe('1.3.6.1,42\n');
  expect(decodeText(bytes.swap16()).text).toBe('1.3.6.1,42\n');
});
