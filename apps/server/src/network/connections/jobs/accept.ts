import type { Plan } from '../../../devices/changes';
import { Problem } from '../../../platform/problem';
import { fromJson, toJson, type Db } from '../../../platform/store';
import { inventoryOf } from '../../inventory';
import { intentFor, recordOf } from '../intent';
import { circuitName } from '../names';
import type { CircuitJob, CircuitPlanningContext } from '../planning/job';
import { requireDrift } from '../repository';
import { requireCircuit, writing } from '../store';

/** Makes the record what the device was last seen to hold. Nothing is sent to it. */
export async function acceptJob(db: Db, driftId: string): Promise<CircuitJob> {
  const { deviceId, subject, title } = await requireDrift(db, driftId);
  const job = { deviceIds: [], consults: [deviceId] };
  if ('circuitId' in subject)
    return { ...job, plan: (planning) => planAcceptance(db, planning, subject.circuitId) };
  if (!('portRecord' in subject))
    throw new Problem(422, 'An orphan cannot be accepted. Remove it, or leave it.');

  const commit = (trx: Db) =>
    trx
      .deleteFrom('port_records')
      .where('device_id', '=', deviceId)
      .where('key', '=', subject.portRecord)
      .execute();
  return { ...job, plan: () => Promise.resolve({ title: `Forget: ${title}`, steps: [], commit }) };
}

async function planAcceptance(db: Db, planning: CircuitPlanningContext, id: string): Promise<Plan> {
  const row = await requireCircuit(db, id);
  const inventory = await inventoryOf(planning.dialects, await planning.snapshot(row.device_id));
  const { circuit, followed } = recordOf(row);
  const { differences } = await requireDrift(db, id);
  const name = circuitName(inventory, circuit, row.name);
  const common = { steps: [], warnings: differences, connectionId: row.part_of ?? id };

  if (!row.found) {
    const subject = row.part_of ? `one hop of a PVC, the ${name}` : name;
    return {
      ...common,
      title: `Forget ${subject}`,
      choices: [],
      commit: writing({ remove: [id] }),
    };
  }
  const intent = toJson({ ...intentFor(fromJson(row.found), inventory), followed });
  return {
    ...common,
    title: `Accept ${name} as the device has it`,
    // A poll may find more between the review and the consent.
    choices: [intent],
    commit: writing({ update: [{ id, intent }] }),
  };
}
