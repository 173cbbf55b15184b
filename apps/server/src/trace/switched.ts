/** The cross-connects that signalling makes, which ATM2-MIB and Xylan keep apart from the others. */
import type { Level } from '@atm-console/atm';
import type { Row, TableName } from '@atm-console/mib';
import { groupPairs } from '../group-by';
import { instanceOf, levelOf, takePlace, type Place } from '../inventory/place';
import type { Snapshot, Watch } from '../polling/model';

interface Layout {
  readonly table: TableName;
  readonly level: Level;
  /** The arcs of an instance before its two ends, and those that name each end's port. */
  readonly leadingArcs: number;
  readonly portArcs: number;
}

const LAYOUTS: readonly Layout[] = [
  { table: 'atmSvcVpCrossConnectTable', level: 'vp', leadingArcs: 1, portArcs: 1 },
  { table: 'atmSvcVcCrossConnectTable', level: 'vc', leadingArcs: 1, portArcs: 1 },
  { table: 'atmxSvcVpCrossConnectTable', level: 'vp', leadingArcs: 0, portArcs: 2 },
  { table: 'atmxSvcVcCrossConnectTable', level: 'vc', leadingArcs: 0, portArcs: 2 },
];

/** A call moves when it is rerouted, so its legs are read as often as status is. */
export const SWITCHED_WATCHES = LAYOUTS.map(({ table }) => ({ table }) as Watch);

const indexes = new WeakMap<readonly Row[], Map<string, Place[]>>();

function peersByLink(rows: readonly Row[], { level, leadingArcs, portArcs }: Layout) {
  const peers = groupPairs(
    rows.flatMap(({ instance }): [string, Place][] => {
      const arcs = instance.split('.').slice(leadingArcs);
      const [low, high] = [takePlace(arcs, portArcs, level), takePlace(arcs, portArcs, level)];
      return [
        [instanceOf(low), high],
        [instanceOf(high), low],
      ];
    }),
  );
  indexes.set(rows, peers);
  return peers;
}

export async function switchedPeers(snapshot: Snapshot, place: Place): Promise<readonly Place[]> {
  for (const layout of LAYOUTS.filter(({ level }) => level === levelOf(place))) {
    const rows = await snapshot.rows(layout.table);
    const peers = (indexes.get(rows) ?? peersByLink(rows, layout)).get(instanceOf(place));
    if (peers) return peers;
  }
  return [];
}
