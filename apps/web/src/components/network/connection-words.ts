import {
  EXACT_KIND_NAMES,
  formatAtmAddress,
  formatIdentifier,
  STATE_NAMES,
} from '@atm-console/atm';
import type { Connection, ConnectionState, FarEnd } from '@atm-console/contract';
import { IconHelpCircle, IconProgress } from '@tabler/icons-react';
import type { Status } from '../ui/status';

export const CONNECTION_STATUSES: Record<ConnectionState, Status> = {
  up: { tone: 'good', label: STATE_NAMES.up },
  connecting: { tone: 'info', label: STATE_NAMES.connecting, icon: IconProgress },
  failing: { tone: 'serious', label: STATE_NAMES.failing },
  down: { tone: 'bad', label: STATE_NAMES.down },
  missing: { tone: 'bad', label: STATE_NAMES.missing },
  disabled: { tone: 'neutral', label: STATE_NAMES.disabled },
  unknown: { tone: 'neutral', label: STATE_NAMES.unknown, icon: IconHelpCircle },
};

export function kindName({ kind, level }: Pick<Connection, 'kind' | 'level'>): string {
  return EXACT_KIND_NAMES[kind][level];
}

export type AnyEnd = Partial<FarEnd>;

export function identifierName({ vpi, vci }: AnyEnd): string | undefined {
  return vpi === undefined ? undefined : formatIdentifier({ vpi, vci });
}

/** "ATM1/2 8/35" */
export function linkName(end: AnyEnd): string {
  return [end.portName, identifierName(end)].filter(Boolean).join(' ');
}

/** "duluth-core ATM1/2 8/35", with the address in place of a port that is not managed. */
export function endName(end: AnyEnd): string {
  return `${end.deviceName ?? formatAtmAddress(end.atmAddress ?? '')} ${linkName(end)}`.trim();
}

/** A connection without a name goes by its first end. */
export function titleOf({ name, from }: Connection): string {
  return name || endName(from);
}

/** The two directions of a circuit, as its first port sees them. */
export function directionsOf(from: AnyEnd): [string, string] {
  return [`Forward: in at ${linkName(from)}`, `Backward: out at ${linkName(from)}`];
}

/** "through cloquet-core and hibbing-edge", of the switches between a PVC's two ends. */
export function routeName(between: readonly string[]): string {
  if (between.length === 0) return 'over one trunk';
  return `through ${new Intl.ListFormat('en-GB').format(between)}`;
}

export function switchesBetween({ hops }: Pick<Connection, 'hops'>): string[] {
  return hops.slice(1, -1).map(({ deviceName }) => deviceName);
}
