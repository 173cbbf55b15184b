import fc from 'fast-check';
import { expect, it } from 'vitest';
import { leastWeightPath, type Edge } from './path-search';

const node = fc.constantFrom(...'abcdef');
const graph = fc.array(fc.record({ from: node, to: node, weight: fc.nat(6) }), {
  maxLength: 20,
  size: 'max',
});

function* simplePaths(edges: Edge[], visited: string[], path: Edge[] = []): Generator<Edge[]> {
  yield path;
  for (const edge of edges) {
    if (edge.from !== visited.at(-1) || visited.includes(edge.to)) continue;
    yield* simplePaths(edges, [...visited, edge.to], [...path, edge]);
  }
}

const cost = (path: Edge[]) => path.reduce((sum, { weight }) => sum + 100 * weight + 1, 0);

it('finds the least weight, then the fewest hops, as trying every path does', () => {
  fc.assert(
    fc.property(graph, fc.array(node, { minLength: 1, maxLength: 2 }), (edges, goals) => {
      const all = [...simplePaths(edges, ['a'])].filter((path) =>
        goals.some((goal) => goal === (path.at(-1)?.to ?? 'a')),
      );
      const found = leastWeightPath(edges, 'a', goals);

      expect(found ? cost(found) : Infinity).toBe(Math.min(...all.map(cost)));
      if (found) expect(all).toContainEqual(found);
    }),
    { seed: 5, numRuns: 1000 },
  );
});
