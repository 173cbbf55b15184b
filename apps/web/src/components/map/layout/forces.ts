import cytoscape, { type LayoutOptions } from 'cytoscape';
import fcose from 'cytoscape-fcose';
import { GRID, type Point } from '../geometry';

cytoscape.use(fcose);

/** Forces work on circles, and cards are wide. The picture is squeezed by this while they act. */
const SQUEEZE = 2;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SPRING_LENGTH = 45;

interface Body {
  readonly width: number;
  readonly height: number;
  /** The positions, in the same list, of the bodies that it is tied to. */
  readonly ties: readonly number[];
}

/**
 * Lets fCoSE find a centre for each body. They start on a spiral in the order given, rather than
 * at random, so the result is the same every time. Bodies may still overlap.
 */
export function applyForces(bodies: readonly Body[], steps: number): Point[] {
  let area = 0;
  const nodes = bodies.map(({ width, height }, turn) => {
    const [radius, angle] = [Math.sqrt(area / Math.PI), turn * GOLDEN_ANGLE];
    area += (width / SQUEEZE + GRID.y) * (height + GRID.y);
    return {
      data: { id: String(turn), width: width / SQUEEZE, height },
      position: { x: radius * Math.cos(angle), y: radius * Math.sin(angle) },
    };
  });
  const edges = bodies.flatMap(({ ties }, turn) =>
    ties
      .filter((other) => other > turn)
      .map((other) => ({ data: { source: String(turn), target: String(other) } })),
  );

  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    elements: { nodes, edges },
    layout: { name: 'preset', fit: false },
    style: [{ selector: 'node', style: { width: 'data(width)', height: 'data(height)' } }],
  });
  cy.layout({
    name: 'fcose',
    quality: 'proof',
    randomize: false,
    animate: false,
    fit: false,
    tile: false,
    idealEdgeLength: SPRING_LENGTH,
    initialEnergyOnIncremental: 1,
    numIter: steps,
  } as LayoutOptions).run();

  const centres = cy
    .nodes()
    .map((node) => ({ x: node.position('x') * SQUEEZE, y: node.position('y') }));
  cy.destroy();
  return centres;
}
