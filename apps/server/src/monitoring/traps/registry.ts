import type { NotificationName, Value, Values } from '@atm-console/mib';
import type { Scope } from '../../devices/polling';
import type { Dialects } from '../../network/inventory';
import { createRegistry } from '../../platform/contributions';
import { commonTraps } from './common';
import type { Need } from './needs';
import type { Words } from './wording';

export interface TrapHandler {
  words(values: Values): Words;
  /** What to read. By default, that is the trap's port and the rows that its objects are from. */
  need?(trap: { values: Values; ifIndex?: number; portScopes: Scope[] }): Need | undefined;
}

/** What a technology or a vendor knows about traps. */
export interface TrapPart {
  readonly handlers?: Partial<Record<NotificationName, TrapHandler>>;
  /** What else to read about the port that any trap names. */
  portScopes?(ifIndex: number | undefined): Scope[];
  /** The trap's ifIndex, if it comes under another name. */
  ifIndexOf?(values: Values): Value | undefined;
}

export type TrapRegistry = ReturnType<typeof createTrapRegistry>;
export type TrapRules = ReturnType<typeof combine>;

export const createTrapRegistry = ({ watches }: Dialects) =>
  createRegistry((parts: readonly TrapPart[]) => combine([commonTraps(watches), ...parts]));

function combine(parts: readonly TrapPart[]) {
  return {
    handlers: new Map(parts.flatMap(({ handlers = {} }) => Object.entries<TrapHandler>(handlers))),
    portScopes: (ifIndex?: number) => parts.flatMap((part) => part.portScopes?.(ifIndex) ?? []),
    ifIndexOf: (values: Values) => parts.flatMap((part) => part.ifIndexOf?.(values) ?? [])[0],
  };
}
