import type { Value, Values } from '@atm-console/mib';
import type { Edit, StoredRow, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import type { Arcs } from '../../snmp/wire/ber';
import { type Contracts, demandOf } from './contract';
import type { Descriptors } from './descriptors';
import type { Dialect, Level } from './dialect';
import { Flow } from './flows';
import { type LinkColumns, linkColumns } from './link-columns';
import { enforceLinkRules } from './link-rules';
import type { Place } from './place';

/** Something that joins a link to another, so that the circuit does not end there. */
interface LinkUser {
  readonly kind: 'cross-connect' | 'soft PVC' | 'call';
  /** The instance of the row that it stands for. */
  readonly key: string;
  /** Links of the same circuit are equally busy. */
  readonly circuit?: string;
  crossConnectId?(): Value | undefined;
  carrying(): boolean;
  portChanged?(): void;
}

/** What a dialect adds to the common rules. */
interface LinkExtension {
  /** Runs ahead of the common rules, and may store other rows. */
  enforce?(edit: Edit): void;
  /** Runs after anything that may have changed the link, its removal included. */
  refreshed?(instance: string, row: StoredRow | undefined): void;
}

/** The VPL table or the VCL table. */
export class Links {
  readonly table: Table;
  readonly dialect: Dialect;
  readonly level: Level;
  readonly columns: LinkColumns;
  readonly descriptors: Descriptors;
  readonly extensions: LinkExtension[] = [];
  /** The links that calls made. */
  readonly signalled = new Set<string>();
  /** The index of the SVC cross-connect that a link is part of. */
  readonly svcCrossConnects = new Map<string, number>();
  private readonly chassis: Chassis;
  private readonly ports: ReadonlyMap<string, Port>;
  private readonly users = new Map<string, Map<string, LinkUser>>();
  private readonly flows = new Map<string, Flow>();

  constructor(chassis: Chassis, dialect: Dialect, level: Level, descriptors: Descriptors) {
    const columns = linkColumns(dialect, level);
    this.chassis = chassis;
    this.dialect = dialect;
    this.level = level;
    this.columns = columns;
    this.descriptors = descriptors;
    this.ports = new Map(
      chassis.hardware.ports.map((port) => [dialect.portArcs(port).join('.'), port]),
    );
    const endPointColumn = (column: string) => (row: StoredRow) =>
      this.instantiates(column, row.instance, row.values) ? row.values[column] : undefined;
    this.table = chassis.view.add(columns.table, {
      omit: dialect.classic ? [columns.castType, columns.kind] : [],
      lifecycle: dialect.lifecycle(columns.status),
      defaults: { [columns.admin]: 'down', [columns.receive]: 0, [columns.transmit]: 0 },
      live: {
        ...Object.fromEntries(
          [columns.admin, columns.aalType, ...columns.aal5].map((name) => [
            name,
            endPointColumn(name),
          ]),
        ),
        [columns.crossConnect]: ({ instance }) =>
          this.svcCrossConnects.get(instance) ?? this.firstUser(instance)?.crossConnectId?.(),
      },
      configured: ({ instance }) => !this.signalled.has(instance),
      ready: (values) => this.contractsIn(values) !== undefined,
      enforce: (edit) => {
        for (const extension of this.extensions) extension.enforce?.(edit);
        enforceLinkRules(this, edit);
      },
      tally: (row, sign) => this.tally(row, sign),
      settle: ({ instance, before }) => {
        this.refresh(instance);
        for (const column of [columns.receive, columns.transmit])
          descriptors.sweep(Number(before?.[column]));
      },
    });
    chassis.onPortChange((port) => this.portChanged(port));
  }

  placeOf(index: Arcs): Place | undefined {
    const portArcs = index.length - (this.level === 'Vc' ? 2 : 1);
    const port = this.ports.get(index.slice(0, portArcs).join('.'));
    return port && { port, vpi: index[portArcs] ?? 0, vci: index[portArcs + 1] };
  }

  instanceAt({ port, vpi, vci }: Place): string {
    return [...this.dialect.portArcs(port), vpi, ...(vci === undefined ? [] : [vci])].join('.');
  }

  portOf(instance: string): Port | undefined {
    const row = this.table.get(instance);
    return row && this.placeOf(row.index)?.port;
  }

  contractsIn(values: Values): Contracts | undefined {
    const receive = this.descriptors.contract(Number(values[this.columns.receive]));
    const transmit = this.descriptors.contract(Number(values[this.columns.transmit]));
    return receive && transmit && { receive, transmit };
  }

  /** The contracts of a link that is active, and so has bandwidth set aside for them. */
  bookedIn(values: Values): Contracts | undefined {
    return values[this.columns.status] === 'active' ? this.contractsIn(values) : undefined;
  }

  flowOf(instance: string): Flow | undefined {
    return this.flows.get(instance);
  }

  usersOf(instance: string): LinkUser[] {
    return [...(this.users.get(instance)?.values() ?? [])];
  }

  firstUser(instance: string): LinkUser | undefined {
    return this.users.get(instance)?.values().next().value;
  }

  setUser(instance: string, user: LinkUser, sign: 1 | -1): void {
    const users = this.users.get(instance) ?? new Map<string, LinkUser>();
    if (sign > 0) users.set(user.key, user);
    else users.delete(user.key);
    if (users.size > 0) this.users.set(instance, users);
    else this.users.delete(instance);
  }

  isEndPointColumn(column: string): boolean {
    const { admin, aalType, aal5 } = this.columns;
    return column === admin || column === aalType || aal5.includes(column);
  }

  /** Only a link at which its circuit ends has an admin status and an AAL. */
  instantiates(column: string, instance: string, values: Values): boolean {
    if (!this.isEndPointColumn(column)) return true;
    if (this.users.has(instance)) return false;
    return !this.columns.aal5.includes(column) || values[this.columns.aalType] === 'aal5';
  }

  /** Brings the link's state and traffic into line with their causes. */
  refresh(instance: string): void {
    const row = this.table.get(instance);
    const port = row && this.placeOf(row.index)?.port;
    if (row && port) {
      this.follow(row, port);
    } else {
      this.flows.get(instance)?.stop();
      this.flows.delete(instance);
    }
    for (const extension of this.extensions) extension.refreshed?.(instance, row);
  }

  private follow({ instance, values }: StoredRow, port: Port): void {
    const { columns, dialect, chassis } = this;
    const users = this.usersOf(instance);
    const enabled =
      users.length > 0 ? users.some((user) => user.carrying()) : values[columns.admin] === 'up';
    const contracts = port.up && enabled ? this.bookedIn(values) : undefined;
    const oper = dialect.operStatus(contracts !== undefined);
    if (values[columns.oper] !== oper) {
      this.table.put(instance, {
        [columns.oper]: oper,
        [columns.lastChange]: dialect.timestamp(chassis.uptime()),
      });
    }
    const flow = this.flows.get(instance) ?? new Flow(port);
    this.flows.set(instance, flow);
    const circuit = users[0]?.circuit ?? users[0]?.crossConnectId?.() ?? instance;
    if (contracts) flow.run(chassis, contracts, String(circuit));
    else flow.stop();
  }

  private tally({ index, values }: StoredRow, sign: 1 | -1): void {
    const place = this.placeOf(index);
    const contracts = this.bookedIn(values);
    place?.port.load.count(place.vpi, place.vci, sign);
    if (contracts) place?.port.load.book(demandOf(contracts), sign);
    this.descriptors.reference(Number(values[this.columns.receive]), sign);
    this.descriptors.reference(Number(values[this.columns.transmit]), sign);
  }

  private portChanged(port: Port): void {
    for (const { instance } of this.table.under(this.dialect.portArcs(port))) {
      for (const user of this.usersOf(instance)) user.portChanged?.();
      this.refresh(instance);
    }
  }
}
