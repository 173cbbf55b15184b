import type { Core } from 'cytoscape';

const PADDING = 28;
/** A small network is not blown up to fill the window. */
const MAX_FIT_ZOOM = 1.1;
const READABLE_ZOOM = 0.6;
const ZOOM_STEP = 1.4;

/** Shows the lit path if there is one, and otherwise everything. */
export function fit(cy: Core): void {
  const lit = cy.elements('.lit');
  const shown = lit.nonempty() ? lit : cy.elements();
  cy.fit(shown, lit.nonempty() ? 2 * PADDING : PADDING);
  if (cy.zoom() > MAX_FIT_ZOOM) cy.zoom(MAX_FIT_ZOOM).center(shown);
}

export function zoom(cy: Core, direction: 1 | -1): void {
  const renderedPosition = { x: cy.width() / 2, y: cy.height() / 2 };
  cy.zoom({ level: cy.zoom() * ZOOM_STEP ** direction, renderedPosition });
}

/** Brings what is chosen into view. If it can be read where it is, nothing moves. */
export function reveal(cy: Core): void {
  const chosen = cy.elements('.chosen');
  if (chosen.empty()) return;
  const subject = chosen.union(chosen.edges().connectedNodes());
  const { w, h } = subject.boundingBox();
  const fitting = Math.min((cy.width() - 2 * PADDING) / w, (cy.height() - 2 * PADDING) / h);
  const level = Math.min(Math.max(cy.zoom(), READABLE_ZOOM), fitting);
  if (level !== cy.zoom()) return void cy.zoom(level).center(subject);

  const { x1, x2, y1, y2 } = subject.renderedBoundingBox();
  const into = (low: number, high: number, size: number) =>
    Math.max(0, PADDING - low) + Math.min(0, size - PADDING - high);
  cy.panBy({ x: into(x1, x2, cy.width()), y: into(y1, y2, cy.height()) });
}
