/** Reads the cells of a table, and never passes part of a table for the whole. */
import { decodeIndex, decodeValue, isReadable } from '@atm-console/mib';
import type { MibObject, MibTable } from '@atm-console/mib';
import type { Agent } from './agent';
import { CellGrid } from './cell-grid';
import { ColumnWalk, type Column } from './column-walk';
import { getValues } from './get';
import type { WalkOptions, WalkOutcome } from './model';
import { formatOid, parseOid } from './oid';
import { toSnmpError } from './problems';

const DEFAULT_MAX_ROWS = 250_000;
const SCALAR_INSTANCE = '0';

export async function walkTable(
  agent: Agent,
  table: MibTable,
  options: WalkOptions,
  expectedRows?: number,
): Promise<{ grid: CellGrid; outcome: WalkOutcome }> {
  const grid = new CellGrid(options.maxRows ?? DEFAULT_MAX_ROWS);
  const isScalars = table.index.length === 0;
  const prefix = isScalars ? SCALAR_INSTANCE : options.prefix;

  function toColumn({ name, oid, syntax }: MibObject): Column {
    const column = parseOid(oid);
    const put = grid.addColumn(name, column.length);
    return {
      name,
      root: prefix ? parseOid(`${oid}.${prefix}`) : column,
      // A cell without a value counts too, or an agent could go on with them for ever.
      onCell: (cell, wire) => put(cell, wire && decodeValue(syntax, wire)),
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
    return { grid, outcome: { complete: true, ...gap } };
  } catch (error) {
    const { message, kind } = toSnmpError(error);
    return { grid, outcome: { complete: false, problem: message, failure: kind } };
  }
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
