import cytoscape, { type LayoutOptions } from 'cytoscape';
import fcose from 'cytoscape-fcose';
import { boxAround, centreOf, GRID, REGION_PADDING, type Point } from '../geometry';
import { moveTo, partition, type Spot } from './sketch';

cytoscape.use(fcose);

/** Forces work on circles, and cards are wide. The picture is squeezed by this while they act. */
const SQUEEZE = (2 * GRID.x) / GRID.y;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Shared among the parts of one region, so that a large one takes no longer than a small one. */
const STEPS = 60_000;
const MAX_STEPS = 600;

/**
 * Spreads the spots out with fCoSE, one region at a time from the inside out. That is many times
 * quicker than one compound layout, and since it starts from no random state it is repeatable.
 */
export function spread(spots: readonly Spot[], depth = 0): void {
  const parts = partition(spots, depth);
  for (const part of parts.filter(({ length }) => length > 1)) spread(part, depth + 1);
  if (parts.length < 2) return;

  const places = settle(inOrderOfReach(parts), depth);
  for (const [part, place] of places) {
    const centre = centreOf(part);
    const [dx, dy] = [snap(place.x - centre.x, GRID.x), snap(place.y - centre.y, GRID.y)];
    part.forEach((spot) => moveTo(spot, { x: spot.x + dx, y: spot.y + dy }));
  }
}

const snap = (value: number, step: number) => Math.round(value / step) * step;

function ownersOf(parts: readonly Spot[][]): Map<Spot, Spot[]> {
  return new Map(parts.flatMap((part) => part.map((spot) => [spot, part] as const)));
}

function neighboursOf(part: readonly Spot[], owners: ReadonlyMap<Spot, Spot[]>): Spot[][] {
  const others = part.flatMap(({ neighbours }) => neighbours.map((spot) => owners.get(spot)));
  return [...new Set(others)].filter((other) => other !== undefined).filter((o) => o !== part);
}

/** Breadth first from the best connected, so that neighbours start near each other. */
function inOrderOfReach(parts: readonly Spot[][]): Spot[][] {
  const owners = ownersOf(parts);
  const degrees = new Map(parts.map((part) => [part, neighboursOf(part, owners).length]));
  const ordered = new Set<Spot[]>();
  for (const root of parts.toSorted((a, b) => (degrees.get(b) ?? 0) - (degrees.get(a) ?? 0))) {
    if (ordered.has(root)) continue;
    const reached = new Set([root]);
    for (const part of reached) neighboursOf(part, owners).forEach((next) => reached.add(next));
    reached.forEach((part) => ordered.add(part));
  }
  return [...ordered];
}

function settle(parts: readonly Spot[][], depth: number): Map<Spot[], Point> {
  const owners = ownersOf(parts);
  const idOf = (part: readonly Spot[]) => part[0]?.id ?? '';
  let area = 0;

  const nodes = parts.map((part, turn) => {
    const box = boxAround(part, part[0]?.regions[depth] ? 3 * REGION_PADDING : 0);
    const size = { width: (box.right - box.left) / SQUEEZE, height: box.bottom - box.top };
    const radius = Math.sqrt(area / Math.PI);
    area += (size.width + GRID.y) * (size.height + GRID.y);
    const angle = turn * GOLDEN_ANGLE;
    const position = { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
    return { data: { id: idOf(part), ...size }, position };
  });
  const edges = parts.flatMap((part) =>
    neighboursOf(part, owners)
      .filter((other) => parts.indexOf(other) > parts.indexOf(part))
      .map((other) => ({ data: { source: idOf(part), target: idOf(other) } })),
  );

  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    elements: { nodes, edges },
    layout: { name: 'preset' },
    style: [{ selector: 'node', style: { width: 'data(width)', height: 'data(height)' } }],
  });
  cy.layout({
    name: 'fcose',
    quality: 'proof',
    randomize: false,
    animate: false,
    fit: false,
    tile: false,
    idealEdgeLength: 45,
    initialEnergyOnIncremental: 1,
    numIter: Math.min(MAX_STEPS, Math.ceil(STEPS / parts.length)),
  } as LayoutOptions).run();

  const places = parts.map((part) => {
    const { x, y } = cy.getElementById(idOf(part)).position();
    return [part, { x: x * SQUEEZE, y }] as const;
  });
  cy.destroy();
  return new Map(places);
}
