import type { Job, Plan, Workbench } from '../../changes/model';
import type { Guard } from '../../changes/step';
import { Problem } from '../../problem';
import { fromJson, toJson } from '../../store/json';
import type { Db } from '../../store/schema';
import type { ConnectionRow } from '../../store/schema/connections';
import { placesOf, type Circuit } from '../circuit';
import { intentFor } from '../intent';
import { capitalised, circuitName } from '../names';
import { openLiveDevice, type LiveDevice } from '../planning/live';
import { requireConnection } from '../repository';
import { devicesAt } from '../requests/targets';
import { callsElsewhere, survey, type Survey } from '../survey';
import { planTransition } from './transition';

/** A connection, with its rows just read from its device. */
export interface Existing {
  readonly db: Db;
  readonly workbench: Workbench;
  readonly row: ConnectionRow;
  readonly device: LiveDevice;
  /** As provisioned, or as found if it never was. */
  readonly circuit: Circuit;
  readonly survey: Survey;
  /** "soft PVC “Depot 7”" */
  readonly name: string;
  readonly guards: Guard[];
  readonly warnings: string[];
}

export function circuitOf({ id, intent, found }: ConnectionRow): Circuit {
  if (intent) return fromJson(intent).circuit;
  if (found) return fromJson(found);
  throw new Error(`Connection ${id} was neither provisioned nor found.`);
}

/** A job on a connection that exists. `alsoConsults` names the devices of any new far ends. */
export async function existingJob(
  db: Db,
  id: string,
  plan: (existing: Existing) => Plan | Promise<Plan>,
  alsoConsults: readonly string[] = [],
): Promise<Job> {
  const { device_id: deviceId, data } = await requireConnection(db, id);
  const called = fromJson(data).leaves.map(({ atmAddress }) => ({ atmAddress }));

  return {
    deviceIds: [deviceId],
    consults: [...(await devicesAt(db, called)), ...alsoConsults],
    async plan(workbench) {
      const device = await openLiveDevice(db, workbench, deviceId);
      const stored = await requireConnection(db, id);
      const places = [circuitOf(stored), ...(stored.found ? [fromJson(stored.found)] : [])].flatMap(
        placesOf,
      );
      const guards = await device.guardPorts(places);
      await device.readAround(places);

      // The reading has brought the connection up to date, or shown that it is gone.
      const row = await requireConnection(db, id);
      const circuit = circuitOf(row);
      const { inventory } = device;
      const name = circuitName(inventory, circuit, row.name);
      return plan({
        db,
        workbench,
        row,
        device,
        circuit,
        survey: survey(circuit, inventory),
        name,
        guards,
        warnings: [],
      });
    },
  };
}

export function refuseStrangersCall({ circuit, survey, name }: Existing): void {
  if (!callsElsewhere(circuit, survey)) return;
  throw new Problem(
    409,
    `${capitalised(name)} now calls another address than was provisioned, so it may be someone else’s. Repair or accept its drift first.`,
  );
}

/** The circuit as the device has it, which must be all of it. */
export function requireWhole(existing: Existing): Circuit {
  const { row, name } = existing;
  const { found, taken } = existing.survey;
  refuseStrangersCall(existing);
  if (!found || row.drift === 'half-present') {
    throw new Problem(
      409,
      `${capitalised(name)} is not wholly on its device. Repair or delete it first.`,
    );
  }
  if (taken.length > 0) {
    throw new Problem(
      409,
      `${capitalised(name)} shares a link with another connection, so it cannot be edited.`,
    );
  }
  return found;
}

/**
 * Plans an edit. It is applied to what the device has and, separately, to what was provisioned,
 * so that it neither repairs nor accepts any drift that it was not asked about.
 */
export function planEdit(
  existing: Existing,
  title: string,
  edit: (circuit: Circuit) => Circuit,
  labels: Partial<ConnectionRow> = {},
): Promise<Plan> {
  const { row, device, circuit, guards, warnings } = existing;
  const current = requireWhole(existing);
  const wanted = edit(current);
  const intent = toJson(intentFor(edit(circuit), device.inventory));
  const setsTraffic = wanted.forward !== current.forward || wanted.reverse !== current.reverse;

  return planTransition(
    device,
    { current, wanted, setsTraffic },
    {
      title,
      connectionId: row.id,
      guards,
      warnings,
      commit: (db) =>
        db
          .updateTable('connections')
          .set({ ...labels, intent })
          .where('id', '=', row.id)
          .execute(),
    },
  );
}
