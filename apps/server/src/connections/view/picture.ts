import { describeTraffic, trafficOf } from '@atm-console/atm';
import type { Drift } from '@atm-console/contract';
import { v7 as orderedUuid } from 'uuid';
import { linkAt, portName, useOf } from '../../inventory/inventory';
import { descriptorUsers } from '../../inventory/load';
import type { Inventory } from '../../inventory/model';
import { instanceOf, type Place } from '../../inventory/place';
import type { ConnectionView, DriftSubject, SoftPvcTarget } from '../../store/schema/connections';
import { capitalised } from '../../words';
import { placesOf, type Circuit, type Intent } from '../circuit';
import { intentOfView, refreshed } from '../intent';
import { circuitName, linkName } from '../names';
import { survey } from '../survey';
import { discover, isReserved } from './discover';
import { driftOf, type CircuitDrift } from './drift';
import { present } from './present';

interface Known {
  readonly id: string;
  readonly intent: Intent | null;
  readonly found: Circuit | null;
}

export interface Pictured extends Known {
  readonly view: ConnectionView;
  readonly drift?: CircuitDrift;
}

export type DriftItem = Pick<Drift, 'kind' | 'title' | 'differences' | 'repairable'> & {
  subject: DriftSubject;
};

/** A device's connections, which of them has each link, and what has drifted. */
export interface Picture {
  readonly connections: Pictured[];
  readonly owners: Map<string, { place: Place; connectionId: string }>;
  readonly drift: DriftItem[];
}

/**
 * Provisioned connections claim their links first, then the soft PVCs that other devices have
 * made to this one. What remains is discovered. Settled connections only keep their links.
 */
export function pictureOf(
  inventory: Inventory,
  settled: ReadonlyMap<string, Circuit>,
  known: readonly Known[],
  incoming: readonly SoftPvcTarget[],
): Picture {
  const picture: Picture = { connections: [], owners: new Map(), drift: [] };
  const claim = (place: Place, connectionId: string) => {
    if (!picture.owners.has(instanceOf(place)))
      picture.owners.set(instanceOf(place), { place, connectionId });
  };

  for (const [id, circuit] of settled) placesOf(circuit).forEach((place) => claim(place, id));

  for (const { id, intent: stored } of known) {
    if (!stored) continue;
    const intent = refreshed(stored, inventory);
    const { circuit } = intent;
    const held = survey(circuit, inventory);
    const drift = driftOf(circuit, inventory, held);
    picture.connections.push({
      id,
      intent,
      found: held.found ?? null,
      view: present(circuit, inventory, held),
      drift,
    });

    const gone = placesOf(circuit).filter((place) => !linkAt(inventory, place));
    const places = held.found
      ? placesOf(held.found)
      : [...held.links, ...held.doubtful].map(({ place }) => place);
    [...places, ...gone].forEach((place) => claim(place, id));
    if (drift) {
      const title = capitalised(circuitName(inventory, circuit, ''));
      picture.drift.push({ ...drift, title, repairable: true, subject: { circuitId: id } });
    }
  }

  for (const { place, connectionId } of farLinks(inventory, incoming)) claim(place, connectionId);

  const ids = new Map(
    known.flatMap(({ id, intent, found }) => (found && !intent ? [[identityOf(found), id]] : [])),
  );
  for (const outline of discover(inventory, new Set(picture.owners.keys()))) {
    const held = survey(outline, inventory);
    const { found } = held;
    if (!found) continue;
    // Random ids would scatter a device's connections over every page of three indexes.
    const id = ids.get(identityOf(found)) ?? orderedUuid();
    picture.connections.push({ id, intent: null, found, view: present(found, inventory, held) });
    placesOf(found).forEach((place) => claim(place, id));
  }
  return picture;
}

/** What keeps a discovered connection's id from one poll to the next. */
function identityOf(circuit: Circuit): string {
  const places = circuit.multipoint ? [circuit.from] : placesOf(circuit);
  // Sorted, since a renumbering can make the low end the high one.
  return [circuit.kind, ...places.map(instanceOf).sort()].join(' ');
}

/**
 * Where a discovered circuit is after its ports may have been renumbered, or null if they are not
 * to be found. Its id must not pass to the circuit that has the same VPI/VCI at its old ifIndex.
 */
export function followed(
  found: Circuit,
  view: ConnectionView,
  inventory: Inventory,
): Circuit | null {
  const seen = intentOfView(found, view);
  const { circuit } = refreshed(seen, inventory);
  const names = placesOf(found).map(({ portKey }) => seen.portNames[portKey]);
  const isThere = placesOf(circuit).every(
    ({ portKey }, position) => portName(inventory, portKey) === names[position],
  );
  return isThere ? circuit : null;
}

/** A call that is not connected has its far link only if nothing else does. */
function farLinks(inventory: Inventory, incoming: readonly SoftPvcTarget[]) {
  const ports = [...inventory.ports.values()];
  const portKeys = new Map(
    ports.flatMap(({ key, addresses }) => addresses.map((address) => [address, key])),
  );
  const connectedFirst = incoming.toSorted((a, b) => Number(b.connected) - Number(a.connected));

  return connectedFirst.flatMap(({ address, vpi, vci, connected, connectionId }) => {
    const place = { portKey: portKeys.get(address) ?? '', vpi, vci };
    const link = linkAt(inventory, place);
    return connected || !link || useOf(inventory, link) === 'unused' ? { place, connectionId } : [];
  });
}

/** Links that serve no connection, and descriptors that serve no link. */
export function orphansOf(
  inventory: Inventory,
  { owners }: Picture,
  own: ReadonlySet<number>,
): DriftItem[] {
  const links = [...inventory.links.values()]
    .filter(
      (link) =>
        !owners.has(link.row.instance) && !isReserved(link) && useOf(inventory, link) === 'unused',
    )
    .map(({ place }): DriftItem => ({
      kind: 'orphan-link',
      title: linkName(inventory, place),
      differences: ['It is part of no connection, and is not in service by itself.'],
      repairable: true,
      subject: { link: place },
    }));

  const users = descriptorUsers(inventory);
  const descriptors = [...inventory.descriptors.values()]
    .filter(({ index }) => index > 0 && !users.has(index))
    .map(({ index, descriptor }): DriftItem => ({
      kind: 'orphan-descriptor',
      title: `Traffic descriptor ${index}${descriptor ? `: ${describeTraffic(trafficOf(descriptor))}` : ''}`,
      differences: ['No link uses it.'],
      repairable: own.has(index),
      subject: { descriptor: index },
    }));
  return [...links, ...descriptors];
}
