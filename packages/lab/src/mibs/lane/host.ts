import {
  encodeIndex,
  type Row,
  type TableName,
  type Values,
  type ValuesOf,
} from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { Refusal } from '../../snmp/agent/refusal';
import { rowStatus } from '../../snmp/agent/row-status';
import type { Behaviour, Edit, StoredRow, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import { prefixOf } from './addresses';
import type { LaneSpec } from '../../spec/lane';

/** No column has this name, so it marks a row without being served. */
const BY_AGENT = 'madeByAgent';

export const isAgents = ({ values }: Pick<StoredRow, 'values'>): boolean => BY_AGENT in values;

/** A device's LAN emulation tables, from one boot to the next. */
export class Host {
  readonly chassis: Chassis;
  readonly spec: LaneSpec;
  readonly name: string;
  readonly prefix: string;
  readonly changed: () => void;
  /** Each brings a part of the host's state in line with its tables. */
  readonly upkeep: (() => void)[] = [];
  private lastVci = 31;
  private rowsPlaced = 0;

  constructor(chassis: Chassis, spec: LaneSpec, changed: () => void) {
    this.chassis = chassis;
    this.spec = spec;
    this.name = chassis.hardware.spec.name;
    this.prefix = prefixOf(chassis.hardware.spec);
    this.changed = changed;
  }

  /** Serves a table. Managers make its rows as they do the device's others, if it has a RowStatus. */
  add(name: TableName, behaviour: Behaviour = {}): Table {
    const { spec } = this.chassis.hardware;
    const status = catalogue.table(name).rowStatus;
    return this.chassis.view.add(name, {
      ...(status && {
        lifecycle: rowStatus(status, 'rowCreation' in spec ? spec.rowCreation : 'both'),
      }),
      configured: (row) => !isAgents(row),
      ...behaviour,
      settle: (edit) => {
        behaviour.settle?.(edit);
        this.changed();
      },
    });
  }

  table(name: TableName): Table | undefined {
    return this.chassis.view.table(name);
  }

  /** The rows in service whose index begins with these numbers. */
  active<Name extends TableName>(name: Name, ...prefix: number[]): Row<ValuesOf<Name>>[] {
    const table = this.table(name);
    const status = table?.mib.rowStatus;
    const rows = table?.under(prefix) ?? [];
    return rows
      .filter(({ values }) => !status || values[status] === 'active')
      .map(({ instance, values }) => ({ instance, values: values as ValuesOf<Name> }));
  }

  /** Makes an active row, as the command line would. `values` includes its index. */
  configure(name: TableName, values: Values): void {
    const table = this.table(name);
    const status = table?.mib.rowStatus;
    table?.put(encodeIndex(table.mib, values), {
      ...values,
      ...(status && { [status]: 'active' }),
    });
  }

  /** Makes a row of the agent's own, unless there is one. Returns the way to take it away. */
  place(name: TableName, values: Values): () => void {
    const table = this.table(name);
    const instance = table ? encodeIndex(table.mib, values) : '';
    if (!table || table.get(instance)) return () => undefined;
    const serial = ++this.rowsPlaced;
    this.configure(name, { ...values, [BY_AGENT]: serial });
    return () => void (table.get(instance)?.values[BY_AGENT] === serial && table.remove(instance));
  }

  /** Removes the rows of these tables that stand on a row with this index. */
  clear(
    names: readonly TableName[],
    index: readonly number[],
    which?: (row: StoredRow) => boolean,
  ) {
    for (const table of names.flatMap((name) => this.table(name) ?? [])) {
      for (const row of table.under(index)) if (which?.(row) ?? true) table.remove(row.instance);
    }
  }

  /** Servers and clients sit on a port inside the switch, which has VCIs of its own. */
  nextVci(): number {
    this.lastVci = this.lastVci < 65_535 ? this.lastVci + 1 : 32;
    return this.lastVci;
  }

  isPortUp(ifIndex: number): boolean {
    return this.chassis.hardware.ports.some((port) => port.spec.ifIndex === ifIndex && port.up);
  }

  /** Refuses a new row unless `parent` has one with the first `arcs` of its index. */
  requireParent(parent: TableName, { index, before }: Edit, arcs = 1): void {
    if (!before && !this.table(parent)?.get(index.slice(0, arcs).join('.'))) {
      throw new Refusal('inconsistentName', `${parent} has no such row`);
    }
  }

  requireInterface(ifIndex: unknown, column?: string): void {
    if (ifIndex && !this.table('ifTable')?.get(String(Number(ifIndex)))) {
      throw new Refusal('inconsistentValue', 'There is no such interface', column);
    }
  }
}
