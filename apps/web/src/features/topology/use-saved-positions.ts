import type { MapLayout, Topology } from '@atm-console/contract';
import { useEffect, useEffectEvent } from 'react';
import { api, useCan } from '../../api';
import type { Positions } from '../../components/map/geometry';
import { usePositions } from '../../components/map/use-positions';
import { notifyError } from '../../components/ui/notify';

const toLayout = (positions: Positions): MapLayout => ({
  positions: Array.from(positions, ([nodeId, { x, y }]) => ({ nodeId, x, y })),
});

/** An operator's moves are saved for everybody, as is each node's first place. A viewer's are not. */
export function useSavedPositions(topology: Topology, saved: MapLayout) {
  const { placed, positions, move } = usePositions(topology, saved);
  const canSave = useCan('operator');

  function save(moved: Positions) {
    if (!canSave || moved.size === 0) return;
    api('PATCH /map-layout', { body: toLayout(moved) }).catch(notifyError);
  }

  const saveNewcomers = useEffectEvent(() => {
    const known = new Set(saved.positions.map(({ nodeId }) => nodeId));
    save(new Map([...placed].filter(([id]) => !known.has(id))));
  });
  useEffect(() => saveNewcomers(), [topology]);

  return {
    positions,
    move: (moved: Positions) => {
      move(moved);
      save(moved);
    },
  };
}
