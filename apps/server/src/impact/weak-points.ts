import type { Topology, Trunk, WeakPoint } from '@atm-console/contract';
import { groupPairs } from '../group-by';
import { trunkName } from './subject';

type Neighbours = ReadonlyMap<string, readonly { nodeId: string; trunk: Trunk }[]>;

/**
 * The trunks and nodes whose loss would split what is joined now, those that cut off most first.
 * A tunnel counts for nothing, since it fails with the trunks beneath it.
 */
export function weakPointsOf(topology: Topology): WeakPoint[] {
  const trunks = topology.links.filter(({ state, kind }) => state !== 'down' && kind !== 'tunnel');
  const neighbours = neighboursOf(trunks);
  const names = new Map(topology.nodes.map(({ id, name }) => [id, name]));
  const { bridges, cutNodes } = cutsOf(neighbours);

  /** All that these nodes reach without the lost part, less the largest piece of it. */
  function cutOff(starts: readonly string[], lost: string): string[] {
    const pieces: Set<string>[] = [];
    for (const start of starts) {
      if (!pieces.some((piece) => piece.has(start))) pieces.push(reach(neighbours, start, lost));
    }
    const smaller = pieces.sort((a, b) => b.size - a.size).slice(1);
    return smaller.flatMap((piece) => [...piece].map((id) => names.get(id) ?? id)).sort();
  }

  const points = [
    ...bridges.map((trunk): WeakPoint => {
      const cutsOff = cutOff([trunk.from.nodeId, trunk.to.nodeId], trunk.id);
      return { kind: 'trunk', id: trunk.id, name: trunkName(topology, trunk), cutsOff };
    }),
    ...Array.from(cutNodes, (id): WeakPoint => {
      const around = (neighbours.get(id) ?? []).map(({ nodeId }) => nodeId);
      return { kind: 'node', id, name: names.get(id) ?? id, cutsOff: cutOff(around, id) };
    }),
  ];
  return points.sort((a, b) => b.cutsOff.length - a.cutsOff.length || a.name.localeCompare(b.name));
}

function neighboursOf(trunks: readonly Trunk[]): Neighbours {
  return groupPairs(
    trunks.flatMap((trunk) => {
      const [a, b] = [trunk.from.nodeId, trunk.to.nodeId];
      return a === b
        ? []
        : [
            [a, { nodeId: b, trunk }],
            [b, { nodeId: a, trunk }],
          ];
    }),
  );
}

function reach(neighbours: Neighbours, start: string, lostId: string): Set<string> {
  const reached = new Set([start]);
  for (const id of reached) {
    for (const { nodeId, trunk } of neighbours.get(id) ?? []) {
      if (nodeId !== lostId && trunk.id !== lostId) reached.add(nodeId);
    }
  }
  return reached;
}

/** Hopcroft and Tarjan's search: a subtree that reaches nothing above its root hangs on that root. */
function cutsOf(neighbours: Neighbours) {
  const depths = new Map<string, number>();
  const bridges: Trunk[] = [];
  const cutNodes = new Set<string>();

  /** Returns the least depth that the subtree reaches by another trunk than the one it was entered by. */
  function visit(id: string, depth: number, enteredBy?: Trunk): number {
    depths.set(id, depth);
    let [highest, children] = [depth, 0];
    for (const { nodeId, trunk } of neighbours.get(id) ?? []) {
      if (trunk === enteredBy) continue;
      const known = depths.get(nodeId);
      const reached = known ?? visit(nodeId, depth + 1, trunk);
      highest = Math.min(highest, reached);
      if (known !== undefined) continue;
      children += 1;
      if (reached > depth) bridges.push(trunk);
      if (enteredBy ? reached >= depth : children > 1) cutNodes.add(id);
    }
    return highest;
  }

  for (const id of neighbours.keys()) if (!depths.has(id)) visit(id, 0);
  return { bridges, cutNodes };
}
