import { decodeValue } from '@atm-console/mib';
import { SnmpError } from '@atm-console/snmp';
import { Problem } from '../../platform/problem';
import {
  differingTables,
  isStillKnown,
  loadSnapshot,
  readRow,
  readScopes,
  requireTable,
  unreachable,
  type Scope,
  type PollContext,
} from '../polling';
import { requireDevice } from '../registry';
import { toUndo } from './journal';
import type { EngineDependencies } from './dependencies';
import type { PlanningContext } from './model';
import { loadEntries, unsettledChanges } from './repository';

const rowKey = (deviceId: string, table: string, instance: string) =>
  `${deviceId} ${table}.${instance}`;

export const NOT_AS_KNOWN = 'It has restarted or been replaced since it was last read in full.';

export function cannotRead(deviceName: string, cause: string | null): Problem {
  return new Problem(
    502,
    `${deviceName} could not be read, so nothing was changed. ${cause ?? ''}`.trim(),
  );
}

export async function openPlanningContext(
  { context, agents, recorder }: EngineDependencies,
  deviceIds: readonly string[],
  dryRun: boolean,
): Promise<PlanningContext> {
  const { db, catalogue } = context;
  const unsettled = new Set<string>();
  for (const deviceId of deviceIds) {
    for (const change of await unsettledChanges(db, deviceId)) {
      for (const { step } of toUndo(await loadEntries(db, change.id))) {
        for (const { table, instance } of [step, ...(step.undoNeeds ?? [])])
          unsettled.add(rowKey(step.deviceId, table, instance));
      }
    }
  }

  async function withDevice<T>(
    deviceId: string,
    work: (pollContext: PollContext) => Promise<T>,
  ): Promise<T> {
    const device = await requireDevice(db, deviceId);
    try {
      return await work({ context, device, client: agents.client(device) });
    } catch (error) {
      throw error instanceof SnmpError ? cannotRead(device.name, error.message) : error;
    }
  }

  async function readAll(pollContext: PollContext, scopes: readonly Scope[]) {
    const { readings, silence } = await readScopes(pollContext, scopes);
    if (silence) {
      await recorder.record([unreachable(pollContext, silence)]);
      throw silence;
    }
    const failed = readings.find((reading) => reading.extent === 'failed');
    if (failed) throw cannotRead(`${failed.table} of ${pollContext.device.name}`, failed.problem);
    return readings;
  }

  return {
    dryRun,
    read: (deviceId, scopes, further) =>
      withDevice(deviceId, async (pollContext) => {
        const readings = await readAll(pollContext, scopes);
        const differing = await differingTables(db, deviceId, readings);
        if (differing.size === 0) return differing;
        readings.push(...(await readAll(pollContext, further?.(differing) ?? [])));

        const isKnown = await isStillKnown(pollContext);
        if (isKnown instanceof SnmpError) throw isKnown;
        if (!isKnown) throw cannotRead(pollContext.device.name, NOT_AS_KNOWN);
        return recorder.record([{ deviceId, readings }]);
      }),
    readRow: (deviceId, table, instance) =>
      withDevice(deviceId, ({ client }) =>
        readRow(client, requireTable(table, catalogue), instance),
      ),
    takeIndex: (deviceId, name) =>
      withDevice(deviceId, async ({ client }) => {
        const { oid, syntax } = catalogue.object(name);
        const [wire] = await client.get([`${oid}.0`]);
        const index = wire && decodeValue(syntax, wire);
        return typeof index === 'number' ? index : undefined;
      }),
    snapshot: async (deviceId) => loadSnapshot(db, await requireDevice(db, deviceId)),
    isUnsettled: (deviceId, table, instance) => unsettled.has(rowKey(deviceId, table, instance)),
  };
}
