import type { TableName } from '@atm-console/mib';
import type { Scope } from '../../devices/polling';
import type { DecodedTrap } from './decode';
import type { TrapRules } from './registry';

/** What to read because of a trap. The trap's own values are logged, but never trusted. */
export interface Need {
  readonly scopes?: readonly Scope[];
  /** Read and stored after `scopes`, so that a cause need not wait for its consequences. */
  readonly afterwards?: readonly Scope[];
  /** The device's next status poll is due within this time. */
  readonly statusWithinMs?: number;
}

export function needOf(
  rules: TrapRules,
  { name, ifIndex, values, rows }: DecodedTrap,
): Need | undefined {
  if (!name && !ifIndex) return undefined;
  const handler = rules.handlers.get(name ?? '');
  const portScopes = rules.portScopes(ifIndex);
  if (handler?.need) return handler.need({ values, ifIndex, portScopes });
  return { scopes: [...portScopes, ...rows] };
}

/** One row of each table, or all of them if the trap does not say which. */
export function rowScopes(tables: readonly TableName[], ...index: unknown[]): Scope[] {
  const isArc = (arc: unknown) => typeof arc === 'number' && arc >= 0 && arc < 2 ** 32;
  const instance = index.every(isArc) ? index.join('.') : undefined;
  return tables.map((table) => ({ table, instance }));
}
