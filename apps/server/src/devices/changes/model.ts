import type { ObjectName, Values } from '@atm-console/mib';
import type { Db } from '../../platform/store';
import type { Scope, Snapshot } from '../polling';
import type { Guard, Step } from './step';

export interface Plan {
  readonly title: string;
  readonly steps: readonly Step[];
  readonly warnings?: readonly string[];
  readonly interruptsTraffic?: boolean;
  readonly guards?: readonly Guard[];
  /** The connection that it is about, for that connection's history. */
  readonly connectionId?: string;
  /** That connection exists only once the change is applied. */
  readonly createsConnection?: true;
  /** What the console chose by itself, such as a path. A review holds only while they stay the same. */
  readonly choices?: readonly string[];
  /** Rows that the device itself alters because of the steps. They are read afterwards. */
  readonly sideEffects?: readonly (Scope & { readonly deviceId: string })[];
  /** Stores what the feature keeps, in the transaction that marks the change as applied. */
  readonly commit?: (db: Db, changeId: string) => Promise<unknown>;
}

/** What else to read, and to store along with a reading, given the tables that it found altered. */
export type FurtherScopes = (differing: ReadonlySet<string>) => readonly Scope[];

/** The live devices, for planning. Their locks are held. Failures are `Problem`s. */
export interface PlanningContext {
  readonly dryRun: boolean;
  /** Reads from the device into the store, and says which tables were not as stored. */
  read(
    deviceId: string,
    scopes: readonly Scope[],
    further?: FurtherScopes,
  ): Promise<ReadonlySet<string>>;
  readRow(deviceId: string, table: string, instance: string): Promise<Values | null>;
  /** Reads an IndexNext object, which may use the index up. Nothing if the agent lacks it. */
  takeIndex(deviceId: string, object: ObjectName): Promise<number | undefined>;
  snapshot(deviceId: string): Promise<Snapshot>;
  /** Whether an earlier change that needs attention has yet to undo this row, or needs it to. */
  isUnsettled(deviceId: string, table: string, instance: string): boolean;
}

export interface ChangeJob {
  /** The devices that may be written to. Each must be writable and must answer. */
  readonly deviceIds: readonly string[];
  /** Other devices that must not change meanwhile. A job that writes nothing is about these. */
  readonly consults?: readonly string[];
  plan(planning: PlanningContext): Promise<Plan>;
}

export interface AppliedChange {
  readonly changeId: string;
  readonly connectionId: string | null;
}
