import type { Plan } from '../../../devices/changes';
import { Problem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { capitalised } from '../../../platform/words';
import { descriptorUsers, linkAt, useOf, type Place } from '../../inventory';
import { idleLinkAt } from '../circuit';
import { recordOf } from '../intent';
import { linkName } from '../names';
import { obstacleTo } from '../obstacles';
import type { CircuitJob, CircuitPlanningContext } from '../planning/job';
import { openLiveDevice } from '../planning/live';
import { hopsOf, pvcJob, type ExistingPvc } from '../pvc/existing';
import { requireConnection, requireDrift } from '../repository';
import { requireCircuit } from '../store';
import { callsElsewhere } from '../holding';
import { existingJob, type Held } from './existing';
import { portRestorationJob } from './restore-port';
import { planMoves, planTransition } from './transition';

export async function repairJob(db: Db, driftId: string): Promise<CircuitJob> {
  const { deviceId, subject, obstacle } = await requireDrift(db, driftId);
  if ('circuitId' in subject) return restorationJob(db, subject.circuitId);
  if ('portRecord' in subject) return portRestorationJob(db, deviceId, subject.portRecord);
  if (obstacle) throw new Problem(422, obstacle);

  return {
    deviceIds: [deviceId],
    plan: (planning) =>
      'link' in subject
        ? planLinkRemoval(db, planning, deviceId, subject.link)
        : planDescriptorRemoval(db, planning, deviceId, subject.descriptor),
  };
}

/** A PVC is repaired on all the devices where it has drifted, and needs nothing of the others. */
async function restorationJob(db: Db, circuitId: string): Promise<CircuitJob> {
  const { part_of: pvcId } = await requireCircuit(db, circuitId);
  if (!pvcId) {
    return existingJob(db, circuitId, (existing) => {
      const { move, warnings } = restorationOf(existing);
      const details = { title: `Repair ${existing.name}`, connectionId: circuitId, warnings };
      return planTransition(existing.device, move, { ...details, guards: existing.guards });
    });
  }

  const row = await requireConnection(db, pvcId);
  const drifted = hopsOf(row).filter(({ drift }) => drift);
  const plan = ({ name, hops, guards }: ExistingPvc) => {
    const restorations = hops.map(restorationOf);
    const warnings = restorations.flatMap((one) => one.warnings);
    const details = { title: `Repair ${name}`, connectionId: pvcId, guards, warnings };
    return planMoves(
      restorations.map(({ move }) => move),
      details,
    );
  };
  return pvcJob(
    db,
    row,
    plan,
    drifted.map(({ deviceId }) => deviceId),
  );
}

export function restorationOf({ row, device, circuit, holding, name }: Held) {
  const obstacle = obstacleTo(recordOf(row), device.inventory, holding);
  if (obstacle) throw new Problem(409, `${capitalised(name)} cannot be restored. ${obstacle}`);
  const warnings = holding.doubtful.map(
    ({ place }) =>
      `${linkName(device.inventory, place)} is not as it was provisioned. If someone else made it, it will be lost.`,
  );
  if (callsElsewhere(circuit, holding))
    warnings.push(
      'Its link now calls another address. If someone else set that up, it will be lost.',
    );
  return { move: { device, current: circuit, wanted: circuit, setsTraffic: true }, warnings };
}

async function planLinkRemoval(
  db: Db,
  planning: CircuitPlanningContext,
  deviceId: string,
  place: Place,
): Promise<Plan> {
  const device = await openLiveDevice(db, planning, deviceId);
  const guards = await device.guardPorts([place]);
  await device.readAround([place]);

  const { inventory } = device;
  const link = linkAt(inventory, place);
  const name = linkName(inventory, place);
  if (!link || useOf(inventory, link) !== 'unused')
    throw new Problem(409, `${name} is no longer an orphan.`);

  const plan = await planTransition(
    device,
    { current: idleLinkAt(place), wanted: null, setsTraffic: false },
    { title: `Remove orphan ${name}`, guards },
  );
  return { ...plan, interruptsTraffic: false };
}

async function planDescriptorRemoval(
  db: Db,
  planning: CircuitPlanningContext,
  deviceId: string,
  index: number,
): Promise<Plan> {
  const device = await openLiveDevice(db, planning, deviceId);
  await device.readDescriptorUse();

  const { inventory, ownDescriptors } = await device.state();
  const held = inventory.descriptors.get(index);
  if (!held || !ownDescriptors.has(index) || descriptorUsers(inventory).has(index)) {
    throw new Problem(409, `Traffic descriptor ${index} is no longer an orphan.`);
  }
  return {
    title: `Remove orphan traffic descriptor ${index} on ${device.name}`,
    steps: [{ ...inventory.dialect.removeDescriptor(held), deviceId }],
  };
}
