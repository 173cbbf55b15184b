import type { HistoryEntry, RecordSize } from '@atm-console/contract';
import type { Intent } from '../../connections/circuit';
import type { KnownBox } from '../../polling/identity';
import type { Json } from '../json';
import type { AlarmEntryRow, AlarmRow } from './alarms';
import type { CircuitRow, ConnectionTables } from './connections';

/** A circuit at one moment, with all that it takes to make it again. */
export interface CircuitVersion
  extends Intent, Pick<CircuitRow, 'name' | 'customer' | 'notes' | 'origin' | 'pins'> {
  /** The same on the ports that its own have been mapped to since. */
  readonly mapped?: Intent;
}

export interface HistoryRow {
  /** Counts up, so that it orders entries whatever the host's clock does. */
  id: number;
  at: string;
  device_id: string;
  circuit_id: string;
  /** The circuit's own id, or that of the PVC that it was a hop of. */
  connection_id: string;
  kind: HistoryEntry['kind'];
  /** Null for what was done from outside. */
  change_id: string | null;
  actor: string | null;
  after_restart: 0 | 1;
  /** It says of one hop what another entry says of the same PVC: that its labels were edited. */
  is_repeat: 0 | 1;
  earlier: Json<CircuitVersion> | null;
  later: Json<CircuitVersion> | null;
  search: string;
}

/** The rows that are set aside with a removed device. */
export interface DeviceRecord {
  readonly historyStartsAt: string | null;
  readonly circuits: readonly CircuitRow[];
  /** The hops of its PVCs on other devices, with the pins by which they join its own again. */
  readonly otherHops: readonly Pick<CircuitRow, 'id' | 'pins'>[];
  readonly portRecords: readonly ConnectionTables['port_records'][];
  readonly ownDescriptors: readonly ConnectionTables['own_descriptors'][];
  readonly alarms: readonly AlarmRow[];
  readonly alarmEntries: readonly AlarmEntryRow[];
}

export interface RemovedDeviceRow {
  /** The id that the device had. */
  id: string;
  name: string;
  host: string;
  port: number;
  removed_at: string;
  known_box: Json<KnownBox>;
  size: Json<RecordSize>;
  record: Json<DeviceRecord>;
  search: string;
}

export type HistoryTables = {
  circuit_history: HistoryRow;
  removed_devices: RemovedDeviceRow;
};
