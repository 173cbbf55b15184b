import {
  beyondLimits,
  collides,
  formatIdentifier,
  HEADER_LIMITS,
  type Identifier,
} from '@atm-console/atm';
import type { FieldError } from '@atm-console/contract';
import { fieldProblem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { instanceOf, linkAt, nameOf, useOf, type HeldPort, type Place } from '../../inventory';
import type { LiveDevice } from '../planning/live';
import { refuse, type NamedEnd } from './shape';

interface NamedPlace {
  readonly field: string;
  readonly place: Place;
}

const fieldOf = ({ field, place }: NamedPlace) =>
  field && `${field}.${place.vci === undefined ? 'vpi' : 'vci'}`;

/** The ATM port that an end names. */
export function portOf({ inventory, name }: LiveDevice, { field, end }: NamedEnd): HeldPort {
  const bySlot = end.slot !== undefined && end.port !== undefined;
  const port = [...inventory.ports.values()].find((candidate) =>
    bySlot
      ? candidate.slot === end.slot && candidate.port === end.port
      : candidate.ifIndex === end.ifIndex,
  );
  if (port?.limits) return port;

  const asked = bySlot ? `slot ${end.slot}, port ${end.port}` : `ifIndex ${end.ifIndex}`;
  const message = port
    ? `${port.name} of ${name} cannot carry ATM links.`
    : `${name} has no port with ${asked}.`;
  throw fieldProblem(422, { field: `${field}.${bySlot ? 'port' : 'ifIndex'}`, message });
}

export function rangeErrors({ name, limits }: HeldPort, field: string, identifier: Identifier) {
  return beyondLimits(identifier, limits ?? HEADER_LIMITS).map(({ part, max }) => ({
    field: `${field}.${part}`,
    message: `${name} takes ${part === 'vpi' ? 'a VPI from 0' : 'a VCI up'} to ${max}.`,
  }));
}

/** The places of new links on the circuit's own device, each within its port's limits. */
export function placesFor(device: LiveDevice, ends: readonly NamedEnd[]): NamedPlace[] {
  const places = ends.map((named) => {
    const { vpi = 0, vci } = named.end;
    const port = portOf(device, named);
    return { field: named.field, port, place: { portKey: port.key, vpi, vci } };
  });
  refuse(places.flatMap(({ port, field, place }) => rangeErrors(port, field, place)));

  const instances = places.map(({ place }) => instanceOf(place));
  const repeats = places.filter(
    ({ place }, position) => instances.indexOf(instanceOf(place)) < position,
  );
  refuse(
    repeats.map((named) => ({
      field: fieldOf(named),
      message: 'Another end of this connection has the same port and VPI/VCI.',
    })),
  );
  return places;
}

interface Tolerance {
  /** The connection that is being edited may keep what it has. */
  readonly connectionId?: string;
  /** ATM-SOFT-PVC-MIB lets a call end on a link that exists, as long as nothing uses it. */
  readonly unusedLinks?: boolean;
}

/** Refuses places that the device uses, as just read, or that a connection is waiting for. */
export async function refuseTaken(
  db: Db,
  device: LiveDevice,
  places: readonly NamedPlace[],
  tolerance: Tolerance = {},
) {
  const errors: FieldError[] = [];
  for (const named of places) {
    const message = await whyTaken(db, device, named.place, tolerance);
    if (message) errors.push({ field: fieldOf(named), message });
  }
  if (errors.length > 0) throw fieldProblem(409, ...errors);
}

const owners = (db: Db, { id }: LiveDevice) =>
  db
    .selectFrom('connection_links')
    .innerJoin('connections', 'connections.id', 'connection_id')
    .select(['connections.id', 'connections.name', 'connection_links.vci'])
    .where('connection_links.device_id', '=', id);

const called = ({ name }: { name: string }) => (name ? `“${name}”` : 'another connection');

const keptFor = (placeName: string, owner: { name: string }) =>
  `${placeName} is kept for ${called(owner)}, which is not up at present.`;

/** A path and a channel within it would shut each other out when the absent one is restored. */
async function whyOverlapIsKept(db: Db, device: LiveDevice, place: Place) {
  const path = instanceOf({ ...place, vci: undefined });
  const overlapping = await (
    place.vci === undefined
      ? owners(db, device).where('key', 'like', `${path}.%`)
      : owners(db, device).where('key', '=', path)
  ).execute();

  for (const owner of overlapping) {
    const other = { ...place, vci: owner.vci ?? undefined };
    if (!linkAt(device.inventory, other)) return keptFor(nameOf(device.inventory, other), owner);
  }
  return undefined;
}

async function whyTaken(db: Db, device: LiveDevice, place: Place, tolerance: Tolerance) {
  const { inventory } = device;
  const name = nameOf(inventory, place);
  const owner = await owners(db, device).where('key', '=', instanceOf(place)).executeTakeFirst();
  if (owner && owner.id === tolerance.connectionId) return undefined;

  const link = linkAt(inventory, place);
  if (owner) return link ? `${name} is in use by ${called(owner)}.` : keptFor(name, owner);
  if (link && !(tolerance.unusedLinks && useOf(inventory, link) === 'unused'))
    return `${name} is in use.`;

  // Only its own path can be in the way of a channel.
  const nearby =
    place.vci === undefined
      ? [...inventory.links.values()]
      : [linkAt(inventory, { ...place, vci: undefined }) ?? []].flat();
  const inTheWay = nearby.find(
    (other) =>
      other !== link &&
      other.place.portKey === place.portKey &&
      collides(other.place, place) &&
      // A path that ends on the port is a tunnel, and may hold channels.
      (place.vci === undefined || !['terminated', 'unused'].includes(useOf(inventory, other))),
  );
  if (!inTheWay) return whyOverlapIsKept(db, device, place);
  return place.vci === undefined
    ? `${name} is in use: it holds channel ${formatIdentifier(inTheWay.place)}.`
    : `${nameOf(inventory, inTheWay.place)} is in use as a whole path, so it cannot hold a channel.`;
}
