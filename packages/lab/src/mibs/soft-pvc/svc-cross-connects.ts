/** ATM2-MIB's atmSvcVpCrossConnectTable or atmSvcVcCrossConnectTable. */
import { compareInstances } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Lifecycle, Table } from '../../snmp/agent/table';
import type { Links } from '../switching/links';
import type { Chassis } from '../../equipment/chassis';
import type { Dispose, Hop } from './call';
import { RefCounted } from './ref-counted';

/** Far from the numbers that managers give to PVCs, as one column of a link shows either. */
const FIRST_INDEX = 1_000_001;

const onlyDestroyed = (column: string): Lifecycle => ({
  column,
  next(current, requested) {
    if (requested === 'destroy') return undefined;
    if (!current) throw new Refusal('noCreation', 'Only signalling makes these rows');
    if (requested !== 'active') throw new Refusal('wrongValue', 'A call can only be released');
    return requested;
  },
});

export class SvcCrossConnects {
  private readonly chassis: Chassis;
  private readonly links: Links;
  private readonly prefix: string;
  private readonly table: Table;
  /** By incoming link: the branches of a multipoint call have one index. */
  private readonly indexes = new RefCounted<number>();
  /** With each row, how to release the calls that pass through it. */
  private readonly rows = new RefCounted<Set<() => void>>();
  private nextIndex = FIRST_INDEX;

  constructor(chassis: Chassis, links: Links) {
    const prefix = `atmSvc${links.level}CrossConnect` as const;
    this.chassis = chassis;
    this.links = links;
    this.prefix = prefix;
    this.table = chassis.view.add(`${prefix}Table`, {
      lifecycle: onlyDestroyed(`${prefix}RowStatus`),
      configured: () => false,
      settle: ({ instance, after }) => {
        if (!after) for (const release of [...(this.rows.get(instance) ?? [])]) release();
      },
    });
  }

  connect(hop: Hop, release: () => void): Dispose {
    const [entry, exit] = [this.links.instanceAt(hop.in), this.links.instanceAt(hop.out)];
    const [index, freeIndex] = this.indexes.hold(entry, () => [
      this.nextIndex,
      this.label(entry, this.nextIndex++),
    ]);
    const instance = [index, ...[entry, exit].sort(compareInstances)].join('.');
    const [releases, freeRow] = this.rows.hold(instance, () => [
      new Set(),
      this.addRow(instance, exit, index),
    ]);
    releases.add(release);
    return () => {
      releases.delete(release);
      freeRow();
      freeIndex();
    };
  }

  private addRow(instance: string, exit: string, index: number): Dispose {
    const unlabel = this.label(exit, index);
    this.table.put(instance, {
      [`${this.prefix}CreationTime`]: this.chassis.uptime(),
      [`${this.prefix}RowStatus`]: 'active',
    });
    return () => {
      this.table.remove(instance);
      unlabel();
    };
  }

  private label(link: string, index: number): Dispose {
    this.links.svcCrossConnects.set(link, index);
    return () => this.links.svcCrossConnects.delete(link);
  }
}
