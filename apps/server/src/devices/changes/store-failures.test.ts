import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { latestChange } from '../../testing/agreement';
import { vc } from '../../testing/change-kinds';
import { TEST_SERVER_URL } from '../../testing/database';
import { shareConsole, startSite } from '../../testing/start-site';

shareConsole();

/** Each makes the journal fail, and resolves to the way to mend it. */
const sqliteFaults = {
  async lock({ db }) {
    const { rows } = await sql`select file from pragma_database_list`.execute(db);
    const other = new Sqlite(rows[0].file).exec('begin immediate');
    onTestFinished(() => other.close());
    await sql`pragma busy_timeout = 1`.execute(db);
    return () => other.exec('rollback');
  },

  async fill({ db }) {
    await sql`vacuum`.execute(db);
    await sql`create table ballast (data)`.execute(db);
    await sql`create trigger ballast before insert on changes
      begin insert into ballast values (zeroblob(100000)); end`.execute(db);
    await sql`pragma max_page_count = 1`.execute(db);
    return async () => {
      await sql`pragma max_page_count = 1000000`.execute(db);
      await sql`drop trigger ballast`.execute(db);
    };
  },
};

/** A real server cannot be filled here, so it is made to raise the error that it would. */
async function fillPostgres({ db }) {
  await sql`create function fail() returns trigger language plpgsql
    as 'begin raise disk_full; end'`.execute(db);
  await sql`create trigger disk before insert on changes execute function fail()`.execute(db);
  return () => sql`drop function fail cascade`.execute(db);
}

const FULL = [507, 'disk is full'];
const faults = TEST_SERVER_URL
  ? [['a full disk', fillPostgres, FULL]]
  : [
      ['a full disk', sqliteFaults.fill, FULL],
      ['a store that another program has locked', sqliteFaults.lock, [503, 'locked the store']],
    ];

test.each(faults)('%s refuses a change plainly, and no SET is sent', async (_, cause, refusal) => {
  const site = await startSite();
  const mend = await cause(site);

  const { status, body } = await site.api('POST', '/connections', vc(site));
  const [expected, words] = refusal;
  expect([status, body.detail]).toEqual([expected, expect.stringContaining(words)]);
  expect(site.device.sets).toEqual([]);
  expect(await site.connections()).toHaveLength(2);

  await mend();
  await site.create(vc(site));
  expect((await latestChange(site)).state).toBe('applied');
});
