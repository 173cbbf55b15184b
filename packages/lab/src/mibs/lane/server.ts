import type { TableName, Values } from '@atm-console/mib';
import type { Behaviour, StoredRow, Table } from '../../snmp/agent/table';
import { blend, laneAddress, WELL_KNOWN_LECS, type Role } from './addresses';
import { Counters } from './counters';
import type { Host } from './host';
import type { Request } from './request';
import type { LaneServerSpec } from '../../spec/lane';

/** What the three modules call the same things. */
const NAMES = {
  lecs: { address: 'lecsAtmAddr', status: 'lecs', since: 'lecsLastInitialized' },
  les: { address: 'lesAtmAddr', status: 'les', since: 'lesLastChange' },
  bus: { address: 'busConfAtmAddr', status: 'busConf', since: 'busConfLastChange' },
} as const;

const LOG_SIZE = 16;

/** The text says 2^32 - 1, which the index's range does not allow. */
const FIRST_ENTRY = 2 ** 31 - 1;

const TICKS_PER_HOUR = 360_000;

/** A client that has joined a LES or BUS. */
export interface Member {
  readonly request: Request;
  readonly counters: Counters;
  /** Each removes a row that lasts only as long as this member. */
  readonly removals: (() => void)[];
  learnOf(other: Member): void;
}

/** A running LECS, LES or BUS: what its row in the configuration table does not hold. */
export class Server {
  readonly host: Host;
  readonly role: Role;
  readonly index: number;
  readonly members = new Set<Member>();
  up = false;
  since = 0;
  /** The number of the newest log entry, or nothing while there has been none. */
  lastEntry: number | undefined;
  readonly counters: Counters;
  /** Releases the one circuit on which it speaks to all of its members. */
  dropSharedCircuit: () => void = () => undefined;

  constructor(host: Host, role: Role, index: number) {
    this.host = host;
    this.role = role;
    this.index = index;
    this.counters = new Counters(host);
  }

  get values(): Values {
    return this.host.table(`${this.role}ConfTable`)?.get(String(this.index))?.values ?? {};
  }

  get spec(): LaneServerSpec | undefined {
    return this.host.spec[this.role]?.[this.index - 1];
  }

  get address(): string {
    const { address } = NAMES[this.role];
    const given = laneAddress(this.host.chassis.hardware.spec, this.role, this.index);
    const wanted = String(this.values[`${address}Spec`] ?? '');
    return wanted ? blend(wanted, String(this.values[`${address}Mask`]), given) : given;
  }

  get isFull(): boolean {
    return this.members.size >= (this.spec?.maxClients ?? Infinity);
  }

  /** It runs if it is meant to, its port is up, and the switch lets it register its address. */
  assess(others: readonly Server[]): void {
    const { host, values, address } = this;
    const { status } = NAMES[this.role];
    const port = Number(values.lecsAtmIfIndex ?? this.spec?.ifIndex ?? 0);
    const isRoutable =
      address.startsWith(host.prefix) || (this.role === 'lecs' && address === WELL_KNOWN_LECS);
    const isTaken = others.some((other) => other !== this && other.up && other.address === address);
    const up =
      values[`${status}RowStatus`] === 'active' &&
      values[`${status}AdminStatus`] === 'up' &&
      (port === 0 || host.isPortUp(port)) &&
      isRoutable &&
      !isTaken;
    if (up !== this.up) this.since = host.chassis.uptime();
    this.up = up;
  }

  /** Entries are numbered downwards, and the oldest gives way when the log is full. */
  log(address: string, code: number | string, time = this.host.chassis.uptime()): void {
    const { role, index } = this;
    const entry = (this.lastEntry ?? FIRST_ENTRY + 1) - 1;
    const table = this.host.table(`${role}ErrLogTable`);
    if (this.values[`${role}ErrCtlAdminStatus`] !== 'enable' || entry < 1 || !table) return;
    this.lastEntry = entry;
    table.put(`${index}.${entry}`, {
      [`${role}ErrLogAtmAddr`]: address,
      [`${role}ErrLogErrCode`]: code,
      [`${role}ErrLogTime`]: time,
    });
    for (const { instance } of table.under([index]).slice(LOG_SIZE)) table.remove(instance);
  }

  recallErrors(): void {
    const { uptimeHours } = this.host.chassis.hardware.spec;
    for (const { address, code, hoursAgo } of this.spec?.errors ?? []) {
      this.log(address, code, Math.round((uptimeHours - hoursAgo) * TICKS_PER_HOUR) % 2 ** 32);
    }
  }
}

/** The servers of one role on one device. */
export interface Servers {
  readonly table: Table;
  all(): Server[];
  /** The server that a row of any of its tables belongs to. */
  of(row: Pick<StoredRow, 'index'>): Server;
}

/** Serves a role's configuration and log tables. `dependents` lose their rows with their server. */
export function installServers(
  host: Host,
  role: Role,
  dependents: readonly TableName[],
  behaviour: Behaviour,
): Servers {
  const { address, status, since } = NAMES[role];
  const servers = new Map<number, Server>();
  const of: Servers['of'] = ({ index: [index = 0] }) => {
    const server = servers.get(index) ?? new Server(host, role, index);
    servers.set(index, server);
    return server;
  };

  const table = host.add(`${role}ConfTable`, {
    ...behaviour,
    defaults: { [`${role}ErrCtlAdminStatus`]: 'disable', ...behaviour.defaults },
    live: {
      [`${address}Actual`]: (row) => (of(row).up ? of(row).address : ''),
      [`${status}OperStatus`]: (row) => (of(row).up ? 'up' : 'down'),
      [since]: (row) => of(row).since,
      ...behaviour.live,
    },
    enforce(edit) {
      behaviour.enforce?.(edit);
      if (!edit.after) host.clear([...dependents, `${role}ErrLogTable`], edit.index);
    },
  });
  host.chassis.view.addIndexNext(`${role}ConfNextId`, (index) => Boolean(table.get(`${index}`)));
  installLog(host, role, table, of);

  const all = () => table.rows.map(of);
  host.upkeep.push(() => {
    for (const [index, server] of servers) {
      if (table.get(String(index))) continue;
      server.up = false;
      servers.delete(index);
    }
  });
  return { table, all, of };
}

function installLog(host: Host, role: Role, servers: Table, of: Servers['of']): void {
  const control = `${role}ErrCtl` as const;
  host.add(`${control}Table`, {
    rowsOf: servers,
    live: {
      [`${control}OperStatus`]: ({ values }) =>
        values[`${control}AdminStatus`] === 'enable' ? 'active' : 'disabled',
      [`${control}ClearLog`]: () => 'noOp',
      [`${control}MaxEntries`]: () => LOG_SIZE,
      [`${control}LastEntry`]: (row) => of(row).lastEntry ?? FIRST_ENTRY,
    },
    settle(edit) {
      const { [`${control}ClearLog`]: action, [`${control}LastEntry`]: last } = edit.written;
      if (action === 'clear') {
        host.clear([`${role}ErrLogTable`], edit.index);
        of(edit).lastEntry = undefined;
      }
      if (last !== undefined) of(edit).lastEntry = Number(last);
    },
  });
  host.add(`${role}ErrLogTable`);
}
