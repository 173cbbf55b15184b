/** Turns the cells of a table into rows, and never passes part of a table for the whole. */
import { decodeIndex, decodeValue, isReadable } from '@atm-console/mib';
import type { MibObject, MibTable, Row, Value } from '@atm-console/mib';
import type { Agent } from './agent';
import { ColumnWalk, type Column } from './column-walk';
import { SnmpError } from './errors';
import { getValues } from './get';
import type { TableWalk, WalkOptions } from './model';
import { compareOids, formatOid, parseOid, type Oid } from './oid';
import { toSnmpError } from './problems';

const DEFAULT_MAX_ROWS = 250_000;
const SCALAR_INSTANCE = '0';

interface Draft {
  readonly index: Oid;
  /** Nothing if the instance does not fit the table's index. */
  readonly values?: Record<string, Value | undefined>;
  /** The row that came next in some column, as it nearly always does in the others. */
  next?: Draft;
}

export async function walkTable(
  agent: Agent,
  table: MibTable,
  options: WalkOptions,
  expectedRows?: number,
): Promise<TableWalk> {
  const drafts = new Map<string, Draft>();
  const maxRows = options.maxRows ?? DEFAULT_MAX_ROWS;
  const isScalars = table.index.length === 0;
  const prefix = isScalars ? SCALAR_INSTANCE : options.prefix;

  function draftOf(oid: Oid, indexStart: number): Draft {
    const instance = formatOid(oid, indexStart);
    const known = drafts.get(instance);
    if (known) return known;
    if (drafts.size >= maxRows) {
      throw new SnmpError('protocol', `The table has more than the limit of ${maxRows} rows.`);
    }
    const index = isScalars ? {} : decodeIndex(table, instance);
    // V8 adds properties to a spread copy several times more slowly.
    const draft = {
      index: oid.slice(indexStart),
      values: index && Object.assign({}, index),
      next: undefined,
    };
    drafts.set(instance, draft);
    return draft;
  }

  function toColumn({ name, oid, syntax }: MibObject): Column {
    const indexStart = parseOid(oid).length;
    let last: Draft | undefined;
    return {
      name,
      root: parseOid(prefix ? `${oid}.${prefix}` : oid),
      onCell(cell, wire) {
        // A cell without a value counts too, or an agent could go on with them for ever.
        const guess = last?.next;
        const draft =
          guess && isIndexOf(cell, indexStart, guess) ? guess : draftOf(cell, indexStart);
        if (last) last.next = draft;
        last = draft;
        const { values } = draft;
        const value = wire && decodeValue(syntax, wire);
        if (values && value !== undefined) values[name] = value;
      },
    };
  }

  try {
    const columns = chooseColumns(table, options.columns)
      // SNMPv1 cannot carry a Counter64, and an agent would search through them all to say so.
      .filter(({ syntax }) => !agent.isV1 || syntax.type !== 'Counter64')
      .map(toColumn);
    const namesOneRow = isScalars || Boolean(prefix && decodeIndex(table, prefix));
    if (namesOneRow) await getRow(agent, columns);
    const walk = new ColumnWalk(agent, columns, expectedRows);
    if (!namesOneRow || table.index.at(-1)?.encoding === 'implied') await walk.run();
    const { successor } = walk;
    const gap = successor !== undefined && { emptyUntil: successor && formatOid(successor) };
    return { ...finish(drafts), complete: true, ...gap };
  } catch (error) {
    const { message, kind } = toSnmpError(error);
    return { ...finish(drafts), complete: false, problem: message, failure: kind };
  }
}

function isIndexOf(cell: Oid, indexStart: number, { index }: Draft): boolean {
  if (cell.length !== indexStart + index.length) return false;
  for (let at = 0; at < index.length; at++) if (cell[indexStart + at] !== index[at]) return false;
  return true;
}

function chooseColumns(table: MibTable, names?: readonly string[]): MibObject[] {
  const readable = table.columns.filter(isReadable);
  if (!names) return readable;
  const known = [...table.columns, ...table.index.map(({ object }) => object)];
  const unknown = names.find((name) => !known.some((object) => object.name === name));
  if (unknown) throw new RangeError(`${table.name} has no column ${unknown}`);
  const chosen = readable.filter(({ name }) => names.includes(name));
  if (chosen.length === 0) throw new RangeError(`no readable column of ${table.name} was named`);
  return chosen;
}

/** GETNEXT would step over the very instance that it starts from. */
async function getRow(agent: Agent, columns: readonly Column[]): Promise<void> {
  const roots = columns.map(({ root }) => root);
  const values = await getValues(agent, roots);
  columns.forEach((column, at) => values[at] && column.onCell(column.root, values[at]));
}

function finish(drafts: ReadonlyMap<string, Draft>): Pick<TableWalk, 'rows' | 'malformed'> {
  const rows: Row[] = [];
  const malformed: string[] = [];
  const ordered = [...drafts].sort(([, a], [, b]) => compareOids(a.index, b.index));
  for (const [instance, { values }] of ordered) {
    if (values) rows.push({ instance, values });
    else malformed.push(instance);
  }
  return { rows, malformed };
}
