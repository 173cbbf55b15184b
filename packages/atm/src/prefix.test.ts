import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatPrefix, padPrefix, parsePrefix, prefixCovers, prefixMatches } from './prefix';

const binary = (hex: string) => BigInt(`0x1${hex}`).toString(2).slice(1);
const addresses = fc
  .uint8Array({ minLength: 20, maxLength: 20 })
  .map((octets) => [...octets].map((octet) => octet.toString(16).padStart(2, '0')).join(''));
const lengths = fc.integer({ min: 0, max: 152 });

describe('prefixes', () => {
  it('match until the flipped bit is among their own', () => {
    fc.assert(
      fc.property(addresses, lengths, fc.nat(159), (hex, bits, flipped) => {
        const other = (BigInt(`0x${hex}`) ^ (1n << BigInt(159 - flipped))).toString(16);
        expect(prefixMatches({ hex, bits }, other.padStart(40, '0'))).toBe(flipped >= bits);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('are padded with zero bits, and read back from their printed form', () => {
    fc.assert(
      fc.property(addresses, lengths, (hex, bits) => {
        const padded = padPrefix({ hex, bits }, 19);
        expect(binary(padded)).toBe(binary(hex).slice(0, bits).padEnd(152, '0'));
        expect(parsePrefix(formatPrefix({ hex, bits }))).toEqual({
          hex: padded.slice(0, Math.ceil(bits / 4)),
          bits,
        });
      }),
      { seed: 2 },
    );
  });

  it('do not match an address that is shorter than they are', () => {
    expect(prefixMatches({ hex: '470000', bits: 24 }, '4700')).toBe(false);
  });

  it('cover only prefixes that are at least as long', () => {
    expect(prefixCovers({ hex: '4780', bits: 9 }, { hex: '47c0', bits: 10 })).toBe(true);
    expect(prefixCovers({ hex: '4780', bits: 10 }, { hex: '4780', bits: 9 })).toBe(false);
  });

  it.each([
    ['0x47:00:91', { hex: '470091', bits: 24 }],
    ['47.0091.C000 / 26', { hex: '470091c', bits: 26 }],
    ['0/0', { hex: '', bits: 0 }],
  ])('reads %s', (text, prefix) => expect(parsePrefix(text)).toEqual(prefix));

  it.each([
    ['', 'Enter a prefix'],
    ['47g', '“g”'],
    ['47/', 'length in bits'],
    ['47/8/8', 'length in bits'],
    ['47/9', 'give only 8'],
    ['47.0091.e/26', 'Bit 27 is set, beyond the length of 26 bits. Use 47.0091.c/26'],
    ['47'.repeat(20), 'at most 152 bits, but it has 160'],
  ])('refuses “%s”', (text, words) => {
    expect(parsePrefix(text)).toEqual({ problem: expect.stringContaining(words) });
  });
});
