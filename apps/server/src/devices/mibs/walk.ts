import {
  isAllocator,
  type Catalogue,
  type MibObject,
  type MibTable,
  type Varbind,
} from '@atm-console/mib';
import type { SnmpClient } from '@atm-console/snmp';

/** What the client's messages call the subtree. */
const COLUMN = 'this subtree';

export interface Outcome {
  readonly varbinds: readonly Varbind[];
  /** Why there may be more. */
  readonly problem?: string;
}

/** Leaves out what the agent lacks. */
export async function get(client: SnmpClient, oids: readonly string[]): Promise<Varbind[]> {
  const values = await client.get(oids);
  return oids.flatMap((oid, at) => (values[at] ? { oid, value: values[at] } : []));
}

/**
 * Reads what is at or below an OID. A walk says which instances there are, but not their types, so
 * their values come by GET. Rejects with an `SnmpError` if the agent gives nothing at all.
 */
export async function walk(
  client: SnmpClient,
  catalogue: Catalogue,
  root: string,
  limit: number,
): Promise<Outcome> {
  const { rows, complete, problem } = await client.walk(asTable(root), { maxRows: limit });
  // A walk steps over the instance that it starts from.
  if (rows.length === 0) return { varbinds: await get(client, [root]), problem };

  const cells = rows.map(({ instance, values }) => {
    const oid = `${root}.${instance}`;
    const object = catalogue.resolve(oid)?.node;
    // A second read would hand out a second index.
    const isTaken = object && isAllocator(object) && typeof values[COLUMN] === 'number';
    return { oid, taken: isTaken ? Number(values[COLUMN]) : undefined };
  });
  const asked = cells.filter(({ taken }) => taken === undefined).map(({ oid }) => oid);
  const read = new Map((await get(client, asked)).map(({ oid, value }) => [oid, value]));
  const varbinds = cells.flatMap(({ oid, taken }) => {
    const value =
      taken === undefined ? read.get(oid) : ({ type: 'Integer', value: taken } as const);
    return value ? { oid, value } : [];
  });

  if (!complete && rows.length === limit) {
    return { varbinds, problem: `It stopped at the limit of ${limit} values.` };
  }
  const lost = cells.length - varbinds.length;
  const gone =
    lost > 0 ? `${lost} of the instances had gone when their values were read.` : undefined;
  return { varbinds, problem: problem ?? gone };
}

/** A subtree is a table of one column, whose index is the rest of each OID. */
function asTable(oid: string): MibTable {
  const node = { module: '', oid, help: '', access: 'read-only', status: 'current' } as const;
  const rest: MibObject = { ...node, name: 'rest', syntax: { type: 'ObjectIdentifier' } };
  return {
    name: 'subtree',
    module: '',
    oid: '',
    help: '',
    index: [{ object: rest, encoding: 'implied' }],
    columns: [{ ...node, name: COLUMN, syntax: { type: 'Integer' } }],
  };
}
