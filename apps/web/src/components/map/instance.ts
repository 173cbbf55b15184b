import cytoscape, {
  type Core,
  type EventObject,
  type NodeSingular,
  type StylesheetJson,
} from 'cytoscape';
import { distantStyles } from './distant-styles';
import type { Point } from './geometry';
import { paletteAt } from './palette';
import { stylesheetOf } from './stylesheet';

/** Browsers refuse a canvas that is much larger. */
const MAX_IMAGE_SIZE = 8000;
const IMAGE_SCALE = 2;

export function stylesAt(container: HTMLElement, isDistant: boolean): StylesheetJson {
  return (isDistant ? distantStyles : stylesheetOf)(paletteAt(container));
}

export function createMap(container: HTMLElement, style: StylesheetJson, isFixed: boolean): Core {
  const cy = cytoscape({
    container,
    style,
    minZoom: 0.02,
    maxZoom: 2.5,
    autounselectify: true,
    boxSelectionEnabled: false,
    autoungrabify: isFixed,
    userZoomingEnabled: !isFixed,
  });
  cy.one('add', () => cy.one('render', () => container.removeAttribute('aria-busy')));
  return cy;
}

interface Handlers {
  select: (id: string | undefined) => void;
  toggle: (id: string) => void;
  drag: (id: string, by: Point) => void;
}

export function listen(cy: Core, container: HTMLElement, { select, toggle, drag }: Handlers): void {
  const subjectOf = (event: EventObject) => event.target as NodeSingular;
  cy.on('onetap', (event) => select(event.target === cy ? undefined : subjectOf(event).id()));
  cy.on('dbltap', '.region, .group', (event) => toggle(subjectOf(event).id()));

  cy.on('mouseover mouseout', '.card, .trunk', (event) => {
    const isOver = event.type === 'mouseover';
    subjectOf(event).toggleClass('hovered', isOver);
    container.style.cursor = isOver ? 'pointer' : '';
    container.title = isOver ? String(subjectOf(event).data('label')) : '';
  });

  let origin = { x: 0, y: 0 };
  cy.on('grabon', 'node', (event) => (origin = { ...subjectOf(event).position() }));
  cy.on('dragfreeon', 'node', (event) => {
    const { x, y } = subjectOf(event).position();
    drag(subjectOf(event).id(), { x: x - origin.x, y: y - origin.y });
  });
}

/** The whole map with its names, however far away it is on screen. */
export async function toImage(cy: Core, container: HTMLElement, isDistant: boolean): Promise<Blob> {
  if (isDistant) cy.style(stylesAt(container, false));
  await loadCardImages(cy);
  const { w, h } = cy.elements().boundingBox();
  const scale = Math.min(IMAGE_SCALE, MAX_IMAGE_SIZE / Math.max(w, h));
  const bg = paletteAt(container).canvas;
  try {
    return await cy.png({ output: 'blob-promise', full: true, scale, bg });
  } finally {
    if (isDistant) cy.style(stylesAt(container, true));
  }
}

/** Cytoscape leaves out an image that the browser has yet to load. */
async function loadCardImages(cy: Core): Promise<void> {
  const sources = new Set(cy.nodes('.card').map((card) => String(card.style('background-image'))));
  const images = Array.from(sources, (src) => Object.assign(new Image(), { src }));
  await Promise.all(images.map((image) => image.decode()));
}
