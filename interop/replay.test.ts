import { demoNetwork, manualClock, startLab } from '@atm-console/lab';
import { readRecording, startReplay } from '@atm-console/lab/replay';
import { catalogue } from '@atm-console/mib/builtin';
import { createClient } from '@atm-console/snmp';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { corpusPath } from './corpus';

const expected = JSON.parse(readFileSync(corpusPath('recordings', 'expected.json'), 'utf8'));
const files = readdirSync(corpusPath('recordings'));
const recordingOf = (file) => readRecording(file, readFileSync(corpusPath('recordings', file)));
const valuesOf = ({ entries }) =>
  entries.map(({ oid, value: { type, value } }) => {
    const shown = value instanceof Uint8Array ? Buffer.from(value).toString('hex') : value;
    return `${oid.join('.')} ${type} ${shown}`;
  });

async function serve(recording) {
  const replay = await startReplay(recording, { clock: manualClock() });
  onTestFinished(() => replay.close());
  return replay;
}

/** The rows of every table that has some, as the console's client reads them. */
async function rowsOf(recording, version = '2c') {
  const { host, port } = await serve(recording);
  const credentials = { version, community: 'public' };
  const client = createClient({ host, port, credentials, timeoutMs: 2000, retries: 2 });
  onTestFinished(() => client.close());
  const tables = {};
  for (const table of catalogue.tables) {
    const { rows, complete } = await client.walk(table);
    expect(complete, table.name).toBe(true);
    if (rows.length > 0) tables[table.name] = rows;
  }
  return tables;
}

async function snmpwalk({ host, port }, community, ...options) {
  const args = ['-v2c', '-c', community, '-t', '5', ...options, `${host}:${port}`, '.1.3'];
  const output = { encoding: 'buffer', maxBuffer: 2 ** 27 };
  return readRecording('walk', (await promisify(execFile)('snmpbulkwalk', args, output)).stdout);
}

const twins = files.filter((file) => file.endsWith('.walk.txt'));

test('the corpus has text walks', () => expect(twins).toHaveLength(2));

test.each(twins)('%s gives the same values and rows as its .snmprec twin', async (file) => {
  const [text, twin] = [file, file.replace('.walk.txt', '.snmprec')].map(recordingOf);
  expect(valuesOf(text)).toEqual(valuesOf(twin));
  const rows = await rowsOf(text);
  expect(rows.ifTable.length).toBeGreaterThan(9);
  expect(rows).toEqual(await rowsOf(twin));
  expect((await rowsOf(text, '1')).ifTable).toEqual(rows.ifTable);
});

test.each(files.filter((file) => file.endsWith('.snmprec')))(
  '%s is served whole, and Net-SNMP’s walk of it reads back the same',
  async (file) => {
    const recording = recordingOf(file);
    expect(recording.entries).toHaveLength(expected[file].varbinds);
    const walked = await snmpwalk(await serve(recording), 'public', '-On', '-m', '');
    expect(valuesOf(walked)).toEqual(valuesOf(recording));
  },
);

test('a walk made with MIBs loaded, with its labels, units and hints, gives the same values', async () => {
  const lab = await startLab(demoNetwork(), { clock: manualClock() });
  onTestFinished(() => lab.close());
  const device = lab.device('duluth-core');
  const raw = await snmpwalk(device, device.snmp.community, '-On', '-m', '');
  const replay = await serve(raw);
  expect(raw.entries.length).toBeGreaterThan(1000);

  for (const folder of [
    resolve(import.meta.dirname, '../mibs'),
    corpusPath('reference-mibs', 'modules'),
  ]) {
    const dressed = await snmpwalk(replay, 'public', '-On', '-M', folder, '-m', 'ALL');
    const due = new Set(valuesOf(raw));
    expect(valuesOf(dressed).filter((each) => !due.has(each))).toEqual([]);
    expect(dressed.entries).toHaveLength(due.size);
  }
});
