import { readDefinitions } from '@atm-console/mib/compiler';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { corpusPath } from './corpus';

const ourFolder = resolve(import.meta.dirname, '../mibs');
const publishedFolder = corpusPath('reference-mibs', 'modules');

const readFolder = (folder) =>
  readdirSync(folder).map((file) => ({ file, text: readFileSync(join(folder, file), 'latin1') }));

function readTsv(...path) {
  const text = readFileSync(corpusPath('reference-mibs', ...path), 'utf8');
  const [header, ...rows] = text
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}

const keyOf = ({ module, name }) => `${module}::${name}`;
const byKey = (items) => new Map(items.map((item) => [keyOf(item), item]));

const publishedSources = readFolder(publishedFolder);
const ours = readDefinitions(readFolder(ourFolder));
const oursByKey = byKey(ours);
const tsv = readTsv('objects.tsv');
const tsvByKey = byKey(tsv);
const editions = readTsv('variants', 'objects.tsv');

const wireTypes = {
  INTEGER: 'Integer',
  Unsigned32: 'Gauge32',
  'OCTET STRING': 'OctetString',
  BITS: 'OctetString',
  'OBJECT IDENTIFIER': 'ObjectIdentifier',
};

/** A line of objects.tsv in the shape of `factsOf`. */
function expectedFacts(row) {
  const { oid, kind, index, index_encoding: encoding, objects, access, units } = row;
  if (kind === 'row') return { oid, kind, index, encoding };
  if (kind === 'notification') return { oid, kind, objects };
  if (kind === 'node' || kind === 'table') return { oid, kind };
  return {
    oid,
    kind: 'object',
    type: wireTypes[row.base_type] ?? row.base_type,
    convention: row.textual_convention,
    access,
    status: row.status.replace('mandatory', 'current'),
    enumerations: row.enumerations,
    ranges: row.range_or_size.replace(/^SIZE\((.*)\)$/, '$1'),
    default: row.default.replace(/^0x/, ''),
    units,
  };
}

function factsOf(definition) {
  const { oid, kind, index, syntax, access, status, units = '' } = definition;
  if (kind === 'row') {
    const names = index.map(({ object }) => object.name).join();
    return { oid, kind, index: names, encoding: index.map(encodingOf).join() };
  }
  if (kind === 'notification') return { oid, kind, objects: definition.objects.join() };
  if (kind !== 'object') return { oid, kind };
  const labels = Object.entries(syntax.enumeration ?? syntax.bits ?? {});
  return {
    oid,
    kind,
    type: syntax.type,
    convention: syntax.convention ?? '',
    access,
    status,
    enumerations: labels.map(([label, number]) => `${label}(${number})`).join(),
    ranges: (syntax.ranges ?? []).map((range) => [...new Set(range)].join('..')).join('|'),
    default: definition.default === '' ? '""' : String(definition.default ?? ''),
    units,
  };
}

function encodingOf({ encoding, object: { syntax } }) {
  if (encoding === 'integer') return 'int';
  if (encoding === 'ip-address') return 'fixed(4)';
  if (encoding === 'fixed') return `fixed(${syntax.ranges[0][0]})`;
  const length = encoding === 'counted' ? 'len+' : '';
  return length + (syntax.type === 'ObjectIdentifier' ? 'oid' : 'string');
}

/** One line for each fact that differs, so that a failure lists them all. */
function differences(name, actual, expected) {
  return Object.keys(expected)
    .filter((fact) => actual?.[fact] !== expected[fact])
    .map((fact) => `${name} ${fact}: ${actual?.[fact]}, not ${expected[fact]}`);
}

function run(program, args, env = {}) {
  const result = spawnSync(program, args, { encoding: 'utf8', env: { ...process.env, ...env } });
  if (result.error) throw result.error;
  return result;
}

describe('the compiler', () => {
  it('finds the facts of objects.tsv in the published modules', () => {
    const published = byKey(readDefinitions(publishedSources));
    const found = (row) => published.has(keyOf(row)) && factsOf(published.get(keyOf(row)));
    expect(tsv.length).toBeGreaterThan(2000);
    expect(tsv.flatMap((row) => differences(keyOf(row), found(row), expectedFacts(row)))).toEqual(
      [],
    );
  });
});

describe('mibs/', () => {
  /** Our ATM-FORUM-MIB is ILMI 4.0, which objects.tsv lists under a module name of its own. */
  const rowFor = ({ module, name }) =>
    (module === 'ATM-FORUM-MIB' && tsvByKey.get(`ATM-FORUM-ILMI40-MIB::${name}`)) ||
    tsvByKey.get(`${module}::${name}`);

  const indexObjects = new Set(
    ours.flatMap(({ index = [] }) => index.map(({ object }) => object.name)),
  );

  /** The published facts, and the three ways in which ours rightly differ. */
  function dueFacts(row) {
    const facts = expectedFacts(row);
    // RFC 1695 allows a descriptor 0.
    if (row.name === 'atmTrafficDescrParamIndex') return { ...facts, ranges: '0..2147483647' };
    if (facts.ranges !== '' || facts.enumerations !== '') return facts;
    // SMIv2 spells out what SMIv1 takes as read: the size of text, and that no index is negative.
    if (facts.convention === 'DisplayString') return { ...facts, ranges: '0..255' };
    const isIndexNumber = facts.type === 'Integer' && indexObjects.has(row.name);
    return isIndexNumber ? { ...facts, ranges: '0..2147483647' } : facts;
  }

  it('agrees with objects.tsv', () => {
    const listed = ours.filter(rowFor);
    const compare = (each) => differences(keyOf(each), factsOf(each), dueFacts(rowFor(each)));
    expect(listed.length).toBeGreaterThan(750);
    expect(listed.flatMap(compare)).toEqual([]);
  });

  it('agrees with the published module, as Net-SNMP reads it, on all the rest', () => {
    const describeIn = (folder, each) =>
      run('snmptranslate', ['-M', folder, '-m', each.module, '-Td', '-On', keyOf(each)])
        .stdout.replace('Integer32', 'INTEGER')
        .split('\n')
        .filter((line) => /^(\.\d| {2}(SYNTAX|DISPLAY-HINT|MAX-ACCESS|OBJECTS|DEFVAL))/.test(line));
    // SMIv2 needs a name for the arc 0 that SMIv1 puts before a trap's number.
    const unlisted = ours.filter((each) => !rowFor(each) && each.name !== 'atmForumTraps');
    expect(unlisted.map(keyOf)).toContain('SNMPv2-MIB::sysName');
    for (const each of unlisted) {
      const published = describeIn(publishedFolder, each);
      expect(published[0], keyOf(each)).toBe(`.${each.oid}`);
      expect(describeIn(ourFolder, each), keyOf(each)).toEqual(published);
    }
  });

  it.each(['ATM-MIB', 'ATM-SOFT-PVC-MIB', 'AVIDIA-IDSL-MIB', 'XYLAN-CSM-MIB'])(
    'lacks no table, object or notification of %s',
    (module) => {
      const due = tsv.filter((row) => row.module === module && row.kind !== 'node').map(keyOf);
      expect(due.length).toBeGreaterThan(40);
      expect(due.filter((key) => !oursByKey.has(key))).toEqual([]);
    },
  );

  it.each(['atm-rfc1695', 'soft-pvc-1996'])('covers the earlier edition %s', (variant) => {
    const rows = editions.filter((row) => row.variant === variant && row.kind !== 'node');
    expect(rows.length).toBeGreaterThan(40);
    for (const row of rows) {
      const { oid, kind, type, index, encoding, objects, ...earlier } = expectedFacts(row);
      const definition = oursByKey.get(keyOf(row));
      const facts = factsOf(definition);
      expect(differences(row.name, facts, { oid, kind, type, index, encoding, objects })).toEqual(
        [],
      );

      const labels = earlier.enumerations?.split(',').filter(Boolean) ?? [];
      expect(facts.enumerations?.split(',') ?? []).toEqual(expect.arrayContaining(labels));
      if (earlier.access?.match(/write|create/)) expect(facts.access).toMatch(/write|create/);
      // Sizes are left out: earlier editions allowed lengths that no ATM address has.
      if (type === 'Integer' && earlier.ranges) {
        const [min, max = min] = earlier.ranges.split('..').map(Number);
        const covers = ([low, high]) => low <= min && max <= high;
        expect(definition.syntax.ranges.some(covers), row.name).toBe(true);
      }
    }
  });

  it('shares no sentence, and no run of eight words, with the published text', () => {
    const wordsOf = (text) => text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
    const published = ` ${publishedSources.flatMap(({ text }) => wordsOf(text)).join(' ')} `;
    const borrowed = ours.filter(({ help }) => {
      const words = wordsOf(help);
      const starts = words.slice(0, Math.max(1, words.length - 7));
      return starts.some((_, at) => published.includes(` ${words.slice(at, at + 8).join(' ')} `));
    });
    expect(borrowed.map(({ name, help }) => `${name}: ${help}`)).toEqual([]);
  });

  it('loads alone in Net-SNMP, with no complaint and the same OIDs', () => {
    const args = ['-M', ourFolder, '-m', 'ALL', '-On', ...ours.map(keyOf)];
    // On a machine's first run, Net-SNMP reports the folders that it makes for itself.
    run('snmptranslate', args);
    const { stdout, stderr } = run('snmptranslate', args);
    expect(stderr).toBe('');
    expect(stdout.split(/\s+/).filter(Boolean)).toEqual(ours.map(({ oid }) => `.${oid}`));
  });

  it("draws none of Net-SNMP's optional warnings, beyond its note on each macro", () => {
    const { stderr } = run('snmptranslate', ['-M', ourFolder, '-m', 'ALL', '-Pw', '.1.3']);
    expect(stderr.replace(/^\S+ MACRO .*\n/gm, '')).toBe('');
  });

  it('has no error that smilint knows of', () => {
    const files = readdirSync(ourFolder).map((file) => join(ourFolder, file));
    const args = ['-c', '/dev/null', '-l', '3', ...files];
    const { stdout, stderr } = run('smilint', args, { SMIPATH: ourFolder });
    expect(stdout + stderr).toBe('');
  });
});
