import type { EdgeSingular, NodeSingular, StylesheetJson } from 'cytoscape';
import type { Tone } from '../ui/status';
import { cardImage, type Decoration } from './card-image';
import { BADGE_REACH, CARD, REGION_PADDING } from './geometry';
import { DASHES } from './looks';
import type { Palette } from './palette';

/** Where a card's name starts, clear of its glyph. */
const TEXT_INSET = 33;

export function stylesheetOf(palette: Palette): StylesheetJson {
  return [
    { selector: 'node, edge', style: { 'font-family': palette.font, 'overlay-opacity': 0 } },
    ...regionStyles(palette),
    ...cardStyles(palette),
    ...trunkStyles(palette),
    { selector: '.faded', style: { opacity: 0.3 } },
  ];
}

function regionStyles(palette: Palette): StylesheetJson {
  // Cytoscape counts a card's badges as part of it, and sets a label in from the padding.
  const padding = REGION_PADDING - BADGE_REACH;
  return [
    {
      selector: '.region',
      style: {
        shape: 'round-rectangle',
        'corner-radius': '14',
        padding: `${padding}px`,
        'background-color': palette.region,
        'border-color': palette.regionLine,
        'border-width': 1,
        label: 'data(label)',
        color: palette.dimmed,
        'font-size': 13,
        'font-weight': 500,
        'text-valign': 'top-inside',
        'text-halign': 'left-inside',
        'text-margin-x': 14 - 2 * padding,
        'text-margin-y': 8 - 2 * padding,
        'text-events': 'yes',
        'compound-sizing-wrt-labels': 'exclude',
      },
    },
    {
      selector: '.region.right',
      style: { 'text-halign': 'right-inside', 'text-margin-x': 2 * padding - 14 },
    },
    {
      selector: '.region.bottom',
      style: { 'text-valign': 'bottom-inside', 'text-margin-y': 2 * padding - 8 },
    },
    { selector: '.region.chosen', style: { 'border-color': palette.accent, 'border-width': 2 } },
  ];
}

function cardStyles(palette: Palette): StylesheetJson {
  const images = new Map<string, string>();
  function imageOf(card: NodeSingular): string {
    const key = card.data('decoration') as string;
    const image = images.get(key) ?? cardImage(JSON.parse(key) as Decoration, palette);
    images.set(key, image);
    return image;
  }

  return [
    {
      selector: '.card',
      style: {
        ...CARD,
        shape: 'round-rectangle',
        'corner-radius': '8',
        'background-color': palette.card,
        'border-color': palette.cardLine,
        'border-width': 1,
        'background-image': imageOf,
        'background-clip': 'none',
        'background-image-containment': 'over',
        'bounds-expansion': BADGE_REACH,
        label: 'data(label)',
        color: palette.text,
        'font-size': 15,
        'font-weight': 500,
        'text-valign': 'center',
        'text-halign': 'left-inside',
        'text-margin-x': TEXT_INSET,
        'text-wrap': 'ellipsis',
        'text-max-width': `${CARD.width - TEXT_INSET - 6}px`,
      },
    },
    { selector: '.unmanaged', style: { 'border-style': 'dashed', color: palette.dimmed } },
    { selector: '.stale', style: { 'border-color': palette.solid.bad, color: palette.dimmed } },
    {
      selector: '.group',
      style: { 'text-wrap': 'wrap', 'font-size': 13, 'line-height': 1.2, 'border-width': 2 },
    },
    { selector: '.card.hovered', style: { 'border-color': palette.accent } },
    {
      selector: '.card.chosen, .card.lit',
      style: { 'border-color': palette.accent, 'border-width': 2 },
    },
    { selector: '.card.chosen', style: { 'border-width': 3 } },
  ];
}

function trunkStyles(palette: Palette): StylesheetJson {
  const toneOf = (trunk: EdgeSingular) => trunk.data('tone') as Tone;
  const halo = { 'underlay-color': palette.accent, 'underlay-padding': 6 };
  return [
    { selector: 'edge', style: { 'curve-style': 'bezier', 'control-point-step-size': 44 } },
    {
      selector: '.trunk',
      style: {
        width: 'data(width)',
        'line-color': (trunk: EdgeSingular) => palette.solid[toneOf(trunk)],
        label: 'data(label)',
        color: (trunk: EdgeSingular) => palette.ink[toneOf(trunk)],
        'font-size': 13,
        'font-weight': 600,
        'text-background-color': palette.canvas,
        'text-background-opacity': 1,
        'text-background-padding': '2px',
        'text-background-shape': 'roundrectangle',
        'text-events': 'yes',
      },
    },
    { selector: '.trunk.up', style: { 'line-opacity': 0.8 } },
    { selector: '.drawn', style: { 'line-style': 'dashed', 'line-dash-pattern': DASHES.drawn } },
    { selector: '.down', style: { 'line-style': 'dashed', 'line-dash-pattern': DASHES.down } },
    {
      selector: '.unknown',
      style: { 'line-style': 'dashed', 'line-dash-pattern': DASHES.unknown },
    },
    {
      selector: '.logical',
      style: { width: 6, 'line-color': palette.regionLine, 'line-cap': 'round', events: 'no' },
    },
    { selector: '.trunk.hovered', style: { ...halo, 'underlay-opacity': 0.12 } },
    { selector: '.trunk.chosen', style: { ...halo, 'underlay-opacity': 0.25, 'line-opacity': 1 } },
    { selector: '.trunk.lit', style: { width: 5, 'line-opacity': 1, 'z-index': 1 } },
    { selector: '.trunk.lit.up', style: { 'line-color': palette.accent, color: palette.accent } },
  ];
}
