/** pnniSummaryAddressTable, and the deprecated pnniSummaryTable as another view of its rows. */
import { encodeIndex, type Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, StoredRow, Table } from '../../snmp/agent/table';
import { type Prefix, prefixOf } from './identity';
import type { PnniContext } from './context';
import { named } from './learnt';
import type { Node, Summary } from './model';
import { levelsOf, LOWEST_INDEX, type NodeTables } from './node-tables';
import { reachabilityOf } from './reachability';

const CURRENT = 'pnniSummaryAddress';
const SWITCH_PREFIX_BITS = 104;

/** Throws `Refusal` unless a prefix is "padded with zeros on the right". */
export function checkPadding({ prefix, bits }: Prefix): void {
  if (prefixOf(prefix, bits).prefix === prefix) return;
  throw new Refusal('noCreation', 'The prefix has bits set past its length');
}

const summaryIn = ({ instance, values }: Pick<StoredRow, 'instance' | 'values'>): Summary => ({
  instance,
  prefix: String(values.pnniSummaryAddressAddress),
  bits: Number(values.pnniSummaryAddressPrefixLength),
  type: values.pnniSummaryAddressType === 'internal' ? 'internal' : 'exterior',
  suppress: values.pnniSummaryAddressSuppress === 'true',
});

export class SummaryTables {
  private readonly table: Table;
  private readonly deprecated: Table;
  private readonly nodes: NodeTables;
  private inUse = new Set<string>();

  constructor(context: PnniContext, nodes: NodeTables) {
    this.nodes = nodes;
    this.table = context.fullView.add('pnniSummaryAddressTable', {
      lifecycle: context.lifecycle('pnniSummaryAddressRowStatus'),
      live: { pnniSummaryAddressState: (row) => this.stateOf(row) },
      enforce: ({ instance, after }) => after && this.check(instance, after),
      settle: context.changed,
    });
    this.deprecated = context.fullView.add('pnniSummaryTable', {
      lifecycle: context.lifecycle('pnniSummaryRowStatus'),
      configured: () => false,
      enforce: (edit) => this.writeThrough(edit),
    });
    nodes.dependants.push((index) => this.table.under([index]).length > 0);

    // A switch summarises its own prefix, and a logical group node that of its group (5.9.2).
    [SWITCH_PREFIX_BITS, ...levelsOf(context.pnni).slice(0, -1)].forEach((bits, i) => {
      const { prefix } = prefixOf(context.spec.prefix, bits);
      const instance = this.instanceOf(LOWEST_INDEX + i, 'internal', prefix, bits);
      this.table.put(instance, { pnniSummaryAddressRowStatus: 'active' });
    });
  }

  active(nodeIndex: number): Summary[] {
    return this.table
      .under([nodeIndex])
      .filter(({ values }) => values.pnniSummaryAddressRowStatus === 'active')
      .map(summaryIn);
  }

  publish(nodes: readonly Node[]): void {
    const { deprecated } = this;
    this.inUse = new Set(nodes.flatMap((node) => [...reachabilityOf(node).summariesInUse]));
    for (const { instance } of [...deprecated.rows]) deprecated.remove(instance);
    // Where a prefix has both types, the internal one is put last and so is the one shown.
    for (const row of this.table.rows.toReversed()) {
      deprecated.put(
        row.index.toSpliced(1, 1).join('.'),
        named('pnniSummary', {
          Type: row.values.pnniSummaryAddressType,
          Suppress: row.values.pnniSummaryAddressSuppress,
          State: this.stateOf(row),
          RowStatus: row.values.pnniSummaryAddressRowStatus,
        }),
      );
    }
  }

  private stateOf(row: StoredRow): string {
    if (!this.inUse.has(row.instance)) return 'inactive';
    return summaryIn(row).suppress ? 'suppressing' : 'advertising';
  }

  private check(instance: string, values: Values): void {
    this.nodes.require(Number(values.pnniNodeIndex));
    checkPadding(summaryIn({ instance, values }));
  }

  private instanceOf(...[pnniNodeIndex, Type, Address, PrefixLength]: readonly Values[string][]) {
    const index = { pnniNodeIndex, ...named(CURRENT, { Type, Address, PrefixLength }) };
    return encodeIndex(this.table.mib, index);
  }

  private writeThrough({ before, after }: Edit): void {
    const twinOf = (row: Values) =>
      this.instanceOf(
        row.pnniNodeIndex,
        row.pnniSummaryType,
        row.pnniSummaryAddress,
        row.pnniSummaryPrefixLength,
      );
    if (before) this.table.remove(twinOf(before));
    if (!after) return;
    const twin = twinOf(after);
    if (this.table.get(twin)) {
      throw new Refusal(
        'inconsistentValue',
        'The prefix has a summary of that type',
        'pnniSummaryType',
      );
    }
    const settings = { Suppress: after.pnniSummarySuppress, RowStatus: after.pnniSummaryRowStatus };
    const values = { ...this.table.blank(twin), ...named(CURRENT, settings) };
    this.check(twin, values);
    this.table.store(twin, values);
  }
}
