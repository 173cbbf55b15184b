/** What the pages call things, which is also what a CSV file may call them. */
import type { Level } from './identifiers';

export const KIND_NAMES = {
  'cross-connect': 'Cross-connect',
  pvc: 'End-to-end PVC',
  'soft-pvc': 'Soft PVC',
  terminated: 'Terminated link',
};

export const LEVEL_NAMES: Record<Level, string> = { vc: 'Channel (VC)', vp: 'Path (VP)' };

export const EXACT_KIND_NAMES: Record<keyof typeof KIND_NAMES, Record<Level, string>> = {
  'cross-connect': { vc: 'VC cross-connect', vp: 'VP cross-connect' },
  pvc: { vc: 'End-to-end PVCC', vp: 'End-to-end PVPC' },
  'soft-pvc': { vc: 'Soft PVCC', vp: 'Soft PVPC' },
  terminated: { vc: 'Terminated VCL', vp: 'Terminated VPL' },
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

export const AAL_NAMES: Record<string, string> = {
  aal5: 'AAL5',
  aal1: 'AAL1',
  aal2: 'AAL2',
  aal34: 'AAL3/4',
  other: 'Other',
};

/** "AAL5, LLC/SNAP" */
export function aalName({ type, encapsulation }: { type: string; encapsulation?: string }): string {
  const wrapping = encapsulation && (ENCAPSULATION_NAMES[encapsulation] ?? encapsulation);
  return [AAL_NAMES[type] ?? type, wrapping].filter(Boolean).join(', ');
}

export const STATE_NAMES = {
  up: 'Up',
  connecting: 'Connecting',
  failing: 'Failing',
  down: 'Down',
  missing: 'Missing',
  disabled: 'Taken down',
  unknown: 'Unknown',
};
