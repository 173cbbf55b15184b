import { isReserved } from '@atm-console/atm';
import {
  instanceOf,
  linkAt,
  useOf,
  type Circuit,
  type HeldCrossConnect,
  type Inventory,
  type Part,
  type Place,
} from '../../inventory';
import { otherEnd } from '../holding';

const UNREAD = { forward: null, reverse: null };

/**
 * Outlines the circuits in a part of a device, for `holdingOf` to fill in. It leaves out those on claimed
 * links, and whatever signalling set up: the inner legs of a soft PVC are not connections.
 */
export function discover(
  inventory: Inventory,
  part: Part,
  claimed: ReadonlySet<string>,
): Circuit[] {
  const isFree = (place: Place) => !claimed.has(instanceOf(place));
  const isPermanent = (place: Place) => {
    const link = linkAt(inventory, place);
    return !link || useOf(inventory, link) === 'cross-connect';
  };
  const isRoot = (place: Place) => linkAt(inventory, place)?.cast === 'p2mpRoot';
  const circuits = new Map<string, Circuit>();

  for (const { source: from } of part.softPvcs.filter(({ source }) => isFree(source))) {
    circuits.set(instanceOf(from), {
      kind: 'soft-pvc',
      from,
      multipoint: isRoot(from),
      leaves: [],
      ...UNREAD,
    });
  }

  for (const join of part.crossConnects) {
    if (![join.low, join.high].every((place) => isFree(place) && isPermanent(place))) continue;
    const root = rootOf(inventory, join);
    const from = root ?? join.low;
    const leaves = [{ place: otherEnd(join, from), enabled: true }];
    const key = root ? instanceOf(root) : `${instanceOf(join.low)} ${instanceOf(join.high)}`;
    circuits.set(key, {
      kind: 'cross-connect',
      from,
      multipoint: root !== undefined,
      leaves,
      ...UNREAD,
    });
  }

  for (const link of part.links) {
    if (!isFree(link.place) || isReserved(link.place) || useOf(inventory, link) !== 'terminated')
      continue;
    circuits.set(instanceOf(link.place), {
      kind: 'terminated',
      from: link.place,
      multipoint: false,
      enabled: true,
      ...UNREAD,
    });
  }
  return [...circuits.values()];
}

/** RFC 1695 has no cast type, so there a root shows only by being in several cross-connects. */
function rootOf(inventory: Inventory, join: HeldCrossConnect): Place | undefined {
  if (join.multicast) return join.low;
  const ends = [join.low, join.high];
  const marked = ends.find((place) => linkAt(inventory, place)?.cast === 'p2mpRoot');
  const shared = ends.filter((place) => inventory.crossConnectsAt(place).length > 1);
  return marked ?? (shared.length === 1 ? shared[0] : undefined);
}
