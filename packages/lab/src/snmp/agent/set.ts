/** The SetRequest procedure of RFC 3416, section 4.2.5. */
import {
  decodeValue,
  isWritable,
  type Range,
  type Syntax,
  type Value,
  type Values,
  type WireValue,
} from '@atm-console/mib';
import { parseArcs } from '../wire/ber';
import type { Binding, BindingValue } from '../wire/message';
import { Refusal, type RefusalStatus } from './refusal';
import type { Table } from './table';
import type { MibView } from './view';

export interface Refused {
  readonly status: RefusalStatus;
  /** The varbind at fault, counted from 1. */
  readonly errorIndex: number;
  readonly reason: string;
}

/** The varbinds of a SET that name one row, each with its place in the request. */
interface RowWrite {
  readonly table: Table;
  readonly instance: string;
  readonly written: Record<string, Value>;
  readonly places: Map<string, number>;
}

const INTEGER32: Range = [-(2 ** 31), 2 ** 31 - 1];
const REMOVALS: readonly unknown[] = ['destroy', 'delete'];

/** Applies every varbind or none. */
export function applySet(view: MibView, bindings: readonly Binding[]): Refused | undefined {
  if (view.loadedShare)
    return { status: 'resourceUnavailable', errorIndex: 1, reason: 'The device is still booting' };
  const writes = new Map<string, RowWrite>();
  let blame: (refusal: Refusal) => number = () => 0;
  const apply = (write: RowWrite) => {
    blame = (refusal) => placeOf(write, refusal);
    if (view.isAbsent?.(write.table, parseArcs(write.instance)) && !removes(write))
      throw new Refusal('noCreation', 'The card is not in its slot');
    editRow(write.table, write.instance, write.written);
  };
  try {
    bindings.forEach((binding, position) => {
      blame = () => position + 1;
      gather(writes, parse(view, binding), position + 1);
    });
    view.atomically(
      () => applyAsIfAtOnce(view, [...writes.values()], apply),
      (table, instance) => writes.get(keyOf(table, instance))?.written,
    );
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: error.status, errorIndex: blame(error), reason: error.message };
  }
}

const removes = ({ table, written }: RowWrite) =>
  REMOVALS.includes(written[table.behaviour.lifecycle?.column ?? '']);

const keyOf = (table: Table, instance: string) => `${table.mib.name}.${instance}`;

function gather(
  writes: Map<string, RowWrite>,
  { table, instance, name, value }: ReturnType<typeof parse>,
  place: number,
): void {
  const key = keyOf(table, instance);
  const write: RowWrite = writes.get(key) ?? { table, instance, written: {}, places: new Map() };
  if (write.places.has(name) && write.written[name] !== value) {
    throw new Refusal('inconsistentValue', `${name} is given two values`);
  }
  write.written[name] = value;
  write.places.set(name, place);
  writes.set(key, write);
}

function parse(view: MibView, { oid, value }: Binding) {
  const column = view.columnOf(oid);
  if (!column || !isWritable(column.object)) {
    throw new Refusal('notWritable', 'The agent has no such writable object');
  }
  const { name, syntax } = column.object;
  return {
    table: column.table,
    instance: oid.slice(column.oid.length).join('.'),
    name,
    value: decodeValue(syntax, conforming(syntax, value)),
  };
}

const within = (value: number, ranges: readonly Range[] | undefined) =>
  !ranges?.length || ranges.some(([min, max]) => value >= min && value <= max);

function conforming(syntax: Syntax, wire: BindingValue): WireValue {
  if (wire.type !== syntax.type || !('value' in wire)) {
    throw new Refusal('wrongType', `The object takes ${syntax.type}, not ${wire.type}`);
  }
  const { value } = wire;
  const fitsLength =
    value instanceof Uint8Array
      ? within(value.length, syntax.ranges)
      : wire.type !== 'IpAddress' || wire.value.split('.').length === 4;
  if (!fitsLength) throw new Refusal('wrongLength', 'The object never has that length');
  if (typeof value === 'number') {
    const known = syntax.enumeration
      ? Object.values(syntax.enumeration).includes(value)
      : within(value, syntax.ranges ?? (wire.type === 'Integer' ? [INTEGER32] : undefined));
    if (!known) throw new Refusal('wrongValue', `The object is never ${value}`);
  }
  return wire;
}

/**
 * Varbinds take effect "as if simultaneously", so their order in the request must not matter.
 * A row is made after the rows that it refers to, and removed before them. Removals go first, to
 * free what they hold; one that is refused has a second chance, once an edit may have freed it.
 */
function applyAsIfAtOnce(
  view: MibView,
  writes: readonly RowWrite[],
  apply: (write: RowWrite) => void,
): void {
  const ordered = writes.toSorted(
    (a, b) => view.tables.indexOf(a.table) - view.tables.indexOf(b.table),
  );
  const putOff: RowWrite[] = [];
  for (const removal of ordered.filter(removes).reverse()) {
    try {
      apply(removal);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      putOff.push(removal);
    }
  }
  [...ordered.filter((write) => !removes(write)), ...putOff].forEach(apply);
}

function placeOf({ table, places }: RowWrite, { column = '' }: Refusal): number {
  const status = table.behaviour.lifecycle?.column ?? '';
  return places.get(column) ?? places.get(status) ?? Math.min(...places.values());
}

/** Takes one row through its table's rules, as part of a SET in progress. Throws `Refusal`. */
export function editRow(
  table: Table,
  instance: string,
  written: Values,
  lifecycle = table.behaviour.lifecycle,
): void {
  const { behaviour } = table;
  const before = table.get(instance)?.values;
  if (!before && !lifecycle) throw new Refusal('noCreation', 'The table has no such row');
  let after: Values | undefined = { ...(before ?? blankRow(table, instance)), ...written };
  if (lifecycle) {
    const { column } = lifecycle;
    const ready = behaviour.ready?.(after) ?? true;
    const status = lifecycle.next(before?.[column], written[column], ready);
    after = status === undefined ? undefined : { ...after, [column]: status };
  }
  if (!before && !after) return;
  behaviour.enforce?.({ instance, index: parseArcs(instance), before, after, written });
  table.store(instance, after);
}

/** Makes an active row as the command line would: under the rules, whatever SNMP is limited to. */
export function configureRow(table: Table, instance: string, values: Values): void {
  const column = table.behaviour.lifecycle?.column ?? '';
  editRow(table, instance, values, { column, next: () => 'active' });
}

function blankRow(table: Table, instance: string): Values {
  const values = table.blank(instance);
  if (!values) throw new Refusal('noCreation', 'The index has the wrong shape');
  for (const { object } of table.mib.index) {
    const value = values[object.name] ?? '';
    const size = typeof value === 'string' ? Buffer.byteLength(value, 'hex') : value;
    if (!within(size, object.syntax.ranges)) {
      throw new Refusal('noCreation', `${object.name} is never ${value}`);
    }
  }
  return values;
}
