import { isNullId } from '@atm-console/atm';
import type { Value } from '@atm-console/mib';
import { asNumber } from '../inventory/values';

/** PNNI-MIB gives an unknown ID or address as zeros. */
export function asId(value: Value | undefined): string | undefined {
  return typeof value === 'string' && !isNullId(value) ? value : undefined;
}

/** Port 0 stands for "unknown" or "any". */
export function asPortId(value: Value | undefined): number | undefined {
  return asNumber(value) || undefined;
}

export function asFlag(value: Value | undefined): boolean | undefined {
  return value === undefined ? undefined : value === 'true';
}
