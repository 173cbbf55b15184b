import { formatAtmAddress, formatIdentifier, type Level } from '@atm-console/atm';
import type { Connection, ConnectionKind, ConnectionState, FarEnd } from '@atm-console/contract';
import { IconHelpCircle, IconProgress } from '@tabler/icons-react';
import type { Status } from './status';

export const CONNECTION_STATUSES: Record<ConnectionState, Status> = {
  up: { tone: 'good', label: 'Up' },
  connecting: { tone: 'info', label: 'Connecting', icon: IconProgress },
  failing: { tone: 'serious', label: 'Failing' },
  down: { tone: 'bad', label: 'Down' },
  missing: { tone: 'bad', label: 'Missing' },
  disabled: { tone: 'neutral', label: 'Taken down' },
  unknown: { tone: 'neutral', label: 'Unknown', icon: IconHelpCircle },
};

export const KIND_NAMES: Record<ConnectionKind, string> = {
  'cross-connect': 'Cross-connect',
  pvc: 'End-to-end PVC',
  'soft-pvc': 'Soft PVC',
  terminated: 'Terminated link',
};

export const LEVEL_NAMES: Record<Level, string> = { vc: 'Channel (VC)', vp: 'Path (VP)' };

const EXACT_KINDS: Record<ConnectionKind, Record<Level, string>> = {
  'cross-connect': { vc: 'VC cross-connect', vp: 'VP cross-connect' },
  pvc: { vc: 'End-to-end PVCC', vp: 'End-to-end PVPC' },
  'soft-pvc': { vc: 'Soft PVCC', vp: 'Soft PVPC' },
  terminated: { vc: 'Terminated VCL', vp: 'Terminated VPL' },
};

export function kindName({ kind, level }: Pick<Connection, 'kind' | 'level'>): string {
  return EXACT_KINDS[kind][level];
}

export const AAL_NAMES: Record<string, string> = {
  aal5: 'AAL5',
  aal1: 'AAL1',
  aal2: 'AAL2',
  aal34: 'AAL3/4',
  other: 'Other',
};

export const ENCAPSULATION_NAMES: Record<string, string> = {
  llcEncapsulation: 'LLC/SNAP',
  vcMultiplexRoutedProtocol: 'VC-multiplexed, routed',
  vcMultiplexBridgedProtocol8023: 'VC-multiplexed, bridged Ethernet',
  vcMultiplexBridgedProtocol8025: 'VC-multiplexed, bridged Token Ring',
  vcMultiplexBridgedProtocol8026: 'VC-multiplexed, bridged 802.6',
  vcMultiplexLANemulation8023: 'LAN emulation, Ethernet',
  vcMultiplexLANemulation8025: 'LAN emulation, Token Ring',
  multiprotocolFrameRelaySscs: 'Frame Relay (FR-SSCS)',
  other: 'Other',
};

/** "AAL5, LLC/SNAP" */
export function aalName({ type, encapsulation }: NonNullable<Connection['aal']>): string {
  const wrapping = encapsulation && (ENCAPSULATION_NAMES[encapsulation] ?? encapsulation);
  return [AAL_NAMES[type] ?? type, wrapping].filter(Boolean).join(', ');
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
