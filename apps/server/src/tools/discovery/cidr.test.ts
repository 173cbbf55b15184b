import fc from 'fast-check';
import { BlockList } from 'node:net';
import { expect, test } from 'vitest';
import { isInRanges, parseCidr } from './cidr';

test.each([
  ['192.0.2.0/24', '192.0.2.0/24'],
  ['192.0.2.7', '192.0.2.7/32'],
  ['10.0.0.0/08', '10.0.0.0/8'],
])('%s is stored as %s', (typed, stored) => {
  expect(parseCidr(typed)).toBe(stored);
});

test.each([
  ['', /IPv4 range/],
  ['switch.example', /IPv4 range/],
  ['192.0.2.0/33', /IPv4 range/],
  ['192.0.02.0/24', /IPv4 range/],
  ['192.0.2.0/', /IPv4 range/],
  ['2001:db8::/32', /IPv4 range/],
  ['0.0.0.0/0', /too wide/],
  ['0.0.0.0/8', /No device/],
  ['224.0.0.0/8', /No device/],
  ['192.0.2.77/26', /begins at 192\.0\.2\.64/],
])('“%s” is refused', (typed, reason) => {
  expect(() => parseCidr(typed)).toThrow(reason);
});

test('membership agrees with Node’s BlockList, to the bit', () => {
  const dotted = (n) => [24, 16, 8, 0].map((shift) => (n >>> shift) & 255).join('.');
  const cases = [fc.nat(2 ** 32 - 1), fc.integer({ min: 8, max: 32 }), fc.nat(31)];
  fc.assert(
    fc.property(...cases, (address, length, flipped) => {
      const network = dotted(address - (address % 2 ** (32 - length)));
      const host = dotted(address ^ (1 << flipped));
      const list = new BlockList();
      list.addSubnet(network, length);
      expect(isInRanges(host, [`${network}/${length}`])).toBe(list.check(host));
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(isInRanges('localhost', ['127.0.0.0/8'])).toBe(false);
});
