import type { Topology, Trunk, WeakPoint } from '@atm-console/contract';
import { groupPairs } from '../../platform/group-by';
import type { Tunnels } from '../trace';
import { trunkName } from './subject';

type Neighbours = ReadonlyMap<string, readonly { nodeId: string; trunk: Trunk }[]>;

/** The trunks and nodes whose loss would split what is joined now, those that cut off most first. */
export function weakPointsOf(topology: Topology, tunnels: Tunnels = new Map()): WeakPoint[] {
  const trunks = topology.links.filter(({ state }) => state !== 'down');
  const neighbours = neighboursOf(trunks);
  const names = new Map(topology.nodes.map(({ id, name }) => [id, name]));
  const { bridges, cutNodes } = cutsOf(neighbours);

  /** All that these nodes reach without the lost part and its tunnels, less the largest piece. */
  function cutOff(around: readonly string[], lostId: string): string[] {
    const carried = (tunnels.get(lostId) ?? []).filter(({ state }) => state !== 'down');
    const lost = new Set([lostId, ...carried.map(({ id }) => id)]);
    const pieces: Set<string>[] = [];
    for (const start of [...around, ...carried.flatMap(endsOf)]) {
      if (!pieces.some((piece) => piece.has(start))) pieces.push(reach(neighbours, start, lost));
    }
    const smaller = pieces.sort((a, b) => b.size - a.size).slice(1);
    return smaller.flatMap((piece) => [...piece].map((id) => names.get(id) ?? id)).sort();
  }

  // The search takes a tunnel for a way round the very things that carry it, so each is tried too.
  const weakTrunks = new Set([...bridges, ...trunks.filter(({ id }) => tunnels.has(id))]);
  const weakNodes = [...neighbours.keys()].filter((id) => cutNodes.has(id) || tunnels.has(id));
  const points = [
    ...Array.from(weakTrunks, (trunk): WeakPoint => {
      const cutsOff = cutOff(endsOf(trunk), trunk.id);
      return { kind: 'trunk', id: trunk.id, name: trunkName(topology, trunk), cutsOff };
    }),
    ...weakNodes.map((id): WeakPoint => {
      const around = (neighbours.get(id) ?? []).map(({ nodeId }) => nodeId);
      return { kind: 'node', id, name: names.get(id) ?? id, cutsOff: cutOff(around, id) };
    }),
  ];
  return points
    .filter(({ cutsOff }) => cutsOff.length > 0)
    .sort((a, b) => b.cutsOff.length - a.cutsOff.length || a.name.localeCompare(b.name));
}

const endsOf = ({ from, to }: Trunk) => [from.nodeId, to.nodeId];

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

function reach(neighbours: Neighbours, start: string, lost: ReadonlySet<string>): Set<string> {
  const reached = new Set([start]);
  for (const id of reached) {
    for (const { nodeId, trunk } of neighbours.get(id) ?? []) {
      if (!lost.has(nodeId) && !lost.has(trunk.id)) reached.add(nodeId);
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
