import { areTooClose, GRID, onGrid, type Point } from '../geometry';
import { costsOf } from './costs';
import { moveTo, type Sketch, type Spot } from './sketch';

/** Comparisons of one thing with another that a layout may take. */
const BUDGET = 5_000_000;
const MAX_TRIES_PER_SPOT = 1800;
/** With fewer tries, shaking would only spoil what the forces found. */
const MIN_TRIES_PER_SPOT = 60;
const START_TEMPERATURE = 30;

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

  const heat = (START_TEMPERATURE * tries) / (MAX_TRIES_PER_SPOT * loose.length);
  const random = seededRandom();
  const step = (reach: number) => Math.round((2 * random() - 1) * reach);
  const { ofSpot, ofWhole } = costsOf(sketch);
  let whole = ofWhole();
  // Most moves are taken back, so what a spot costs where it is holds for many turns.
  const present = new Map<Spot, number>();
  function presentCostOf(spot: Spot): number {
    const cost = present.get(spot) ?? ofSpot(spot);
    present.set(spot, cost);
    return cost;
  }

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

    const before = whole + sumOf(moved, presentCostOf);
    moveTo(spot, destination);
    if (other) moveTo(other, origin);
    const temperature = heat * (1 - turn / tries) ** 2;
    const limit = before - temperature * Math.log(random());
    const next = ofWhole();
    if (next <= limit && next + sumOf(moved, ofSpot) <= limit) {
      whole = next;
      present.clear();
    } else {
      moveTo(spot, origin);
      if (other) moveTo(other, destination);
    }
  }
}

const sumOf = (spots: readonly Spot[], costOf: (spot: Spot) => number) =>
  spots.reduce((sum, spot) => sum + costOf(spot), 0);

/** Park and Miller's generator, so that everybody gets the same picture. */
function seededRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 20_231;
  return () => (state = (state * 48_271) % modulus) / modulus;
}
