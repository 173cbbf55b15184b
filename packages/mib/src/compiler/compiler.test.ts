import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Catalogue } from '../index';
import { seeded } from '../testing/arbitraries';
import { compile, MibError } from './index';

/** The body starts on line 2. */
const moduleText = (body) =>
  `TEST-MIB DEFINITIONS ::= BEGIN\n${body}\ntop OBJECT IDENTIFIER ::= { iso org(3) 9 }\nEND`;
const build = (body, ...others) =>
  new Catalogue(compile([{ file: 'test.mib', text: moduleText(body) }, ...others]));
const object = (name, syntax, oid, more = '') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-write STATUS current ${more} ::= { ${oid} }`;
const scalar = (syntax, more, types = '') =>
  build(`${types}\n${object('x', syntax, 'top 1', more)}`).object('x');

describe('syntax', () => {
  it.each([
    // RFC 2578, section 11.2.
    ['Integer32 (-20..100)', 'Integer', [[-20, 100]]],
    [
      'Integer32 (0..100 | 300..500)',
      'Integer',
      [
        [0, 100],
        [300, 500],
      ],
    ],
    [
      'Integer32 (0 | 2 | 4)',
      'Integer',
      [
        [0, 0],
        [2, 2],
        [4, 4],
      ],
    ],
    ['OCTET STRING (SIZE(0..100))', 'OctetString', [[0, 100]]],
    ["Unsigned32 ('101'B..'ff'H)", 'Gauge32', [[5, 255]]],
    // RFC 1155.
    ['Counter', 'Counter32', undefined],
    ['NetworkAddress', 'IpAddress', undefined],
  ])('reads %s', (text, type, ranges) => {
    expect(scalar(text).syntax).toEqual({ type, ranges });
  });

  it('narrows a textual convention and keeps the rest of it', () => {
    const types = `Label ::= TEXTUAL-CONVENTION DISPLAY-HINT "255t" STATUS current
      DESCRIPTION "" SYNTAX OCTET STRING (SIZE (0..255))  Short ::= Label (SIZE (0..32))`;
    const label = { type: 'OctetString', text: true, convention: 'Short' };
    expect(scalar('Short', '', types).syntax).toEqual({ ...label, ranges: [[0, 32]] });
    expect(scalar('Short (SIZE (8))', '', types).syntax).toEqual({ ...label, ranges: [[8, 8]] });
  });

  // After RFC 2578, section 7.9.
  it.each([
    ['Integer32', '1', 1],
    ['INTEGER { valid(1), invalid(2) }', 'valid', 'valid'],
    ['INTEGER { valid(1), invalid(2) }', '2', 'invalid'],
    ['OCTET STRING', "'ffffffffffff'H", 'ffffffffffff'],
    ['DisplayString', '"SNMP agent"', 'SNMP agent'],
    ['IpAddress', "'c0210415'H", '192.33.4.21'],
    ['OBJECT IDENTIFIER', 'top', '1.3.9'],
    ['OBJECT IDENTIFIER', '{ 0 0 }', '0.0'],
    ['BITS { primary(0), secondary(1), late(9) }', '{ primary, secondary }', 'c0'],
    ['BITS { primary(0), secondary(1), late(9) }', '{ late }', '0040'],
    ['BITS { primary(0) }', '{ }', ''],
  ])('gives %s the default %s', (syntax, text, expected) => {
    const types = 'DisplayString ::= OCTET STRING';
    expect(scalar(syntax, `DEFVAL { ${text} }`, types).default).toBe(expected);
  });
});

describe('a module', () => {
  it('has its index laid out by type', () => {
    const types = [
      'Integer32',
      'IpAddress',
      'OCTET STRING (SIZE (6))',
      'OCTET STRING (SIZE (0|6))',
    ];
    const columns = [...types, 'OBJECT IDENTIFIER', 'OCTET STRING'];
    const { index } = build(`
      ${object('table', 'SEQUENCE OF Row', 'top 1')}
      ${object('row', 'Row', 'table 1', 'INDEX { c0, c1, c2, c3, c4, IMPLIED c5 }')}
      ${columns.map((type, n) => object(`c${n}`, type, `row ${n + 1}`)).join('\n')}
    `).table('table');
    const encodings = index.map(({ encoding }) => encoding).join(' ');
    expect(encodings).toBe('integer ip-address fixed counted counted implied');
  });

  it('gives an SMIv1 trap the OID enterprise.0.number', () => {
    const { notifications } = build(`${object('x', 'INTEGER', 'top 1')}
      fire TRAP-TYPE ENTERPRISE top VARIABLES { x } DESCRIPTION "Too
        ""hot"" -- run." ::= 7`);
    expect(notifications).toEqual([
      {
        name: 'fire',
        module: 'TEST-MIB',
        oid: '1.3.9.0.7',
        help: 'Too "hot" -- run.',
        objects: ['x'],
      },
    ]);
  });

  it('may have comments that end with the line or with two dashes', () => {
    const body = '----- a "rule -----\r\na OBJECT -- b -- IDENTIFIER ::= { top 1 } -- it\'s $ok';
    expect(build(body).oid('a')).toBe('1.3.9.1');
  });

  it('may share a file, and import through a module that only passes a name on', () => {
    const text = `A DEFINITIONS ::= BEGIN IMPORTS base FROM B; END
      B DEFINITIONS ::= BEGIN base OBJECT IDENTIFIER ::= { 1 2 } END`;
    const body =
      'IMPORTS OBJECT-TYPE FROM RFC-1212 base FROM A; a OBJECT IDENTIFIER ::= { base 5 }';
    expect(build(body, { file: 'both.mib', text }).oid('a')).toBe('1.2.5');
  });
});

describe('a fault', () => {
  it.each([
    ['\na OBJECT IDENTIFIER ::= { nowhere 1 }', '3: nowhere is neither defined nor imported'],
    ['IMPORTS b FROM GONE;\na OBJECT IDENTIFIER ::= { b 1 }', '2: b needs the missing module GONE'],
    ['IMPORTS b FROM TEST-MIB; a OBJECT IDENTIFIER ::= { b 1 }', '2: TEST-MIB does not define b'],
    ['a OBJECT IDENTIFIER ::= { a 1 }', '2: a is defined in terms of itself'],
    [`T ::= T ${object('x', 'T', 'top 1')}`, '2: T is defined in terms of itself'],
    [object('x', 'Row', 'top 1', 'AUGMENTS { x }'), '2: x augments itself'],
    ['top OBJECT IDENTIFIER ::= { iso 1 }', '3: top is defined twice'],
    ['a OBJECT IDENTIFIER { top 1 }', '2: expected "::=" but found {'],
    ['a OBJECT IDENTIFIER ::= { top -1 }', '2: expected a number of 0 or more but found -1'],
    ['x OBJECT-TYPE SYNTAX INTEGER STATUS current ::= { top 1 }', '2: x has no MAX-ACCESS'],
    ['x OBJECT-TYPE DESCRIPTION "a\nb" #', '3: unexpected character "#"'],
    ['x OBJECT-TYPE DESCRIPTION "open', '2: this quoted text is never closed'],
    [
      object('x', 'INTEGER { on(1) }', 'top 1', 'DEFVAL { off }'),
      "2: the default off does not fit the object's syntax",
    ],
  ])('in %j is reported with its file and line', (body, message) => {
    expect(() => build(body)).toThrow(`test.mib:${message}`);
  });

  it('is always a MibError, wherever a module is cut', () => {
    const read = (name) => ({
      file: name,
      text: readFileSync(new URL(`../../../../mibs/${name}.mib`, import.meta.url), 'utf8'),
    });
    const base = ['SNMPv2-SMI', 'SNMPv2-TC'].map(read);
    const { file, text } = read('SNMPv2-MIB');
    const property = fc.property(fc.nat(text.length), fc.nat(60), (start, length) => {
      try {
        compile([...base, { file, text: text.slice(0, start) + text.slice(start + length) }]);
      } catch (error) {
        expect(error).toBeInstanceOf(MibError);
      }
    });
    fc.assert(property, { ...seeded, numRuns: 300 });
  });
});
