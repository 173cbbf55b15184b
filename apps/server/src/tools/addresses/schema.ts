import type { AddressRole, PortTerms } from '@atm-console/contract';
import type { View } from '../../platform/store';

/** However the table that an address was read from names a port. */
export type PortReference = { ifIndex: number } | { key: string } | { name: string };

/** One sighting of an address or prefix, in one table of one device. */
export interface AddressRow extends View<{ detail: string; port?: PortReference }> {
  source: string;
  /** The address, or the prefix as "digits/bits". */
  value: string;
  /** The digits alone. A prefix's last digit has its spare bits cleared. */
  digits: string;
  bits: number;
  role: AddressRole;
  /** Its role's place in `ADDRESS_ROLES`. */
  rank: number;
  search: string;
}

/** What one port would agree on with its neighbour. */
export interface IlmiSettings {
  portKey: string | null;
  name: string;
  ilmiIndex: number | null;
  terms: PortTerms;
}

declare module '../../platform/store/schema' {
  interface Database {
    addresses: AddressRow;
    port_stances: View<IlmiSettings>;
  }
}
