import type { FarEndRequest } from '@atm-console/contract';
import { findDevice, isBelieved } from '../../../devices/registry';
import { fieldProblem, Problem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { instanceOf, type Call, type Place } from '../../inventory';
import type { CircuitPlanningContext } from '../planning/job';
import { openLiveDevice } from '../planning/live';
import { portOf, rangeErrors, refuseTaken } from './ends';
import { refuse, type NamedEnd } from './shape';
import { ownerOf } from '../address-owner';

export async function requireEndDevice(db: Db, field: string, deviceId: string): Promise<void> {
  if (await findDevice(db, deviceId)) return;
  throw fieldProblem(422, {
    field: `${field}.deviceId`,
    message: `There is no device “${deviceId}”.`,
  });
}

/** The managed devices on which these ends lie. */
export async function devicesAt(db: Db, ends: readonly FarEndRequest[]): Promise<string[]> {
  const ids = [];
  for (const { deviceId, atmAddress } of ends) {
    ids.push(atmAddress ? (await ownerOf(db, atmAddress))?.device_id : deviceId);
  }
  return [...new Set(ids.filter((id) => id !== undefined))];
}

interface Calling {
  readonly db: Db;
  readonly planning: CircuitPlanningContext;
  /** The connection whose target is being replaced, which may keep the link that it has. */
  readonly connectionId?: string;
  /** The links that the request has already spoken for, as "device instance". */
  readonly spokenFor: Set<string>;
  readonly warnings: string[];
}

/** What a soft PVC must call to reach an end. A managed far port is checked like a near one. */
export async function targetFor(
  calling: Calling,
  named: NamedEnd,
): Promise<Pick<Call, 'address' | 'target'>> {
  const { db, planning, warnings } = calling;
  const { field, end } = named;
  const target = end.vpi === undefined ? undefined : { vpi: end.vpi, vci: end.vci };
  const owner = end.atmAddress ? await ownerOf(db, end.atmAddress) : undefined;
  const deviceId = owner?.device_id ?? end.deviceId;
  if (!deviceId) {
    warnings.push('No managed port has the target address, so the far end could not be checked.');
    return { address: end.atmAddress ?? '', target };
  }

  const far = await openLiveDevice(db, planning, deviceId);
  const port = (owner && far.inventory.ports.get(owner.port_key)) ?? portOf(far, named);
  const address = end.atmAddress ?? port.addresses[0];
  if (!address) {
    const message = `${port.name} of ${far.name} has no soft PVC address. Give it one among that device’s ports.`;
    throw fieldProblem(422, { field: `${field}.ifIndex`, message });
  }
  if (port.oper === 'down')
    warnings.push(`${port.name} of ${far.name} is down, so the call fails until it is up.`);
  if (!target) return { address };

  const place: Place = { portKey: port.key, ...target };
  const key = `${deviceId} ${instanceOf(place)}`;
  const isRepeat = calling.spokenFor.has(key);
  calling.spokenFor.add(key);
  refuse([
    ...rangeErrors(port, field, target),
    isRepeat && {
      field: `${field}.vpi`,
      message: 'Another end of this connection has the same port and VPI/VCI.',
    },
  ]);

  if (!(await couldRead(db, deviceId, () => far.readAround([place])))) {
    warnings.push(
      `${far.name} does not answer, so its VPI/VCI was checked only against its last poll.`,
    );
  }
  await refuseTaken(db, far, [{ field, place }], {
    connectionId: calling.connectionId,
    unusedLinks: true,
  });
  return { address, target };
}

/** The far device is not written to, so its silence is no reason to refuse. */
async function couldRead(db: Db, deviceId: string, read: () => Promise<void>): Promise<boolean> {
  if (!isBelieved(await findDevice(db, deviceId))) return false;
  try {
    await read();
    return true;
  } catch (error) {
    if (error instanceof Problem && error.status === 502) return false;
    throw error;
  }
}
