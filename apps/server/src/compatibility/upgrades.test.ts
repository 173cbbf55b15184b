/** What the first start does with the things that release 0.1.0 stored in another way. */
import { manualClock } from '@atm-console/lab';
import Sqlite from 'better-sqlite3';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { restore } from '../cli/backup';
import { startConsole } from '../console';
import { destinationOf } from '../monitoring/notifications/channels';
import { apiOf } from '../testing/api';
import { removeStore, testSettings } from '../testing/settings';

const read = (name) =>
  brotliDecompressSync(readFileSync(new URL(`../../releases/0.1.0/${name}.br`, import.meta.url)));

async function firstReleaseStore(edit) {
  const { takenAt, key } = JSON.parse(read('answers.json'));
  const [old, settings] = [await testSettings({ databaseUrl: undefined }), await testSettings()];
  onTestFinished(async () => {
    for (const each of [old, settings]) await removeStore(each);
  });
  writeFileSync(join(old.dataDir, 'atm-console.sqlite'), read('atm-console.sqlite'));
  writeFileSync(join(old.dataDir, 'secret.key'), key);
  const store = new Sqlite(join(old.dataDir, 'atm-console.sqlite'));
  edit(store);
  store.close();
  // SQLite is upgraded in place, since a restore would itself clean the file.
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  if (settings.databaseUrl) await restore(old.dataDir, settings);
  const used = settings.databaseUrl ? settings : old;

  return async (work, secretKey?) => {
    const options = {
      clock: manualClock(takenAt).host,
      log: pino({ level: 'silent' }),
      alone: true,
    };
    const running = await startConsole({ ...used, secretKey }, options);
    const get = async (path) => (await apiOf(() => running.app)('GET', path)).body;
    await work({ ...running.context, get }).finally(() => running.close());
  };
}

test('webhook URLs are sealed, only under the right key, and none stays in the file', async () => {
  const url = 'http://127.0.0.1:9/t0psecret';
  const whileRunning = await firstReleaseStore((store) => {
    const setUrl = store.prepare('update notification_channels set target = ?, search = ?');
    // The long one of earlier days is left in free pages.
    for (const each of [`${url}/${'t0psecret'.repeat(2000)}`, url])
      setUrl.run(JSON.stringify({ kind: 'webhook', url: each }), `noc ${each}`);
  });
  const shown = [{ target: { url: 'http://127.0.0.1:9/…' } }];
  const wrongKey = randomBytes(32).toString('base64');
  await whileRunning(async ({ get }) => {
    expect((await get('/notifications/channels')).items).toMatchObject(shown);
  }, wrongKey);

  await whileRunning(async ({ get, db, secrets, settings: { dataDir } }) => {
    expect((await get('/notifications/channels')).items).toMatchObject(shown);
    const [row] = await db.selectFrom('notification_channels').selectAll().execute();
    expect(destinationOf(secrets, row).target.url).toBe(url);
    expect(JSON.stringify(row)).not.toContain('t0psecret');
    expect(await db.selectFrom('chores').selectAll().execute()).toEqual([]);
    const holdsIt = (name) => readFileSync(join(dataDir, name)).includes('t0psecret');
    expect(readdirSync(dataDir).filter(holdsIt)).toEqual([]);
  });
});

test('an uploaded ENTITY-MIB keeps its name, its tables and their columns', async () => {
  const scalar = (name, oid) => `${name} OBJECT-TYPE SYNTAX INTEGER MAX-ACCESS read-only
    STATUS current DESCRIPTION "" ::= { ${oid} }`;
  const modules = {
    'ENTITY-MIB': `IMPORTS OBJECT-TYPE, mib-2 FROM SNMPv2-SMI;
      entityMIB OBJECT IDENTIFIER ::= { mib-2 47 }
      entityGeneral OBJECT IDENTIFIER ::= { entityMIB 1 4 }
      ${scalar('entLastChangeTime', 'entityGeneral 1')}
      ${scalar('entPhysicalDescr', 'entityMIB 1 1 1 1 2')}`,
    'ACME-MIB': `IMPORTS OBJECT-TYPE FROM SNMPv2-SMI entityGeneral FROM ENTITY-MIB;
      acme OBJECT IDENTIFIER ::= { entityGeneral 99 } ${scalar('acmeFans', 'acme 1')}`,
  };
  const whileRunning = await firstReleaseStore((store) => {
    Object.entries(modules).forEach(([name, body], position) => {
      const text = `${name} DEFINITIONS ::= BEGIN ${body} END`;
      const data = JSON.stringify({ name, text, file: name, line: 1, warnings: [] });
      const insert = store.prepare(
        `insert into mib_modules values (?, ?, '2026-01-01T00:00:00.000Z', 'admin', ?)`,
      );
      insert.run(name, 100 + position, data);
    });
  });
  await whileRunning(async ({ catalogue, get }) => {
    expect((await get('/mib/modules?q=ENTITY-MIB')).items).toMatchObject([
      { name: 'ENTITY-MIB', problem: null, tables: ['entityGeneral'] },
    ]);
    // RFC 6933 has 19 columns, of which the first is the index.
    const columns = Array.from({ length: 18 }, (_, at) => `1.3.6.1.2.1.47.1.1.1.1.${at + 2}`);
    expect(catalogue.table('entPhysicalTable').columns.map(({ oid }) => oid)).toEqual(columns);
    expect(catalogue.oid('entPhysicalDescr')).toBe(columns[0]);
    expect(catalogue.oid('entLastChangeTime')).toBe('1.3.6.1.2.1.47.1.4.1');
    expect(catalogue.oid('acmeFans')).toBe('1.3.6.1.2.1.47.1.4.99.1');
  });
});
