import { fromJson, toJson } from '../../platform/store';
import { portName, type Circuit, type Inventory } from '../inventory';
import { leafKey, leavesOf, placesOf, type Intent } from './circuit';
import type { CircuitRow, ConnectionView } from './schema';

export function intentFor(circuit: Circuit, inventory: Inventory): Intent {
  const names = placesOf(circuit).map(
    ({ portKey }) => [portKey, portName(inventory, portKey)] as const,
  );
  return { circuit, portNames: Object.fromEntries(names) };
}

/** The same, for a circuit that is taken as it was last seen. */
function intentOfView(circuit: Circuit, { from, leaves }: ConnectionView): Intent {
  const names = [from, ...leaves].flatMap(({ portKey, portName: name }) =>
    portKey && name ? [[portKey, name] as const] : [],
  );
  return { circuit, portNames: Object.fromEntries(names) };
}

type Stored = Pick<CircuitRow, 'id' | 'intent' | 'found' | 'data'>;

/** The circuit as its device last had it, if it did at the last reading. */
export function lastSeen({ found, data }: Stored): Intent | null {
  return found && intentOfView(fromJson(found), fromJson(data));
}

/** What is on record of a circuit: what was provisioned, or else what was last seen. */
export function recordOf(row: Stored): Intent {
  if (row.intent) return fromJson(row.intent);
  const seen = lastSeen(row);
  if (seen) return { ...seen, followed: true };
  throw new Error(`Connection ${row.id} was neither provisioned nor found.`);
}

/** Whether an outside edit of the circuit is drift, rather than something to follow. */
export function isWatched({ intent }: Pick<CircuitRow, 'intent'>): boolean {
  return intent !== null && !fromJson(intent).followed;
}

/** The columns with which a circuit is watched for drift, as it was last seen if it is not yet. */
export function watched(row: Stored) {
  const { circuit, portNames } = recordOf(row);
  return { id: row.id, intent: toJson<Intent>({ circuit, portNames }) };
}

/** A circuit without drift takes from its device all that its intent left open. */
export function filledIn(circuit: Circuit, found: Circuit): Circuit {
  if (found.kind === 'terminated') return found;
  const held = new Map(leavesOf(found).map((leaf) => [leafKey(leaf), leaf]));
  const leaves = leavesOf(circuit).map((leaf) => held.get(leafKey(leaf)) ?? leaf);
  return { ...found, leaves } as Circuit;
}

/** Once the far switch has chosen a VPI/VCI, the customer's equipment depends on it. */
export function withChosenTargets(circuit: Circuit, found: Circuit | undefined): Circuit {
  if (circuit.kind !== 'soft-pvc' || found?.kind !== 'soft-pvc') return circuit;
  const leaves = circuit.leaves.map((leaf) => {
    const held = found.leaves.find(
      ({ reference, address }) => reference === leaf.reference && address === leaf.address,
    );
    return { ...leaf, target: leaf.target ?? held?.target };
  });
  return { ...circuit, leaves };
}
