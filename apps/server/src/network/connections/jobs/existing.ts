import type { Guard, Plan } from '../../../devices/changes';
import { Problem } from '../../../platform/problem';
import { fromJson, toJson, type Db } from '../../../platform/store';
import { capitalised } from '../../../platform/words';
import type { Circuit } from '../../inventory';
import { placesOf } from '../circuit';
import { intentFor, recordOf } from '../intent';
import { circuitName, linkName } from '../names';
import type { CircuitJob, CircuitPlanningContext } from '../planning/job';
import { openLiveDevice, type LiveDevice } from '../planning/live';
import { requireConnection } from '../repository';
import { devicesAt } from '../requests/targets';
import type { CircuitRow } from '../schema';
import { writing } from '../store';
import { callsElsewhere, holdingOf, type Holding } from '../holding';
import { planTransition } from './transition';

/** A circuit, with its rows just read from its device. */
export interface Held {
  readonly row: CircuitRow;
  readonly device: LiveDevice;
  /** As provisioned, or as found if it never was. */
  readonly circuit: Circuit;
  readonly holding: Holding;
  /** "soft PVC “Depot 7”" */
  readonly name: string;
}

export interface Existing extends Held {
  readonly db: Db;
  readonly planning: CircuitPlanningContext;
  readonly guards: Guard[];
  readonly warnings: string[];
}

export function circuitOf(row: CircuitRow): Circuit {
  return recordOf(row).circuit;
}

/** A job on a connection that exists. `alsoConsults` names the devices of any new far ends. */
export async function existingJob(
  db: Db,
  id: string,
  plan: (existing: Existing) => Plan | Promise<Plan>,
  alsoConsults: readonly string[] = [],
): Promise<CircuitJob> {
  const { device_id: deviceId, data } = await requireConnection(db, id);
  const called = fromJson(data).leaves.map(({ atmAddress }) => ({ atmAddress }));

  return {
    deviceIds: [deviceId],
    consults: [...(await devicesAt(db, called)), ...alsoConsults],
    async plan(planning) {
      const device = await openLiveDevice(db, planning, deviceId);
      const guards = await readCircuit(device, await requireConnection(db, id));
      // The reading has brought the connection up to date, or shown that it is gone.
      const row = await requireConnection(db, id);
      return plan({ ...heldOn(device, row), db, planning, guards, warnings: [] });
    },
  };
}

/** Reads a circuit's rows into the store, also where it is to be, and returns its ports' guards. */
export async function readCircuit(
  device: LiveDevice,
  row: CircuitRow | undefined,
  wanted?: Circuit,
): Promise<Guard[]> {
  const circuits = [row && circuitOf(row), row?.found && fromJson(row.found), wanted];
  const places = circuits.flatMap((circuit) => (circuit ? placesOf(circuit) : []));
  const guards = await device.guardPorts(places);
  await device.readAround(places);
  return guards;
}

export function heldOn(device: LiveDevice, row: CircuitRow): Held {
  const { inventory } = device;
  const circuit = circuitOf(row);
  const name = circuitName(inventory, circuit, row.name);
  return { row, device, circuit, holding: holdingOf(circuit, inventory), name };
}

function refuseStrangersCall({ circuit, holding, name }: Held): void {
  if (!callsElsewhere(circuit, holding)) return;
  throw new Problem(
    409,
    `${capitalised(name)} now calls another address than was provisioned, so it may be someone else’s. Repair or accept its drift first.`,
  );
}

/** The circuit as the device has it, which must be all of it. */
export function requireWhole(existing: Held): Circuit {
  const { row, name } = existing;
  const { found, taken } = existing.holding;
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
 * An edit is applied to what the device has and, separately, to what was provisioned, so that it
 * neither repairs nor accepts any drift that it was not asked about.
 */
export function editOf(held: Held, edit: (circuit: Circuit) => Circuit) {
  const { row, device, circuit } = held;
  const current = requireWhole(held);
  const wanted = edit(current);
  const setsTraffic = wanted.forward !== current.forward || wanted.reverse !== current.reverse;
  return {
    move: { device, current, wanted, setsTraffic },
    columns: { id: row.id, intent: toJson(intentFor(edit(circuit), device.inventory)) },
  };
}

export function removalOf(held: Held) {
  const { device, circuit } = held;
  refuseStrangersCall(held);
  return {
    move: { device, current: circuit, wanted: null, setsTraffic: false },
    warnings: [...held.holding.taken, ...held.holding.doubtful].map(
      ({ place }) =>
        `${linkName(device.inventory, place)} of ${device.name} is not this connection’s alone, and is left as it is.`,
    ),
  };
}

export function planEdit(
  existing: Existing,
  title: string,
  edit: (circuit: Circuit) => Circuit,
  labels: Partial<CircuitRow> = {},
): Promise<Plan> {
  const { row, device, guards, warnings } = existing;
  const { move, columns } = editOf(existing, edit);
  return planTransition(device, move, {
    title,
    connectionId: row.id,
    guards,
    warnings,
    commit: writing({ update: [{ ...labels, ...columns }] }),
  });
}
