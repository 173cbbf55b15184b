import type { Device } from '@atm-console/contract';
import { useCan } from '../../api';

/** Whether this user may change this device, and the console has the credentials to. */
export function useCanWrite(device: Pick<Device, 'writable'>): boolean {
  return useCan('operator') && device.writable;
}
