import type { Freshness } from '@atm-console/contract';
import type { Row, Value, ValuesOf } from '@atm-console/mib';
import { snapshotOf, timeOfStamp } from '../../devices/polling';
import { freshnessOf, type DeviceRow, type TableStateRow } from '../../devices/registry';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { atOneMoment, type Db } from '../../platform/store';
import { LANE_TABLES, STATUS_TABLES, type LaneTable } from './tables';

/** A client's MAC address and admin status are those of its interface. */
const CLIENT_TABLES = ['ifTable', 'ifXTable'] as const;
type AgentTable = LaneTable | (typeof CLIENT_TABLES)[number];

/** A device that has LAN emulation, as it was last read. */
export interface LaneAgent {
  readonly device: DeviceRow;
  readonly freshness: Freshness;
  rows<Name extends AgentTable>(table: Name): readonly Row<ValuesOf<Name>>[];
  /** When a table was last read whole, or null if the last attempt failed. */
  readAt(table: LaneTable): string | null;
  /** The time of one of its TimeStamps. */
  timeOf(ticks: Value | undefined): string | null;
}

/** In order of name. A device that answers but whose LANE tables could not be read is among them. */
export function loadAgents(context: Context, deviceId?: string): Promise<LaneAgent[]> {
  return atOneMoment(context.db, (db) => readAgents(context, db, deviceId));
}

async function readAgents(context: Context, db: Db, deviceId?: string): Promise<LaneAgent[]> {
  const concerned = db
    .selectFrom('table_states')
    .innerJoin('devices', 'devices.id', 'table_states.device_id')
    .select('device_id')
    .where('table_name', 'in', LANE_TABLES)
    .$if(deviceId !== undefined, (query) => query.where('device_id', '=', deviceId ?? ''))
    .where((eb) =>
      eb.or([
        eb('row_count', '>', 0),
        eb.and([
          eb('table_states.problem', 'is not', null),
          eb('devices.state', '=', 'reachable'),
          eb('devices.doubt', 'is', null),
        ]),
      ]),
    );
  const devices = await db
    .selectFrom('devices')
    .selectAll()
    .where('id', 'in', concerned)
    .orderBy('name')
    .execute();
  const states = await db
    .selectFrom('table_states')
    .selectAll()
    .where('device_id', 'in', concerned)
    .where('table_name', 'in', [...LANE_TABLES, ...CLIENT_TABLES])
    .execute();

  const byDevice = new Map(devices.map(({ id }) => [id, new Map<string, TableStateRow>()]));
  for (const state of states) byDevice.get(state.device_id)?.set(state.table_name, state);
  return Promise.all(
    devices.map((device) =>
      loadAgent(context, db, device, byDevice.get(device.id) ?? new Map<string, TableStateRow>()),
    ),
  );
}

async function loadAgent(
  context: Context,
  db: Db,
  device: DeviceRow,
  states: Map<string, TableStateRow>,
): Promise<LaneAgent> {
  const snapshot = snapshotOf(db, device, states);
  const hasClients = Boolean(states.get('lecStatusTable')?.row_count);
  const tables = new Map<string, readonly Row[]>();
  for (const table of [...LANE_TABLES, ...(hasClients ? CLIENT_TABLES : [])]) {
    tables.set(table, await snapshot.rows(table));
  }

  return {
    device,
    freshness: freshnessOfAgent(context, device, states),
    rows: <Name extends AgentTable>(table: Name) =>
      (tables.get(table) ?? []) as readonly Row<ValuesOf<Name>>[],
    readAt: (table) => (states.get(table)?.problem ? null : (states.get(table)?.polled_at ?? null)),
    timeOf: (ticks) =>
      typeof ticks === 'number' && device.booted_at
        ? isoTime(timeOfStamp(ticks, Date.parse(device.booted_at), context.clock.now()))
        : null,
  };
}

/** As old as its oldest status table, and incomplete if any of its LANE tables is. */
function freshnessOfAgent(
  context: Context,
  device: DeviceRow,
  states: ReadonlyMap<string, TableStateRow>,
): Freshness {
  const problem = LANE_TABLES.map((table) => states.get(table)?.problem).find(Boolean);
  const [oldest = device.last_seen_at] = STATUS_TABLES.flatMap((table) => {
    const state = states.get(table);
    return state?.row_count && state.checked_at ? [state.checked_at] : [];
  }).sort();
  return freshnessOf(context, 'status', oldest, problem ? `${device.name}: ${problem}` : null);
}

/** Joined data is as old as its oldest device, or as the oldest of its `slower` tables. */
export function freshnessOfAgents(
  agents: readonly LaneAgent[],
  now: number,
  slower: readonly LaneTable[] = [],
): Freshness {
  const all = agents.map(({ freshness }) => freshness);
  const times = agents
    .flatMap((agent) => [
      agent.freshness.polledAt,
      ...slower.filter((table) => agent.rows(table).length > 0).map((table) => agent.readAt(table)),
    ])
    .filter((time) => time !== null)
    .sort();
  const [first = null, ...others] = all.flatMap(({ problem }) => problem ?? []);
  return {
    polledAt: all.length === 0 ? isoTime(now) : (times[0] ?? null),
    complete: all.every(({ complete }) => complete),
    stale: all.some(({ stale }) => stale),
    problem: others.length > 0 ? `${first} ${others.length} more could not be read whole.` : first,
  };
}

export const onDevice = ({ device }: LaneAgent) => ({
  deviceId: device.id,
  deviceName: device.name,
});
