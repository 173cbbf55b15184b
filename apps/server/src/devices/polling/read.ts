import {
  decodeIndex,
  decodeValue,
  isReadable,
  lifecycleOf,
  type Catalogue,
  type MibTable,
  type Row,
  type Value,
  type Values,
} from '@atm-console/mib';
import { catalogue as builtIn } from '@atm-console/mib/builtin';
import { SnmpError, type SnmpClient } from '@atm-console/snmp';
import { LRUCache } from 'lru-cache';
import { notFound } from '../../platform/problem';
import type { Gaps } from './gaps';
import type { Reading, Scope } from './model';
import { rowsUnder } from './row-cache';

/** Above this, walking the table again is cheaper than getting the rows one by one. */
const MAX_ROWS_BY_GET = 40;

/** A name that comes from a request or the store needs the console's own catalogue. */
export function requireTable(name: string, catalogue: Catalogue = builtIn): MibTable {
  const table = catalogue.findTable(name);
  if (!table) throw notFound('MIB table', name);
  return table;
}

/** One row as the device has it now, or null if it has none. Rejects with an `SnmpError`. */
export async function readRow(
  client: SnmpClient,
  table: MibTable,
  instance: string,
): Promise<Values | null> {
  const values = await readCells(client, table, instance);
  // An agent may keep a row that was set invalid for as long as it likes.
  return values?.[lifecycleOf(table)?.column ?? ''] === 'invalid' ? null : values;
}

async function readCells(
  client: SnmpClient,
  table: MibTable,
  instance: string,
): Promise<Values | null> {
  const columns = table.columns.filter(isReadable);
  const wires = await client.get(columns.map(({ oid }) => `${oid}.${instance}`));

  const values: Record<string, Value> = {};
  columns.forEach(({ name, syntax }, position) => {
    const wire = wires[position];
    if (wire) values[name] = decodeValue(syntax, wire);
  });
  return wires.some(Boolean) ? { ...values, ...decodeIndex(table, instance) } : null;
}

/** The reading that says what one row now is. */
export function readingOfRow(table: string, instance: string, values: Values | null): Reading {
  return values
    ? { table, extent: 'part', rows: [{ instance, values }], gone: [] }
    : { table, extent: 'part', rows: [], gone: [instance] };
}

/** A table as it is stored. Its revision names that content for ever. */
export interface StoredTable {
  readonly revision: string | null;
  rows(): Promise<readonly Row[]>;
}

/**
 * For a revision and some columns, the digest of a walk that agreed with the stored rows. Most
 * status polls give the same again, and then need not load those rows.
 */
const agreeingWalks = new LRUCache<string, string>({ max: 20_000 });

export async function readScope(
  client: SnmpClient,
  table: MibTable,
  scope: Scope,
  stored: () => Promise<StoredTable>,
  gaps?: Gaps,
): Promise<Reading> {
  const { instance, prefix, columns } = scope;
  try {
    if (instance)
      return readingOfRow(table.name, instance, await readCells(client, table, instance));
    if (prefix) return await readPrefix(client, table, prefix, await (await stored()).rows());
    if (columns) return await readStatus(client, table, columns, await stored());
    return await readWhole(client, table, gaps);
  } catch (error) {
    if (error instanceof SnmpError) return failed(table, error.message);
    throw error;
  }
}

async function readWhole(client: SnmpClient, table: MibTable, gaps?: Gaps): Promise<Reading> {
  if (gaps?.covers(table)) return { table: table.name, extent: 'whole', rows: [], malformed: [] };
  const { rows, malformed, complete, problem, emptyUntil } = await client.walk(table);
  if (emptyUntil !== undefined) gaps?.add(table, emptyUntil);
  return complete
    ? { table: table.name, extent: 'whole', rows, malformed }
    : failed(table, problem);
}

async function readPrefix(
  client: SnmpClient,
  table: MibTable,
  prefix: string,
  stored: readonly Row[],
): Promise<Reading> {
  const { rows, complete, problem } = await client.walk(table, { prefix });
  if (!complete) return failed(table, problem);
  const under = rowsUnder(stored, prefix).map(({ instance }) => instance);
  return { table: table.name, extent: 'part', rows, gone: absentFrom(rows, under) };
}

async function readStatus(
  client: SnmpClient,
  table: MibTable,
  columns: readonly string[],
  stored: StoredTable,
): Promise<Reading> {
  const scan = await client.scan(table, columns);
  if (!scan.complete) return failed(table, scan.problem);

  const subject = [stored.revision, ...columns].join();
  const unchanged = { table: table.name, extent: 'status', rows: [], gone: [] } as const;
  if (agreeingWalks.get(subject) === scan.digest) return unchanged;

  const seen = scan.rows();
  const known = new Map((await stored.rows()).map(({ instance, values }) => [instance, values]));
  const differing = seen
    .filter(({ instance, values }) => columns.some((c) => values[c] !== known.get(instance)?.[c]))
    .map(({ instance }) => instance);
  // A row that the walk missed may only lack these columns, so it is not yet taken for gone.
  const suspects = [...differing, ...absentFrom(seen, [...known.keys()])];
  if (suspects.length === 0) agreeingWalks.set(subject, scan.digest);
  if (suspects.length > MAX_ROWS_BY_GET) return readWhole(client, table);

  const rows: Row[] = [];
  const gone: string[] = [];
  for (const instance of suspects) {
    const values = await readCells(client, table, instance);
    if (values) rows.push({ instance, values });
    else gone.push(instance);
  }
  return { ...unchanged, rows, gone };
}

function absentFrom(rows: readonly Row[], instances: readonly string[]): string[] {
  const present = new Set(rows.map(({ instance }) => instance));
  return instances.filter((instance) => !present.has(instance));
}

function failed(table: MibTable, problem = 'The walk did not finish.'): Reading {
  return { table: table.name, extent: 'failed', problem };
}
