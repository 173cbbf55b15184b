import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  classicDescriptorFor,
  DESCRIPTOR_TYPES,
  descriptorFor,
  servesAs,
  trafficOf,
} from './descriptors';
import { bitsToCells, formatBitRate, lineCellRate } from './rates';
import { bookedRate, checkTraffic, describeTraffic } from './traffic';

test.each([
  [{ category: 'cbr' }, 'pcr', 'CBR needs PCR'],
  [{ category: 'cbr', pcr: 0 }, 'pcr', 'above 0'],
  [{ category: 'cbr', pcr: 10, scr: 5 }, 'scr', 'CBR has no SCR'],
  [{ category: 'nrtVbr', pcr: 10, scr: 11, mbs: 1 }, 'scr', 'must not be above PCR'],
  [{ category: 'rtVbr', pcr: 10, scr: 5 }, 'mbs', 'rt-VBR needs MBS'],
  [{ category: 'abr', pcr: 10, mcr: 11 }, 'mcr', 'must not be above PCR'],
  [{ category: 'ubr', cdvt: 10 }, 'cdvt', 'give a PCR'],
])('refuses %j at its %s', (traffic, parameter, message) => {
  expect(checkTraffic(traffic)).toEqual({ [parameter]: expect.stringContaining(message) });
});

test('SCR may equal PCR, and UBR needs no rate', () => {
  expect(checkTraffic({ category: 'nrtVbr', pcr: 10, scr: 10, mbs: 1 })).toEqual({});
  expect(checkTraffic({ category: 'ubr' })).toEqual({});
});

// The parameter vectors are those of RFC 2514.
test.each([
  [{ category: 'ubr' }, 'atmNoTrafficDescriptor', []],
  [{ category: 'cbr', pcr: 9 }, 'atmNoClpNoScr', [9]],
  [{ category: 'cbr', pcr: 9, cdvt: 7 }, 'atmNoClpNoScrCdvt', [9, 7]],
  [{ category: 'rtVbr', pcr: 9, scr: 5, mbs: 3 }, 'atmNoClpScr', [9, 5, 3]],
  [{ category: 'nrtVbr', pcr: 9, scr: 5, mbs: 3, cdvt: 7 }, 'atmNoClpScrCdvt', [9, 5, 3, 7]],
  [{ category: 'abr', pcr: 9, mcr: 2 }, 'atmClpNoTaggingMcr', [9, 0, 2]],
])('%j is a descriptor of type %s', (traffic, type, parameters) => {
  expect(descriptorFor(traffic)).toEqual({ type, parameters, category: traffic.category });
});

test('knows the 15 types of ATM-TC-MIB', () => {
  expect(Object.keys(DESCRIPTOR_TYPES)).toHaveLength(15);
});

const rate = fc.integer({ min: 1, max: 2 ** 24 });
const classicTraffic = fc.oneof(
  fc.record({ category: fc.constantFrom('cbr', 'ubr'), pcr: rate }),
  fc.record({ category: fc.constantFrom('rtVbr', 'nrtVbr'), pcr: rate, scr: rate, mbs: rate }),
);

test('a contract reads back from its descriptor, even where only the QoS class tells its category', () => {
  const property = fc.property(classicTraffic, (traffic) => {
    expect(trafficOf(descriptorFor(traffic))).toEqual(traffic);
    expect(trafficOf(classicDescriptorFor(traffic))).toEqual(traffic);
  });
  fc.assert(property, { seed: 1695 });
});

test('RFC 1695 has no descriptor for ABR or CDVT', () => {
  expect(classicDescriptorFor({ category: 'abr', pcr: 9 })).toBeUndefined();
  expect(classicDescriptorFor({ category: 'cbr', pcr: 9, cdvt: 1 })).toBeUndefined();
});

test('a descriptor with the same rates but another category or type does not serve', () => {
  const cbr = descriptorFor({ category: 'cbr', pcr: 9 });
  expect(servesAs({ ...cbr, qosClass: 1 }, cbr)).toBe(true);
  expect(servesAs({ ...cbr, category: 'ubr' }, cbr)).toBe(false);
  expect(servesAs({ ...cbr, type: 'atmClpTransparentNoScr' }, cbr)).toBe(false);
  expect(servesAs({ ...cbr, parameters: [10] }, cbr)).toBe(false);
});

test('a port sets aside PCR for CBR, SCR for VBR, MCR for ABR and nothing for UBR', () => {
  const booked = ['cbr', 'rtVbr', 'nrtVbr', 'abr', 'ubr'].map((category) =>
    bookedRate({ category, pcr: 9, scr: 5, mcr: 2 }),
  );
  expect(booked).toEqual([9, 5, 5, 2, 0]);
});

test('rates count whole cells of 53 octets', () => {
  expect(bitsToCells(2_000_000)).toBe(4717);
  expect(lineCellRate(155_520_000)).toBe(353_207);
  expect(lineCellRate(149_760_000)).toBe(353_207);
  expect(formatBitRate(999_900)).toBe('1 Mbit/s');
  expect(describeTraffic({ category: 'nrtVbr', pcr: 4000, scr: 2000, mbs: 100 })).toBe(
    'nrt-VBR, PCR 4,000 cells/s (1.7 Mbit/s), SCR 2,000 cells/s (848 kbit/s), MBS 100 cells',
  );
});
