import type { Value, Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, StoredRow, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import type { Arcs } from '../../snmp/wire/ber';
import { equalContracts, reversed } from './contract';
import type { Links } from './links';

export type Ends<T> = readonly [low: T, high: T];

/** What a dialect adds to the common rules. */
interface CrossConnectRules {
  /** How many arcs of the index come before the two ends. */
  readonly leadingArcs: number;
  /** Runs ahead of the common rules, and may store other rows. Throws `Refusal`. */
  enforce(edit: Edit, ends: Ends<Arcs>): void;
  settle?(edit: Edit): void;
}

/** The VP or the VC cross-connect table. */
export class CrossConnects {
  readonly table: Table;
  readonly links: Links;
  /** What the names of its columns begin with. */
  readonly prefix: string;
  private readonly chassis: Chassis;
  private readonly topology: CrossConnectRules;

  constructor(chassis: Chassis, links: Links, topology: CrossConnectRules) {
    const prefix = `${links.dialect.prefix}${links.level}CrossConnect` as const;
    this.chassis = chassis;
    this.links = links;
    this.prefix = prefix;
    this.topology = topology;
    this.table = chassis.view.add(`${prefix}Table`, {
      lifecycle: links.dialect.lifecycle(`${prefix}RowStatus`),
      defaults: { [`${prefix}AdminStatus`]: 'down' },
      enforce: (edit) => {
        topology.enforce(edit, this.endsOf(edit.index));
        if (!edit.before) this.checkTraffic(edit.index);
      },
      tally: (row, sign) => this.tally(row, sign),
      settle: (edit) => {
        topology.settle?.(edit);
        this.refresh(edit);
      },
    });
  }

  endsOf(index: Arcs): Ends<Arcs> {
    const start = this.topology.leadingArcs;
    const middle = (start + index.length) / 2;
    return [index.slice(start, middle), index.slice(middle)];
  }

  /** The link at one end. Throws `Refusal` if there is none. */
  linkAt(end: Arcs): StoredRow {
    const link = this.links.table.get(end.join('.'));
    if (!link) throw new Refusal('inconsistentName', `There is no link ${end.join('.')}`);
    return link;
  }

  idOf({ values }: StoredRow): Value | undefined {
    return values[`${this.prefix}Index`];
  }

  private checkTraffic(index: Arcs): void {
    const [low, high] = this.endsOf(index).map((end) =>
      this.links.bookedIn(this.linkAt(end).values),
    );
    if (!low || !high) throw new Refusal('inconsistentValue', 'A link is not active');
    if (!equalContracts(low, reversed(high))) {
      throw new Refusal('inconsistentValue', 'What one link receives, the other must transmit');
    }
  }

  private tally(row: StoredRow, sign: 1 | -1): void {
    const user = {
      kind: 'cross-connect',
      key: row.instance,
      crossConnectId: () => this.idOf(row),
      carrying: () => this.carries(row.index, row.values),
      portChanged: () => this.refresh(row),
    } as const;
    for (const end of this.endsOf(row.index)) this.links.setUser(end.join('.'), user, sign);
  }

  private carries(index: Arcs, values: Values): boolean {
    return (
      values[`${this.prefix}RowStatus`] === 'active' &&
      values[`${this.prefix}AdminStatus`] === 'up' &&
      this.endsOf(index).every((end) => this.links.placeOf(end)?.port.up)
    );
  }

  private refresh({ instance, index }: Pick<StoredRow, 'instance' | 'index'>): void {
    const { prefix, links } = this;
    const values = this.table.get(instance)?.values;
    const oper = values && links.dialect.operStatus(this.carries(index, values));
    if (values && values[`${prefix}L2HOperStatus`] !== oper) {
      const lastChange = links.dialect.timestamp(this.chassis.uptime());
      this.table.put(instance, {
        [`${prefix}L2HOperStatus`]: oper,
        [`${prefix}H2LOperStatus`]: oper,
        [`${prefix}L2HLastChange`]: lastChange,
        [`${prefix}H2LLastChange`]: lastChange,
      });
    }
    for (const end of this.endsOf(index)) links.refresh(end.join('.'));
  }
}
