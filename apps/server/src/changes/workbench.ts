import { decodeValue } from '@atm-console/mib';
import { SnmpError } from '@atm-console/snmp';
import { requireDevice } from '../devices/repository';
import { readRow, requireTable } from '../polling/read';
import { differingTables, loadSnapshot } from '../polling/repository';
import { readScopes, unreachable, type Visit } from '../polling/visit';
import { Problem } from '../problem';
import { toUndo } from './journal';
import type { Machinery } from './machinery';
import type { Workbench } from './model';
import { loadEntries, unsettledChanges } from './repository';
import type { Scope } from '../polling/model';
import { isStillKnown } from '../polling/sighting';

const rowKey = (deviceId: string, table: string, instance: string) =>
  `${deviceId} ${table}.${instance}`;

export const NOT_AS_KNOWN = 'It has restarted or been replaced since it was last read in full.';

export function cannotRead(deviceName: string, cause: string | null): Problem {
  return new Problem(
    502,
    `${deviceName} could not be read, so nothing was changed. ${cause ?? ''}`.trim(),
  );
}

export async function openWorkbench(
  { context, agents, recorder }: Machinery,
  deviceIds: readonly string[],
  dryRun: boolean,
): Promise<Workbench> {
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

  async function visiting<T>(deviceId: string, work: (visit: Visit) => Promise<T>): Promise<T> {
    const device = await requireDevice(db, deviceId);
    try {
      return await work({ context, device, client: agents.client(device) });
    } catch (error) {
      throw error instanceof SnmpError ? cannotRead(device.name, error.message) : error;
    }
  }

  async function readAll(visit: Visit, scopes: readonly Scope[]) {
    const { readings, silence } = await readScopes(visit, scopes);
    if (silence) {
      await recorder.record([unreachable(visit, silence)]);
      throw silence;
    }
    const failed = readings.find((reading) => reading.extent === 'failed');
    if (failed) throw cannotRead(`${failed.table} of ${visit.device.name}`, failed.problem);
    return readings;
  }

  return {
    dryRun,
    read: (deviceId, scopes, further) =>
      visiting(deviceId, async (visit) => {
        const readings = await readAll(visit, scopes);
        const differing = await differingTables(db, deviceId, readings);
        if (differing.size === 0) return differing;
        readings.push(...(await readAll(visit, further?.(differing) ?? [])));

        const isKnown = await isStillKnown(visit);
        if (isKnown instanceof SnmpError) throw isKnown;
        if (!isKnown) throw cannotRead(visit.device.name, NOT_AS_KNOWN);
        return recorder.record([{ deviceId, readings }]);
      }),
    readRow: (deviceId, table, instance) =>
      visiting(deviceId, ({ client }) => readRow(client, requireTable(table, catalogue), instance)),
    takeIndex: (deviceId, name) =>
      visiting(deviceId, async ({ client }) => {
        const { oid, syntax } = catalogue.object(name);
        const [wire] = await client.get([`${oid}.0`]);
        const index = wire && decodeValue(syntax, wire);
        return typeof index === 'number' ? index : undefined;
      }),
    snapshot: async (deviceId) => loadSnapshot(db, await requireDevice(db, deviceId)),
    isUnsettled: (deviceId, table, instance) => unsettled.has(rowKey(deviceId, table, instance)),
  };
}
