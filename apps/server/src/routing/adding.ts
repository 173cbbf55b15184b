/** What the plans that add a route, a prefix or a summary have in common. */
import { encodeIndex, type TableName, type Values } from '@atm-console/mib';
import type { ChangeEngine } from '../changes/engine';
import type { Plan, Workbench } from '../changes/model';
import type { ChangeRequest } from '../http/router';
import type { Guard } from '../changes/step';
import { asText } from '../inventory/values';
import type { Snapshot } from '../polling/model';
import { requireTable } from '../polling/read';
import { fieldProblem, Problem } from '../problem';
import { routingWarnings } from './warnings';

/** A live device, whose lock is held. */
export interface Site {
  readonly workbench: Workbench;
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
  describe: (site: Site) => Promise<Addition>,
) {
  async function plan(workbench: Workbench): Promise<Plan> {
    const deviceName = (await workbench.snapshot(deviceId)).device.name;
    const { summary, table, index, columns, before, guard } = await describe({
      workbench,
      deviceId,
      deviceName,
    });
    const instance = before ? '0' : encodeIndex(requireTable(table), index);
    const steps = [{ deviceId, summary, table, instance, before: before ?? null, after: columns }];
    return {
      title: `${summary} on ${deviceName}`,
      steps,
      guards: guard ? [guard] : [],
      warnings: await routingWarnings(await workbench.snapshot(deviceId), steps),
    };
  }
  return engine.submit(
    change,
    () => ({ deviceIds: [deviceId], plan }),
    ({ changeId }) => ({ changeId }),
  );
}

/** The device's rows, with these tables as they are at this moment. */
export async function readNow(site: Site, ...tables: TableName[]): Promise<Snapshot> {
  await site.workbench.read(
    site.deviceId,
    tables.map((table) => ({ table })),
  );
  return site.workbench.snapshot(site.deviceId);
}

export function lowestFreeIndex(taken: readonly number[]): number {
  const inUse = new Set(taken);
  let index = 1;
  while (inUse.has(index)) index++;
  return index;
}

/** A port's name, and the guard that its ifIndex goes on meaning it. */
export async function requirePort({ workbench, deviceId, deviceName }: Site, ifIndex: number) {
  const instance = String(ifIndex);
  const live = await workbench.readRow(deviceId, 'ifTable', instance);
  if (!live) {
    throw fieldProblem(422, { field: 'ifIndex', message: `${deviceName} has no such port.` });
  }
  const stored = await (await workbench.snapshot(deviceId)).rows('ifTable');
  const { ifDescr } = live;
  if (stored.find((row) => row.instance === instance)?.values.ifDescr !== ifDescr) {
    throw new Problem(409, `${deviceName} has renumbered its ports. Poll it, and try again.`);
  }
  const ifName = (await workbench.readRow(deviceId, 'ifXTable', instance))?.ifName;
  const guard: Guard = { deviceId, table: 'ifTable', instance, values: { ifDescr } };
  return { name: asText(ifName) || asText(ifDescr) || `interface ${ifIndex}`, guard };
}

/** The port by which a route leaves, and the route in words. A reject route has no port. */
export async function exitOf(
  site: Site,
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
