/** The cross-connects that signalling makes, which an agent keeps apart from the others. */
import type { Row } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import { instanceOf, levelOf, takePlace, type Place } from '../../network/inventory';
import { groupPairs } from '../../platform/group-by';
import type { StandardTables } from './tables';

const peersByLink = new WeakMap<readonly Row[], Map<string, Place[]>>();

export async function callPeers(
  { calls, portArcs }: StandardTables,
  snapshot: Snapshot,
  place: Place,
): Promise<readonly Place[]> {
  const level = levelOf(place);
  const { table, leadingArcs } = calls[level];
  const bothWays = ({ instance }: Row): [string, Place][] => {
    const arcs = instance.split('.').slice(leadingArcs);
    const [low, high] = [takePlace(arcs, portArcs, level), takePlace(arcs, portArcs, level)];
    return [
      [instanceOf(low), high],
      [instanceOf(high), low],
    ];
  };
  const rows: readonly Row[] = await snapshot.rows(table);
  const peers = peersByLink.get(rows) ?? groupPairs(rows.flatMap(bothWays));
  peersByLink.set(rows, peers);
  return peers.get(instanceOf(place)) ?? [];
}
