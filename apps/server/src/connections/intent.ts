import { portName } from '../inventory/inventory';
import type { Inventory } from '../inventory/model';
import type { Place } from '../inventory/place';
import type { ConnectionView } from '../store/schema/connections';
import { placesOf, type Circuit, type Intent } from './circuit';

export function intentFor(circuit: Circuit, inventory: Inventory): Intent {
  const names = placesOf(circuit).map(
    ({ portKey }) => [portKey, portName(inventory, portKey)] as const,
  );
  return { circuit, portNames: Object.fromEntries(names) };
}

/** The same, for a circuit that is taken as it was last seen. */
export function intentOfView(circuit: Circuit, { from, leaves }: ConnectionView): Intent {
  const names = [from, ...leaves].flatMap(({ portKey, portName: name }) =>
    portKey && name ? [[portKey, name] as const] : [],
  );
  return { circuit, portNames: Object.fromEntries(names) };
}

/** Keeps an intent true to what was meant, as the device settles what the intent left open. */
export function refreshed(intent: Intent, inventory: Inventory): Intent {
  return pinTargets(followPorts(intent, inventory), inventory);
}

/** Some devices renumber their ports when they restart. The name stays with the port. */
function followPorts(intent: Intent, inventory: Inventory): Intent {
  const moves = new Map<string, string>();
  for (const [key, name] of Object.entries(intent.portNames)) {
    if (inventory.ports.get(key)?.name === name) continue;
    const [match, another] = [...inventory.ports.values()].filter((port) => port.name === name);
    if (match && !another) moves.set(key, match.key);
  }
  if (moves.size === 0) return intent;

  const move = (place: Place) => ({ ...place, portKey: moves.get(place.portKey) ?? place.portKey });
  const circuit = { ...intent.circuit, from: move(intent.circuit.from) };
  if (circuit.kind !== 'cross-connect') return intentFor(circuit, inventory);
  const leaves = circuit.leaves.map((leaf) => ({ ...leaf, place: move(leaf.place) }));
  return intentFor({ ...circuit, leaves }, inventory);
}

/** Once the far switch has chosen a VPI/VCI, the customer's equipment depends on it. */
function pinTargets(intent: Intent, inventory: Inventory): Intent {
  const { circuit } = intent;
  if (circuit.kind !== 'soft-pvc') return intent;

  const leaves = circuit.leaves.map((leaf) => {
    const held = inventory
      .softPvcsAt(circuit.from)
      .find(({ reference, address }) => reference === leaf.reference && address === leaf.address);
    return { ...leaf, target: leaf.target ?? held?.target };
  });
  return { ...intent, circuit: { ...circuit, leaves } };
}
