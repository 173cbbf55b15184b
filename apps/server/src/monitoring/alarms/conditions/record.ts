import { explain } from '../../../devices/polling';
import type { DeviceRow } from '../../../devices/registry';
import { absentCircuits } from '../../../network/connections';
import { fromJson, type Db } from '../../../platform/store';
import type { Condition } from './condition';

const OF_THE_DEVICE = { resource: 'device', severity: 'critical', subject: '', ports: [] } as const;

export function replacement(device: DeviceRow): Condition[] {
  const doubt = device.doubt && fromJson(device.doubt);
  if (doubt?.kind !== 'replaced') return [];
  const detail = `${explain(doubt)} Nothing is read from it or written to it until an operator confirms it.`;
  return [{ ...OF_THE_DEVICE, type: 'device-replaced', detail }];
}

/** One alarm, however many circuits are lost. */
export async function lostConfiguration(db: Db, deviceId: string): Promise<Condition[]> {
  const circuits = absentCircuits(db, deviceId).select('id').where('absence', '=', 'lost');
  const records = db.selectFrom('port_records').select('data').where('device_id', '=', deviceId);
  const lostAddresses = (await records.where('lost', '=', 1).orderBy('key').execute())
    .map(({ data }) => fromJson(data))
    .flatMap((record) => ('address' in record ? record.address : []));
  if (lostAddresses.length === 0 && !(await circuits.limit(1).executeTakeFirst())) return [];

  const detail =
    'Circuits or soft PVC addresses went with a restart, with their port, or many at once. They are still on record. Restore them, or forget them if that was meant.';
  return [{ ...OF_THE_DEVICE, type: 'configuration-lost', detail, lostAddresses }];
}
