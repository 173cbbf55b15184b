import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, StoredRow, Table } from '../../snmp/agent/table';
import type { Links } from '../switching/links';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import { type Arcs, parseArcs } from '../../snmp/wire/ber';
import type { Setup } from './call';
import { Caller } from './caller';
import type { Signalling } from './signalling';

/** What the two tables need of their switch. */
interface SoftPvcContext {
  readonly seriesFailed: () => void;
  /** The calling party's address. */
  readonly addressOf: (port: Port) => string;
}

/** The source link's instance is a soft PVC's without its leaf reference. */
const sourceOf = (index: Arcs) => index.slice(0, -1).join('.');

/** The soft PVCC table or the soft PVPC table, and the table of those that are failing. */
export class SoftPvcs {
  readonly table: Table;
  readonly failing: Table;
  /** What the names of its columns begin with. */
  readonly prefix: string;
  readonly callers = new Map<string, Caller>();
  private readonly chassis: Chassis;
  private readonly links: Links;
  private readonly signalling: Signalling;
  private readonly seriesFailed: () => void;
  private readonly addressOf: (port: Port) => string;

  constructor(
    chassis: Chassis,
    links: Links,
    signalling: Signalling,
    { seriesFailed, addressOf }: SoftPvcContext,
  ) {
    const prefix = `atmSoftP${links.level}c` as const;
    this.chassis = chassis;
    this.links = links;
    this.signalling = signalling;
    this.seriesFailed = seriesFailed;
    this.addressOf = addressOf;
    this.prefix = prefix;
    this.table = chassis.view.add(`${prefix}Table`, {
      lifecycle: links.dialect.lifecycle(`${prefix}RowStatus`),
      defaults: this.named({
        TargetAddress: '',
        OperStatus: 'other',
        Restart: 'noop',
        RetryFailures: 0,
      }),
      live: {
        [`${prefix}RetryTimer`]: ({ instance }) => this.callers.get(instance)?.secondsToRetry ?? 0,
      },
      ready: (values) =>
        values[`${prefix}TargetSelectType`] === 'any' || `${prefix}Target${links.level}i` in values,
      enforce: (edit) => this.enforce(edit),
      tally: (row, sign) => this.tally(row, sign),
      settle: (edit) => this.settle(edit),
    });
    this.failing = chassis.view.add(`atmCurrentlyFailingSoftP${links.level}cTable`);
    chassis.onShutdown(() => this.callers.forEach((caller) => caller.stop()));
  }

  /** Gives columns their full names. */
  named(values: Values): Values {
    return Object.fromEntries(
      Object.entries(values).map(([name, value]) => [this.prefix + name, value]),
    );
  }

  private isActive(values: Values | undefined): boolean {
    return values?.[`${this.prefix}RowStatus`] === 'active';
  }

  private enforce({ index, before, after, written }: Edit): void {
    if (!after) return;
    const source = this.links.table.get(sourceOf(index));
    if (!source) throw new Refusal('inconsistentName', 'The source link does not exist');
    if (!before) this.checkSource(source, index.at(-1));
    if (this.isActive(after) && !this.links.bookedIn(source.values)) {
      throw new Refusal('inconsistentValue', 'The source link is not active');
    }
    // Restart would be useless if it were held to the rule that an active row cannot be set.
    const always = [`${this.prefix}RowStatus`, `${this.prefix}Restart`];
    const frozen = Object.keys(written).find((column) => !always.includes(column));
    if (frozen && this.isActive(before) && this.isActive(after)) {
      throw new Refusal('inconsistentValue', 'An active soft PVC cannot be edited', frozen);
    }
  }

  private checkSource({ instance, values }: StoredRow, leaf: number | undefined): void {
    const { columns, dialect } = this.links;
    if (leaf !== 1 && values[columns.castType] !== 'p2mpRoot') {
      throw new Refusal('inconsistentName', 'Only a multipoint root has leaves other than 1');
    }
    if ((this.links.firstUser(instance)?.kind ?? 'soft PVC') !== 'soft PVC') {
      throw new Refusal('inconsistentValue', 'The source link is in use');
    }
    if (
      !dialect.classic &&
      (values[columns.kind] !== 'spvcInitiator' || values[columns.castType] === 'p2mpLeaf')
    ) {
      throw new Refusal(
        'inconsistentValue',
        'The source link must be a spvcInitiator, and no leaf',
      );
    }
  }

  private tally({ instance, index }: StoredRow, sign: 1 | -1): void {
    const user = {
      kind: 'soft PVC',
      key: instance,
      carrying: () => this.callers.get(instance)?.call !== undefined,
      portChanged: () => this.callers.get(instance)?.portChanged(),
    } as const;
    this.links.setUser(sourceOf(index), user, sign);
  }

  private settle({ instance, index, after, written }: Edit): void {
    const caller = this.callers.get(instance);
    if (!this.isActive(after)) {
      caller?.stop();
      this.callers.delete(instance);
      this.write(instance, index, { OperStatus: 'other', Restart: 'noop' });
    } else if (!caller || written[`${this.prefix}Restart`] === 'restart') {
      this.table.put(instance, this.named({ Restart: 'noop' }));
      (caller ?? this.addCaller(instance, index)).start();
    }
  }

  private addCaller(instance: string, index: Arcs): Caller {
    const read = (column: string) => this.table.get(instance)?.values[this.prefix + column];
    const caller = new Caller(this.chassis, this.signalling, {
      read,
      write: (values) => this.write(instance, index, values),
      setup: () => this.setupFor(sourceOf(index), read),
      seriesFailed: this.seriesFailed,
    });
    this.callers.set(instance, caller);
    return caller;
  }

  private setupFor(link: string, read: (column: string) => Values[string]): Setup {
    const { level, table, columns } = this.links;
    const values = table.get(link)?.values ?? {};
    const [source, contracts] = [
      this.links.placeOf(parseArcs(link)),
      this.links.contractsIn(values),
    ];
    if (!source || !contracts) throw new Error(`An active soft PVC has lost its link ${link}.`);
    const vci = level === 'Vc' ? Number(read('TargetVci')) : undefined;
    return {
      kind: 'soft-pvc',
      level,
      source,
      contracts,
      multipoint: values[columns.castType] === 'p2mpRoot',
      calling: this.addressOf(source.port),
      called: String(read('TargetAddress')),
      target:
        read('TargetSelectType') === 'any' ? undefined : { vpi: Number(read('TargetVpi')), vci },
    };
  }

  /** Updates the row, if it is still there, and all that follows from its state. */
  private write(instance: string, index: Arcs, values: Values): void {
    if (this.table.get(instance)) this.table.put(instance, this.named(values));
    const caller = this.callers.get(instance);
    if (!caller || caller.call) {
      this.failing.remove(instance);
    } else if (!this.failing.get(instance)) {
      const column = `atmCurrentlyFailingSoftP${this.links.level}cTimeStamp`;
      this.failing.put(instance, { [column]: this.chassis.uptime() });
    }
    this.links.refresh(sourceOf(index));
  }
}
