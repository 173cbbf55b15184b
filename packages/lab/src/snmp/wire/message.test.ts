import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from './message';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const response = (value, oid = [1, 3]) => ({
  version: '2c',
  community: 'c',
  type: 'response',
  id: 1,
  status: 'noError',
  errorIndex: 0,
  bindings: [{ oid, value }],
});

test.each([
  [{ type: 'Integer', value: 127 }, '02017f'],
  [{ type: 'Integer', value: 128 }, '02020080'],
  [{ type: 'Integer', value: -129 }, '0202ff7f'],
  [{ type: 'Counter32', value: 2 ** 32 - 1 }, '410500ffffffff'],
  [{ type: 'Counter64', value: 2n ** 63n }, '4609008000000000000000'],
  [{ type: 'ObjectIdentifier', value: '2.100.3' }, '0603813403'],
  [{ type: 'OctetString', value: new Uint8Array(201) }, `0481c9${'00'.repeat(201)}`],
])('encodes value %# as X.690 does', (value, expected) => {
  expect(hex(encodeMessage(response(value)).bytes).slice(-expected.length)).toBe(expected);
});

test('reads back whatever it writes', () => {
  const value = fc.oneof(
    fc.integer().map((value) => ({ type: 'Integer', value })),
    fc.bigInt(0n, 2n ** 64n - 1n).map((value) => ({ type: 'Counter64', value })),
    fc.uint8Array({ maxLength: 700, size: 'max' }).map((value) => ({ type: 'OctetString', value })),
  );
  const arcs = fc.array(fc.integer({ min: 0, max: 2 ** 32 - 1 }));
  fc.assert(
    fc.property(value, arcs, (value, arcs) => {
      const message = response(value, [1, 3, ...arcs]);
      expect(decodeMessage(encodeMessage(message).bytes)).toEqual(message);
    }),
    { seed: 1 },
  );
});

test('takes no truncated datagram for a message', () => {
  const { bytes } = encodeMessage(response({ type: 'Integer', value: 5 }));
  for (let length = 0; length < bytes.length; length++) {
    expect(decodeMessage(bytes.subarray(0, length))).toBeUndefined();
  }
});
