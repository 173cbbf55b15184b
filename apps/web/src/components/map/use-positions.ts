import type { MapLayout, Topology } from '@atm-console/contract';
import { useMemo, useState } from 'react';
import type { Positions } from './geometry';
import { placeNodes, withStrays } from './layout';

interface Known {
  readonly topology?: Topology;
  readonly saved?: MapLayout;
  readonly positions: Positions;
}

/**
 * Where each node is: as saved, as moved on this page, or else as first placed. Once a node has
 * a place, no change of the network moves it.
 */
export function usePositions(topology: Topology, saved: MapLayout) {
  const [known, setKnown] = useState(() => update({ positions: new Map() }, topology, saved));
  const isCurrent = known.topology === topology && known.saved === saved;
  const current = isCurrent ? known : update(known, topology, saved);
  if (!isCurrent) setKnown(current);

  return {
    /** Without the nodes that only wait under the map for a trunk. */
    placed: current.positions,
    positions: useMemo(() => withStrays(topology, current.positions), [topology, current]),
    move: (moved: Positions) =>
      setKnown((last) => ({ ...last, positions: new Map([...last.positions, ...moved]) })),
  };
}

function update(known: Known, topology: Topology, saved: MapLayout): Known {
  const positions = new Map(known.positions);
  const before = new Map(known.saved?.positions.map((point) => [point.nodeId, point]));
  // Only what has changed on the server, which may not yet have heard of a later move here.
  for (const { nodeId, x, y } of saved.positions) {
    if (before.get(nodeId)?.x !== x || before.get(nodeId)?.y !== y) positions.set(nodeId, { x, y });
  }
  return {
    topology,
    saved,
    positions: new Map([...positions, ...placeNodes(topology, positions)]),
  };
}
