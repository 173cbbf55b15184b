import type { NewLeaf } from '@atm-console/contract';
import { notFound, Problem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { instanceOf, levelOf, type Circuit } from '../../inventory';
import { leafKey, leavesOf, withoutLeaf } from '../circuit';
import type { CircuitJob } from '../planning/job';
import { requireConnection } from '../repository';
import { placesFor, refuseTaken } from '../requests/ends';
import { farEndErrors, refuse, type NamedEnd } from '../requests/shape';
import { devicesAt, requireEndDevice, targetFor } from '../requests/targets';
import { circuitOf, existingJob, planEdit, requireWhole, type Existing } from './existing';

export async function addLeafJob(
  db: Db,
  id: string,
  { to, allowReservedVci }: NewLeaf,
): Promise<CircuitJob> {
  const row = await requireConnection(db, id);
  if (row.kind === 'pvc' || !circuitOf(row).multipoint)
    throw new Problem(422, 'Only a point-to-multipoint connection takes more leaves.');
  const { kind, from } = circuitOf(row);

  const end = { field: 'to', end: to };
  refuse(
    farEndErrors(end, { kind, level: levelOf(from), deviceId: row.device_id, allowReservedVci }),
  );
  if (to.deviceId) await requireEndDevice(db, 'to', to.deviceId);

  const plan = async (existing: Existing) => {
    const add = await (kind === 'soft-pvc'
      ? addingCall(existing, end)
      : addingBranch(existing, end));
    return planEdit(existing, `Add a leaf to ${existing.name}`, add);
  };
  return existingJob(db, id, plan, await devicesAt(db, [to]));
}

/** A new leaf of a connection that is taken down is down too. */
const isUp = (leaves: readonly { enabled: boolean }[]) => leaves.some(({ enabled }) => enabled);

async function addingBranch({ db, device, guards }: Existing, end: NamedEnd) {
  const named = placesFor(device, [end]);
  const places = named.map(({ place }) => place);
  guards.push(...(await device.guardPorts(places)));
  await device.readAround(places);
  await refuseTaken(db, device, named);

  return (circuit: Circuit): Circuit => {
    if (circuit.kind !== 'cross-connect') return circuit;
    const added = places.map((place) => ({ place, enabled: isUp(circuit.leaves) }));
    return { ...circuit, leaves: [...circuit.leaves, ...added] };
  };
}

async function addingCall(existing: Existing, end: NamedEnd) {
  const { device, circuit: provisioned, holding } = existing;
  const spokenFor = new Set([`${device.id} ${instanceOf(provisioned.from)}`]);
  const called = await targetFor({ ...existing, spokenFor }, end);
  const reference = Math.max(0, ...leavesOf(holding.found).map(leafKey).map(Number)) + 1;

  return (circuit: Circuit): Circuit => {
    if (circuit.kind !== 'soft-pvc') return circuit;
    const call = {
      reference,
      ...called,
      retry: circuit.leaves[0]?.retry ?? {},
      enabled: isUp(circuit.leaves),
    };
    return { ...circuit, leaves: [...circuit.leaves, call] };
  };
}

export async function dropLeafJob(db: Db, id: string, key: string): Promise<CircuitJob> {
  if ((await requireConnection(db, id)).kind === 'pvc')
    throw new Problem(422, 'A PVC has no leaves to drop.');
  return existingJob(db, id, (existing) => {
    const found = requireWhole(existing);
    if (!leavesOf(found).map(leafKey).includes(key)) throw notFound('leaf', key);
    if (leavesOf(found).length === 1)
      throw new Problem(409, 'This is the last leaf. Delete the connection instead.');
    if (leavesOf(withoutLeaf(existing.circuit, key)).length === 0)
      throw new Problem(409, 'Someone else added all the other leaves. Accept that drift first.');

    const isParent = existing.holding.crossConnects.some(
      ({ multicast, high }) => multicast === 'parent' && instanceOf(high) === key,
    );
    if (isParent) {
      existing.warnings.push(
        `On ${existing.device.name} the other leaves depend on this one, so they are made anew too.`,
      );
    }
    return planEdit(existing, `Drop a leaf of ${existing.name}`, (circuit) =>
      withoutLeaf(circuit, key),
    );
  });
}
