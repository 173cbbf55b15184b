import type { Point } from '../geometry';

/** A network as the layout sees it. */
export interface Sketch {
  readonly spots: readonly Spot[];
  /** One for each pair of neighbours, however many trunks join them. */
  readonly lines: readonly Line[];
}

interface Line {
  readonly a: Spot;
  readonly b: Spot;
}

export interface Spot {
  readonly id: string;
  /** The regions around it, from the outside in. */
  readonly regions: readonly string[];
  readonly neighbours: Spot[];
  x: number;
  y: number;
}

export function moveTo(spot: Spot, { x, y }: Point): void {
  spot.x = x;
  spot.y = y;
}

/** Those within each of the outermost regions below `depth`, and each other one by itself. */
export function partition(spots: readonly Spot[], depth: number): Spot[][] {
  const parts = new Map<string, Spot[]>();
  for (const spot of spots) {
    const key = spot.regions[depth] ?? spot.id;
    const part = parts.get(key) ?? [];
    part.push(spot);
    parts.set(key, part);
  }
  return [...parts.values()];
}
