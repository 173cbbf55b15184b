import type { Device, DialectName } from '@atm-console/contract';
import type { Values, ValuesOf } from '@atm-console/mib';
import type { Traits } from '@atm-console/snmp';
import type { Json } from '../../platform/store';

export interface IdentityPort {
  readonly key: string;
  readonly name: string;
  readonly ifIndex?: number;
  readonly speed?: number;
}

export interface Identity {
  readonly sysObjectId?: string;
  readonly sysName?: string;
  readonly sysDescr?: string;
  /** The chassis's, with the row of entPhysicalTable that has it. */
  readonly serial?: { readonly instance: string; readonly number: string };
  readonly prefixes: readonly string[];
  /** Those that can carry links. */
  readonly ports: readonly IdentityPort[];
  readonly dialect?: DialectName;
}

/** The part of an identity that only a dialect can read. */
export interface Layout extends Pick<Identity, 'ports' | 'dialect'> {
  /** The ports' own ATM addresses. */
  readonly addresses: readonly string[];
}

/** A box, and the last reading of its uptime. */
export interface KnownBox extends Pick<
  DeviceRow,
  'uptime' | 'last_seen_at' | 'clock_era' | 'booted_at'
> {
  readonly identity: Identity;
}

/** `grewAtMs` is the uptime at which it last showed more rows than at the poll before. */
export type Doubt =
  | { readonly kind: 'starting'; readonly rows: number; readonly grewAtMs: number }
  | { readonly kind: 'replaced'; readonly box: KnownBox; readonly reasons: readonly string[] };

export interface DeviceRow {
  id: string;
  name: string;
  host: string;
  port: number;
  /** The SNMP settings that are not secret. */
  snmp: Json<Device['snmp']>;
  /** The communities or keys, as sealed JSON. */
  secrets: string;
  writable: 0 | 1;
  search: string;
  created_at: string;

  state: Device['state'];
  /** Why it is unreachable, or why its last poll was incomplete. */
  problem: string | null;
  last_seen_at: string | null;
  /** The end of the last poll, of either kind, that left no table incomplete. */
  polled_at: string | null;
  /** The end of the last attempt to read every table of a device that answered. */
  surveyed_at: string | null;
  /** sysUpTime, as read at `last_seen_at`. */
  uptime: number | null;
  /** The era of the host's clock in which `last_seen_at` was taken. */
  clock_era: number;
  /** When sysUpTime was last 0: a boot, or a wrap 497 days after one. */
  booted_at: string | null;
  system: Json<ValuesOf<'system'>>;
  /** The box on record. Null until one has been read. */
  identity: Json<Identity> | null;
  /** The same for two devices that may be one box. */
  box_key: string | null;
  /** Why what answers is not believed. The columns above then tell of the box as it was. */
  doubt: Json<Doubt> | null;
  /** The history of its circuits is whole from this time on. */
  history_starts_at: string | null;
  dialect: DialectName | null;
  traits: Json<Traits>;
  last_polls: Json<Device['lastPolls']>;
}

export interface TableStateRow {
  device_id: string;
  table_name: string;
  row_count: number;
  /** A random name for the rows as they are now. Null until there has been one. */
  revision: string | null;
  /** The objects that occur in any row. */
  columns: Json<string[]>;
  malformed: Json<string[]>;
  /** When every column was last read. */
  polled_at: string | null;
  /** When at least the status columns were last read. */
  checked_at: string | null;
  /** Why the last attempt did not finish, if it did not. */
  problem: string | null;
}

interface MibRow {
  device_id: string;
  table_name: string;
  instance: string;
  sort_key: string;
  data: Json<Values>;
  search: string;
}

declare module '../../platform/store/schema' {
  interface Database {
    devices: DeviceRow;
    table_states: TableStateRow;
    mib_rows: MibRow;
  }
}
