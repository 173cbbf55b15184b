/** A circuit on record belongs to its ports' names. Their ifIndexes may pass to other ports. */
import { formerKey, linkAt, vanishedKey, type HeldPort, type Inventory } from '../inventory';
import { placesOf, withPlaces, type Intent } from './circuit';

/** The port that has a name, which was last seen under a key. Of several, only that key tells. */
export function findPort(inventory: Inventory, name: string, key = ''): HeldPort | undefined {
  const former = inventory.ports.get(formerKey(key));
  if (former?.name === name) return former;

  const ports = [...inventory.ports.values()];
  const named = ports.filter((port) => port.name === name);
  // A port is known by its ifDescr for as long as the agent gives it no ifName.
  const [match, another] = named.length > 0 ? named : ports.filter((p) => p.description === name);
  return another ? undefined : match;
}

/**
 * The intent on the ports that now have its ports' names. A port that is not to be found gets a
 * key that no port has.
 */
export function followPorts(intent: Intent, inventory: Inventory, restarted: boolean): Intent {
  const names = Object.entries(intent.portNames);
  if (names.every(([key, name]) => inventory.ports.get(key)?.name === name)) return intent;

  /** An ifIndex stays with its port until a restart (RFC 2863), and a slot and port for ever. */
  function renamed(key: string): HeldPort | undefined {
    const port = inventory.ports.get(key);
    if (inventory.dialect.hasFixedPortKeys) return port;
    const places = placesOf(intent.circuit).filter(({ portKey }) => portKey === key);
    const keptItsLinks = places.every((place) => linkAt(inventory, place));
    return !restarted && keptItsLinks && port?.description !== undefined ? port : undefined;
  }

  return movePorts(intent, (key, name) => {
    return findPort(inventory, name, key) ?? renamed(key) ?? { key: vanishedKey(key, name), name };
  });
}

export function movePorts(
  intent: Intent,
  move: (key: string, name: string) => { readonly key: string; readonly name: string },
): Intent {
  const moves = new Map(
    Object.entries(intent.portNames).map(([key, name]) => [key, move(key, name)]),
  );
  return {
    ...intent,
    circuit: withPlaces(intent.circuit, (place) => ({
      ...place,
      portKey: moves.get(place.portKey)?.key ?? place.portKey,
    })),
    portNames: Object.fromEntries(Array.from(moves.values(), ({ key, name }) => [key, name])),
  };
}

/** The names of the intent's ports that the device no longer has, or has no card for. */
export function vanishedPorts({ circuit, portNames }: Intent, inventory: Inventory): string[] {
  const keys = new Set(placesOf(circuit).map(({ portKey }) => portKey));
  return [...keys]
    .filter((key) => !inventory.ports.has(key) || inventory.ports.get(key)?.notPresent)
    .map((key) => portNames[key] ?? key);
}
