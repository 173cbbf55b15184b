import { demoNetwork, manualClock, startLab } from '@atm-console/lab';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { pino } from 'pino';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { restore } from '../cli/backup';
import { startConsole } from '../console';
import { openSettings } from '../devices/registry/credentials';
import { startHarness } from '../testing';
import { apiOf } from '../testing/api';
import { removeStore, testSettings } from '../testing/settings';
import { configurationOf } from '../tools/records/record.fixture';
import { breaksBetween } from './breaks.fixture';

const RELEASES = fileURLToPath(new URL('../../releases', import.meta.url));
const read = (version, name) =>
  brotliDecompressSync(readFileSync(join(RELEASES, version, `${name}.br`)));
const readJson = (version, name) => JSON.parse(String(read(version, name)));

async function openRelease(version, laterMs = 0) {
  const { takenAt, key, answers } = readJson(version, 'answers.json');
  const folder = mkdtempSync(join(tmpdir(), 'atm-console-test-'));
  writeFileSync(join(folder, 'atm-console.sqlite'), read(version, 'atm-console.sqlite'));
  writeFileSync(join(folder, 'secret.key'), key);
  const original = new Sqlite(join(folder, 'atm-console.sqlite'), { readonly: true });

  const clock = manualClock(takenAt + laterMs);
  const settings = await testSettings();
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await restore(folder, settings);
  const running = await startConsole(settings, {
    clock,
    log: pino({ level: 'silent' }),
    alone: true,
  });
  onTestFinished(async () => {
    original.close();
    await running.close();
    await removeStore(settings);
    rmSync(folder, { recursive: true });
  });

  return { running, original, answers };
}

describe.each(readdirSync(RELEASES))('release %s', (version) => {
  test('has a store that opens whole, and answers as it did', async () => {
    // It stands still at the time of the backup, so nothing is polled, ages or is pruned.
    const { running, original, answers } = await openRelease(version);
    const { db, secrets } = running.context;
    const tables = `select name from sqlite_master where type = 'table' and name not like 'kysely%'`;
    for (const table of original.prepare(tables).pluck().all()) {
      const { rows } = await sql`select count(*) as count from ${sql.table(table)}`.execute(db);
      expect(rows[0].count, table).toBe(
        original.prepare(`select count(*) from "${table}"`).pluck().get(),
      );
    }
    for (const device of await db.selectFrom('devices').selectAll().execute()) {
      expect(openSettings(secrets, device)).toHaveProperty('community');
    }
    for (const [path, answer] of Object.entries(answers)) {
      expect((await apiOf(() => running.app)('GET', path)).body, path).toMatchObject(answer);
    }
  });

  test('has a store whose history outlasts a first start in the wrong year', async () => {
    const { running, original } = await openRelease(version, 5 * 365 * 86_400_000);
    const { db, retention } = running.context;
    await retention.prune();
    for (const table of ['counter_series', 'idsl_intervals', 'alarms', 'traps', 'audit']) {
      const held = original.prepare(`select count(*) from ${table}`).pluck().get();
      expect(held, table).toBeGreaterThan(0);
      expect(await db.selectFrom(table).selectAll().execute(), table).toHaveLength(held);
    }
  });

  test('has a store whose discovered circuits outlast a wipe before the first poll', async () => {
    const { running } = await openRelease(version);
    const api = async (...request) => (await apiOf(() => running.app)(...request)).body;
    const name = 'brainerd-edge';
    const spec = demoNetwork().devices.find((device) => device.name === name);
    const lab = await startLab({ devices: [spec] }, { clock: manualClock() });
    onTestFinished(() => lab.close());
    const device = lab.device(name);
    const configuration = configurationOf(device);
    const [{ id }] = (await api('GET', `/devices?q=${name}`)).items;
    const list = async (path) => (await api('GET', `${path}&limit=1000&deviceId=${id}`)).items;
    const before = await list('/connections?sort=from');
    expect(before.filter((connection) => !connection.name).length).toBeGreaterThan(20);

    device.reboot({ loseConfiguration: true });
    const { host, port, snmp } = device;
    await api('PATCH', `/devices/${id}`, { host, port, snmp });
    await api('POST', `/devices/${id}/confirm-start`);
    expect((await list('/alarms?type=configuration-lost'))[0].affected.total).toBe(before.length);
    for (const drift of await list('/drift?lost=true'))
      await api('POST', `/drift/${drift.id}/repair`);

    expect(await list('/connections?sort=from')).toMatchObject(
      before.map((one) => ({ id: one.id, drift: null })),
    );
    for (const table of ['atmVclTable', 'atmVplTable', 'atmVcCrossConnectTable'])
      expect(configurationOf(device)[table]).toEqual(configuration[table]);
  });

  test('has an API that is still served', async () => {
    const harness = await startHarness({ network: { devices: [] } });
    onTestFinished(() => harness.close());
    const { body } = await harness.api('GET', '/openapi.json');
    expect(breaksBetween(readJson(version, 'openapi.json'), body)).toEqual([]);
  });
});

describe('the comparison of two OpenAPI documents', () => {
  const [version] = readdirSync(RELEASES);
  const bodyOf = (document) =>
    document.paths['/users'].post.requestBody.content['application/json'].schema;
  const deviceOf = (document) => document.components.schemas.Device;

  test.each([
    ['is gone', (document) => delete document.paths['/devices'].post],
    ['name is gone', (document) => delete deviceOf(document).properties.name],
    ['was number', (document) => (deviceOf(document).properties.port.type = 'string')],
    ['may now be missing', (document) => deviceOf(document).required.shift()],
    ['has become required', (document) => bodyOf(document).required.push('email')],
    ['has lost viewer', (document) => bodyOf(document).properties.role.enum.shift()],
    ['takes less', (document) => (bodyOf(document).properties.password.maxLength = 20)],
    [
      'needs another role',
      (document) => (document.paths['/devices'].get.description = 'Needs more.'),
    ],
  ])('finds that something %s', (words, spoil) => {
    const spoilt = readJson(version, 'openapi.json');
    spoil(spoilt);
    expect(breaksBetween(readJson(version, 'openapi.json'), spoilt).join()).toContain(words);
  });

  test('lets routes, fields and values be added', () => {
    const grown = readJson(version, 'openapi.json');
    grown.paths['/new'] = grown.paths['/users'];
    deviceOf(grown).properties.colour = bodyOf(grown).properties.email = { type: 'string' };
    bodyOf(grown).properties.role.enum.push('auditor');
    expect(breaksBetween(readJson(version, 'openapi.json'), grown)).toEqual([]);
  });
});
