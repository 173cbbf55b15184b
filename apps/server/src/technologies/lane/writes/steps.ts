import {
  encodeIndex,
  type ObjectName,
  type Row,
  type TableName,
  type Values,
} from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import {
  restorable,
  type ChangeJob,
  type Plan,
  type Step,
  type PlanningContext,
} from '../../../devices/changes';
import type { Context } from '../../../platform/context';
import type { LaneAgent } from '../agents';
import { loadNetwork, type LaneNetwork } from '../network';
import { DIRECTORY_TABLES, LANE_TABLES, STATUS_TABLES } from '../tables';

/** What plans go by. Counters, logs and caches are left as they were last polled. */
const PLANNED_FROM = [
  ...STATUS_TABLES,
  ...DIRECTORY_TABLES,
  'lesLeArpMacTable',
  'lesLeArpRdTable',
  'lesVccTable',
  'busVccTable',
  'busLecTable',
];

export type LanePlanner = (network: LaneNetwork, planning: PlanningContext) => Plan | Promise<Plan>;

/** A job that is planned on what its devices hold now, and on the stored rows of all others. */
export function laneJob(
  context: Context,
  devices: readonly string[],
  plan: LanePlanner,
): ChangeJob {
  const deviceIds = [...new Set(devices)];
  const scopesOf = (deviceId: string, tables: readonly string[]) =>
    tables.map((table) => ({ deviceId, table }));
  return {
    deviceIds,
    async plan(planning) {
      await Promise.all(deviceIds.map((id) => planning.read(id, scopesOf(id, PLANNED_FROM))));
      const planned = await plan(await loadNetwork(context), planning);
      // A server's row brings rows in many other tables with it, and clients come and go.
      const written = new Set(planned.steps.map(({ table }) => catalogue.findTable(table)?.module));
      const affected = LANE_TABLES.filter((table) => written.has(catalogue.table(table).module));
      return { ...planned, sideEffects: deviceIds.flatMap((id) => scopesOf(id, affected)) };
    },
  };
}

/** `values` holds the row's index objects and its columns. */
export function creation(
  agent: LaneAgent,
  summary: string,
  table: TableName,
  values: Values,
): Step {
  const mib = catalogue.table(table);
  const isIndex = (name: string) => mib.index.some(({ object }) => object.name === name);
  const columns = Object.entries(values).filter(([name]) => !isIndex(name));
  return {
    deviceId: agent.device.id,
    summary,
    table,
    instance: encodeIndex(mib, values),
    before: null,
    after: { ...Object.fromEntries(columns), [mib.rowStatus ?? '']: 'active' },
  };
}

export function edit(
  agent: LaneAgent,
  summary: string,
  table: TableName,
  row: Row,
  after: Values,
): Step {
  const known = Object.keys(after).filter((name) => name in row.values);
  const before = Object.fromEntries(known.map((name) => [name, row.values[name]]));
  return { deviceId: agent.device.id, summary, table, instance: row.instance, before, after };
}

export function removal(agent: LaneAgent, summary: string, table: TableName, row: Row): Step {
  const before = restorable(catalogue.table(table), row.values);
  return { deviceId: agent.device.id, summary, table, instance: row.instance, before, after: null };
}

/** The lowest number from 1 that is not taken. */
export function firstFree(isTaken: (index: number) => boolean): number {
  let index = 1;
  while (isTaken(index)) index++;
  return index;
}

/**
 * A number for a new row of `tables[0]`, under which none of `tables` has a row left over. A dry
 * run leaves the agent's `…NextId` alone, since reading it may use the number up.
 */
export async function newIndex(
  planning: PlanningContext,
  agent: LaneAgent,
  nextId: ObjectName,
  tables: readonly (typeof LANE_TABLES)[number][],
): Promise<number> {
  const { id } = agent.device;
  const used = new Set(
    tables.flatMap((table) => agent.rows(table).map((row) => parseInt(row.instance))),
  );
  const isTaken = (index: number) =>
    used.has(index) || planning.isUnsettled(id, tables[0] ?? '', String(index));
  const offered = planning.dryRun ? undefined : await planning.takeIndex(id, nextId);
  return offered && offered > 0 && !isTaken(offered) ? offered : firstFree(isTaken);
}

/** "a, b and 3 more" */
