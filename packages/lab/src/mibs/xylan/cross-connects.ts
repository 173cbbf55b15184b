import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import { editRow } from '../../snmp/agent/set';
import type { Edit, StoredRow, Table } from '../../snmp/agent/table';
import { CrossConnects, type Ends } from '../switching/cross-connects';
import { checkTraffic } from '../switching/link-rules';
import type { Links } from '../switching/links';
import type { Chassis } from '../../equipment/chassis';
import { type Arcs, compareArcs } from '../../snmp/wire/ber';

const MIRRORED = ['L2HOperStatus', 'H2LOperStatus', 'L2HLastChange', 'H2LLastChange'];

/** One set of cross-connects, seen through two tables with the same index. */
export class XylanCrossConnects {
  /** atmxV?CrossConnectTable, which joins links that exist. */
  readonly plain: CrossConnects;
  /** xylnatmV?CrossConnectTable, which makes and removes the links too. */
  readonly table: Table;
  readonly columns;
  /** The labels of MCastEnable, which the two levels spell differently. */
  readonly multicast;
  private readonly links: Links;
  private lastId = 0;

  constructor(chassis: Chassis, links: Links) {
    const prefix = `xylnatm${links.level}CrossConnect` as const;
    const columns = {
      status: `${prefix}RowStatus`,
      receive: `${prefix}LowRxTrafficDescrIndex`,
      transmit: `${prefix}LowTxTrafficDescrIndex`,
      multicast: `${prefix}MCastEnable`,
      role: `${prefix}ConnectionId`,
    };
    this.links = links;
    this.columns = columns;
    this.multicast =
      links.level === 'Vc' ? { on: 'enabled', off: 'disabled' } : { on: 'enable', off: 'disable' };
    this.plain = new CrossConnects(chassis, links, {
      leadingArcs: 0,
      enforce: (edit, ends) => this.enforcePlain(edit, ends),
      settle: (edit) => this.identify(edit),
    });
    const mirror = (name: string) => (row: StoredRow) =>
      this.plain.table.get(row.instance)?.values[this.plain.prefix + name];
    this.table = chassis.view.add(`${prefix}Table`, {
      lifecycle: links.dialect.lifecycle(columns.status),
      defaults: {
        [columns.multicast]: this.multicast.off,
        [columns.role]: 'unknown',
        [`${prefix}VcType`]: 'pvc',
        [`${prefix}PvcIdentifier`]: 0,
      },
      live: Object.fromEntries(MIRRORED.map((name) => [prefix + name, mirror(name)])),
      ready: (values) => Boolean(values[columns.receive] && values[columns.transmit]),
      enforce: (edit) => this.enforce(edit),
    });
    links.extensions.push({ enforce: (edit) => this.removeWithLowLink(edit) });
  }

  /** The cross-connects whose low end is this link. */
  private family(low: Arcs): StoredRow[] {
    return this.plain.table.under(low);
  }

  isMulticast(instance: string): boolean {
    return this.table.get(instance)?.values[this.columns.multicast] === this.multicast.on;
  }

  private enforcePlain({ instance, before, after }: Edit, ends: Ends<Arcs>): void {
    const { columns, links } = this;
    if (!after) {
      const isParent = this.table.get(instance)?.values[columns.role] === 'multicastParent';
      if (isParent && this.family(ends[0]).length > 1) {
        throw new Refusal('inconsistentValue', 'A parent cannot be deleted before its children');
      }
      return this.table.remove(instance);
    }
    if (!before) this.checkTopology(instance, ends);
    const low = this.plain.linkAt(ends[0]).values;
    this.table.put(instance, {
      [columns.status]: after[`${this.plain.prefix}RowStatus`],
      [columns.receive]: low[links.columns.receive],
      [columns.transmit]: low[links.columns.transmit],
    });
  }

  private checkTopology(instance: string, [low, high]: Ends<Arcs>): void {
    const multicast = this.isMulticast(instance);
    const order = compareArcs(low, high);
    if (order === 0 || (order > 0 && !multicast)) {
      throw new Refusal('noCreation', 'The low end must come first');
    }
    const [sibling] = this.family(low);
    const growsTree = multicast && sibling && this.isMulticast(sibling.instance);
    const busy = (growsTree ? [high] : [low, high]).find((end) =>
      this.links.firstUser(end.join('.')),
    );
    if (busy) throw new Refusal('inconsistentValue', `Link ${busy.join('.')} is in use`);
  }

  /** Gives a new cross-connect its number, which children share with their parent. */
  private identify({ instance, index, before, after }: Edit): void {
    const { plain } = this;
    const row = plain.table.get(instance);
    if (before || !after || !row || plain.idOf(row) !== undefined) return;
    const parent = this.family(plain.endsOf(index)[0]).find(
      (other) => plain.idOf(other) !== undefined,
    );
    const firstRole = this.isMulticast(instance) ? 'multicastParent' : 'nonMulticastParent';
    plain.table.put(instance, {
      [`${plain.prefix}Index`]: parent ? plain.idOf(parent) : ++this.lastId,
    });
    this.table.put(instance, { [this.columns.role]: parent ? 'multicastChild' : firstRole });
  }

  private enforce(edit: Edit): void {
    const { instance, index, before, after } = edit;
    const { columns, plain } = this;
    const status = `${plain.prefix}RowStatus`;
    const ends = plain.endsOf(index);
    if (!ends.every((end) => this.links.placeOf(end)))
      throw new Refusal('noCreation', 'There is no such ATM port');
    if (!plain.table.get(instance)) {
      if (after?.[columns.status] === 'active') this.build(instance, ends, after);
    } else if (!after) {
      editRow(plain.table, instance, { [status]: 'delete' });
      for (const end of ends) this.removeIfUnused(end.join('.'));
    } else {
      if (before?.[columns.multicast] !== after[columns.multicast]) {
        throw new Refusal(
          'inconsistentValue',
          'Multicast is chosen at creation',
          columns.multicast,
        );
      }
      this.changeTraffic(ends[0], after);
      plain.table.put(instance, { [status]: after[columns.status] });
    }
  }

  private build(instance: string, ends: Ends<Arcs>, values: Values): void {
    const { links, plain } = this;
    ends.forEach((end, side) => {
      const wanted = this.descriptorsAt(side === 0, values);
      const existing = links.table.get(end.join('.'))?.values;
      if (!existing)
        editRow(links.table, end.join('.'), { ...wanted, [links.columns.status]: 'create' });
      else if (Object.entries(wanted).some(([column, index]) => existing[column] !== index)) {
        throw new Refusal('inconsistentValue', `Link ${end.join('.')} has other descriptors`);
      }
    });
    this.table.store(instance, values);
    editRow(plain.table, instance, {
      [`${plain.prefix}RowStatus`]: 'create',
      [`${plain.prefix}AdminStatus`]: 'up',
    });
  }

  private descriptorsAt(low: boolean, values: Values): Values {
    const { receive, transmit } = this.columns;
    return {
      [this.links.columns.receive]: values[low ? receive : transmit],
      [this.links.columns.transmit]: values[low ? transmit : receive],
    };
  }

  /** Every link of the connection follows, so that it never has to be taken down. */
  private changeTraffic(low: Arcs, values: Values): void {
    const { links, columns, plain } = this;
    const held = plain.linkAt(low).values;
    if (
      Object.entries(this.descriptorsAt(true, values)).every(
        ([column, index]) => held[column] === index,
      )
    )
      return;
    const family = this.family(low);
    for (const end of [low, ...family.map(({ index }) => plain.endsOf(index)[1])]) {
      const [link, place] = [plain.linkAt(end), links.placeOf(end)];
      const after = { ...link.values, ...this.descriptorsAt(end === low, values) };
      if (place) checkTraffic(links, place, link.values, after);
      links.table.store(link.instance, after);
    }
    for (const { instance } of family) {
      this.table.put(instance, {
        [columns.receive]: values[columns.receive],
        [columns.transmit]: values[columns.transmit],
      });
    }
  }

  private removeWithLowLink({ index, after }: Edit): void {
    if (after) return;
    for (const row of this.family(index)) {
      this.plain.table.remove(row.instance);
      this.table.remove(row.instance);
      this.removeIfUnused(this.plain.endsOf(row.index)[1].join('.'));
    }
  }

  private removeIfUnused(link: string): void {
    if (!this.links.firstUser(link)) this.links.table.remove(link);
  }
}
