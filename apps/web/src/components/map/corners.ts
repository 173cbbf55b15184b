import type { Topology } from '@atm-console/contract';
import { boxAround, CARD, grazes, REGION_PADDING, type Positions } from './geometry';

const CORNERS = [
  { right: false, bottom: false },
  { right: true, bottom: false },
  { right: false, bottom: true },
  { right: true, bottom: true },
];

/** A region's name is about as long as a card, and as tall as one less twice this. */
const THINNER = 8;

/** The corner of a region in which the fewest trunks would run through its name. */
export function quietCorner(
  members: readonly string[],
  { topology, positions }: { topology: Topology; positions: Positions },
) {
  const box = boxAround(
    members.flatMap((id) => positions.get(id) ?? []),
    REGION_PADDING / 2,
  );
  const crossings = CORNERS.map(({ right, bottom }) => {
    const x = right ? box.right - CARD.width / 2 : box.left + CARD.width / 2;
    const name = { x, y: bottom ? box.bottom : box.top };
    return topology.links.filter(({ from, to }) => {
      const [a, b] = [positions.get(from.nodeId), positions.get(to.nodeId)];
      return a && b && grazes(a, b, name, -THINNER);
    }).length;
  });
  return CORNERS[crossings.indexOf(Math.min(...crossings))];
}
