export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** By node id. */
export type Positions = ReadonlyMap<string, Point>;

/** A node is drawn as a card that holds its name, so names overlap only if cards do. */
export const CARD = { width: 184, height: 42 };

/** Cards that the console places sit on this grid, two columns apart within a row. */
export const GRID = { x: 116, y: 88 };

/** Badges sit on a card's upper corners, and reach this far beyond it. */
export const BADGE_REACH = 12;

/** From a card to the edge of its region, with room for the region's name. */
export const REGION_PADDING = 36;

export function onGrid({ x, y }: Point): Point {
  return { x: Math.round(x / GRID.x) * GRID.x, y: Math.round(y / GRID.y) * GRID.y };
}

export function boxAround(points: readonly Point[], margin: number): Box {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  const [across, down] = [CARD.width / 2 + margin, CARD.height / 2 + margin];
  return { left: left - across, right: right + across, top: top - down, bottom: bottom + down };
}

export function centreOf(points: readonly Point[]): Point {
  const { left, right, top, bottom } = boxAround(points, 0);
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Whether the card at this point reaches into the box. */
export function touches({ left, right, top, bottom }: Box, { x, y }: Point): boolean {
  const across = CARD.width / 2;
  const down = CARD.height / 2;
  return x + across > left && x - across < right && y + down > top && y - down < bottom;
}

export function areTooClose(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) < 2 * GRID.x && Math.abs(a.y - b.y) < GRID.y;
}

/** Which side of the line from `a` to `b` a point is on, by its sign. */
const sideOf = (a: Point, b: Point, p: Point) =>
  (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);

/** Lines that only share an end do not cross. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;
}

/** Whether the line from `a` to `b` comes within `margin` of the card at `centre`. */
export function grazes(a: Point, b: Point, centre: Point, margin: number): boolean {
  const halfWidth = CARD.width / 2 + margin;
  const halfHeight = CARD.height / 2 + margin;
  const dx = Math.abs(b.x - a.x);
  const dy = Math.abs(b.y - a.y);
  return (
    Math.abs((a.x + b.x) / 2 - centre.x) < halfWidth + dx / 2 &&
    Math.abs((a.y + b.y) / 2 - centre.y) < halfHeight + dy / 2 &&
    Math.abs(sideOf(a, b, centre)) < halfWidth * dy + halfHeight * dx
  );
}
