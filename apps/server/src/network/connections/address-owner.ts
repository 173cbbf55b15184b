import type { Db } from '../../platform/store';

/** The managed port that has a soft PVC address, if one does. */
export function ownerOf(db: Db, address: string) {
  return db
    .selectFrom('port_addresses')
    .select(['device_id', 'port_key'])
    .where('address', '=', address)
    .executeTakeFirst();
}
