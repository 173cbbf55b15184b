import { trafficOf } from '@atm-console/atm';
import type { ConnectionEdit } from '@atm-console/contract';
import type { Plan } from '../../../devices/changes';
import { Problem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { instanceOf, inventoryOf, levelOf, type Circuit } from '../../inventory';
import { withEnabled, withTraffic } from '../circuit';
import { watched } from '../intent';
import { circuitName, labellingTitle } from '../names';
import type { CircuitJob } from '../planning/job';
import { editPvcJob, switchPvcJob } from '../pvc/edit';
import { requireConnection } from '../repository';
import { checkAalType, editedDescriptors } from '../requests/capabilities';
import { farEndErrors, NO_RETARGET, optionErrors, refuse } from '../requests/shape';
import { devicesAt, requireEndDevice, targetFor } from '../requests/targets';
import { writing } from '../store';
import { labelColumns } from '../view/columns';
import { circuitOf, existingJob, planEdit, requireWhole, type Existing } from './existing';

export async function editJob(db: Db, id: string, edit: ConnectionEdit): Promise<CircuitJob> {
  const { traffic, reverseTraffic, to, retry, aal } = edit;
  const row = await requireConnection(db, id);
  if (row.kind === 'pvc') return editPvcJob(db, row, edit);
  if (![traffic, reverseTraffic, to, retry, aal].some(Boolean))
    return labelJob(db, id, row.device_id, edit);

  const { kind, from, multipoint, forward } = circuitOf(row);
  const shape = {
    kind,
    level: levelOf(from),
    deviceId: row.device_id,
    allowReservedVci: edit.allowReservedVci,
  };
  const canRetarget = kind === 'soft-pvc' && !multipoint;
  refuse([
    ...optionErrors(shape, {
      ...edit,
      traffic: traffic ?? (forward ? trafficOf(forward) : undefined),
    }),
    to && !canRetarget && NO_RETARGET,
    ...(to && canRetarget ? farEndErrors({ field: 'to', end: to }, shape) : []),
  ]);
  if (to?.deviceId) await requireEndDevice(db, 'to', to.deviceId);

  return existingJob(
    db,
    id,
    (existing) => planSettings(existing, edit),
    await devicesAt(db, to ? [to] : []),
  );
}

async function planSettings(existing: Existing, edit: ConnectionEdit): Promise<Plan> {
  const { row, device, circuit } = existing;
  const { to, retry, aal } = edit;
  checkAalType(device, aal?.type);
  const descriptors = editedDescriptors(device, edit, circuit.multipoint);
  const spokenFor = new Set([`${device.id} ${instanceOf(circuit.from)}`]);
  const called =
    to &&
    (await targetFor({ ...existing, connectionId: row.id, spokenFor }, { field: 'to', end: to }));

  const apply = (old: Circuit): Circuit => {
    const edited = withTraffic(old, descriptors);
    if (edited.kind === 'terminated') return { ...edited, aal: aal ?? edited.aal };
    if (edited.kind !== 'soft-pvc') return edited;
    const target = called && { target: undefined, ...called };
    return {
      ...edited,
      leaves: edited.leaves.map((leaf) => ({
        ...leaf,
        ...target,
        retry: { ...leaf.retry, ...retry },
      })),
    };
  };
  const what = [descriptors && 'traffic', to && 'target', retry && 'retries', aal && 'AAL'].filter(
    Boolean,
  );
  return planEdit(
    existing,
    `Change the ${what.join(' and ')} of ${existing.name}`,
    apply,
    labelColumns(edit, row),
  );
}

/** Needs nothing of the device. From now on a discovered connection is watched for drift. */
function labelJob(db: Db, id: string, deviceId: string, edit: ConnectionEdit): CircuitJob {
  return {
    deviceIds: [],
    consults: [deviceId],
    async plan(planning) {
      const row = await requireConnection(db, id);
      const inventory = await inventoryOf(planning.dialects, await planning.snapshot(deviceId));
      const circuit = circuitOf(row);
      const columns = { ...labelColumns(edit, row), ...watched(row) };
      return {
        title: labellingTitle(circuitName(inventory, circuit, row.name), row, columns),
        steps: [],
        connectionId: id,
        commit: writing({ update: [columns] }),
      };
    },
  };
}

export async function switchJob(db: Db, id: string, enabled: boolean): Promise<CircuitJob> {
  const row = await requireConnection(db, id);
  if (row.kind === 'pvc') return switchPvcJob(db, row, enabled);
  return existingJob(db, id, (existing) =>
    planEdit(existing, `${enabled ? 'Bring up' : 'Take down'} ${existing.name}`, (circuit) =>
      withEnabled(circuit, enabled),
    ),
  );
}

export async function restartJob(db: Db, id: string): Promise<CircuitJob> {
  const notACall = () => new Problem(422, 'Only a soft PVC can be restarted.');
  if ((await requireConnection(db, id)).kind !== 'soft-pvc') throw notACall();
  return existingJob(db, id, (existing) => {
    const { device, holding, name } = existing;
    const { softPvcs } = device.inventory.dialect;
    if (!softPvcs) throw notACall();
    requireWhole(existing);

    const calls = holding.softPvcs.filter(({ active }) => active);
    if (calls.length === 0)
      throw new Problem(409, 'This soft PVC is taken down. Bring it up instead.');
    return {
      title: `Restart ${name} on ${device.name}`,
      connectionId: id,
      interruptsTraffic: calls.some(({ status }) => status === 'connected'),
      steps: calls.map((call) => ({
        ...softPvcs.restart(call),
        deviceId: device.id,
        summary: `Release ${calls.length > 1 ? `leaf ${call.reference}` : 'the call'} and call again`,
      })),
    };
  });
}
