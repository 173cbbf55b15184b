/**
 * What connections are filtered, searched and sorted by, held in memory for each device. The list
 * takes any mix of five filters, parts of words and seven orders, which no set of indexes serves,
 * and the store takes a second to go through half a million of them.
 */
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Db } from '../../../platform/store';
import type { ConnectionRow } from '../schema';

type Column =
  | 'id'
  | 'name'
  | 'customer'
  | 'kind'
  | 'level'
  | 'state'
  | 'category'
  | 'origin'
  | 'pcr'
  | 'created_at';

/** A device's connections in the order of their first links, as columns, which take little memory. */
export type ListIndex = { readonly [Name in Column]: readonly ConnectionRow[Name][] } & {
  /** The words by which each is found, as one line for each. */
  readonly text: string;
  readonly lineEnds: Uint32Array;
};

export interface DeviceListIndex {
  readonly device: { readonly id: string; readonly search: string };
  readonly index: ListIndex;
}

interface Entry {
  readonly revision: string | null;
  readonly index: Promise<ListIndex>;
}

const registers = new WeakMap<Db, Map<string, Entry>>();

/** How long list indexes are loaded at a stretch, when there are many to load after a start. */
const TURN_MS = 15;

/** The list indexes of all devices or of some, by the devices' names. Those outdated are loaded anew. */
export async function listIndexesOf(
  db: Db,
  only?: ReadonlySet<string>,
): Promise<DeviceListIndex[]> {
  const register = registers.get(db) ?? new Map<string, Entry>();
  registers.set(db, register);
  const devices = await db
    .selectFrom('devices')
    .leftJoin('circuit_revisions', 'device_id', 'id')
    .select(['id', 'search', 'revision'])
    .orderBy('name')
    .execute();
  const present = new Set(devices.map(({ id }) => id));
  for (const id of register.keys()) if (!present.has(id)) register.delete(id);

  const indexes: DeviceListIndex[] = [];
  let turnEndsAt = performance.now() + TURN_MS;
  for (const device of devices.filter(({ id }) => only?.has(id) ?? true)) {
    const { id, revision } = device;
    let entry = register.get(id);
    if (entry?.revision !== revision) {
      if (performance.now() > turnEndsAt) turnEndsAt = await nextTurn().then(endOfTurn);
      entry = { revision, index: loadListIndex(db, id) };
      register.set(id, entry);
      entry.index.catch(() => register.delete(id));
    }
    indexes.push({ device, index: await entry.index });
  }
  return indexes;
}

const endOfTurn = () => performance.now() + TURN_MS;

async function loadListIndex(db: Db, deviceId: string): Promise<ListIndex> {
  const rows = await db
    .selectFrom('connections')
    .select(['id', 'name', 'customer', 'kind', 'level', 'state', 'category', 'origin', 'pcr'])
    .select(['created_at', 'search', 'label_search'])
    .where('device_id', '=', deviceId)
    .orderBy('sort_key')
    .orderBy('id')
    .execute();

  /** Equal values share one string. */
  function column<Name extends Column>(name: Name) {
    const seen = new Map<unknown, (typeof rows)[number][Name]>();
    return rows.map(({ [name]: value }) => {
      if (!seen.has(value)) seen.set(value, value);
      return seen.get(value) ?? value;
    });
  }
  const lines = rows.map((row) => `${row.search} ${row.label_search}\n`);
  let end = 0;
  return {
    id: rows.map(({ id }) => id),
    name: column('name'),
    customer: column('customer'),
    kind: column('kind'),
    level: column('level'),
    state: column('state'),
    category: column('category'),
    origin: column('origin'),
    pcr: column('pcr'),
    created_at: column('created_at'),
    text: lines.join(''),
    lineEnds: Uint32Array.from(lines, ({ length }) => (end += length)),
  };
}
