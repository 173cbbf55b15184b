import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodePtse, type InformationGroup } from './ptse';

const hex = (...parts: string[]) => parts.join('').replaceAll(' ', '');
const valuesOf = (group?: InformationGroup) =>
  Object.fromEntries(group?.fields.map(({ label, value }) => [label, value]) ?? []);

const NODE = '60a047009181000000006047058c01006047058c0100';

// A switch lists such an element as: ID 2, length 52, type 224, with a group of length 32.
const REACHABLE = hex(
  '0040 0034 00e0 0000 00000002 00000d03 469d 0bc8',
  '00e0 0020 8000 0000 00000000 00 0e 0001 68 47009181000000006047058c01 0000',
);
const LINK = hex(
  '0040 005c 0120 0000 00000003 00000001 0000 0e10',
  `0120 0048 8000 ${NODE} 80100000 80200000 00000007`,
  '0080 0020 c000 0000 000013b0 000563b7 00040000 0000009a 0000008a 000a 0008',
);

describe('decodePtse', () => {
  it('reads the header, and the prefixes that follow it', () => {
    const { groups, truncated } = decodePtse(REACHABLE);

    expect(truncated).toBe(false);
    expect(valuesOf(groups[0])).toEqual({
      Type: 'Internal reachable addresses',
      Identifier: 2,
      'Sequence number': 3331,
      Checksum: 18077,
      'Remaining lifetime (s)': 3016,
    });
    expect(groups[0]?.groups.map(valuesOf)).toEqual([
      { Flags: 'Carries VPs', Port: 0, Scope: 0, Prefix: '47.0091.8100.0000.0060.4705.8c01/104' },
    ]);
  });

  it('reads a link, and its metrics within it', () => {
    const link = decodePtse(LINK).groups[0]?.groups[0];

    expect(valuesOf(link)).toMatchObject({ 'Remote node': NODE, 'Local port': 0x80200000 });
    expect(valuesOf(link?.groups[0])).toMatchObject({
      Categories: 'CBR, rt-VBR',
      'Administrative weight': 5040,
      'Maximum cell rate': 353_207,
    });
  });

  it('keeps the whole fields of an element that was cut short, and says that it was', () => {
    const { groups, truncated } = decodePtse(LINK.slice(0, 2 * 50));

    expect(truncated).toBe(true);
    expect(valuesOf(groups[0]?.groups[0])).toEqual({ Flags: 'Carries VPs', 'Remote node': NODE });
  });

  it('invents no more fields than there are octets, however it is damaged', () => {
    const count = (groups: readonly InformationGroup[]): number =>
      groups.reduce((sum, group) => sum + group.fields.length + count(group.groups), 0);
    const damage = fc.array(fc.tuple(fc.nat(180), fc.constantFrom(...'0148f')), { maxLength: 8 });

    fc.assert(
      fc.property(fc.constantFrom(REACHABLE, LINK), damage, (whole, edits) => {
        const digits = [...whole];
        for (const [place, digit] of edits) digits[place % whole.length] = digit;
        expect(count(decodePtse(digits.join('')).groups)).toBeLessThan(whole.length / 2);
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});
