import type { MapLayout } from '@atm-console/contract';
import { inBatches, type Db } from '../../platform/store';
import { loadGraph } from './repository';

export async function loadLayout(db: Db): Promise<MapLayout> {
  const positions = await db
    .selectFrom('map_positions')
    .select(['node_id as nodeId', 'x', 'y'])
    .orderBy('node_id')
    .execute();
  return { positions };
}

/** Also forgets the positions of nodes that are gone. */
export async function savePositions(db: Db, { positions }: MapLayout): Promise<MapLayout> {
  const { nodes, hierarchy } = await loadGraph(db);
  const known = new Set(
    [...nodes.map(({ node }) => node), ...hierarchy.peerGroups].map(({ id }) => id),
  );
  const all = [...(await loadLayout(db)).positions, ...positions];
  const latest = new Map(all.map(({ nodeId, x, y }) => [nodeId, { node_id: nodeId, x, y }]));

  await db.deleteFrom('map_positions').execute();
  await inBatches(
    [...latest.values()].filter((row) => known.has(row.node_id)),
    (batch) => db.insertInto('map_positions').values(batch),
  );
  return loadLayout(db);
}
