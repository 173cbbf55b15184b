import { boxAround, cross, grazes, GRID, overlap, REGION_PADDING, touches } from '../geometry';
import type { Sketch, Spot } from './sketch';

/** What each blemish costs, against a trunk one row long. */
const COSTS = {
  crossing: 18,
  grazing: 40,
  intrusion: 250,
  regionCell: 0.35,
  offCentre: 0.12,
  extent: 14,
};
/** Room for the curves of parallel trunks. */
const TRUNK_CLEARANCE = 14;
const REGION_GAP = 6;
/** The shape of the window that the map is to fill. */
const ASPECT = 1.8;

/** How untidy the picture is around one spot, and in its regions and outline. */
export function costsOf({ spots, lines }: Sketch) {
  const regions = [...new Set(spots.flatMap((spot) => spot.regions))].map((id) => {
    const members = spots.filter((spot) => spot.regions.includes(id));
    return { members, strangers: spots.filter((spot) => !members.includes(spot)) };
  });
  const areApart = regions.map((a) =>
    regions.map((b) => !a.members.some((spot) => b.members.includes(spot))),
  );
  const middle = {
    x: spots.reduce((sum, { x }) => sum + x, 0) / spots.length,
    y: spots.reduce((sum, { y }) => sum + y, 0) / spots.length,
  };

  function ofSpot(spot: Spot): number {
    const offCentre = ((spot.x - middle.x) / ASPECT) ** 2 + (spot.y - middle.y) ** 2;
    let cost = (COSTS.offCentre * offCentre) / GRID.y ** 2;
    for (const { a, b } of lines) {
      if (a !== spot && b !== spot && grazes(a, b, spot, TRUNK_CLEARANCE)) cost += COSTS.grazing;
    }
    for (const far of spot.neighbours) {
      cost += (((far.x - spot.x) / ASPECT) ** 2 + (far.y - spot.y) ** 2) / GRID.y ** 2;
      for (const { a, b } of lines) if (cross(spot, far, a, b)) cost += COSTS.crossing;
      for (const card of spots) {
        const isEnd = card === spot || card === far;
        if (!isEnd && grazes(spot, far, card, TRUNK_CLEARANCE)) cost += COSTS.grazing;
      }
    }
    return cost;
  }

  function ofWhole(): number {
    const { left, right, top, bottom } = boxAround(spots, 0);
    let cost = (COSTS.extent * Math.max((right - left) / ASPECT, bottom - top)) / GRID.y;
    const boxes = regions.map(({ members }) => boxAround(members, REGION_PADDING + REGION_GAP));
    boxes.forEach((box, index) => {
      cost += (COSTS.regionCell * (box.right - box.left) * (box.bottom - box.top)) / GRID.y ** 2;
      for (const spot of regions[index]?.strangers ?? [])
        if (touches(box, spot)) cost += COSTS.intrusion;
      boxes.forEach((other, otherIndex) => {
        if (areApart[index]?.[otherIndex] && overlap(box, other)) cost += COSTS.intrusion;
      });
    });
    return cost;
  }

  return { ofSpot, ofWhole };
}
