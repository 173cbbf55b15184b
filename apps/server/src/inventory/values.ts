import type { OperStatus } from '@atm-console/contract';
import type { Value } from '@atm-console/mib';

/** Agents answer with the wrong type now and then, so nothing is assumed about a value. */
export function asNumber(value: Value | undefined): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

export function asText(value: Value | undefined): string | undefined {
  return value?.toString();
}

export function asAdminStatus(value: Value | undefined): 'up' | 'down' | undefined {
  if (value === undefined) return undefined;
  return value === 'up' ? 'up' : 'down';
}

/** The states of ifOperStatus, of ATM-MIB and of Xylan's links. */
const OPER_STATUSES: Partial<Record<Value, OperStatus>> = {
  up: 'up',
  end2endup: 'up',
  localUpEndToEndUnknown: 'up',
  down: 'down',
  lowerLayerDown: 'down',
  notPresent: 'down',
  end2endDown: 'down',
  localDown: 'down',
};

export function asOperStatus(value: Value | undefined): OperStatus {
  return (value !== undefined && OPER_STATUSES[value]) || 'unknown';
}
