import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogue } from './builtin';
import { decodeValue, encodeValue, ValueError } from './index';
import { seeded, valuesOf } from './testing/arbitraries';

const syntax = (name) => catalogue.object(name).syntax;
const octets = (...value) => ({ type: 'OctetString', value: Uint8Array.from(value) });
const syntaxes = catalogue.tables.flatMap(({ columns }) => columns.map((each) => each.syntax));

describe('decodeValue', () => {
  it.each([
    ['a label', 'atmVclOperStatus', { type: 'Integer', value: 1 }, 'up'],
    ['a TruthValue as text', 'atmTrafficFrameDiscard', { type: 'Integer', value: 2 }, 'false'],
    ['a number with no label', 'atmVclOperStatus', { type: 'Integer', value: 9 }, 9],
    ['a Gauge32 sent for an INTEGER', 'atmVclOperStatus', { type: 'Gauge32', value: 2 }, 'down'],
    ['a number out of range', 'atmInterfaceMaxVpcs', { type: 'Integer', value: -1 }, -1],
    [
      'a Counter32 with no leading zero',
      'ifInOctets',
      { type: 'Counter32', value: -2 },
      0xfffffffe,
    ],
    ['a speed sent as an INTEGER', 'ifSpeed', { type: 'Integer', value: -1 }, 0xffffffff],
    ['a small Counter64', 'ifHCInOctets', { type: 'Counter64', value: 7n }, '7'],
    ['a Counter32 sent for a Counter64', 'ifHCInOctets', { type: 'Counter32', value: 7 }, '7'],
    ['a Counter64 sent for a Counter32', 'ifInOctets', { type: 'Counter64', value: 7n }, 7],
    ['UTF-8', 'sysLocation', octets(0x4b, 0xc3, 0xb6, 0x6c, 0x6e), 'Köln'],
    ['Latin-1', 'sysLocation', octets(0x4b, 0xf6, 0x6c, 0x6e), 'Köln'],
    ['text padded with NUL', 'sysName', octets(0x61, 0x62, 0, 0), 'ab'],
    ['text with NUL after a carriage return', 'sysDescr', octets(0x61, 13, 0, 0x62), 'a\rb'],
    ['a printable address as hex', 'ifPhysAddress', octets(0x41, 0x42, 0x0a, 0), '41420a00'],
    ['an ATM address as hex', 'atmSoftPVccTargetAddress', octets(0x47, 0, 0xab), '4700ab'],
    [
      'octets sent for an address',
      'atmInterfaceMyNeighborIpAddress',
      octets(10, 0, 0, 1),
      '10.0.0.1',
    ],
  ])('shows %s', (_, name, wire, expected) => {
    expect(decodeValue(syntax(name), wire)).toBe(expected);
  });

  it('keeps every digit of the largest Counter64', () => {
    const wire = { type: 'Counter64', value: 2n ** 64n - 1n };
    expect(decodeValue(syntax('ifHCInOctets'), wire)).toBe('18446744073709551615');
  });

  it('makes a value that can be stored of whatever an agent sends', () => {
    const typed = (value, ...types) => fc.record({ type: fc.constantFrom(...types), value });
    const wires = fc.oneof(
      typed(fc.integer(), 'Integer', 'Counter32', 'Gauge32', 'TimeTicks'),
      typed(fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n), 'Counter64'),
      typed(fc.uint8Array(), 'OctetString', 'Opaque'),
      typed(fc.ipV4(), 'IpAddress', 'ObjectIdentifier'),
    );
    const anySyntax = fc.constantFrom(syntax('sysName'), ...syntaxes);
    const property = fc.property(anySyntax, wires, (each, wire) => {
      const value = decodeValue(each, wire);
      expect(JSON.parse(JSON.stringify(value))).toBe(value);
      expect(String(value)).not.toContain('\0');
    });
    fc.assert(property, seeded);
  });
});

describe('encodeValue', () => {
  it.each([
    ['atmVclRowStatus', 'createAndGo', { type: 'Integer', value: 4 }],
    ['atmVclRowStatus', 6, { type: 'Integer', value: 6 }],
    ['atmxVclRowStatus', 'active', { type: 'Integer', value: 4 }],
    ['atmTrafficFrameDiscard', 'false', { type: 'Integer', value: 2 }],
    ['ifSpeed', 0xffffffff, { type: 'Gauge32', value: 0xffffffff }],
    ['ifHCInOctets', '4294967296', { type: 'Counter64', value: 2n ** 32n }],
    ['sysName', 'ö', octets(0xc3, 0xb6)],
    ['ifPhysAddress', '00aB', octets(0, 0xab)],
    ['atmTrafficDescrType', '0.0', { type: 'ObjectIdentifier', value: '0.0' }],
  ])('sends %s = %j', (name, value, expected) => {
    expect(encodeValue(syntax(name), value)).toEqual(expected);
  });

  it.each([
    ['atmVclVpi', 4096, 'must be between 0 and 4095'],
    ['atmVclVpi', 1.5, 'must be a whole number'],
    ['atmVclVpi', '1', 'must be a whole number'],
    ['atmVclVpi', NaN, 'must be a whole number'],
    ['atmTrafficDescrParam1', 2 ** 31, 'must be between -2147483648 and 2147483647'],
    ['ifSpeed', -1, 'must be between 0 and 4294967295'],
    ['atmVclAdminStatus', 3, 'must be up or down'],
    ['atmVclAdminStatus', 'constructor', 'must be up or down'],
    ['atmTrafficFrameDiscard', true, 'must be true or false'],
    ['ifType', 'atom', 'must be one of the 292 named values, such as other'],
    [
      'ifHCInOctets',
      '18446744073709551616',
      'must be a whole number between 0 and 18446744073709551615',
    ],
    ['ifAlias', 'x'.repeat(65), 'must be at most 64 characters long'],
    ['ifAlias', 'ö'.repeat(33), 'must be at most 64 bytes long'],
    ['ifAlias', 'a\0', 'must not contain a NUL character'],
    ['ifAlias', 7, 'must be text'],
    ['atmSoftPVccTargetAddress', '4700', 'must be 0, 8 or 20 bytes long'],
    ['atmSoftPVccTargetAddress', '470', 'must be pairs of hex digits, with no separators'],
    ['atmSoftPVccTargetAddress', '47.000', 'must be pairs of hex digits, with no separators'],
    ['atmTrafficDescrType', '.1.3', 'must be an OID in dotted numbers, such as 1.3.6.1'],
    ['atmTrafficDescrType', '1.40', 'must be an OID in dotted numbers, such as 1.3.6.1'],
    ['atmInterfaceMyNeighborIpAddress', '10.0.0.256', 'must be an IPv4 address, such as 192.0.2.1'],
  ])('refuses %s = %j', (name, value, message) => {
    expect(() => encodeValue(syntax(name), value)).toThrow(new ValueError(message));
  });

  it('is undone by decodeValue for every column', () => {
    for (const each of syntaxes) {
      const property = fc.property(valuesOf(each), (value) => {
        const wire = encodeValue(each, value);
        return wire.type === each.type && decodeValue(each, wire) === value;
      });
      fc.assert(property, { ...seeded, numRuns: 20 });
    }
  });
});
