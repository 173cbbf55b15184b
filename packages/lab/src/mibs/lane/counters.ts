import type { ObjectName, TableName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { StoredRow, Table } from '../../snmp/agent/table';
import type { Host } from './host';

/** What one client of ordinary activity adds to each counter in a second. */
const RATES: Partial<Record<string, number>> = {
  lesStatLeArpIn: 0.4,
  lesStatLeArpFwd: 0.1,
  lesLecRecvs: 0.5,
  lesLecSends: 0.6,
  lesLecInLeArpUcast: 0.39,
  lesLecInLeArpBcast: 0.01,
  lesLecInLeArpResp: 0.1,
  busStatInOctets: 1960,
  busStatInUcastFrms: 2,
  busStatInMcastFrms: 12,
  busLecRecvs: 14,
  busLecForwards: 14,
  lecArpRequestsOut: 0.4,
  lecArpRequestsIn: 0.2,
  lecArpRepliesOut: 0.1,
  lecArpRepliesIn: 0.4,
  lecControlFramesOut: 0.5,
  lecControlFramesIn: 0.6,
  lecEchoDiscards: 14,
} satisfies Partial<Record<ObjectName, number>>;

/** Counts events one by one, and traffic without ticking, from the time that clients were joined. */
export class Counters {
  private readonly events = new Map<string, number>();
  private readonly now: () => number;
  private activity = 0;
  private busySeconds = 0;
  private since = 0;

  constructor(host: Host) {
    this.now = () => host.chassis.now() / 1000;
  }

  count(counter: ObjectName): void {
    this.events.set(counter, (this.events.get(counter) ?? 0) + 1);
  }

  /** A client of this activity has come, or with a negative one, gone. */
  addActivity(activity: number): void {
    this.busySeconds = this.busySecondsNow();
    this.since = this.now();
    this.activity = Math.max(0, this.activity + activity);
  }

  read(counter: string): number {
    const traffic = Math.floor(this.busySecondsNow() * (RATES[counter] ?? 0));
    return (traffic + (this.events.get(counter) ?? 0)) % 2 ** 32;
  }

  private busySecondsNow(): number {
    return this.busySeconds + this.activity * Math.max(0, this.now() - this.since);
  }
}

/** Serves a table of counters that has the rows of another. */
export function addCounterTable(
  host: Host,
  name: TableName,
  rowsOf: Table,
  countersOf: (row: StoredRow) => Counters | undefined,
  omit?: readonly string[],
): void {
  const live = catalogue
    .table(name)
    .columns.map(
      ({ name }) => [name, (row: StoredRow) => countersOf(row)?.read(name) ?? 0] as const,
    );
  host.add(name, { rowsOf, omit, live: Object.fromEntries(live) });
}
