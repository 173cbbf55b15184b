import type { Collection, Core } from 'cytoscape';
import type { Point } from './geometry';

const PADDING = 20;
/** A small network is not blown up to fill the window. */
const MAX_FIT_ZOOM = { whole: 1.3, path: 0.9 };
const READABLE_ZOOM = 0.45;
const COMFORTABLE_ZOOM = 0.75;
const ZOOM_STEP = 1.4;
const GLIDE_MS = 180;

interface View {
  readonly zoom: number;
  readonly pan: Point;
}

export interface Viewport {
  /** Shows the lit path if there is one, and otherwise everything. */
  fit(): void;
  zoom(direction: 1 | -1): void;
  /** Brings what is chosen into view. */
  reveal(): void;
}

/** The map stays fitted to its window, whatever the window does, until the user moves it. */
export function createViewport(cy: Core): Viewport {
  let isFitted = true;
  let isPlaced = false;

  function settle(): void {
    const view = withChosen(cy, isFitted ? fitted(cy) : { zoom: cy.zoom(), pan: cy.pan() });
    cy.stop(true);
    if (isPlaced && !matchMedia('(prefers-reduced-motion: reduce)').matches)
      cy.animate({ ...view, duration: GLIDE_MS, easing: 'ease-out' });
    else cy.viewport(view);
  }

  cy.on('scrollzoom pinchzoom dragpan drag', () => (isFitted = false));
  cy.on('resize', settle);
  cy.one('add', () => cy.one('render', () => (isPlaced = true)));

  return {
    reveal: settle,
    fit() {
      isFitted = true;
      settle();
    },
    zoom(direction) {
      isFitted = false;
      const renderedPosition = { x: cy.width() / 2, y: cy.height() / 2 };
      cy.stop(true).zoom({ level: cy.zoom() * ZOOM_STEP ** direction, renderedPosition });
    },
  };
}

function fitted(cy: Core): View {
  const lit = cy.elements('.lit');
  if (lit.nonempty()) return centredOn(cy, lit, MAX_FIT_ZOOM.path);
  return centredOn(cy, cy.elements(), MAX_FIT_ZOOM.whole);
}

function centredOn(cy: Core, subject: Collection, maxZoom: number): View {
  const { x1, y1, w, h } = subject.boundingBox();
  const fitting = Math.min((cy.width() - 2 * PADDING) / w, (cy.height() - 2 * PADDING) / h);
  const zoom = Math.max(cy.minZoom(), Math.min(maxZoom, fitting));
  const pan = { x: cy.width() / 2 - (x1 + w / 2) * zoom, y: cy.height() / 2 - (y1 + h / 2) * zoom };
  return { zoom, pan };
}

/** If what is chosen can be read where it is, nothing moves. */
function withChosen(cy: Core, view: View): View {
  const chosen = cy.elements('.chosen');
  if (chosen.empty()) return view;
  const subject = chosen.union(chosen.edges().connectedNodes());
  const close = centredOn(cy, subject, view.zoom < READABLE_ZOOM ? COMFORTABLE_ZOOM : view.zoom);
  if (close.zoom !== view.zoom) return close;

  const { x1, x2, y1, y2 } = subject.boundingBox();
  const into = (pan: number, low: number, high: number, size: number) =>
    Math.min(Math.max(pan, PADDING - low * view.zoom), size - PADDING - high * view.zoom);
  const pan = { x: into(view.pan.x, x1, x2, cy.width()), y: into(view.pan.y, y1, y2, cy.height()) };
  return { zoom: view.zoom, pan };
}
