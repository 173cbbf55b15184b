import type { DeviceServices } from '../../devices/management';
import type { Connections } from './service';

export interface NetworkServices extends DeviceServices {
  readonly connections: Connections;
  /** Reads all of a device's tables, and waits until the PVCs have followed what was found. */
  readonly pollNow: (deviceId: string) => Promise<void>;
}
