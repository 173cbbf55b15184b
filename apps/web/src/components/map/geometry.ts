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
export const CARD = { width: 148, height: 38 };

/** Cards that the console places sit on this grid, two columns apart within a row. */
export const GRID = { x: 96, y: 84 };

export const REGION_PADDING = 22;

export function boxAround(points: readonly Point[], margin: number): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return {
    left: Math.min(...xs) - CARD.width / 2 - margin,
    right: Math.max(...xs) + CARD.width / 2 + margin,
    top: Math.min(...ys) - CARD.height / 2 - margin,
    bottom: Math.max(...ys) + CARD.height / 2 + margin,
  };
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
  const [across, down] = [CARD.width / 2, CARD.height / 2];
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
  const [halfWidth, halfHeight] = [CARD.width / 2 + margin, CARD.height / 2 + margin];
  const [dx, dy] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y)];
  return (
    Math.abs((a.x + b.x) / 2 - centre.x) < halfWidth + dx / 2 &&
    Math.abs((a.y + b.y) / 2 - centre.y) < halfHeight + dy / 2 &&
    Math.abs(sideOf(a, b, centre)) < halfWidth * dy + halfHeight * dx
  );
}
