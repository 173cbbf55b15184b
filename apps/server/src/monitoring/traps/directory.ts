import { lookup } from 'node:dns/promises';
import { isIP, isIPv6, SocketAddress } from 'node:net';
import { openSettings, type DeviceRow } from '../../devices/registry';
import type { Context } from '../../platform/context';
import { groupPairs } from '../../platform/group-by';
import type { TrapSender } from './senders';

/**
 * The devices by IP address. It is in memory, since a trap storm needs thousands of look-ups a
 * second.
 */
export interface SenderDirectory {
  at(address: string): readonly TrapSender[];
  ids(): string[];
  has(deviceId: string): boolean;
  /** Reads one device from the store, or all. Host names are looked up in the background. */
  load(deviceId?: string): Promise<void>;
}

export function createSenderDirectory({ db, secrets, log }: Context): SenderDirectory {
  const devices = new Map<string, { host: string; sender?: TrapSender }>();
  /** A name keeps its last addresses while it cannot be resolved. */
  const resolved = new Map<string, string[]>();
  const resolving = new Set<string>();
  let byAddress: Map<string, TrapSender[]> | undefined;

  function index(): Map<string, TrapSender[]> {
    return groupPairs(
      [...devices.values()].flatMap(({ host, sender }) => {
        const addresses = isIP(host) ? [canonical(host)] : (resolved.get(host) ?? []);
        return sender ? addresses.map((address) => [address, sender] as const) : [];
      }),
    );
  }

  function senderOf(device: DeviceRow): TrapSender | undefined {
    const { id, name, port } = device;
    try {
      return { id, name, port, credentials: openSettings(secrets, device) };
    } catch (error) {
      log.warn({ err: error, deviceId: id }, 'Traps from a device cannot be checked');
      return undefined;
    }
  }

  /** One name at a time: a slow resolver would otherwise take all of Node's worker threads. */
  async function resolveAll(hosts: readonly string[]): Promise<void> {
    const isUnderWay = resolving.size > 0;
    hosts.forEach((host) => resolving.add(host));
    if (isUnderWay) return;
    for (const host of resolving) {
      const answers = await lookup(host, { all: true }).catch(() => undefined);
      if (answers) resolved.set(host, [...new Set(answers.map(({ address }) => address))]);
      resolving.delete(host);
      byAddress = undefined;
    }
  }

  return {
    at: (address) => (byAddress ??= index()).get(address) ?? [],
    ids: () => [...devices.keys()],
    has: (deviceId) => devices.has(deviceId),
    async load(deviceId) {
      const all = db.selectFrom('devices').selectAll();
      const rows = await (deviceId ? all.where('id', '=', deviceId) : all).execute();
      if (!deviceId) devices.clear();
      for (const row of rows) devices.set(row.id, { host: row.host, sender: senderOf(row) });
      byAddress = undefined;
      void resolveAll(rows.map(({ host }) => host).filter((host) => !isIP(host)));
    },
  };
}

/** An IPv6 address can be written in many ways, and a socket reports one of them. */
function canonical(address: string): string {
  return isIPv6(address) ? new SocketAddress({ address, family: 'ipv6' }).address : address;
}
