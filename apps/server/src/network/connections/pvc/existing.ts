import type { Guard, Plan } from '../../../devices/changes';
import { Problem } from '../../../platform/problem';
import { fromJson, type Db } from '../../../platform/store';
import { describePlace } from '../../inventory';
import { heldOn, readCircuit, type Held } from '../jobs/existing';
import { pvcName } from '../names';
import type { CircuitJob, CircuitPlanningContext } from '../planning/job';
import { openLiveDevices, type DeviceAt } from '../planning/live';
import { requireConnection } from '../repository';
import type { CircuitRow, HopView } from '../schema';
import { requireCircuit } from '../store';

export interface HeldHop extends Held {
  readonly view: HopView;
}

/** A PVC, with its hops on the devices of a job just read. */
export interface ExistingPvc {
  readonly planning: CircuitPlanningContext;
  readonly row: CircuitRow;
  /** "PVC “Depot 7”" */
  readonly name: string;
  readonly hops: readonly HeldHop[];
  readonly deviceAt: DeviceAt;
  readonly guards: Guard[];
}

export function hopsOf({ data }: CircuitRow): readonly HopView[] {
  return fromJson(data).hops ?? [];
}

export function devicesOf(hops: readonly { deviceId: string }[]): string[] {
  return [...new Set(hops.map(({ deviceId }) => deviceId))];
}

/** A job on a PVC that writes to these devices, by default to all that it has a hop on. */
export function pvcJob(
  db: Db,
  described: CircuitRow,
  plan: (pvc: ExistingPvc) => Promise<Plan>,
  writesTo: readonly string[] = devicesOf(hopsOf(described)),
): CircuitJob {
  const deviceIds = [...new Set(writesTo)];
  const concerned = (row: CircuitRow) =>
    hopsOf(row).filter(({ deviceId }) => deviceIds.includes(deviceId));

  return {
    deviceIds,
    async plan(planning) {
      const deviceAt = await openLiveDevices(db, planning, deviceIds);
      const guards: Guard[] = [];
      for (const { circuitId, deviceId } of concerned(described)) {
        await requireUnmoved(db, described);
        guards.push(
          ...(await readCircuit(deviceAt(deviceId), await requireCircuit(db, circuitId))),
        );
      }

      const row = await requireUnmoved(db, described);
      const name = await nameOfPvc(db, row);
      const hops: HeldHop[] = [];
      for (const view of concerned(row)) {
        const device = deviceAt(view.deviceId);
        const held = heldOn(device, await requireCircuit(db, view.circuitId));
        hops.push({ ...held, view, name: `the hop on ${device.name} of ${name}` });
      }
      return plan({ planning, row, name, hops, deviceAt, guards });
    },
  };
}

/** The PVC as it is now. While a job waited for its devices, another may have rerouted it. */
export async function requireUnmoved(db: Db, described: CircuitRow): Promise<CircuitRow> {
  const row = await requireConnection(db, described.id);
  const idsOf = (one: CircuitRow) =>
    hopsOf(one)
      .map(({ circuitId }) => circuitId)
      .join();
  if (idsOf(row) === idsOf(described)) return row;
  throw new Problem(409, 'The PVC has just been found to have other hops. Look at it again.');
}

export async function nameOfPvc(db: Db, row: CircuitRow): Promise<string> {
  const hops = hopsOf(row);
  const devices = await db
    .selectFrom('devices')
    .select(['id', 'name'])
    .where('id', 'in', devicesOf(hops))
    .execute();
  const links = hops.flatMap(({ deviceId, entry, exit }) => {
    const device = devices.find(({ id }) => id === deviceId);
    return [entry ?? [], exit ?? []]
      .flat()
      .map((link) => `${device?.name} ${describePlace(link.portName, link)}`);
  });
  return pvcName(row.name, [...links.slice(0, 1), ...links.slice(-1)]);
}
