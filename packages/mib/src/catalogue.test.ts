import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { catalogue } from './builtin';
import { isReadable, isWritable } from './index';

const names = (nodes) => nodes.map(({ name }) => name);
const indexOf = (table) => catalogue.table(table).index.map(({ object }) => object.name);

describe('a table', () => {
  it('has an index object among its columns only if that can be read', () => {
    expect(indexOf('atmVclTable')).toEqual(['ifIndex', 'atmVclVpi', 'atmVclVci']);
    expect(catalogue.table('atmVclTable').columns[0].name).toBe('atmVclAdminStatus');
    expect(catalogue.table('ifTable').columns[0].name).toBe('ifIndex');
  });

  it('takes the index of the table that it augments', () => {
    expect(indexOf('ifXTable')).toEqual(['ifIndex']);
  });

  it('has a row status only if it is the standard one', () => {
    expect(catalogue.table('atmVclTable').rowStatus).toBe('atmVclRowStatus');
    expect(catalogue.table('atmxVclTable').rowStatus).toBeUndefined();
  });

  it('is made of the scalars under one node', () => {
    expect(catalogue.table('system')).toMatchObject({ oid: '1.3.6.1.2.1.1', index: [] });
    expect(names(catalogue.table('interfaces').columns)).toEqual(['ifNumber']);
  });

  it('never holds a scalar that hands out an index, or one that only a trap carries', () => {
    for (const name of ['atmVcCrossConnectIndexNext', 'snmpTrapOID']) {
      expect(catalogue.object(name).name).toBe(name);
      expect(catalogue.tableOf(name)).toBeUndefined();
    }
    expect(catalogue.findTable('atmMIBObjects')).toBeUndefined();
  });
});

describe('looking up', () => {
  it('finds the table that defines an object, not one that borrows it', () => {
    expect(catalogue.tableOf('ifIndex').name).toBe('ifTable');
    expect(catalogue.tableOf('atmVclVpi').name).toBe('atmVclTable');
  });

  it('gives the OID of an identity or a notification', () => {
    expect(catalogue.oid('atmNoClpScr')).toBe('1.3.6.1.2.1.37.1.1.5');
    expect(catalogue.oid('linkDown')).toBe('1.3.6.1.6.3.1.1.5.3');
  });

  it.each([
    ['1.3.6.1.2.1.37.1.7.1.4.5.8.35', 'atmVclOperStatus', '5.8.35'],
    ['1.3.6.1.2.1.2.2.1.10.1', 'ifInOctets', '1'],
    ['1.3.6.1.6.3.1.1.5.1', 'coldStart', ''],
    ['1.3.6.1.4.1.9.1', 'enterprises', '9.1'],
  ])('resolves %s to %s', (oid, name, suffix) => {
    expect(catalogue.resolve(oid)).toMatchObject({ node: { name }, suffix });
  });

  it('finds nothing for an unknown name or OID', () => {
    expect(catalogue.resolve('2.999')).toBeUndefined();
    expect(catalogue.findTable('constructor')).toBeUndefined();
    expect(catalogue.findObject('atmVclTable')).toBeUndefined();
    expect(() => catalogue.table('nope')).toThrow('The catalogue has no table nope.');
  });
});

it.each([
  ['atmVclVpi', false, false],
  ['snmpTrapOID', false, false],
  ['atmVclOperStatus', true, false],
  ['sysName', true, true],
  ['atmVclRowStatus', true, true],
])('knows whether %s can be read and written', (name, readable, writable) => {
  const object = catalogue.object(name);
  expect([isReadable(object), isWritable(object)]).toEqual([readable, writable]);
});

it('has help for every table, column and notification', () => {
  const objects = catalogue.tables.flatMap(({ index, columns }) => [
    ...index.map(({ object }) => object),
    ...columns,
  ]);
  const nodes = [...catalogue.tables, ...objects, ...catalogue.notifications];
  expect(names(nodes.filter(({ help }) => !help.endsWith('.')))).toEqual([]);
});

describe('the generated types', () => {
  /** The lines of a snippet that the TypeScript compiler refuses. */
  function refusedLines(lines) {
    const path = fileURLToPath(new URL('snippet.ts', import.meta.url));
    const options = { strict: true, types: [], target: ts.ScriptTarget.ES2023 };
    const host = ts.createCompilerHost(options);
    const { readFile } = host;
    host.readFile = (name) => (name === path ? lines.join('\n') : readFile(name));
    const program = ts.createProgram([path], options, host);
    const snippet = program.getSourceFile(path);
    return program
      .getSemanticDiagnostics(snippet)
      .map(({ start }) => lines[snippet.getLineAndCharacterOfPosition(start).line]);
  }

  it('make a misspelt name a type error', () => {
    const right = [
      `import type { ColumnName, Values, ValuesOf } from './index';`,
      `import { catalogue } from './builtin';`,
      `declare const vcl: ValuesOf<'atmVclTable'>;`,
      `catalogue.table('atmVclTable');`,
      `catalogue.object('atmVclAdminStatus');`,
      `catalogue.oid('linkDown');`,
      `vcl satisfies Values;`,
      `vcl.atmVclVpi satisfies number;`,
      `vcl.atmVclOperStatus === 'up';`,
      `'atmVclOperStatus' satisfies ColumnName<'atmVclTable'>;`,
    ];
    const wrong = [
      `catalogue.table('atmVlcTable');`,
      `catalogue.object('atmVclAdminStatis');`,
      `catalogue.oid('linkDwon');`,
      `vcl.atmVclOperStatis;`,
      `vcl.atmVclOperStatus === 'upp';`,
      `vcl.atmVclLastChange satisfies number;`,
      `'atmVplOperStatus' satisfies ColumnName<'atmVclTable'>;`,
    ];
    expect(refusedLines([...right, ...wrong])).toEqual(wrong);
  });
});
