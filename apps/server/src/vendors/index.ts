import type { DialectName } from '@atm-console/contract';
import { rfc1695, rfc2515 } from './standard';
import type { Vendor } from './vendor';
import { xylan } from './xylan';

export type { Registries, Vendor } from './vendor';

/** They are asked in this order whether they recognise a device. RFC 1695 takes any that is left. */
export const VENDORS: readonly Vendor[] = Object.values({
  xylan,
  rfc2515,
  rfc1695,
} satisfies Record<DialectName, Vendor>);
