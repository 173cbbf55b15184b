import type { AlarmEntry, AlarmType, Severity } from '@atm-console/contract';
import type { Json } from '../../platform/store';

/** Where an alarm's resource is. Ports go by name, which outlasts a renumbering. */
export interface Whereabouts {
  /** A port and the layers stacked on it, or a circuit's ends on its own device. */
  readonly ports: readonly { readonly key: string; readonly name: string }[];
  /** The ATM addresses that a soft PVC fails to reach. */
  readonly calls?: readonly string[];
  /** The soft PVC addresses that a device has lost. */
  readonly lostAddresses?: readonly string[];
}

/** The columns that follow from the polled rows. */
export interface ConditionColumns {
  /** With `type`, what tells the alarm from the others of its device (RFC 8632, section 3.4). */
  resource: string;
  type: AlarmType;
  severity: Severity;
  subject: string;
  detail: string;
  whereabouts: Json<Whereabouts>;
  port_key: string | null;
  if_index: number | null;
  connection_id: string | null;
  change_id: string | null;
  circuit_id: string | null;
  search: string;
}

export interface AlarmRow extends ConditionColumns {
  id: string;
  device_id: string;
  first_raised_at: string;
  raised_at: string;
  /** Null while it is active. */
  cleared_at: string | null;
  raise_count: number;
  /** As many of the last raises as it takes to flap, oldest first. */
  last_raises: Json<string[]>;
  acknowledged_by: string | null;
  acknowledged_at: string | null;
  shelved_by: string | null;
  shelved_until: string | null;
  /** The era of the host's clock that `shelved_until` is a time of. */
  shelved_era: number;
  window_id: string | null;
  cause_id: string | null;
  /** Its cause has cleared, and it has until then to follow. */
  folded_until: string | null;
  comments: number;
  /** The position of the last entry in its history. */
  entries: number;
}

export interface AlarmEntryRow extends AlarmEntry {
  alarm_id: string;
}

export interface WindowRow {
  id: string;
  name: string;
  starts_at: string;
  ends_at: string;
  created_by: string;
  search: string;
}

declare module '../../platform/store/schema' {
  interface Database {
    alarms: AlarmRow;
    alarm_entries: AlarmEntryRow;
    maintenance_windows: WindowRow;
    /** A null `port_name` stands for the whole device. */
    maintenance_targets: { window_id: string; device_id: string; port_name: string | null };
  }
}
