import { readDefinitions } from '@atm-console/mib/compiler';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { corpusPath } from './corpus';
import { byKey, differences, expectedFacts, factsOf, keyOf, readTsv } from './objects-tsv';

const ourFolder = resolve(import.meta.dirname, '../mibs');
const publishedFolder = corpusPath('reference-mibs', 'modules');

const vendorFolder = corpusPath('vendor-mibs', 'modules');

const readFolder = (folder) =>
  readdirSync(folder).map((file) => ({ file, text: readFileSync(join(folder, file), 'latin1') }));

const publishedSources = [
  ...readFolder(publishedFolder),
  ...readFolder(vendorFolder).filter(({ file }) => file === 'ENTITY-MIB'),
];
const ours = readDefinitions(readFolder(ourFolder));
const oursByKey = byKey(ours);
const tsv = readTsv('objects.tsv');
const tsvByKey = byKey(tsv);
const editions = readTsv('variants', 'objects.tsv');

function run(program, args, env = {}) {
  const result = spawnSync(program, args, { encoding: 'utf8', env: { ...process.env, ...env } });
  if (result.error) throw result.error;
  return result;
}

describe('mibs/', () => {
  const laneClient2 = byKey(editions.filter(({ variant }) => variant === 'lane-client-v2'));

  /** Our ATM-FORUM-MIB is ILMI 4.0, which has a module name of its own there. */
  function rowFor(definition) {
    const own = tsvByKey.get(keyOf(definition)) ?? laneClient2.get(keyOf(definition));
    if (!definition.module.startsWith('ATM-FORUM-')) return own;
    const ilmi4 = tsvByKey.get(`ATM-FORUM-ILMI40-MIB::${definition.name}`);
    return definition.module === 'ATM-FORUM-MIB' ? (ilmi4 ?? own) : (own ?? ilmi4);
  }

  /** ILMI's modules overlap, and ours define each name once. */
  const oursByName = new Map(ours.map((each) => [each.name, each]));
  const oursFor = (row) => oursByKey.get(keyOf(row)) ?? oursByName.get(row.name);

  const indexObjects = new Set(
    ours.flatMap(({ index = [] }) => index.map(({ object }) => object.name)),
  );

  /** The client's second edition adds labels and widens types, and reached us converted to SMIv1. */
  function laneSuperset(row, { convention, access }) {
    const later = (name) => laneClient2.get(`LAN-EMULATION-CLIENT-MIB::${name}`);
    const labelled = later(
      convention === 'LecDataFrameSize' ? 'lecConfigMaxDataFrameSize' : row.name,
    );
    return {
      ...(labelled?.enumerations && { enumerations: labelled.enumerations }),
      ...(labelled?.textual_convention === 'DisplayString' && { convention: 'DisplayString' }),
      ...(convention === 'VpiInteger' && { ranges: '0..4095' }),
      ...(row.variant && convention === 'AtmLaneAddress' && { ranges: '0|20' }),
      ...(row.variant &&
        row.kind === 'column' &&
        access === 'read-write' && { access: 'read-create' }),
    };
  }

  /** The published facts, and the ways in which ours rightly differ. */
  function dueFacts(row) {
    const facts = expectedFacts(row);
    // RFC 1695 allows a descriptor 0.
    if (row.name === 'atmTrafficDescrParamIndex') return { ...facts, ranges: '0..2147483647' };
    // Their DESCRIPTION clauses give 0 a meaning.
    if (/^(pnni|pgIISPRoute).*IfIndex$/.test(row.name)) {
      return { ...facts, convention: 'InterfaceIndexOrZero', ranges: '0..2147483647' };
    }
    if (facts.convention === 'TIMESTAMP') return { ...facts, convention: 'TimeStamp' };
    if (row.module.startsWith('LAN-EMULATION-')) Object.assign(facts, laneSuperset(row, facts));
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
      const module = each.module.replace(/^ATM-CONSOLE-/, '');
      const published = describeIn(`${publishedFolder}:${vendorFolder}`, { ...each, module });
      expect(published[0], keyOf(each)).toBe(`.${each.oid}`);
      expect(describeIn(ourFolder, each), keyOf(each)).toEqual(published);
    }
  });

  it('lacks no table, object or notification of any ATM module', () => {
    const due = [...tsv, ...laneClient2.values()].filter(
      ({ module, kind }) =>
        kind !== 'node' && !['IF-MIB', 'XYLAN-BASE-MIB', 'PAIRGAIN-COMMON-HD-MIB'].includes(module),
    );
    expect(due.length).toBeGreaterThan(1700);
    expect(due.filter((row) => oursFor(row)?.oid !== row.oid).map(keyOf)).toEqual([]);
  });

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
    // The service registries have an OID in their index, whose size no syntax can limit.
    const args = ['-c', '/dev/null', '-l', '3', '-i', 'index-element-no-size', ...files];
    const { stdout, stderr } = run('smilint', args, { SMIPATH: ourFolder });
    expect(stdout + stderr).toBe('');
  });
});
