import { expect, test } from 'vitest';
import { firstFreeIdentifier } from './identifiers';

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
