import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { catalogue as builtIn, createCatalogue } from '../builtin';
import { compile } from '../compiler';
import { decodeIndex } from '../instance';
import { seeded } from '../testing/arbitraries';
import { compileAdditions, MibError, readMibFile, sortUpload } from './index';

const TOP = '1.3.6.1.4.1.32473';

const moduleText = (body, imports = 'enterprises FROM RFC1155-SMI') =>
  `X-MIB DEFINITIONS ::= BEGIN\nIMPORTS ${imports};\ntop OBJECT IDENTIFIER ::= { enterprises 32473 }\n${body}\nEND\n`;
const object = (name, syntax, oid, more = '') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} ACCESS read-write STATUS mandatory ${more} ::= { ${oid} }\n`;
const table = (index) =>
  object('xTable', 'SEQUENCE OF XEntry', 'top 1') +
  object('xEntry', 'XEntry', 'xTable 1', index) +
  object('xPortIndex', 'INTEGER', 'xEntry 1') +
  object('xSpeed', 'Gauge', 'xEntry 2');

function upload(...files) {
  const texts = files.flatMap((content) => readMibFile('x.mib', content));
  const { data, modules } = compileAdditions(texts);
  const catalogue = createCatalogue();
  catalogue.setAdditions(data);
  const warnings = modules.flatMap((each) =>
    each.warnings.map((one) => `${one.line}: ${one.message}`),
  );
  return { catalogue, modules, warnings };
}

describe('a file', () => {
  const text = moduleText(object('x', 'INTEGER', 'top 1', 'DESCRIPTION "Up to 45 °C"'));

  it.each([
    ['plain text', text, []],
    ['CRLF', text.replaceAll('\n', '\r\n'), [/carriage returns/]],
    ['CR', `-- a comment\r${text.replaceAll('\n', '\r')}`, [/carriage returns/]],
    ['DOS, with its end-of-file mark', `${text}\x1a`, [/stray bytes/]],
    ['a web page', `It's "free\n${text}Help | Feedback`, [/^1: .* before/, /^8: .* after/]],
    [
      'an RFC',
      text.replace(
        'ACCESS',
        '\nSmith   Standards Track   [Page 4]\n\f\nRFC 9999  X MIB  May 1999\nACCESS',
      ),
      [/page breaks/],
    ],
  ])('in %s is read', (_, content, expected) => {
    const { catalogue, warnings } = upload(content);
    expect(catalogue.findObject('x')).toMatchObject({ oid: `${TOP}.1`, help: 'Up to 45 °C' });
    expect(warnings).toEqual(expected.map((warning) => expect.stringMatching(warning)));
  });

  it('may hold modules that import each other, in any order', () => {
    const a = 'A DEFINITIONS ::= BEGIN IMPORTS b FROM B; a OBJECT IDENTIFIER ::= { b 1 } END';
    const b = `B DEFINITIONS ::= BEGIN IMPORTS a FROM A;
      b OBJECT IDENTIFIER ::= { iso org(3) 6 1 4 1 example(32473) 7 } c OBJECT IDENTIFIER ::= { a 2 } END`;
    const { catalogue, modules } = upload(`${a}\n${b}`);
    expect(modules.map(({ name }) => name)).toEqual(['A', 'B']);
    expect([catalogue.oid('example'), catalogue.oid('c')]).toEqual([TOP, `${TOP}.7.1.2`]);
  });

  it.each([
    ['', 'no module is found'],
    [' '.repeat(5 * 2 ** 20 + 1), 'the file is above 5 MB'],
    [moduleText(`T ::= SEQUENCE ${'{'.repeat(100_000)}`), 'nested more than 16 deep'],
    [moduleText(`a OBJECT IDENTIFIER ::= { top ${'1 '.repeat(125)} }`), 'nested more than 128'],
    [moduleText('a OBJECT IDENTIFIER ::= { top 4294967296 }'), 'too large for a part of an OID'],
    [moduleText('top OBJECT IDENTIFIER ::= { iso 3 }'), '4: top is defined twice'],
    [moduleText(object('x', 'INTEGER', 'top 1', 'DESCRIPTION “x”')), 'straight quotes'],
    [
      moduleText(object('x', 'Volts', 'top 1'), 'Volts FROM POWER-TC amps FROM POWER-MIB'),
      'x.mib:2: Volts needs the missing module POWER-TC. Missing in all: POWER-TC, POWER-MIB',
    ],
    [moduleText('T ::= INTEGER '.repeat(20_001)), 'more than 20000 definitions'],
    ['IF-MIB DEFINITIONS ::= BEGIN END', 'IF-MIB is built in'],
  ])('is refused with its cause (%#)', (content, cause) => {
    expect(() => upload(content)).toThrow(cause);
  });
});

describe('a slip', () => {
  it.each([
    ['# remark', /starts with "#"/],
    ['top OBJECT IDENTIFIER ::= { enterprises 32473 }', /defined twice; the two are the same/],
    ['xEntry ::= SEQUENCE { a INTEGER }', /lower case/],
    [object('x', 'INTEGER (0..MAX)', 'top 1'), /MAX .* read as 2147483647/],
    [object('x', 'INTEGER { 100(1) }', 'top 1'), /all digits/],
    [object('x', 'DisplayString', 'top 1'), /nor imported; it is taken from SNMPv2-TC/],
    [object('x', 'INTEGER { on(1) }', 'top 1', 'DEFVAL { off }'), /default is left out/],
    [object('x', 'OCTET STRING', 'top 1', "DEFVAL { 'abc'H }"), /0 is added/],
    ['t TRAP-TYPE ENTERPRISE top VARIABLES { gone } ::= 1', /gone .* trap is kept/],
    [table('INDEX { xIndex }'), /taken to mean xPortIndex/],
    [table(''), /no INDEX/],
    [object('x', 'IpAddress', 'top 1', 'DEFVAL { 0.0.0.0 }'), /default is left out/],
    [object('x', 'OCTET STRING', 'top 1', 'DEFVAL { }'), /default is left out/],
  ])('in %j is tolerated in an upload, but not in our own modules', (body, warning) => {
    expect(upload(moduleText(body)).warnings).toEqual([expect.stringMatching(warning)]);
    const root = 'RFC1155-SMI DEFINITIONS ::= BEGIN enterprises OBJECT IDENTIFIER ::= { 1 3 } END';
    const strictly = (text) => compile([{ file: 'x.mib', text: moduleText(text) + root }]);
    expect(() => strictly('')).not.toThrow();
    expect(() => strictly(body)).toThrow(MibError);
  });

  it('of a comment that goes on after a second "--" is tolerated', () => {
    expect(upload(moduleText('-- fans -- and trays')).warnings[0]).toMatch(/^4: .*second "--"/);
  });

  it('that could mean two things is not guessed at', () => {
    const rival = object('xSlotIndex', 'INTEGER', 'xEntry 3');
    expect(() => upload(moduleText(table('INDEX { xIndex }') + rival))).toThrow(
      /xIndex is neither/,
    );
  });
});

describe('an SMIv1 module', () => {
  it('needs none of the standard modules beside it', () => {
    const imports = `enterprises, Gauge FROM RFC1155-SMI OBJECT-TYPE FROM RFC-1212 TRAP-TYPE FROM RFC-1215
      ifIndex, DisplayString FROM RFC1213-MIB DateAndTime FROM SNMPv2-TC`;
    const body = table('INDEX { ifIndex }') + object('xWhen', 'DateAndTime', 'xEntry 3');
    const { catalogue, warnings } = upload(moduleText(body, imports));
    expect(decodeIndex(catalogue.findTable('xTable'), '7')).toEqual({ ifIndex: 7 });
    expect(warnings).toEqual([]);
  });

  it('may use the UInteger32 of RFC 1442', () => {
    const imports = 'enterprises, UInteger32 FROM SNMPv2-SMI';
    const { catalogue } = upload(moduleText(object('x', 'UInteger32', 'top 1'), imports));
    expect(catalogue.findObject('x').syntax.type).toBe('Gauge32');
  });

  it('may index a table by bare types', () => {
    const { catalogue } = upload(moduleText(table('INDEX { INTEGER, OCTET STRING }')));
    const index = decodeIndex(catalogue.findTable('xTable'), '7.2.1.255');
    expect(index).toEqual({ xEntryIndex1: 7, xEntryIndex2: '01ff' });
  });
});

describe('text that has lost its line breaks', () => {
  const flat = (body) => upload(moduleText(body).replaceAll('\n', ' '));

  it('is read past its comments, whatever quotes they have', () => {
    const { catalogue, warnings } = flat(`-- The "fan's speed\n--\nx OBJECT-TYPE -- since 1.2
      SYNTAX INTEGER { slow(1), -- under half\n -- off(2),\n fast(3) -- the rest\n }
      ACCESS read-only STATUS mandatory DESCRIPTION "Set -- by heat" ::= { top 1 }
      -- y OBJECT-TYPE\n-- SYNTAX INTEGER\n-- ::= { top 2 }`);
    expect(catalogue.findObject('x').syntax.enumeration).toEqual({ slow: 1, fast: 3 });
    expect(catalogue.findObject('x').help).toBe('Set -- by heat');
    expect(catalogue.findNode('y')).toBeUndefined();
    expect(warnings).toEqual([
      expect.stringMatching(/lost its line breaks/),
      expect.stringMatching(/"off\(2\)," .* commented out/),
    ]);
  });

  it('keeps a branch after "--" that is used, and drops one whose place is taken', () => {
    const { catalogue } = flat(`--\nused OBJECT IDENTIFIER ::= { top 1 }
      -- old OBJECT IDENTIFIER ::= { used 1 }\nnew OBJECT IDENTIFIER ::= { used 1 }`);
    expect([catalogue.oid('new'), catalogue.findNode('old')]).toEqual([`${TOP}.1.1`, undefined]);
  });

  it('is refused for that, if no reading of it is SMI', () => {
    expect(() => flat('-- as in a OBJECT IDENTIFIER ::= see above')).toThrow(
      /lost its line breaks/,
    );
  });
});

describe('what is built in', () => {
  it('is filled out by the vendor’s copy, only if a module imports what it lacks', () => {
    const base = `XYLAN-BASE-MIB DEFINITIONS ::= BEGIN IMPORTS enterprises FROM RFC1155-SMI;
      xylan OBJECT IDENTIFIER ::= { enterprises 800 } xylanFans OBJECT IDENTIFIER ::= { xylan 99 } END`;
    const under = (parent) =>
      moduleText(
        object('x', 'INTEGER', `${parent} 77`),
        `enterprises FROM RFC1155-SMI ${parent} FROM XYLAN-BASE-MIB`,
      );
    const sorted = (text) => sortUpload(readMibFile('x.mib', text + base));

    expect(() => upload(under('xylanFans'))).toThrow(/Upload your own XYLAN-BASE-MIB together/);
    expect(sorted(under('xylan')).leftOut).toEqual(['XYLAN-BASE-MIB']);
    const { data, modules } = compileAdditions(sorted(under('xylanFans')).kept);
    expect(data.objects).toMatchObject([{ name: 'x', oid: '1.3.6.1.4.1.800.99.77' }]);
    expect(modules).toMatchObject([
      { imports: ['RFC1155-SMI', 'XYLAN-BASE-MIB-EXTRAS'], warnings: [] },
      {
        name: 'XYLAN-BASE-MIB-EXTRAS',
        warnings: [{ message: expect.stringMatching(/stays in use/) }],
      },
    ]);
  });

  it('keeps its name, and the upload’s object goes by its module’s', () => {
    const { catalogue, warnings } = upload(moduleText(object('sysName', 'INTEGER', 'top 1')));
    expect(catalogue.findObject('sysName')).toEqual(builtIn.object('sysName'));
    expect(catalogue.findTable('top').columns).toMatchObject([{ name: 'X-MIB::sysName' }]);
    expect(warnings).toEqual([expect.stringMatching(/^4: SNMPv2-MIB has the name sysName/)]);
  });

  it('keeps its OIDs and its tables', () => {
    const body = object('xName', 'INTEGER', 'system 5') + object('xMore', 'INTEGER', 'ifEntry 99');
    const { catalogue, warnings } = upload(
      moduleText(body, 'enterprises, system, ifEntry FROM RFC1213-MIB'),
    );
    expect(catalogue.resolve(builtIn.oid('sysName')).node.name).toBe('sysName');
    expect(catalogue.tables).toEqual(builtIn.tables);
    expect(warnings.join()).toMatch(/SNMPv2-MIB already has the OIDs of xName.*IF-MIB .* xMore/);
  });

  it('is the same for every other catalogue', () => {
    upload(moduleText(table('INDEX { xPortIndex }')));
    expect([builtIn, createCatalogue()].map((each) => each.findTable('xTable'))).toEqual([
      undefined,
      undefined,
    ]);
  });
});

describe('a mutated module', () => {
  const original = readFileSync(
    new URL('../../../../mibs/ATM-SOFT-PVC-MIB.mib', import.meta.url),
    'latin1',
  )
    .replace('ATM-SOFT-PVC-MIB', 'MUTANT-MIB')
    .replaceAll('atmSoft', 'mutant')
    .replaceAll('353', '32473');
  const place = fc.nat(original.length);
  const pieces = [
    '"',
    '--',
    '{',
    '}',
    '(',
    '::=',
    'END',
    "'",
    '\0',
    '\xff',
    ',',
    '-1',
    'IMPLIED',
    '\n',
  ];
  const mutation = fc.oneof(
    fc.tuple(place, fc.nat(200)).map(
      ([at, n]) =>
        (text) =>
          text.slice(0, at) + text.slice(at + n),
    ),
    fc.tuple(place, fc.constantFrom(...pieces)).map(
      ([at, piece]) =>
        (text) =>
          text.slice(0, at) + piece + text.slice(at),
    ),
    fc.tuple(place, place, fc.nat(400)).map(
      ([at, from, n]) =>
        (text) =>
          text.slice(0, at) + text.slice(from, from + n) + text.slice(at),
    ),
    fc.tuple(fc.nat(99), fc.nat(99)).map(([one, other]) => (text) => {
      const names = text.match(/\bmutant\w+/g) ?? [];
      return text.replace(`{ ${names[one]}`, `{ ${names[other]}`);
    }),
    fc.constant((text) => text.replace(/\s+/g, ' ')),
  );

  it('gives a usable catalogue or a MibError, and never alters what is built in', () => {
    const outcomes = { read: 0, refused: 0 };
    const property = fc.property(
      fc.array(mutation, { minLength: 1, maxLength: 3 }),
      (mutations) => {
        const text = mutations.reduce((so, mutate) => mutate(so), original);
        let catalogue;
        try {
          ({ catalogue } = upload(text));
        } catch (error) {
          outcomes.refused++;
          return void expect(error).toBeInstanceOf(MibError);
        }
        outcomes.read++;
        expect(catalogue.tables.every((each) => catalogue.findTable(each.name) === each)).toBe(
          true,
        );
        const moved = [...builtIn.nodes].filter(
          ({ name, oid }) =>
            catalogue.resolve(oid).node.name !== name || catalogue.oid(name) !== builtIn.oid(name),
        );
        expect(moved).toEqual([]);
      },
    );
    fc.assert(property, { ...seeded, numRuns: 150 });
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20);
  });
});
