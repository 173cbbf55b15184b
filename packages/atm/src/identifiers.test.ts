import { expect, test } from 'vitest';
import {
  beyondLimits,
  firstFreeIdentifier,
  isReserved,
  needsConfirmation,
  userRanges,
} from './identifiers';

const limits = { maxVpi: 3, maxVci: 33 };
const fullPath = [32, 33].map((vci) => ({ vpi: 0, vci }));

test('proposes the lowest channel above the reserved ones', () => {
  expect(firstFreeIdentifier('vc', [], limits)).toEqual({ vpi: 0, vci: 32 });
  expect(firstFreeIdentifier('vc', [{ vpi: 0, vci: 32 }], limits)).toEqual({ vpi: 0, vci: 33 });
});

test('passes over a path that is full or switched whole', () => {
  expect(firstFreeIdentifier('vc', [...fullPath, { vpi: 1 }], limits)).toEqual({ vpi: 2, vci: 32 });
});

test('proposes a path that holds no channel, and never path 0', () => {
  expect(firstFreeIdentifier('vp', [], limits)).toEqual({ vpi: 1 });
  expect(firstFreeIdentifier('vp', [{ vpi: 1, vci: 5 }, { vpi: 2 }], limits)).toEqual({ vpi: 3 });
});

test('proposes nothing outside the path asked for, or the port’s range', () => {
  expect(firstFreeIdentifier('vc', fullPath, limits, 0)).toBeUndefined();
  expect(firstFreeIdentifier('vc', [], limits, 4)).toBeUndefined();
  expect(firstFreeIdentifier('vp', [], { maxVpi: 0, maxVci: 1023 })).toBeUndefined();
});

test('path 0 and VCIs below 32 are the port’s own, and VCI 0 can never be confirmed', () => {
  const identifiers = [{ vpi: 0 }, { vpi: 1 }, { vpi: 1, vci: 31 }, { vpi: 0, vci: 32 }];
  expect(identifiers.map(isReserved)).toEqual([true, false, true, false]);
  expect([undefined, 0, 1, 31, 32].filter(needsConfirmation)).toEqual([1, 31]);
  expect(userRanges('vp').vpi).toEqual([1, 4095]);
  expect(userRanges('vc')).toEqual({ vpi: [0, 4095], vci: [32, 65_535] });
});

test('a port takes identifiers up to and including its limits', () => {
  expect(beyondLimits({ vpi: 3, vci: 33 }, limits)).toEqual([]);
  expect(beyondLimits({ vpi: 4, vci: 34 }, limits).map(({ part }) => part)).toEqual(['vpi', 'vci']);
});
