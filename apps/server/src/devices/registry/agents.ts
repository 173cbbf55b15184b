import { createClient, SnmpError, type SnmpClient } from '@atm-console/snmp';
import type { KeyedLock } from '../../platform/jobs';
import { Problem } from '../../platform/problem';
import { fromJson, type SecretBox } from '../../platform/store';
import { openSettings, targetOf } from './credentials';
import type { DeviceRow } from './schema';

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

export function createAgents(secrets: SecretBox, lock: KeyedLock): Agents {
  const clients = new Map<string, { settings: string; client: SnmpClient }>();

  function disconnect(deviceId: string): void {
    clients.get(deviceId)?.client.close();
    clients.delete(deviceId);
  }

  return {
    lock,
    client(device) {
      // Another process may have edited the device.
      const settings = [device.host, device.port, device.snmp, device.secrets].join(' ');
      const open = clients.get(device.id);
      if (open?.settings === settings) return open.client;

      disconnect(device.id);
      const client = connect(secrets, device);
      clients.set(device.id, { settings, client });
      return client;
    },
    disconnect,
    close: () => [...clients.keys()].forEach(disconnect),
  };
}

function connect(secrets: SecretBox, device: DeviceRow): SnmpClient {
  try {
    const target = targetOf({ ...device, snmp: openSettings(secrets, device) });
    return createClient(target, fromJson(device.traits));
  } catch (error) {
    if (error instanceof Problem) return lockedOut(error.message);
    throw error;
  }
}

/** Without its secrets a device cannot be asked. It then alarms and goes stale as a silent one does. */
function lockedOut(problem: string): SnmpClient {
  const refuse = () => Promise.reject(new SnmpError('security', problem));
  const incomplete = { complete: false, problem };
  return {
    get: refuse,
    set: refuse,
    walk: () => Promise.resolve({ ...incomplete, rows: [], malformed: [] }),
    scan: () => Promise.resolve({ ...incomplete, digest: '', rows: () => [] }),
    learnt: () => ({ traits: {}, statistics: { requests: 0, timeouts: 0, dropped: 0 } }),
    close: () => undefined,
  };
}
