/** Finds and encodes the values that GET, GETNEXT and GETBULK ask for. */
import { encodeValue, type MibObject, type Value, type WireValue } from '@atm-console/mib';
import { type Arcs, compareArcs, startsWith } from '../wire/ber';
import type { Binding, Version } from '../wire/message';
import type { Quirks } from './quirks';
import { firstPosition, type StoredRow, type Table } from './table';
import type { Column, MibView } from './view';

const WRAP = 2 ** 32;

/** Never ends unless the agent stalls: past the last object it yields endOfMibView. */
export type Walk = Generator<Binding, undefined>;

export class Reader {
  private readonly view: MibView;
  private readonly quirks: Quirks;
  private readonly version: Version;

  constructor(view: MibView, quirks: Quirks, version: Version) {
    this.view = view;
    this.quirks = quirks;
    this.version = version;
  }

  get(oid: Arcs): Binding {
    const column = this.view.columnOf(oid);
    if (!column || !this.serves(column)) return { oid, value: { type: 'noSuchObject' } };
    const row = this.view.servedRow(column.table, oid.slice(column.oid.length).join('.'));
    return (row && this.cell(column, row)) ?? { oid, value: { type: 'noSuchInstance' } };
  }

  /** The successors of `start`, in order. */
  *walk(start: Arcs): Walk {
    let last = start;
    const { columns } = this.view;
    for (let c = this.view.positionOf(start), column; (column = columns[c]); c++) {
      if (!this.serves(column)) continue;
      const rows = this.rowsOf(column.table);
      const from = startsWith(start, column.oid) ? start.slice(column.oid.length) : [];
      const loop = quirkOf(column.table, this.quirks.loop);
      const stall = quirkOf(column.table, this.quirks.stall);
      for (let r = firstPosition(rows, ({ index }) => compareArcs(index, from) > 0); ; r++) {
        if (r === loop?.afterRows) r = Math.max(0, r - loop.cycle);
        const row = rows[r];
        if (!row) break;
        if (stall && r >= stall.afterRows) return;
        const binding = this.cell(column, row);
        if (binding) {
          last = binding.oid;
          yield binding;
        } else if (loop && r === loop.afterRows - 1) {
          // A column that is absent where the loop turns back must not spin without yielding.
          break;
        }
      }
    }
    for (;;) yield { oid: last, value: { type: 'endOfMibView' } };
  }

  /** SNMPv1 has no Counter64 (RFC 3584, section 4.2.2.1). */
  private serves({ object }: Column): boolean {
    const unsayable = this.version === '1' && object.syntax.type === 'Counter64';
    return !unsayable && !this.quirks.missingObjects?.includes(object.name);
  }

  private rowsOf(table: Table): readonly StoredRow[] {
    const rows = this.view.served(table);
    const [first] = rows;
    if (!first || table.mib.name !== this.quirks.malformedRowIn) return rows;
    return rows.toSpliced(1, 0, { ...first, index: [...first.index, 1] });
  }

  private cell({ oid, object, table }: Column, row: StoredRow): Binding | undefined {
    const value = table.read(row, object.name);
    if (value === undefined) return undefined;
    const { overrides } = this.quirks;
    const override = overrides?.[`${object.name}.${row.instance}`] ?? overrides?.[object.name];
    return { oid: [...oid, ...row.index], value: override ?? this.encode(object, value) };
  }

  private encode({ syntax }: MibObject, value: Value): WireValue {
    const { quirks } = this;
    if (syntax.text) {
      const text = `${value}${quirks.nulTerminatedText ? '\0' : ''}`;
      return {
        type: 'OctetString',
        value: Buffer.from(text, quirks.latin1Text ? 'latin1' : 'utf8'),
      };
    }
    if (syntax.type === 'Counter32') {
      const count = (Number(value) + (quirks.counterOffset ?? 0)) % WRAP;
      return { type: 'Counter32', value: quirks.unpaddedCounters ? count | 0 : count };
    }
    const labelled = syntax.enumeration?.[value];
    const wire: WireValue =
      labelled === undefined ? encodeValue(syntax, value) : { type: 'Integer', value: labelled };
    return quirks.gaugeForInteger && wire.type === 'Integer' && wire.value >= 0
      ? { type: 'Gauge32', value: wire.value }
      : wire;
  }
}

const quirkOf = <Quirk extends { table: string }>({ mib }: Table, quirk: Quirk | undefined) =>
  quirk?.table === mib.name ? quirk : undefined;
