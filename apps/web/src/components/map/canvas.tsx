import { ActionIcon, Tooltip, useComputedColorScheme } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import type { Core } from 'cytoscape';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, useState, type Ref } from 'react';
import { DISTANT_ZOOM } from './distant-styles';
import { elementsOf, type Scene } from './elements';
import type { Point } from './geometry';
import { createMap, listen, stylesAt, toImage } from './instance';
import classes from './map.module.css';
import { syncElements } from './sync';
import { createViewport, type Viewport } from './viewport';

/** About as many cards as a window can show with their names. */
const MOST_READABLE = 120;

export interface MapControls {
  toImage(): Promise<Blob | undefined>;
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

  // Only a guess until the map is fitted, but a right one saves styling a large map twice.
  const [isDistant, setDistant] = useState(positions.size > MOST_READABLE && !path?.length);
  const styleFor = useEffectEvent((container: HTMLElement) => stylesAt(container, isDistant));

  useEffect(() => {
    const container = host.current;
    if (!container) return;
    const cy = createMap(container, styleFor(container), isFixed);
    listen(cy, container, { select, toggle, drag });
    cy.on('zoom', () => setDistant(cy.zoom() < DISTANT_ZOOM));
    map.current = cy;
    viewport.current = createViewport(cy);
    return () => cy.destroy();
  }, [isFixed]);

  useDidUpdate(() => {
    // Mantine switches the theme in an effect of its own, which runs after this one.
    const restyle = () => host.current && map.current?.style(stylesAt(host.current, isDistant));
    const frame = requestAnimationFrame(restyle);
    return () => cancelAnimationFrame(frame);
  }, [scheme, isDistant]);

  useEffect(() => {
    const scene = { topology, positions, overlay, colourBy, collapsed, path, selectedId };
    if (map.current) syncElements(map.current, elementsOf(scene));
  }, [topology, positions, overlay, colourBy, collapsed, path, selectedId]);

  useEffect(() => viewport.current?.fit(), [fitKey]);
  useEffect(() => viewport.current?.reveal(), [selectedId]);

  useImperativeHandle(ref, () => ({
    toImage: async () =>
      map.current && host.current ? toImage(map.current, host.current, isDistant) : undefined,
  }));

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
