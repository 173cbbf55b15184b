import { decodeText } from '@atm-console/files/encoding';
import { readDefinitions } from '@atm-console/mib/compiler';
import { compileAdditions, isBuiltIn, readMibFile } from '@atm-console/mib/uploads';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { linkLeniently } from '../packages/mib/src/uploads/link-modules';
import { parseLeniently } from '../packages/mib/src/uploads/read-file';
import { corpusPath } from './corpus';
import { byKey, differences, expectedFacts, factsOf, keyOf, readTsv } from './objects-tsv';

const readFile = (...path) =>
  readMibFile(path.at(-1), decodeText(readFileSync(corpusPath('reference-mibs', ...path))).text);
const readFolder = (...path) =>
  readdirSync(corpusPath('reference-mibs', ...path)).flatMap((file) => readFile(...path, file));

const published = readFolder('modules');
const parse = (text) => parseLeniently(text).module;
const publishedByName = new Map(published.map((text) => [text.name, parse(text)]));
const editions = readTsv('variants', 'objects.tsv');
const variants = [...new Set(editions.map(({ variant }) => variant))];

/** Links some modules. What they import comes from `beside`, or else from modules/. */
function link(texts, beside = []) {
  const others = new Map([...publishedByName, ...beside.map((text) => [text.name, parse(text)])]);
  const linked = linkLeniently(texts.map(parse), others);
  return {
    definitions: linked.flatMap(({ definitions }) => definitions),
    warnings: [...texts, ...linked].flatMap(({ warnings }) => warnings.map((one) => one.message)),
  };
}

/** What differs between the definitions and the lines of objects.tsv, in either direction. */
function mismatches(definitions, rows) {
  const found = byKey(definitions);
  const listed = byKey(rows);
  const modules = new Set(rows.map(({ module }) => module));
  // The table leaves out groups and compliance statements, which are nodes here.
  const surplus = definitions.filter(
    (each) => each.kind !== 'node' && modules.has(each.module) && !listed.has(keyOf(each)),
  );
  const facts = (row) => found.has(keyOf(row)) && factsOf(found.get(keyOf(row)));
  return [
    ...rows.flatMap((row) => differences(keyOf(row), facts(row), expectedFacts(row))),
    ...surplus.map((each) => `${keyOf(each)} is not listed`),
  ];
}

describe('the published modules', () => {
  it('give the objects of objects.tsv', () => {
    const rows = readTsv('objects.tsv');
    expect(rows.length).toBeGreaterThan(2000);
    expect(mismatches(link(published).definitions, rows)).toEqual([]);
  });

  it('give the same when nothing is tolerated', () => {
    expect(readDefinitions(published)).toEqual(link(published).definitions);
  });

  it.each(variants)('give the objects of variants/objects.tsv in the edition %s', (variant) => {
    const rows = editions.filter((row) => row.variant === variant);
    expect(rows.length).toBeGreaterThan(40);
    expect(mismatches(link(readFolder('variants', variant)).definitions, rows)).toEqual([]);
  });

  it('can all be uploaded together, except those that are built in', () => {
    const { modules } = compileAdditions(published.filter(({ name }) => !isBuiltIn(name)));
    const mib2 = modules.find(({ name }) => name === 'RFC1213-MIB');
    expect(mib2.tables).toContain('ipAddrTable');
    expect(mib2.tables).not.toContain('ifTable');
  });
});

describe('a file as it was found', () => {
  const oneLine = /lost its line breaks/;
  const page = /text before a module/;
  const files = {
    'avidia-idsl-one-line.txt': ['modules/AVIDIA-IDSL-MIB', oneLine, /imported twice/],
    'pnni-one-line.txt': ['modules/PNNI-MIB', oneLine],
    'xylan-csm-one-line.txt': ['modules/XYLAN-CSM-MIB', oneLine, /qosCbrMc.*commented out/],
    'atm-forum-mib-one-line.txt': ['modules/ATM-FORUM-MIB', oneLine, /whether atmfPeakRate/],
    'atmf-one-line.txt': ['variants/ilmi-as-atm-mib/ATM-MIB', page, /lower case/, /nor imported/],
    'atm-mib-vendor-page.txt': ['modules/ATM-MIB', page, /text after a module/],
    'atom2-table-page.txt': ['variants/atm2-draft/ATM2-MIB', page, /lines of "\|"/],
    'atmspvc-page.txt': ['variants/soft-pvc-1996/ATM-SOFT-PVC-MIB', page],
    'ilmi40-page.txt': ['modules/ATM-FORUM-ILMI40-MIB', page],
    'lane-bus-page.txt': ['modules/LAN-EMULATION-BUS-MIB', /odd number of hex/, /RowStatus has no/],
    'af1129r5.mib': ['variants/lane-servers-smic'],
    'ATM-TC-MIB-crlf.mib': ['modules/ATM-TC-MIB', /carriage returns/],
    'AVIDIA-IDSL-MIB.mib': ['modules/AVIDIA-IDSL-MIB', /products is neither/, /imported twice/],
    'PAIRGAIN-IISP-MIB.mib': [
      'modules/PAIRGAIN-IISP-MIB',
      /from ATM-MIB, which does not define it/,
    ],
    'ATM-FORUM-SRVC-REG.mib': ['modules/ATM-FORUM-SRVC-REG', /to mean atmfSrvcRegAddressIndex/],
  };

  it('is listed here, whichever it is', () => {
    const inCorpus = readdirSync(corpusPath('reference-mibs', 'as-found'));
    expect(Object.keys(files).sort()).toEqual(inCorpus.sort());
  });

  it.each(Object.entries(files))('%s gives its clean form, with warnings', (file, expected) => {
    const [cleanPath, ...tolerated] = expected;
    const path = cleanPath.split('/');
    const beside = path[0] === 'variants' ? readFolder(...path.slice(0, 2)) : [];
    const isFolder = path[0] === 'variants' && path.length === 2;
    const clean = link(isFolder ? beside : readFile(...path), beside);
    const found = link(readFile('as-found', file), beside);

    const facts = ({ definitions }) =>
      Object.fromEntries(definitions.map((each) => [keyOf(each), factsOf(each)]));
    expect(clean.definitions.length).toBeGreaterThan(5);
    expect(facts(found)).toEqual(facts(clean));
    for (const warning of tolerated) expect(found.warnings.join('\n')).toMatch(warning);
  });
});

describe('a published module with its line breaks taken out', () => {
  const withComments = published.filter(({ text }) => text.includes('--'));

  it.each(withComments)('$name is read rightly, or warned of, or refused for that', (module) => {
    const flat = module.text.replace(/\s+/g, ' ');
    const facts = ({ definitions }) =>
      definitions.map((each) => `${each.name} ${JSON.stringify(factsOf(each))}`);
    let found;
    try {
      found = link(readMibFile('flat.txt', flat));
    } catch (error) {
      // Only the SMI's own modules, whose macros have a grammar of their own.
      expect(module.name).toMatch(/^(RFC-121[25]|RFC1155-SMI|SNMPv2-(SMI|TC|CONF))$/);
      return expect(error.message).toMatch(/lost its line breaks/);
    }
    const [ours, due] = [facts(found), facts(link([module]))];
    const differing = [
      ...ours.filter((each) => !due.includes(each)),
      ...due.filter((each) => !ours.includes(each)),
    ];
    const doubted = (each) => found.warnings.join().includes(`whether ${each.split(' ')[0]} `);
    expect(differing.filter((each) => !doubted(each))).toEqual([]);
  });
});
