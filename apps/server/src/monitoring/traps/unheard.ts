import { BlockList, isIP, isIPv6 } from 'node:net';
import type { Db } from '../../platform/store';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

function isLoopback(host: string): boolean {
  if (!isIP(host)) return /(^|\.)localhost\.?$/i.test(host);
  return LOOPBACK.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}

/** The devices whose traps cannot reach a receiver at this address. */
export async function unheardDevices(db: Db, trapHost: string, since: string): Promise<string[]> {
  if (!isLoopback(trapHost)) return [];
  const devices = await db.selectFrom('devices').select(['id', 'host']).orderBy('id').execute();
  const remote = devices.filter(({ host }) => !isLoopback(host)).map(({ id }) => id);
  if (remote.length === 0) return [];
  // A relay on this machine may be passing them on.
  const relayed = await db
    .selectFrom('traps')
    .select('device_id')
    .where('received_at', '>=', since)
    .where('device_id', 'in', remote)
    .limit(1)
    .executeTakeFirst();
  return relayed ? [] : remote;
}
