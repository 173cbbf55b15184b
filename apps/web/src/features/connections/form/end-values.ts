import {
  FIRST_USER_VCI,
  needsConfirmation,
  parseAtmAddress,
  userRanges,
  type Level,
} from '@atm-console/atm';
import type { EndRequest, FarEndRequest, Port } from '@atm-console/contract';
import { readNumber, requiredNumberProblem } from '../../../components/form/numbers';
import type { Problems } from '../../../components/form/part';

export type EndValues = {
  deviceId: string;
  portKey: string;
  vpi: string;
  vci: string;
  /** What the operator typed is never replaced by a proposal. */
  vpiTyped: boolean;
  vciTyped: boolean;
  reservedConfirmed: boolean;
  /** The rest is for the target of a soft PVC. */
  byAddress: boolean;
  atmAddress: string;
  farSwitchChooses: boolean;
};

export const BLANK_END: EndValues = {
  deviceId: '',
  portKey: '',
  vpi: '',
  vci: '',
  vpiTyped: false,
  vciTyped: false,
  reservedConfirmed: false,
  byAddress: false,
  atmAddress: '',
  farSwitchChooses: false,
};

/** Makes room for a new proposal, since the last was for another port or level. */
export function withoutProposal({ vpi, vci, vpiTyped, vciTyped }: EndValues) {
  return { vpi: vpiTyped ? vpi : '', vci: vciTyped ? vci : '' };
}

/** An end that the console makes itself, where nothing that is only for targets applies. */
export function localEnd(end: EndValues, deviceId: string): EndValues {
  return { ...end, deviceId, byAddress: false, farSwitchChooses: false };
}

export function isReserved({ vci, farSwitchChooses }: EndValues, level: Level): boolean {
  return level === 'vc' && !farSwitchChooses && needsConfirmation(readNumber(vci));
}

export function confirmsReserved(ends: readonly EndValues[], level: Level): true | undefined {
  return ends.some((end) => isReserved(end, level) && end.reservedConfirmed) || undefined;
}

export function addressOf({ atmAddress }: EndValues): string | undefined {
  const parsed = parseAtmAddress(atmAddress);
  return 'hex' in parsed ? parsed.hex : undefined;
}

export function identifierOf(end: EndValues, level: Level): { vpi?: number; vci?: number } {
  if (end.farSwitchChooses) return {};
  return { vpi: readNumber(end.vpi), vci: level === 'vc' ? readNumber(end.vci) : undefined };
}

export function endProblems(end: EndValues, level: Level, port: Port | undefined): Problems {
  if (end.byAddress) {
    const parsed = parseAtmAddress(end.atmAddress);
    const atmAddress = 'problem' in parsed ? parsed.problem : undefined;
    return { atmAddress, ...identifierProblems(end, level) };
  }
  if (!end.deviceId) return { deviceId: 'Choose a device.' };
  return port ? identifierProblems(end, level, port) : { portKey: 'Choose a port.' };
}

function identifierProblems(end: EndValues, level: Level, port?: Port): Problems {
  if (end.farSwitchChooses) return {};
  const ranges = userRanges(level, port?.atm ?? undefined);
  const vpi = requiredNumberProblem(end.vpi, ...ranges.vpi);
  if (level === 'vp') return { vpi };
  if (!isReserved(end, level)) return { vpi, vci: requiredNumberProblem(end.vci, ...ranges.vci) };
  const warning = `VCIs below ${FIRST_USER_VCI} are reserved. Confirm it below, or choose another.`;
  return { vpi, vci: end.reservedConfirmed ? undefined : warning };
}

/** A port's key is its ifIndex, or "slot.port" on a Xylan switch. */
function portRequestOf({ deviceId, portKey }: EndValues) {
  const [first, second] = portKey.split('.').map(Number);
  return {
    deviceId,
    ...(second === undefined ? { ifIndex: first } : { slot: first, port: second }),
  };
}

export function nearEndRequestOf(end: EndValues, level: Level): EndRequest {
  const { vpi = NaN, vci } = identifierOf(end, level);
  return { ...portRequestOf(end), vpi, vci };
}

export function farEndRequestOf(end: EndValues, level: Level): FarEndRequest {
  const place = end.byAddress ? { atmAddress: addressOf(end) } : portRequestOf(end);
  return { ...place, ...identifierOf(end, level) };
}

/** The input for a path in a request. */
export function endFieldOf(path: string): string {
  return path.replace(/\.(ifIndex|slot|port)$/, '.portKey');
}
