import type { TableName, Values } from '@atm-console/mib';

/** Gives a switch the rest of ATM2-MIB, beyond the counters and calls that `linkCounters` brings. */
export interface Atm2Spec {
  /** By default RFC 3606. `atm2-mib.ts` lists how the draft of December 1996 differs. */
  readonly edition?: 'rfc3606' | 'draft';
  /** Turns the PVC failure trap on at every port. */
  readonly pvcTraps?: boolean;
  /** Columns of atmInterfaceExtTable that are not at their defaults, by ifIndex. */
  readonly ports?: Readonly<Record<number, Values>>;
  /** Each registers its 6 octets of hex by ILMI, under every prefix that its port hands out. */
  readonly endSystems?: readonly { readonly ifIndex: number; readonly esi: string }[];
  /** The VPLs that are logical ports. */
  readonly tunnels?: readonly { readonly ifIndex: number; readonly vpi: number }[];
  /** Addresses, prefixes, services and signalling descriptors, each with its index objects. */
  readonly rows?: Readonly<Partial<Record<TableName, readonly Values[]>>>;
}
