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

/** The states of ifOperStatus and of ATM-MIB. */
const OPER_STATUSES: Partial<Record<Value, OperStatus>> = {
  up: 'up',
  down: 'down',
  lowerLayerDown: 'down',
  notPresent: 'down',
};

export function asOperStatus(value: Value | undefined): OperStatus {
  return (value !== undefined && OPER_STATUSES[value]) || 'unknown';
}

export function byInstance<V>(rows: readonly { instance: string; values: V }[]): Map<string, V> {
  return new Map(rows.map(({ instance, values }) => [instance, values]));
}
