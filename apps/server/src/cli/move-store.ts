import { join } from 'node:path';
import { copyStore } from '../store/move';
import { openPostgres } from '../store/postgres';
import { joinSqlite, openSqlite } from '../store/sqlite';

export async function moveStore({
  dataDir,
  databaseUrl,
}: {
  dataDir: string;
  databaseUrl: string;
}) {
  // Joining fails if there is no store, where opening would make one. Opening fails if it is in use.
  await joinSqlite(dataDir).destroy();
  const source = await openSqlite(dataDir);
  try {
    const { db: target } = await openPostgres(databaseUrl, 'upgrade');
    const counts = await copyStore(source, target).finally(() => target.destroy());
    const rows = [...counts.values()].reduce((sum, count) => sum + count, 0);
    console.log(
      `Copied ${rows} rows of ${counts.size} tables. The SQLite store is left as it was.\n` +
        `Start with --database-url. Every process needs the key in ${join(dataDir, 'secret.key')}: ` +
        'in its --data-dir, or as ATM_CONSOLE_SECRET_KEY.',
    );
  } finally {
    await source.destroy();
  }
}
