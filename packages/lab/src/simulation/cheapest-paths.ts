interface Step<Place, Way> {
  readonly to: Place;
  readonly way: Way;
  readonly cost: number;
}

/** Dijkstra's search: each place that can be reached, nearest first, with the way to it. */
export function* cheapestPaths<Place, Way>(
  start: Place,
  stepsFrom: (place: Place, path: readonly Way[]) => Iterable<Step<Place, Way>>,
): Generator<[Place, readonly Way[]]> {
  const open = new Map([[start, { cost: 0, path: [] as readonly Way[] }]]);
  const settled = new Set<Place>();
  while (open.size > 0) {
    const [place, { cost, path }] = [...open].reduce((a, b) => (b[1].cost < a[1].cost ? b : a));
    open.delete(place);
    settled.add(place);
    yield [place, path];
    for (const step of stepsFrom(place, path)) {
      if (settled.has(step.to) || cost + step.cost >= (open.get(step.to)?.cost ?? Infinity))
        continue;
      open.set(step.to, { cost: cost + step.cost, path: [...path, step.way] });
    }
  }
}
