import {
  areTooClose,
  boxAround,
  cross,
  grazes,
  GRID,
  overlap,
  REGION_PADDING,
  touches,
  type Point,
} from '../geometry';
import { moveTo, type Sketch, type Spot } from './sketch';

/** What each blemish costs, against a trunk one row long. */
const COSTS = { crossing: 14, grazing: 40, intrusion: 120, regionCell: 0.35, offCentre: 0.12 };
/** Room for the curves of parallel trunks. */
const TRUNK_CLEARANCE = 14;
/** Comparisons of one thing with another that a layout may take. */
const BUDGET = 12_000_000;
const MAX_TRIES_PER_SPOT = 1500;
/** With fewer tries, shaking would only spoil what the forces found. */
const MIN_TRIES_PER_SPOT = 60;
const START_TEMPERATURE = 14;

/** The free point of the grid that is nearest to `wanted`. */
export function nearestFree(wanted: Point, taken: readonly Point[]): Point {
  const [column, row] = [Math.round(wanted.x / GRID.x), Math.round(wanted.y / GRID.y)];
  for (let ring = 0; ; ring++) {
    for (const [right, down] of ringOf(ring)) {
      const point = { x: (column + right) * GRID.x, y: (row + down) * GRID.y };
      if (!taken.some((other) => areTooClose(point, other))) return point;
    }
  }
}

function ringOf(ring: number): [number, number][] {
  const steps = Array.from({ length: 2 * ring + 1 }, (_, step) => step - ring);
  return steps
    .flatMap((right) => steps.map((down): [number, number] => [right, down]))
    .filter(([right, down]) => Math.max(Math.abs(right), Math.abs(down)) === ring)
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
}

/**
 * Shakes the `loose` spots about the grid (simulated annealing) to take trunks off each other and
 * off cards, and strangers out of regions. No move puts two cards too close.
 */
export function tidy(sketch: Sketch, loose: readonly Spot[]): void {
  const { spots, lines } = sketch;
  const perTry = (spots.length + lines.length) * (1 + (2 * lines.length) / spots.length);
  const tries = Math.min(BUDGET / perTry, MAX_TRIES_PER_SPOT * loose.length);
  if (tries < MIN_TRIES_PER_SPOT * loose.length) return;

  const random = seededRandom();
  const step = (reach: number) => Math.round((2 * random() - 1) * reach);
  const costOf = costFunction(sketch);

  for (let turn = 0; turn < tries; turn++) {
    const spot = loose[turn % loose.length];
    if (!spot) return;
    const origin = { x: spot.x, y: spot.y };
    const near = spot.neighbours[Math.floor(random() * 3 * spot.neighbours.length)] ?? spot;
    const target = onGrid({ x: near.x + step(3.4) * GRID.x, y: near.y + step(2) * GRID.y });

    // A card that is in the way changes places with it.
    const [other, third] = spots.filter((rival) => rival !== spot && areTooClose(target, rival));
    if (third || (other && !loose.includes(other))) continue;
    const moved = other ? [spot, other] : [spot];
    const destination = other ? { x: other.x, y: other.y } : target;

    const before = costOf(moved);
    moveTo(spot, destination);
    if (other) moveTo(other, origin);
    const temperature = START_TEMPERATURE * (1 - turn / tries) ** 2;
    if (costOf(moved) - before <= -temperature * Math.log(random())) continue;
    moveTo(spot, origin);
    if (other) moveTo(other, destination);
  }
}

function onGrid({ x, y }: Point): Point {
  return { x: Math.round(x / GRID.x) * GRID.x, y: Math.round(y / GRID.y) * GRID.y };
}

/** Only the costs that depend on where the given spots are. */
function costFunction({ spots, lines }: Sketch) {
  const regions = [...new Set(spots.flatMap((spot) => spot.regions))].map((id) => {
    const members = spots.filter((spot) => spot.regions.includes(id));
    return { members, strangers: spots.filter((spot) => !members.includes(spot)) };
  });
  const middle = {
    x: spots.reduce((sum, { x }) => sum + x, 0) / spots.length,
    y: spots.reduce((sum, { y }) => sum + y, 0) / spots.length,
  };

  function ofSpot(spot: Spot): number {
    // Windows are wider than they are tall.
    const offCentre = ((spot.x - middle.x) / 1.7) ** 2 + (spot.y - middle.y) ** 2;
    let cost = (COSTS.offCentre * offCentre) / GRID.y ** 2;
    for (const [a, b] of lines) {
      if (a !== spot && b !== spot && grazes(a, b, spot, TRUNK_CLEARANCE)) cost += COSTS.grazing;
    }
    for (const far of spot.neighbours) {
      cost += (((far.x - spot.x) / 1.7) ** 2 + (far.y - spot.y) ** 2) / GRID.y ** 2;
      for (const [a, b] of lines) if (cross(spot, far, a, b)) cost += COSTS.crossing;
      for (const card of spots) {
        const isEnd = card === spot || card === far;
        if (!isEnd && grazes(spot, far, card, TRUNK_CLEARANCE)) cost += COSTS.grazing;
      }
    }
    return cost;
  }

  function ofRegions(): number {
    const boxed = regions.map((region) => ({
      ...region,
      box: boxAround(region.members, 2 * REGION_PADDING),
    }));
    let cost = 0;
    for (const { box, strangers, members } of boxed) {
      cost += (COSTS.regionCell * (box.right - box.left) * (box.bottom - box.top)) / GRID.y ** 2;
      cost += COSTS.intrusion * strangers.filter((spot) => touches(box, spot)).length;
      for (const other of boxed) {
        const isApart = !other.members.some((spot) => members.includes(spot));
        if (isApart && overlap(box, other.box)) cost += COSTS.intrusion;
      }
    }
    return cost;
  }

  return (moved: readonly Spot[]) => moved.reduce((sum, spot) => sum + ofSpot(spot), ofRegions());
}

/** Park and Miller's generator, so that everybody gets the same picture. */
function seededRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 20_231;
  return () => (state = (state * 48_271) % modulus) / modulus;
}
