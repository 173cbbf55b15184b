import { ActionIcon, Tooltip, useComputedColorScheme } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import cytoscape, { type Core, type EventObject, type NodeSingular } from 'cytoscape';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type Ref } from 'react';
import { elementsOf, type Scene } from './elements';
import type { Point } from './geometry';
import classes from './map.module.css';
import { paletteAt } from './palette';
import { stylesheetOf } from './stylesheet';
import { syncElements } from './sync';
import { createViewport, type Viewport } from './viewport';

/** Browsers refuse a canvas that is much larger. */
const MAX_IMAGE_SIZE = 8000;
const IMAGE_SCALE = 2;

export interface MapControls {
  toImage(): Promise<Blob>;
}

interface MapCanvasProps extends Scene {
  /** Names the picture for those who cannot see it. */
  label: string;
  /** The view is fitted to the map, or to the path, whenever this changes. */
  fitKey?: string;
  /** With the id of a node, a trunk or a peer group, or with none for the background. */
  onSelect?: (id: string | undefined) => void;
  /** A peer group was double-clicked. */
  onToggle?: (groupId: string) => void;
  /** Without it nothing can be dragged, and the wheel scrolls the page. */
  onDrag?: (id: string, by: Point) => void;
  ref?: Ref<MapControls>;
}

/** The picture itself. It must be inside an element with the class `frame`. */
export function MapCanvas(props: MapCanvasProps) {
  const { topology, positions, overlay, colourBy, collapsed, path, selectedId } = props;
  const { label, fitKey, onSelect, onToggle, onDrag, ref } = props;
  const host = useRef<HTMLDivElement>(null);
  const map = useRef<Core>(null);
  const viewport = useRef<Viewport>(null);
  const scheme = useComputedColorScheme();
  const isFixed = !onDrag;

  const select = useEffectEvent((id: string | undefined) => onSelect?.(id));
  const toggle = useEffectEvent((id: string) => onToggle?.(id));
  const drag = useEffectEvent((id: string, by: Point) => onDrag?.(id, by));

  useEffect(() => {
    const container = host.current;
    if (!container) return;
    const cy = createMap(container, isFixed);
    listen(cy, container, { select, toggle, drag });
    map.current = cy;
    viewport.current = createViewport(cy);
    return () => cy.destroy();
  }, [isFixed]);

  useDidUpdate(() => {
    // Mantine switches the theme in an effect of its own, which runs after this one.
    const restyle = () => host.current && map.current?.style(stylesheetOf(paletteAt(host.current)));
    const frame = requestAnimationFrame(restyle);
    return () => cancelAnimationFrame(frame);
  }, [scheme]);

  useEffect(() => {
    const scene = { topology, positions, overlay, colourBy, collapsed, path, selectedId };
    if (map.current) syncElements(map.current, elementsOf(scene));
  }, [topology, positions, overlay, colourBy, collapsed, path, selectedId]);

  useEffect(() => viewport.current?.fit(), [fitKey]);
  useEffect(() => viewport.current?.reveal(), [selectedId]);

  useImperativeHandle(ref, () => ({ toImage: () => toImage(map.current, host.current) }), []);

  const control = (name: string, Glyph: typeof IconPlus, act: (view: Viewport) => void) => (
    <Tooltip label={name} position="left">
      <ActionIcon
        variant="default"
        aria-label={name}
        onClick={() => viewport.current && act(viewport.current)}
      >
        <Glyph size={16} aria-hidden />
      </ActionIcon>
    </Tooltip>
  );

  return (
    <div className={classes.stage}>
      <div ref={host} className={classes.canvas} role="img" aria-label={label} aria-busy />
      <ActionIcon.Group className={classes.zoom} orientation="vertical">
        {control('Zoom in', IconPlus, (view) => view.zoom(1))}
        {control('Zoom out', IconMinus, (view) => view.zoom(-1))}
        {control('Fit to the window', IconFocusCentered, (view) => view.fit())}
      </ActionIcon.Group>
    </div>
  );
}

function createMap(container: HTMLElement, isFixed: boolean): Core {
  const cy = cytoscape({
    container,
    style: stylesheetOf(paletteAt(container)),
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

function listen(cy: Core, container: HTMLElement, { select, toggle, drag }: Handlers): void {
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

async function toImage(cy: Core | null, container: HTMLElement | null): Promise<Blob> {
  if (!cy || !container) throw new Error('The map is not shown.');
  const { w, h } = cy.elements().boundingBox();
  const scale = Math.min(IMAGE_SCALE, MAX_IMAGE_SIZE / Math.max(w, h));
  return cy.png({ output: 'blob-promise', full: true, scale, bg: paletteAt(container).canvas });
}
