import { directionOf, explainRelease } from '@atm-console/atm';
import type { ConnectionState } from '@atm-console/contract';
import {
  linkAt,
  portName,
  samePlace,
  type Branch,
  type Call,
  type Circuit,
  type HeldCrossConnect,
  type HeldSoftPvc,
  type Inventory,
  type Place,
} from '../../inventory';
import { leafKey, leavesOf } from '../circuit';
import type { ConnectionView, LeafView } from '../schema';
import { otherEnd, type Holding } from '../holding';

/** A connection is in the worst state of its leaves. */
const WORST_FIRST: readonly ConnectionState[] = [
  'failing',
  'down',
  'connecting',
  'unknown',
  'up',
  'disabled',
];

/** A connection as the device has it, with whatever is missing taken from the intent. */
export function present(intent: Circuit, inventory: Inventory, holding: Holding): ConnectionView {
  const circuit = holding.found ?? intent;
  const everyLeaf = [intent, circuit].flatMap(leavesOf);
  const leaves = [...new Map(everyLeaf.map((leaf) => [leafKey(leaf), leaf])).values()].map(
    (leaf) =>
      'place' in leaf
        ? presentBranch(leaf, circuit, inventory, holding)
        : presentCall(leaf, holding),
  );

  return {
    kind: circuit.kind,
    multipoint: circuit.multipoint,
    state: stateOf(circuit, inventory, holding, leaves),
    from: endAt(inventory, circuit.from),
    leaves,
    traffic: circuit.forward && directionOf(circuit.forward, circuit.reverse),
    reverseTraffic: circuit.reverse && directionOf(circuit.reverse, circuit.forward),
    retry: circuit.kind === 'soft-pvc' ? (circuit.leaves[0]?.retry ?? null) : null,
    aal: circuit.kind === 'terminated' ? (circuit.aal ?? null) : null,
  };
}

function stateOf(
  circuit: Circuit,
  inventory: Inventory,
  { found }: Holding,
  leaves: readonly LeafView[],
) {
  if (!found) return 'missing';
  if (found.kind === 'terminated') {
    return found.enabled ? (linkAt(inventory, circuit.from)?.oper ?? 'unknown') : 'disabled';
  }
  const states: ConnectionState[] = leaves.map(({ state }) =>
    state === 'missing' ? 'down' : state,
  );
  return WORST_FIRST.find((state) => states.includes(state)) ?? 'unknown';
}

function endAt(inventory: Inventory, place: Place) {
  const { ifIndex, slot, port } = inventory.ports.get(place.portKey) ?? {};
  return { portName: portName(inventory, place.portKey), ifIndex, slot, port, ...place };
}

function presentBranch(
  leaf: Branch,
  { from, multipoint }: Circuit,
  inventory: Inventory,
  holding: Holding,
): LeafView {
  const join = holding.crossConnects.find((held) => samePlace(otherEnd(held, from), leaf.place));
  const state = join ? crossConnectState(join, multipoint ? from : undefined) : 'missing';
  return { key: leafKey(leaf), state, ...endAt(inventory, leaf.place) };
}

/** Multipoint cells flow only from the root, so an agent may call the other way down. */
function crossConnectState(join: HeldCrossConnect, root: Place | undefined): ConnectionState {
  if (!join.enabled || !join.active) return 'disabled';
  const { lowToHigh, highToLow } = join;
  if (root) return samePlace(root, join.low) ? lowToHigh : highToLow;
  return highToLow === 'down' || lowToHigh === 'up' ? highToLow : lowToHigh;
}

function presentCall(leaf: Call, { softPvcs, found }: Holding): LeafView {
  const held = softPvcs.find(({ reference }) => reference === leaf.reference);
  const view = { key: leafKey(leaf), atmAddress: leaf.address, ...leaf.target };
  if (!held) return { ...view, state: found && !leaf.enabled ? 'disabled' : 'missing' };

  // Agents give 0, which is no cause, until a RELEASE has been received.
  const lastRelease = held.cause ? explainRelease(held.cause, held.diagnostic) : null;
  const call = { status: held.status, retryFailures: held.failures ?? null, lastRelease };
  return { ...view, state: callState(held), call };
}

function callState({ active, status, failures }: HeldSoftPvc): ConnectionState {
  if (!active) return 'disabled';
  const states: Partial<Record<string, ConnectionState>> = {
    connected: 'up',
    establishmentInProgress: failures ? 'failing' : 'connecting',
    retriesExhausted: 'failing',
    noAddressSupplied: 'failing',
    lowerLayerDown: 'down',
  };
  return states[status] ?? 'unknown';
}
