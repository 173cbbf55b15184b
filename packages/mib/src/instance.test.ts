import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogue } from './builtin';
import { compareInstances, decodeIndex, encodeIndex, instanceSortKey } from './index';
import { arcs, seeded, valuesOf } from './testing/arbitraries';

const part = (name, encoding, syntax) => ({ object: { name, syntax }, encoding });
const text = { type: 'OctetString', text: true };
const number = part('n', 'integer', { type: 'Integer', ranges: [[0, 99]] });
const address = part('ip', 'ip-address', { type: 'IpAddress' });
const mac = part('mac', 'fixed', { type: 'OctetString', ranges: [[6, 6]] });
const name = part('name', 'counted', text);
const impliedName = part('last', 'implied', text);
const oid = part('oid', 'counted', { type: 'ObjectIdentifier' });
const impliedOid = part('last', 'implied', { type: 'ObjectIdentifier' });

const vcls = catalogue.table('atmVclTable');
const addresses = catalogue.table('atmInterfaceSoftPvcAddressTable');
const tables = [
  ...catalogue.tables,
  { index: [oid, mac, name, address, number, impliedName] },
  { index: [name, impliedOid] },
];

describe('the layouts of RFC 2578, section 7.7', () => {
  it.each([
    ['an integer is one arc', [number], { n: 7 }, '7'],
    ['a fixed-length string has no length', [mac], { mac: '00a03e0000ff' }, '0.160.62.0.0.255'],
    ['any other string starts with its length', [name], { name: 'abc' }, '3.97.98.99'],
    ['an empty string is its length alone', [name, number], { name: '', n: 1 }, '0.1'],
    ['an IMPLIED string has no length', [number, impliedName], { n: 1, last: 'ab' }, '1.97.98'],
    ['an OID starts with its length', [oid, number], { oid: '1.3.600', n: 2 }, '3.1.3.600.2'],
    ['an IMPLIED OID has no length', [impliedOid], { last: '1.3.600' }, '1.3.600'],
    ['an IpAddress is four arcs', [address], { ip: '192.0.2.1' }, '192.0.2.1'],
    ['a scalar is instance 0', [], {}, '0'],
  ])('%s', (_, index, values, instance) => {
    expect(encodeIndex({ index }, values)).toBe(instance);
    expect(decodeIndex({ index }, instance)).toEqual(values);
  });
});

describe('decodeIndex', () => {
  it('names the objects that a table borrows', () => {
    expect(decodeIndex(vcls, '5.8.35')).toEqual({ ifIndex: 5, atmVclVpi: 8, atmVclVci: 35 });
  });

  it('keeps a number that is out of range', () => {
    expect(decodeIndex(vcls, '0.9999.35')).toEqual({ ifIndex: 0, atmVclVpi: 9999, atmVclVci: 35 });
  });

  it('gives an enumeration its label', () => {
    expect(decodeIndex(catalogue.table('xylnatmClockingxCtrlTable'), '2.1')).toEqual({
      xylnatmClockingxCtrlBusLine: 'nineteenMhz',
      xylnatmClockingxCtrlSrcLevel: 'primary',
    });
  });

  it.each([
    '',
    '5.8',
    '5.8.35.1',
    '5..35',
    '5.8.35.',
    '5.8.x',
    '5.-8.35',
    '5.08.35',
    '5.8.4294967296',
  ])('finds no VCL in %j', (instance) => expect(decodeIndex(vcls, instance)).toBeUndefined());

  it.each(['1', '1.3.71.0', '1.1.71.0', '1.1.256', '1.4294967295'])(
    'finds no address in %j',
    (instance) => expect(decodeIndex(addresses, instance)).toBeUndefined(),
  );

  it('finds no scalars but at instance 0', () => {
    expect(decodeIndex(catalogue.table('system'), '1')).toBeUndefined();
  });

  it('undoes encodeIndex for every table', () => {
    for (const table of tables) {
      const fields = table.index.map(({ object }) => [object.name, valuesOf(object.syntax)]);
      const property = fc.property(fc.record(Object.fromEntries(fields)), (values) => {
        expect(decodeIndex(table, encodeIndex(table, values))).toEqual(values);
      });
      fc.assert(property, { ...seeded, numRuns: 50 });
    }
  });

  it('gives the whole index or nothing, whatever the arcs', () => {
    const property = fc.property(fc.constantFrom(...tables), fc.array(arcs), (table, instance) => {
      const values = decodeIndex(table, instance.join('.'));
      return values === undefined || Object.keys(values).length === table.index.length;
    });
    fc.assert(property, seeded);
  });
});

describe('encodeIndex', () => {
  it.each([
    [{ ifIndex: 1, atmVclVpi: 4096, atmVclVci: 32 }, 'atmVclVpi', 'must be between 0 and 4095'],
    [{ ifIndex: 1, atmVclVpi: 0 }, 'atmVclVci', 'is required'],
  ])('names the object at fault in %j', (values, object, message) => {
    const error = expect.objectContaining({ name: 'ValueError', object, message });
    expect(() => encodeIndex(vcls, values)).toThrow(error);
  });

  it('refuses a negative number even where the syntax has no range', () => {
    const index = [part('n', 'integer', { type: 'Integer' })];
    expect(() => encodeIndex({ index }, { n: -1 })).toThrow('must not be negative');
  });
});

describe('the order of instances', () => {
  const ordered = ['1', '1.0', '1.2', '1.2.9', '1.10', '1.19', '1.100', '2', '10', '4294967295'];

  it('is numeric, with a prefix first', () => {
    expect(ordered.toReversed().sort(compareInstances)).toEqual(ordered);
  });

  it('is that of the arcs, by comparison and by sort key alike', () => {
    const padded = (instance) => instance.map((arc) => String(arc).padStart(10, '0')).join('');
    const order = (a, b) => Number(a > b) - Number(a < b);
    const tails = fc.array(arcs, { maxLength: 3 });
    const property = fc.property(tails, tails, tails, (shared, left, right) => {
      const [a, b] = [left, right].map((tail) => [1, ...shared, ...tail]);
      const expected = order(padded(a), padded(b));
      expect(Math.sign(compareInstances(a.join('.'), b.join('.')))).toBe(expected);
      expect(order(instanceSortKey(a.join('.')), instanceSortKey(b.join('.')))).toBe(expected);
    });
    fc.assert(property, seeded);
  });
});
