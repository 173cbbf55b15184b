import fc from 'fast-check';
import type { Range, Syntax, Value } from '../model';

export const seeded = { seed: 2578, numRuns: 2000 };

const maxUnsigned = 2 ** 32 - 1;

export const arcs = fc.oneof(fc.nat(12), fc.nat(1200), fc.integer({ min: 0, max: maxUnsigned }));

/** The values that a syntax allows, in the form that `decodeValue` gives. */
export function valuesOf(syntax: Syntax): fc.Arbitrary<Value> {
  if (syntax.enumeration) return fc.constantFrom(...Object.keys(syntax.enumeration));
  switch (syntax.type) {
    case 'Integer':
      return numbersIn(syntax.ranges ?? [[-(2 ** 31), 2 ** 31 - 1]]);
    case 'Counter64':
      return fc.bigInt(0n, 2n ** 64n - 1n).map(String);
    case 'IpAddress':
      return fc.ipV4();
    case 'ObjectIdentifier':
      return fc.array(arcs).map((rest) => [1, 3, ...rest].join('.'));
    case 'OctetString':
    case 'Opaque':
      return numbersIn(syntax.ranges ?? [[0, 40]]).chain((size) => stringsOf(syntax, size));
    default:
      return numbersIn(syntax.ranges ?? [[0, maxUnsigned]]);
  }
}

function numbersIn(ranges: readonly Range[]): fc.Arbitrary<number> {
  return fc.oneof(...ranges.map(([min, max]) => fc.integer({ min, max })));
}

function stringsOf({ text }: Syntax, size: number): fc.Arbitrary<string> {
  const length = { minLength: size, maxLength: size };
  if (text) return fc.string(length);
  return fc.uint8Array(length).map((octets) => Buffer.from(octets).toString('hex'));
}
