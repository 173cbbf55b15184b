import { isNullId } from '@atm-console/atm';
import type { Value, ValuesOf } from '@atm-console/mib';
import { asNumber } from '../inventory';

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

const LOGICAL_LINKS = ['horizontalLinkToFromLgn', 'uplink'];

/** The other links stand for several of these, higher up in the hierarchy. */
export function isBetweenSwitches({ pnniLinkType }: ValuesOf<'pnniLinkTable'>): boolean {
  return !LOGICAL_LINKS.includes(String(pnniLinkType));
}
