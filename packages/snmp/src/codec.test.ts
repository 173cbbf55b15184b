import { describe, expect, test } from 'vitest';
import * as ber from './ber';
import { digestOf } from './ciphers';
import { parseOid } from './oid';
import { encodeBindings, readBindings } from './varbinds';
import { createHmac } from 'node:crypto';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const varbind = (value) => ber.element(ber.SEQUENCE, hex('06 01 2b'), hex(value));
const decode = (value) => readBindings(new ber.Reader(varbind(value)))[0].value;
const encode = (value) => encodeBindings([{ oid: [1, 3], value }]);

describe('values, as X.690 and RFC 3416 encode them', () => {
  test.each([
    ['Integer', 0, '02 01 00'],
    ['Integer', 128, '02 02 0080'],
    ['Integer', -128, '02 01 80'],
    ['Integer', -129, '02 02 ff7f'],
    ['Integer', -(2 ** 31), '02 04 80000000'],
    ['Counter32', 2 ** 32 - 1, '41 05 00ffffffff'],
    ['Gauge32', 256, '42 02 0100'],
    ['TimeTicks', 1, '43 01 01'],
    ['Counter64', 5n, '46 01 05'],
    ['Counter64', 2n ** 64n - 1n, '46 09 00ffffffffffffffff'],
    ['IpAddress', '192.0.2.1', '40 04 c0000201'],
    ['ObjectIdentifier', '2.999.3', '06 03 883703'],
    ['ObjectIdentifier', '1.3.0.16384.4294967295', '06 0a 2b 00 818000 8fffffff7f'],
    ['OctetString', hex('00ff80'), '04 03 00ff80'],
    ['OctetString', hex(''), '04 00'],
    ['Opaque', hex('01'), '44 01 01'],
  ])('%s %s travels as %s', (type, value, octets) => {
    expect(encode({ type, value })).toEqual(varbind(octets));
    expect(decode(octets)).toEqual({ type, value });
  });

  test.each([
    [127, '04 7f'],
    [128, '04 81 80'],
    [256, '04 82 0100'],
  ])('a length of %i is written %s', (length, header) => {
    const contents = Buffer.alloc(length);
    expect(ber.octetString(contents)).toEqual(Buffer.concat([hex(header), contents]));
  });

  test('a padded length and a counter without its leading zero are understood', () => {
    expect(decode('02 82 0001 07')).toEqual({ type: 'Integer', value: 7 });
    expect(decode('41 04 f0000000')).toEqual({ type: 'Counter32', value: 0xf0000000 });
  });

  test.each(['05 00', '80 00', '81 00', '47 01 01', '40 00'])('%s is no value', (octets) => {
    expect(decode(octets)).toBeUndefined();
  });

  test.each(['02 04 0001', '04 05 41', '06', '06 01 83', '02 00', '04 80 0000', '04 84 ffffffff'])(
    'the damaged value %s is refused, not read as something else',
    (octets) => expect(() => decode(octets)).toThrow(RangeError),
  );

  test.each([
    ['Integer', 2 ** 31],
    ['Integer', 1.5],
    ['Gauge32', -1],
    ['Gauge32', NaN],
    ['IpAddress', '1.2.3.256'],
    ['ObjectIdentifier', '1..3'],
  ])('%s %s cannot be sent', (type, value) => {
    expect(() => encode({ type, value })).toThrow(RangeError);
  });

  test('a sub-identifier above 2^32 is refused rather than wrapped to another object', () => {
    expect(() => parseOid('1.3.4294967296')).toThrow(RangeError);
  });
});

test.each([
  ['md5', 'md5', '526f5eed9fcce26f8964c2930787d82b'],
  ['sha', 'sha1', '6695febc9288e36282235fc7151f128497b38f3f'],
])('the %s key is localised as in RFC 3414, appendix A.3', (protocol, hash, localKey) => {
  const engine = { id: hex('000000000000000000000002'), boots: 0, time: 0 };
  const expected = createHmac(hash, hex(localKey)).update('message').digest().subarray(0, 12);
  expect(digestOf(Buffer.from('message'), { protocol, key: 'maplesyrup' }, engine)).toEqual(
    expected,
  );
});
