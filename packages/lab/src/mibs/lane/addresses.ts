import { seededFraction } from '../../simulation/seeded-fraction';
import type { DeviceSpec } from '../../spec';

export type Role = 'lecs' | 'les' | 'bus';

export const WELL_KNOWN_LECS = '4700790000000000000000000000a03e00000100';
export const BROADCAST = 'ffffffffffff';

const SERVER_ESIS: Record<Role, string> = {
  lecs: '00a03e000001',
  les: '02a03e000002',
  bus: '02a03e000003',
};

export const hexOf = (value: number, digits: number): string =>
  value.toString(16).padStart(digits, '0').slice(-digits);

/** The 13 octets under which a device's servers and clients register. */
export function prefixOf(device: DeviceSpec): string {
  if (device.kind === 'atm-switch') return device.prefix;
  const serial = hexOf(Math.floor(seededFraction(0, device.name) * 2 ** 32), 8);
  return device.lane?.prefix ?? `47000580ffe1000000${serial}`;
}

/** The address that a device gives to its server of this number, unless it is told another. */
export function laneAddress(device: DeviceSpec, role: Role, index = 1): string {
  return prefixOf(device) + SERVER_ESIS[role] + hexOf(index - 1, 2);
}

export const bitsOf = (hex: string): bigint => BigInt(`0x0${hex}`);

/** The bits of `wanted` that the mask keeps, and those of `given` elsewhere. */
export function blend(wanted: string, mask: string, given: string): string {
  const bits = (bitsOf(wanted) & bitsOf(mask)) | (bitsOf(given) & ~bitsOf(mask));
  return bits.toString(16).padStart(given.length, '0');
}
