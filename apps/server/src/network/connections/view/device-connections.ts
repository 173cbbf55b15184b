import { describeTraffic, isReserved, trafficOf } from '@atm-console/atm';
import type { Drift } from '@atm-console/contract';
import { v7 as orderedUuid } from 'uuid';
import { capitalised } from '../../../platform/words';
import {
  descriptorUsers,
  instanceOf,
  levelOf,
  linkAt,
  samePlace,
  useOf,
  type Circuit,
  type HeldLink,
  type Inventory,
  type Part,
  type Place,
} from '../../inventory';
import { placesOf, type Intent } from '../circuit';
import { filledIn, withChosenTargets } from '../intent';
import { circuitName, linkName } from '../names';
import { obstacleTo } from '../obstacles';
import type { Absence, ConnectionView, DriftSubject, SoftPvcTarget } from '../schema';
import { holdingOf, type Holding } from '../holding';
import type { Reviewed } from './absences';
import { discover } from './discover';
import type { CircuitDrift } from './drift';
import { present } from './present';

export interface ProjectedCircuit {
  readonly id: string;
  readonly intent: Intent | null;
  readonly found: Circuit | null;
  readonly absence: Absence | null;
  readonly view: ConnectionView;
  readonly drift?: CircuitDrift;
}

export interface DriftItem extends Pick<Drift, 'kind' | 'title' | 'differences' | 'obstacle'> {
  readonly subject: DriftSubject;
  readonly lost?: boolean;
  readonly stage?: (typeof STAGES)[number];
}

/** The order of a restore. A path may hold channels, and a call may take any VPI/VCI that is free. */
export const STAGES = ['address', 'vp', 'vc', 'call'] as const;

/** A device's connections, which of them has each link, and what has drifted. */
export interface DeviceConnections {
  readonly connections: ProjectedCircuit[];
  readonly owners: Map<string, { place: Place; connectionId: string }>;
  readonly drift: DriftItem[];
}

/**
 * Connections that are kept claim their links first, then the soft PVCs that other devices have
 * made to this one. What remains is discovered. Settled connections only keep their links.
 */
export function connectionsOn(
  inventory: Inventory,
  part: Part,
  settled: ReadonlyMap<string, Circuit>,
  reviewed: readonly Reviewed[],
  incoming: readonly SoftPvcTarget[],
): DeviceConnections {
  const projection: DeviceConnections = { connections: [], owners: new Map(), drift: [] };
  const claim = (place: Place, connectionId: string) => {
    if (!projection.owners.has(instanceOf(place)))
      projection.owners.set(instanceOf(place), { place, connectionId });
  };

  for (const [id, circuit] of settled) placesOf(circuit).forEach((place) => claim(place, id));

  for (const { id, record, held, drift, absence, isKept } of reviewed) {
    if (!isKept) continue;
    const circuit =
      held.found && !drift
        ? filledIn(record.circuit, held.found)
        : withChosenTargets(record.circuit, held.found);
    const intent = { ...record, circuit };
    const view = present(circuit, inventory, held);
    projection.connections.push({ id, intent, found: held.found ?? null, absence, view, drift });

    const gone = placesOf(circuit).filter((place) => !linkAt(inventory, place));
    const places = held.found
      ? placesOf(held.found)
      : [...held.links, ...held.doubtful].map(({ place }) => place);
    [...places, ...gone].forEach((place) => claim(place, id));
    if (drift) {
      projection.drift.push({
        ...drift,
        title: capitalised(circuitName(inventory, circuit, '')),
        obstacle: obstacleTo(intent, inventory, held),
        lost: absence === 'lost',
        stage: circuit.kind === 'soft-pvc' ? 'call' : levelOf(circuit.from),
        subject: { circuitId: id },
      });
    }
  }

  for (const { place, connectionId } of farLinks(inventory, incoming)) claim(place, connectionId);

  const followed = new Map(
    reviewed.flatMap((one) => (one.isKept ? [] : [[identityOf(one.record.circuit), one]])),
  );
  function add(held: Holding): void {
    const { found } = held;
    if (!found) return;
    const identity = identityOf(found);
    // Random ids would scatter a device's connections over every page of three indexes.
    const id = followed.get(identity)?.id ?? orderedUuid();
    followed.delete(identity);
    const view = present(found, inventory, held);
    projection.connections.push({ id, intent: null, found, absence: null, view });
    placesOf(found).forEach((place) => claim(place, id));
  }

  for (const outline of discover(inventory, part, new Set(projection.owners.keys()))) {
    // A cross-connect keeps its direction when a renumbering makes its low end the high one.
    const known = followed.get(identityOf(outline))?.record.circuit;
    const isTurned = known && !samePlace(known.from, outline.from);
    add(holdingOf(isTurned ? known : outline, inventory));
  }
  // A terminated link that is taken down looks like debris, unless it is known from before.
  for (const { held } of [...followed.values()]) {
    if (
      held.found &&
      !placesOf(held.found).some((place) => projection.owners.has(instanceOf(place)))
    )
      add(held);
  }
  return projection;
}

/** What keeps a discovered connection's id from one poll to the next. */
function identityOf(circuit: Circuit): string {
  const places = circuit.multipoint ? [circuit.from] : placesOf(circuit);
  // Sorted, since a renumbering can make the low end the high one.
  return [circuit.kind, ...places.map(instanceOf).sort()].join(' ');
}

/** The link that each of the calls asks for. */
export function calledPlaces(inventory: Inventory, incoming: readonly SoftPvcTarget[]) {
  const ports = [...inventory.ports.values()];
  const portKeys = new Map(
    ports.flatMap(({ key, addresses }) => addresses.map((address) => [address, key])),
  );
  return incoming.map(({ address, vpi, vci }) => ({
    portKey: portKeys.get(address) ?? '',
    vpi,
    vci,
  }));
}

/** A call that is not connected has its far link only if nothing else does. */
function farLinks(inventory: Inventory, incoming: readonly SoftPvcTarget[]) {
  const calls = incoming.toSorted((a, b) => Number(b.connected) - Number(a.connected));
  const places = calledPlaces(inventory, calls);

  return calls.flatMap(({ connected, connectionId }, at) => {
    const place = places[at] as Place;
    const link = linkAt(inventory, place);
    return connected || !link || useOf(inventory, link) === 'unused' ? { place, connectionId } : [];
  });
}

/** Links that serve no connection. */
export function idleLinksOf(
  inventory: Inventory,
  { links }: Part,
  { owners }: DeviceConnections,
): HeldLink[] {
  return links.filter(
    (link) =>
      !owners.has(instanceOf(link.place)) &&
      !isReserved(link.place) &&
      useOf(inventory, link) === 'unused',
  );
}

const NOT_OURS = 'The console removes only the descriptors that it made.';

/** Idle links, and descriptors that serve no link. */
export function orphansOf(
  inventory: Inventory,
  idleLinks: readonly HeldLink[],
  own: ReadonlySet<number>,
): DriftItem[] {
  const links = idleLinks.map(({ place }): DriftItem => ({
    kind: 'orphan-link',
    title: linkName(inventory, place),
    differences: ['It is part of no connection, and is not in service by itself.'],
    obstacle: null,
    subject: { link: place },
  }));

  const users = descriptorUsers(inventory);
  const descriptors = [...inventory.descriptors.values()]
    .filter(({ index }) => index > 0 && !users.has(index))
    .map(({ index, descriptor }): DriftItem => ({
      kind: 'orphan-descriptor',
      title: `Traffic descriptor ${index}${descriptor ? `: ${describeTraffic(trafficOf(descriptor))}` : ''}`,
      differences: ['No link uses it.'],
      obstacle: own.has(index) ? null : NOT_OURS,
      subject: { descriptor: index },
    }));
  return [...links, ...descriptors];
}
