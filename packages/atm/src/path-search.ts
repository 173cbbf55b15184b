/** One direction of a link. Two nodes may have several between them. */
export interface Edge {
  readonly from: string;
  readonly to: string;
  /** Not negative. */
  readonly weight: number;
}

/** A way to a node, which ends with `edge`. */
interface Route<E> {
  readonly node: string;
  readonly weight: number;
  readonly hops: number;
  readonly edge?: E;
  readonly before?: Route<E>;
}

const isBetter = <E>(a: Route<E>, b: Route<E>) => (a.weight - b.weight || a.hops - b.hops) < 0;

/**
 * The edges of a path of least weight from a node to the nearest goal, by Dijkstra's method.
 * Among paths of equal weight it has the fewest hops. Nothing if no goal can be reached.
 */
export function leastWeightPath<E extends Edge>(
  edges: readonly E[],
  start: string,
  goals: readonly string[],
): E[] | undefined {
  const leaving = new Map<string, E[]>();
  for (const edge of edges) {
    const siblings = leaving.get(edge.from);
    if (siblings) siblings.push(edge);
    else leaving.set(edge.from, [edge]);
  }

  const first: Route<E> = { node: start, weight: 0, hops: 0 };
  const best = new Map([[start, first]]);
  const frontier = [first];
  for (let route = frontier.pop(); route; route = frontier.pop()) {
    if (best.get(route.node) !== route) continue;
    if (goals.includes(route.node)) return edgesOf(route);

    for (const edge of leaving.get(route.node) ?? []) {
      const weight = route.weight + edge.weight;
      const next = { node: edge.to, weight, hops: route.hops + 1, edge, before: route };
      const known = best.get(edge.to);
      if (known && !isBetter(next, known)) continue;
      best.set(edge.to, next);
      insertWorstFirst(frontier, next);
    }
  }
  return undefined;
}

/** Keeps the best route last. Equal routes come off in the order in which they were found. */
function insertWorstFirst<E>(routes: Route<E>[], route: Route<E>): void {
  let [low, high] = [0, routes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = routes[middle];
    if (other && isBetter(route, other)) low = middle + 1;
    else high = middle;
  }
  routes.splice(low, 0, route);
}

function edgesOf<E>(last: Route<E>): E[] {
  const edges: E[] = [];
  for (let route: Route<E> | undefined = last; route?.edge; route = route.before) {
    edges.push(route.edge);
  }
  return edges.reverse();
}
