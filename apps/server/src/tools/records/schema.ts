import type { RecordSize } from '@atm-console/contract';
import type { KnownBox } from '../../devices/registry';
import type { AlarmEntryRow, AlarmRow } from '../../monitoring/alarms';
import type { CircuitRow } from '../../network/connections';
import type { Database, Json } from '../../platform/store';

/** The rows that are set aside with a removed device. */
export interface DeviceRecord {
  readonly historyStartsAt: string | null;
  readonly circuits: readonly CircuitRow[];
  /** The hops of its PVCs on other devices, with the pins by which they join its own again. */
  readonly otherHops: readonly Pick<CircuitRow, 'id' | 'pins'>[];
  readonly portRecords: readonly Database['port_records'][];
  readonly ownDescriptors: readonly Database['own_descriptors'][];
  readonly alarms: readonly AlarmRow[];
  readonly alarmEntries: readonly AlarmEntryRow[];
}

interface RemovedDeviceRow {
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

declare module '../../platform/store/schema' {
  interface Database {
    removed_devices: RemovedDeviceRow;
  }
}
