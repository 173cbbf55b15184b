import type { Topology } from '@atm-console/contract';
import {
  boxAround,
  CARD,
  centreOf,
  grazes,
  GRID,
  touches,
  type Point,
  type Positions,
} from '../geometry';
import { regionsOf } from '../regions';
import { spread } from './spread';
import { moveTo, partition, type Sketch, type Spot } from './sketch';
import { nearestFree, tidy } from './tidy';

const MIN_STRAYS_PER_ROW = 5;

/** Gives a place to each connected node that has none, and moves no other. */
export function placeNodes(topology: Topology, pinned: Positions): Positions {
  const sketch = sketchOf(topology, pinned);
  const placed = sketch.spots.filter(({ id }) => pinned.has(id));
  const loose = sketch.spots.filter(({ id }) => !pinned.has(id));
  if (loose.length === 0) return new Map();

  if (loose.length > placed.length) {
    spread(loose);
    if (placed.length > 0) moveBeside(loose, placed);
    for (const spot of loose) settleAt(spot, spot, placed);
  } else {
    placeByNeighbours(loose, placed);
  }
  tidy(sketch, loose);
  return new Map(loose.map(({ id, x, y }) => [id, { x, y }]));
}

/** Lines up the nodes that have no trunk yet, at the foot of the map. They move when they get one. */
export function withStrays(topology: Topology, positions: Positions): Positions {
  const strays = topology.nodes.filter(({ id }) => !positions.has(id));
  if (strays.length === 0) return positions;
  const places = freePlaces(sketchOf(topology, positions), strays.length);
  return new Map([...positions, ...strays.map(({ id }) => [id, places.next().value] as const)]);
}

/** From the left of the map's last row onwards. */
function* freePlaces({ spots, lines }: Sketch, count: number): Generator<Point, never> {
  const { left, right, bottom } = boxAround(spots.length > 0 ? spots : [{ x: 0, y: 0 }], 0);
  const parts = partition(spots, 0).map((part) => boxAround(part, GRID.y / 2));
  const pitch = 2 * GRID.x;
  const perRow = Math.floor(Math.max(MIN_STRAYS_PER_ROW, Math.sqrt(count), (right - left) / pitch));

  for (let turn = 0; ; turn++) {
    const place = {
      x: left + CARD.width / 2 + (turn % perRow) * pitch,
      y: bottom - CARD.height / 2 + Math.floor(turn / perRow) * GRID.y,
    };
    const isCrossed = lines.some(({ a, b }) => grazes(a, b, place, 0));
    if (!isCrossed && !parts.some((box) => touches(box, place))) yield place;
  }
}

function settleAt(spot: Spot, wanted: Point, placed: Spot[]): void {
  moveTo(spot, nearestFree(wanted, placed));
  placed.push(spot);
}

function moveBeside(loose: readonly Spot[], placed: readonly Spot[]): void {
  const dx = boxAround(placed, GRID.x).right - boxAround(loose, 0).left;
  const dy = centreOf(placed).y - centreOf(loose).y;
  loose.forEach((spot) => moveTo(spot, { x: spot.x + dx, y: spot.y + dy }));
}

/** Each goes beside those of its neighbours that have a place, starting with one that has such. */
function placeByNeighbours(loose: readonly Spot[], placed: Spot[]): void {
  const waiting = new Set(loose);
  const anchorsOf = ({ neighbours }: Spot) => neighbours.filter((spot) => !waiting.has(spot));
  for (const first of loose) {
    while (waiting.has(first)) {
      const spot = [...waiting].find((candidate) => anchorsOf(candidate).length > 0) ?? first;
      const anchors = anchorsOf(spot);
      const { right, top } = boxAround(placed, GRID.x);
      settleAt(spot, anchors.length > 0 ? centreOf(anchors) : { x: right, y: top }, placed);
      waiting.delete(spot);
    }
  }
}

/** A group of which no node is known is drawn as a card, so it needs a place as a node does. */
function sketchOf(topology: Topology, pinned: Positions): Sketch {
  const regions = regionsOf(topology);
  const unseen = regions.groups.filter(({ id }) => regions.membersOf(id).length === 0);
  const spots = new Map(
    [...topology.nodes, ...unseen].map(({ id }): [string, Spot] => [
      id,
      { id, regions: regions.around(id).reverse(), neighbours: [], x: 0, y: 0, ...pinned.get(id) },
    ]),
  );
  const spotOf = (id: string) => spots.get(id) ?? spots.get(regions.membersOf(id)[0] ?? '');

  const pairs = [
    ...topology.links.map(({ from, to }) => [from.nodeId, to.nodeId]),
    ...topology.logicalLinks.map(({ from, to }) => [from, to]),
  ];
  for (const [a, b] of pairs.map((ids) => ids.map(spotOf))) {
    if (!a || !b || a === b || a.neighbours.includes(b)) continue;
    a.neighbours.push(b);
    b.neighbours.push(a);
  }

  // In the order of the nodes' names, whichever end of a trunk was polled first.
  const ranks = new Map([...spots.values()].map((spot, rank) => [spot, rank]));
  const rankOf = (spot: Spot) => ranks.get(spot) ?? 0;
  const shown = [...spots.values()].filter(
    ({ id, neighbours, regions: around }) =>
      neighbours.length + around.length > 0 || pinned.has(id),
  );
  shown.forEach(({ neighbours }) => neighbours.sort((a, b) => rankOf(a) - rankOf(b)));
  const lines = shown.flatMap((spot) =>
    spot.neighbours.filter((far) => rankOf(far) > rankOf(spot)).map((far) => ({ a: spot, b: far })),
  );
  return { spots: shown, lines };
}
