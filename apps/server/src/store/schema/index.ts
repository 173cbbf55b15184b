import type { Kysely } from 'kysely';
import type { AddressTables } from './addresses';
import type { AlarmTables } from './alarms';
import type { AuditTables } from './audit';
import type { AuthTables } from './auth';
import type { ChangeTables } from './changes';
import type { ConnectionTables } from './connections';
import type { CounterTables } from './counters';
import type { DeviceTables } from './devices';
import type { DiscoveryTables } from './discovery';
import type { EraTables } from './eras';
import type { HistoryTables } from './history';
import type { IdslTables } from './idsl';
import type { ImportTables } from './imports';
import type { InstallationTables } from './installation';
import type { InventoryTables } from './inventory';
import type { MibTables } from './mibs';
import type { NotificationTables } from './notifications';
import type { TopologyTables } from './topology';
import type { TrapTables } from './traps';

/**
 * Every table, in types that SQLite and PostgreSQL share: a time is ISO text, a flag is 0 or 1,
 * and a structure is JSON text.
 */
export type Database = AuditTables &
  AuthTables &
  ChangeTables &
  ConnectionTables &
  DeviceTables &
  EraTables &
  HistoryTables &
  ImportTables &
  InstallationTables &
  InventoryTables &
  AlarmTables &
  TrapTables &
  IdslTables &
  CounterTables &
  TopologyTables &
  DiscoveryTables &
  AddressTables &
  MibTables &
  NotificationTables;

/** The store, or a transaction on it. Inside one, use only that. */
export type Db = Kysely<Database>;
