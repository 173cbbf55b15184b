/** Decides what becomes of the record of a circuit that its device no longer has whole. */
import type { Circuit, Inventory } from '../../inventory';
import type { Intent } from '../circuit';
import { differencesBetween } from '../history/facts';
import { intentFor, recordOf } from '../intent';
import { followPorts, vanishedPorts } from '../ports';
import type { Absence, CircuitRow } from '../schema';
import { holdingOf, type Holding } from '../holding';
import { driftOf, type CircuitDrift } from './drift';

/** What is known of the reading that has just been stored. */
export interface Occasion {
  /** The device has restarted since its circuits were last read. */
  readonly restarted: boolean;
  /** Every circuit has just been looked at, so it can be told how many have gone. */
  readonly isSweep: boolean;
  /** The rows are those that a finished change has just written. */
  readonly isOwnDoing: boolean;
}

export type Recorded = Pick<
  CircuitRow,
  'id' | 'part_of' | 'intent' | 'found' | 'data' | 'drift' | 'absence'
>;

export interface Reviewed {
  readonly id: string;
  /** On the ports as they are now. */
  readonly record: Intent;
  /** One of them has another ifIndex or name than when the circuit was last looked at. */
  readonly isRenumbered: boolean;
  readonly held: Holding;
  readonly drift?: CircuitDrift;
  readonly absence: Absence | null;
  /** The record holds against the device. Otherwise it follows the device. */
  readonly isKept: boolean;
}

/** So many that go between two polls are a loss, and so are a few that were half of all. */
const MANY = 10;
const A_FEW = 3;
/** Among more circuits than this, fewer than `MANY` are never half. */
export const ENOUGH_OTHERS = 2 * MANY;

/** `others` is the number of the device's circuits that are known to be as they were. */
export function review(
  rows: readonly Recorded[],
  inventory: Inventory,
  occasion: Occasion,
  others: number,
): Reviewed[] {
  const examined = rows.map((row) => examine(row, inventory, occasion));
  const current = examined.filter(({ row }) => isOpen(row.absence));
  const going = current.filter(({ isGoing }) => isGoing).length;
  const areMany = going >= MANY || (going >= A_FEW && 2 * going >= current.length + others);

  return examined.map((one) => {
    const { row, record, isRenumbered, held, drift } = one;
    const absence = absenceOf(one, occasion, areMany);
    // A PVC that has lost a hop is broken, not gone, unless another circuit has taken the hop's place.
    const isBrokenHop = row.part_of !== null && !held.found && held.taken.length === 0;
    const isKept = !record.followed || (absence === 'removed' ? isBrokenHop : absence !== null);
    return {
      id: row.id,
      record,
      isRenumbered,
      held,
      drift,
      absence: isKept ? absence : null,
      isKept,
    };
  });
}

const isOpen = (absence: Absence | null) => absence === null || absence === 'unexplained';

function examine(row: Recorded, inventory: Inventory, { restarted }: Occasion) {
  const stored = recordOf(row);
  const record = followPorts(stored, inventory, restarted);
  const isRenumbered = Object.keys(record.portNames).some(
    (key) => record.portNames[key] !== stored.portNames[key],
  );
  const held = holdingOf(record.circuit, inventory);
  const drift = driftOf(record.circuit, inventory, held);
  const { found } = held;
  const isGoing =
    drift !== undefined && (drift.kind !== 'altered' || hasLostTraffic(record.circuit, found));
  // What nobody provisioned may always have had a link out of service, which counts as drift.
  const isAsRecorded =
    !drift ||
    (record.followed === true &&
      !isGoing &&
      differencesBetween(record, found && intentFor(found, inventory)).length === 0);
  const lostPort = isGoing && vanishedPorts(record, inventory).length > 0;
  const lacksDescriptor = held.links
    .flatMap(({ receive = 0, transmit = 0 }) => [receive, transmit])
    .some((index) => index > 0 && !inventory.descriptors.has(index));
  return {
    row,
    record,
    isRenumbered,
    held,
    drift,
    isGoing,
    isAsRecorded,
    lostPort,
    lacksDescriptor,
  };
}

function hasLostTraffic(circuit: Circuit, found: Circuit | undefined): boolean {
  if (!found || found.hasVendorTraffic) return false;
  return (circuit.forward && !found.forward) || (circuit.reverse && !found.reverse) || false;
}

function absenceOf(
  { row, held, isGoing, isAsRecorded, lostPort, lacksDescriptor }: ReturnType<typeof examine>,
  { restarted, isSweep, isOwnDoing }: Occasion,
  areMany: boolean,
): Absence | null {
  if (isAsRecorded) return null;
  if (row.absence === 'lost') return 'lost';
  if (row.absence === 'removed') return isGoing ? 'removed' : null;
  if (!isGoing) return restarted && !isOwnDoing && !row.drift ? 'lost' : null;
  if (isOwnDoing && row.absence === null) return 'removed';
  if (restarted || lostPort || areMany) return 'lost';
  // No manager can remove a descriptor that is in use, so that is the agent's fault and no edit.
  if (held.found && lacksDescriptor) return 'unexplained';
  return isSweep ? 'removed' : 'unexplained';
}
