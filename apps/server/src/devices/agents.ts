import { createClient, type SnmpClient } from '@atm-console/snmp';
import { createKeyedLock, type KeyedLock } from '../keyed-lock';
import { fromJson } from '../store/json';
import type { DeviceRow } from '../store/schema/devices';
import type { SecretBox } from '../store/secrets';
import { openSettings, targetOf } from './credentials';

/** The way to the devices' SNMP agents. */
export interface Agents {
  /**
   * Held, by device id, for every poll, change and edit of a device. So a poll never sees half a
   * change, and never stores rows that a change has since outdated.
   */
  readonly lock: KeyedLock;
  /** The device's one client, which bounds its requests in flight. */
  client(device: DeviceRow): SnmpClient;
  /** Closes the client, which ends its requests. The next one has the settings stored by then. */
  disconnect(deviceId: string): void;
  close(): void;
}

export function createAgents(secrets: SecretBox): Agents {
  const clients = new Map<string, SnmpClient>();

  function disconnect(deviceId: string): void {
    clients.get(deviceId)?.close();
    clients.delete(deviceId);
  }

  return {
    lock: createKeyedLock(),
    client(device) {
      const client =
        clients.get(device.id) ??
        createClient(
          targetOf({ ...device, snmp: openSettings(secrets, device) }),
          fromJson(device.traits),
        );
      clients.set(device.id, client);
      return client;
    },
    disconnect,
    close: () => [...clients.keys()].forEach(disconnect),
  };
}
