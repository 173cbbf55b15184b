import {
  boxAround,
  centreOf,
  onGrid,
  overlap,
  REGION_PADDING,
  type Box,
  type Point,
} from '../geometry';
import { applyForces } from './forces';
import { moveTo, partition, type Spot } from './sketch';

/** Spots that move as one. */
type Block = readonly Spot[];

/** Forces take time in the square of the number of bodies, so more are laid out in clusters. */
const MAX_BLOCKS = 40;
const CLUSTER_SIZE = 20;
/** Steps times nodes: a large network gets fewer steps. */
const EFFORT = 20_000;
const MAX_STEPS = 400;
const CARD_MARGIN = 16;
const PUSH_STEP = 30;

/** Lays out one region at a time, from the inside out, on the grid and with nothing overlapping. */
export function spread(spots: readonly Spot[]): void {
  const steps = Math.min(MAX_STEPS, Math.ceil(EFFORT / spots.length));

  function spreadRegion(members: readonly Spot[], depth: number): void {
    const blocks = partition(members, depth);
    for (const block of blocks) if (block.length > 1) spreadRegion(block, depth + 1);
    arrange(blocks, depth);
  }

  function arrange(blocks: readonly Block[], depth: number): void {
    if (blocks.length <= MAX_BLOCKS)
      return settle(clustersOf(blocks, Infinity).flat(), depth, steps);
    const clusters = clustersOf(blocks, CLUSTER_SIZE);
    clusters.forEach((cluster) => settle(cluster, depth, steps));
    arrange(
      clusters.map((cluster) => cluster.flat()),
      depth,
    );
  }

  spreadRegion(spots, 0);
}

function tiesOf(blocks: readonly Block[]): Map<Block, Block[]> {
  const owners = new Map(blocks.flatMap((block) => block.map((spot) => [spot, block] as const)));
  return new Map(
    blocks.map((block) => {
      const far = block.flatMap((spot) => spot.neighbours).map((spot) => owners.get(spot) ?? block);
      return [block, [...new Set(far)].filter((other) => other !== block)];
    }),
  );
}

/** Grows each cluster breadth first from the best connected block left, so neighbours stay near. */
function clustersOf(blocks: readonly Block[], size: number): Block[][] {
  const ties = tiesOf(blocks);
  const degreeOf = (block: Block) => ties.get(block)?.length ?? 0;
  const left = new Set(blocks.toSorted((a, b) => degreeOf(b) - degreeOf(a)));
  const clusters: Block[][] = [];

  for (const root of left) {
    const last = clusters.at(-1);
    const cluster = last && last.length < size ? last : [];
    if (cluster !== last) clusters.push(cluster);
    const reached = new Set([root]);
    for (const block of reached) {
      if (cluster.length === size || !left.delete(block)) continue;
      cluster.push(block);
      ties.get(block)?.forEach((next) => reached.add(next));
    }
  }
  return clusters;
}

function settle(blocks: readonly Block[], depth: number, steps: number): void {
  if (blocks.length < 2) return;
  const ties = tiesOf(blocks);
  const boxOf = (block: Block) => {
    const nesting = Math.max(...block.map(({ regions }) => regions.length)) - depth;
    return boxAround(block, CARD_MARGIN + Math.max(0, nesting) * REGION_PADDING);
  };
  const bodies = blocks.map((block) => {
    const { left, right, top, bottom } = boxOf(block);
    const others = ties.get(block)?.map((other) => blocks.indexOf(other)) ?? [];
    return { width: right - left, height: bottom - top, ties: others };
  });

  const centres = applyForces(bodies, steps);
  const middle = centreOf(centres);
  const offsets = centres.map(({ x, y }, turn) => ({ turn, x: x - middle.x, y: y - middle.y }));
  const taken: Box[] = [];
  for (const offset of offsets.sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y))) {
    const block = blocks[offset.turn] ?? [];
    for (const place of outwardsFrom(offset)) {
      centreOn(block, place);
      const box = boxOf(block);
      if (taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      break;
    }
  }
}

function* outwardsFrom({ x, y }: Point): Generator<Point> {
  const angle = Math.atan2(y, x);
  for (let radius = Math.hypot(x, y); ; radius += PUSH_STEP) {
    yield { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  }
}

/** As nearly as the grid allows. */
function centreOn(block: Block, place: Point): void {
  const centre = centreOf(block);
  const by = onGrid({ x: place.x - centre.x, y: place.y - centre.y });
  block.forEach((spot) => moveTo(spot, { x: spot.x + by.x, y: spot.y + by.y }));
}
