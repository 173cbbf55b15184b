/** What the plans that add a route, a prefix or a summary have in common. */
import { encodeIndex, type TableName, type Values } from '@atm-console/mib';
import type { ChangeEngine, Guard, Plan, PlanningContext } from '../../devices/changes';
import { requireTable, type Snapshot } from '../../devices/polling';
import type { ChangeRequest } from '../../platform/http';
import { fieldProblem, Problem } from '../../platform/problem';
import { asText } from '../inventory';
import { routingWarnings } from './warnings';

/** A live device, whose lock is held. */
export interface RoutingDevice {
  readonly planning: PlanningContext;
  readonly deviceId: string;
  readonly deviceName: string;
}

export interface Addition {
  readonly summary: string;
  readonly table: TableName;
  readonly index: Values;
  readonly columns: Values;
  /** For a scalar, which is there already. */
  readonly before?: Values;
  readonly guard?: Guard | undefined;
}

/** Runs the change that writes one row. */
export function submitAddition(
  engine: ChangeEngine,
  change: ChangeRequest,
  deviceId: string,
  describe: (site: RoutingDevice) => Promise<Addition>,
) {
  async function plan(planning: PlanningContext): Promise<Plan> {
    const deviceName = (await planning.snapshot(deviceId)).device.name;
    const { summary, table, index, columns, before, guard } = await describe({
      planning,
      deviceId,
      deviceName,
    });
    const instance = before ? '0' : encodeIndex(requireTable(table), index);
    const steps = [{ deviceId, summary, table, instance, before: before ?? null, after: columns }];
    return {
      title: `${summary} on ${deviceName}`,
      steps,
      guards: guard ? [guard] : [],
      warnings: await routingWarnings(await planning.snapshot(deviceId), steps),
    };
  }
  return engine.submit(
    change,
    () => ({ deviceIds: [deviceId], plan }),
    ({ changeId }) => ({ changeId }),
  );
}

/** The device's rows, with these tables as they are at this moment. */
export async function readNow(site: RoutingDevice, ...tables: TableName[]): Promise<Snapshot> {
  await site.planning.read(
    site.deviceId,
    tables.map((table) => ({ table })),
  );
  return site.planning.snapshot(site.deviceId);
}

export function lowestFreeIndex(taken: readonly number[]): number {
  const inUse = new Set(taken);
  let index = 1;
  while (inUse.has(index)) index++;
  return index;
}

/** A port's name, and the guard that its ifIndex goes on meaning it. */
export async function requirePort(
  { planning, deviceId, deviceName }: RoutingDevice,
  ifIndex: number,
) {
  const instance = String(ifIndex);
  const live = await planning.readRow(deviceId, 'ifTable', instance);
  if (!live) {
    throw fieldProblem(422, { field: 'ifIndex', message: `${deviceName} has no such port.` });
  }
  const stored = await (await planning.snapshot(deviceId)).rows('ifTable');
  const { ifDescr } = live;
  if (stored.find((row) => row.instance === instance)?.values.ifDescr !== ifDescr) {
    throw new Problem(409, `${deviceName} has renumbered its ports. Poll it, and try again.`);
  }
  const ifName = (await planning.readRow(deviceId, 'ifXTable', instance))?.ifName;
  const guard: Guard = { deviceId, table: 'ifTable', instance, values: { ifDescr } };
  return { name: asText(ifName) || asText(ifDescr) || `interface ${ifIndex}`, guard };
}

/** The port by which a route leaves, and the route in words. A reject route has no port. */
export async function exitOf(
  site: RoutingDevice,
  { type, ifIndex }: { type: string; ifIndex?: number | undefined },
) {
  const rejects = type === 'reject';
  if (rejects !== (ifIndex === undefined)) {
    const message = rejects
      ? 'A reject route has no port.'
      : 'Choose the port that calls leave by.';
    throw fieldProblem(422, { field: 'ifIndex', message });
  }
  const port = ifIndex === undefined ? undefined : await requirePort(site, ifIndex);
  return { guard: port?.guard, words: port ? `by ${port.name}` : 'that rejects calls' };
}

/** Leaves out what is not given. */
export function given(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
