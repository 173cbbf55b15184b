/** Keeps the identity of the box whose rows are stored. */
import type { TableName } from '@atm-console/mib';
import { isoTime } from '../../platform/clock';
import { toJson } from '../../platform/store';
import { boxKeyOf, IDENTITY_TABLES, identityOf, type LayoutOf, type Subscriber } from '../polling';

export function identitySubscriber(
  layoutOf: LayoutOf,
  portTables: readonly TableName[],
): Subscriber {
  return {
    async update(update) {
      const { db, device, now } = update;
      const isRead = device.last_seen_at !== null && update.state('ifTable') !== undefined;
      if (!isRead || device.doubt || (device.state !== 'reachable' && device.identity)) return;
      if (device.identity && !update.touches([...IDENTITY_TABLES, ...portTables])) return;

      const identity = await identityOf(update, await layoutOf(update));
      if (toJson(identity) === device.identity) return;
      await db
        .updateTable('devices')
        .set({
          identity: toJson(identity),
          box_key: boxKeyOf(identity),
          history_starts_at: device.history_starts_at ?? isoTime(now),
        })
        .where('id', '=', device.id)
        .execute();
    },
  };
}
