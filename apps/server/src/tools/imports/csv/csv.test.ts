import { writeRecords } from '@atm-console/files/csv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCsv } from './read';

const columns = [
  { header: 'Name', required: true, help: '' },
  { header: 'From VPI', aliases: ['From VPI/VCI'], help: '' },
  { header: 'Notes', help: '' },
];
const read = (file, encoding?) => readCsv(Buffer.from(file), columns, encoding);
const cellsOf = (file) => read(file).rows.map(({ cells }) => cells);

const clean = 'Name,From VPI,Notes\nCafé €5,8/35,"a, b; c"\nDepot,9,\n';
const withDelimiter = (mark) => clean.replace(/,(?! )/g, mark);
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file as people save it', () => {
  test.each(
    Object.entries({
      clean,
      'a byte order mark': `\uFEFF${clean}`,
      'UTF-16 with tabs': utf16(`\uFEFF${withDelimiter('\t')}`),
      'big-endian UTF-16': utf16(`\uFEFF${clean}`).swap16(),
      'UTF-16 without a mark': utf16(clean),
      'Windows-1252': Buffer.from(clean.replace('€', '\x80'), 'latin1'),
      'decomposed accents': clean.normalize('NFD'),
      semicolons: `sep=;\n${withDelimiter(';')}`,
      'spaces around cells': 'Name , From VPI , Notes\nCafé €5 , 8/35 , "a, b; c"\nDepot , 9 , \n',
      'CR and CRLF': clean.replace('\n', '\r').replace('\n', '\r\n'),
      'a title and blank rows': `Circuits, by name\n,,\n${clean}\n,,\n  \n`,
      'other headers': 'NOTES,from_vpi/vci, name\n"a, b; c",8/35,Café €5\n,9,Depot',
      'empty columns': clean.replaceAll('\n', ',,\n'),
      'a second header': clean.replace('Depot', 'Name,From VPI,Notes\nDepot'),
      'a value kept as text': clean.replace('8/35', '"=""8/35"""'),
    }),
  )('is read alike with %s', (_, file) => {
    expect(cellsOf(file)).toEqual([
      { Name: 'Café €5', 'From VPI': '8/35', Notes: 'a, b; c' },
      { Name: 'Depot', 'From VPI': '9' },
    ]);
  });

  test('has its rows numbered as a spreadsheet does', () => {
    const { rows } = read('Title\n\nName,Notes\na,"two\nlines"\n\nb,\n');
    expect(rows.map(({ number }) => number)).toEqual([4, 6]);
  });

  test('says when its code page was guessed, and takes a named one', () => {
    const file = Buffer.from('Name\n\xA3\xF3d\x9F\n', 'latin1');
    expect(read(file).warnings).toEqual([expect.stringContaining('windows-1252')]);
    expect(read(file, 'windows-1250')).toMatchObject({
      rows: [{ cells: { Name: 'Łódź' } }],
      encoding: 'windows-1250',
      warnings: [],
    });
  });

  test('has its unknown columns named', () => {
    expect(read('Name,Noets\na,b\n').warnings).toEqual([expect.stringContaining('“Noets”')]);
  });
});

test.each([
  ['', 'is empty'],
  ['Name,Notes\n', 'no rows'],
  ['a,b\nc,d\n', 'header row with these columns as well: Name'],
  ['Name,NAME\na,b\n', 'two columns for Name'],
  ['Name,Notes\na,b\nc,"open\nd,e\n', 'Row 3 has a cell whose quotation marks'],
  [Buffer.from('Name\nCaf\xc3\xa9\nCaf\xe9\n', 'latin1'), 'not valid utf-8'],
  ['PK\x03\x04rest', 'workbook'],
  ['Name\n\0\0\x01', 'not text'],
])('bad file %# is refused with its cause', (file, cause) => {
  expect(() => read(file)).toThrow(cause);
});

test('a row with shifted or missing cells is not guessed at', () => {
  const { rows } = read('Name,From VPI,Notes\nSmith, J,8,x\nDepot,1');
  expect(rows.map(({ problem }) => problem)).toEqual([
    expect.stringContaining('column that has no header'),
    expect.stringContaining('cut short'),
  ]);
});

test('50,000 rows are read, and one more is refused', () => {
  expect(read(`Name\n${'a\n'.repeat(50_000)}`).rows).toHaveLength(50_000);
  expect(() => read(`Name\n${'a\n'.repeat(50_001)}`)).toThrow('more than 50,000 rows');
});

describe('written text', () => {
  test('is read back as it was', () => {
    const text = fc
      .string({ unit: fc.constantFrom(...`'"=+-@,;|#\t\n aé`), minLength: 1 })
      .filter((value) => value === value.trim());
    const rows = fc.array(fc.record({ Name: text, Notes: text }, { noNullPrototype: true }), {
      minLength: 1,
    });
    const roundTrip = (written) =>
      void expect(
        cellsOf(
          writeRecords(
            columns.map(({ header }) => header),
            written,
          ),
        ),
      ).toEqual(written);
    fc.assert(fc.property(rows, roundTrip), { seed: 1, numRuns: 1000 });
  });
});
