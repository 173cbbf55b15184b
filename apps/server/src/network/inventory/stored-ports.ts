import type { Port } from '@atm-console/contract';
import { fromJson, type Db } from '../../platform/store';

/** A device's ports as the pages show them, without loading its whole inventory. */
export async function loadPorts(db: Db, deviceId: string): Promise<Port[]> {
  const select = db.selectFrom('ports').select('data').where('device_id', '=', deviceId);
  return (await select.execute()).map(({ data }) => fromJson(data));
}
