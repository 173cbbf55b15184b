import type { Context } from '../../platform/context';
import { eraseOldRows, fitsStore, fromJson } from '../../platform/store';
import { targetColumns } from './channels';

const CHORE = 'seal-urls';

/** Release 0.1.0 stored URLs in clear. What cannot be done now is tried again at the next start. */
export function sealOldUrls({ db, jobs, log, secrets, settings }: Context): Promise<void> {
  return jobs.lock.hold([CHORE], async () => {
    const chore = db.selectFrom('chores').selectAll().where('name', '=', CHORE);
    // Under a wrong key, they would be lost as soon as the right one is back.
    if (!(await chore.executeTakeFirst()) || !(await fitsStore(secrets, db))) return;

    await db.transaction().execute(async (trx) => {
      const channels = trx.selectFrom('notification_channels').selectAll();
      for (const { id, name, target } of await channels.where('url', 'is', null).execute()) {
        const columns = targetColumns(secrets, name, fromJson(target));
        await trx.updateTable('notification_channels').set(columns).where('id', '=', id).execute();
      }
    });
    try {
      await eraseOldRows(db, settings, 'notification_channels');
      await db.deleteFrom('chores').where('name', '=', CHORE).execute();
    } catch (err) {
      log.error({ err }, 'Old webhook URLs could not be erased from the store’s free space');
    }
  });
}
