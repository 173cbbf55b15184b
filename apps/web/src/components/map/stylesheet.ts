import type { EdgeSingular, NodeSingular, StylesheetJson } from 'cytoscape';
import type { Tone } from '../status';
import { BADGE_REACH, cardImage, type Decoration } from './card-image';
import { CARD, REGION_PADDING } from './geometry';
import { DASHES } from './looks';
import type { Palette } from './palette';

/** Where a card's name starts, clear of its glyph. */
const TEXT_INSET = 34;
/** Text that would be smaller on screen is not drawn, which keeps a large map quick. */
const MIN_FONT_SIZE = 5;

export function stylesheetOf(palette: Palette): StylesheetJson {
  const text = { 'font-family': palette.font, 'min-zoomed-font-size': MIN_FONT_SIZE };
  return [
    { selector: 'node, edge', style: { ...text, 'overlay-opacity': 0 } },
    ...regionStyles(palette),
    ...cardStyles(palette),
    ...trunkStyles(palette),
    { selector: '.faded', style: { opacity: 0.3 } },
  ];
}

function regionStyles(palette: Palette): StylesheetJson {
  return [
    {
      selector: '.region',
      style: {
        shape: 'round-rectangle',
        'corner-radius': '14',
        padding: `${REGION_PADDING}px`,
        'background-color': palette.region,
        'border-color': palette.regionLine,
        'border-width': 1,
        label: 'data(label)',
        color: palette.dimmed,
        'font-size': 12,
        'font-weight': 500,
        'text-valign': 'top',
        'text-margin-y': -5,
        'text-events': 'yes',
        'compound-sizing-wrt-labels': 'exclude',
      },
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
        'font-size': 13,
        'font-weight': 500,
        'text-valign': 'center',
        'text-halign': 'right',
        'text-margin-x': TEXT_INSET - CARD.width,
        'text-justification': 'left',
        'text-wrap': 'ellipsis',
        'text-max-width': `${CARD.width - TEXT_INSET - 6}px`,
      },
    },
    { selector: '.unmanaged', style: { 'border-style': 'dashed', color: palette.dimmed } },
    { selector: '.stale', style: { 'border-color': palette.solid.bad, color: palette.dimmed } },
    {
      selector: '.group',
      style: { 'text-wrap': 'wrap', 'font-size': 11, 'line-height': 1.2, 'border-width': 2 },
    },
    { selector: '.card.hovered', style: { 'border-color': palette.accent } },
    {
      selector: '.card.chosen, .card.lit',
      style: { 'border-color': palette.accent, 'border-width': 2 },
    },
    {
      selector: '.card.chosen',
      style: {
        'outline-color': palette.accent,
        'outline-width': 4,
        'outline-opacity': 0.2,
      },
    },
  ];
}

function trunkStyles(palette: Palette): StylesheetJson {
  const toneOf = (trunk: EdgeSingular) => trunk.data('tone') as Tone;
  const halo = { 'underlay-color': palette.accent, 'underlay-padding': 6 };
  return [
    { selector: 'edge', style: { 'curve-style': 'bezier', 'control-point-step-size': 36 } },
    {
      selector: '.trunk',
      style: {
        width: 'data(width)',
        'line-color': (trunk: EdgeSingular) => palette.solid[toneOf(trunk)],
        label: 'data(label)',
        color: (trunk: EdgeSingular) => palette.ink[toneOf(trunk)],
        'font-size': 11,
        'font-weight': 600,
        'text-background-color': palette.canvas,
        'text-background-opacity': 1,
        'text-background-padding': '2px',
        'text-background-shape': 'roundrectangle',
        'text-events': 'yes',
      },
    },
    { selector: '.trunk.up', style: { 'line-opacity': 0.7 } },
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
    { selector: '.trunk.lit', style: { width: 4, 'line-opacity': 1, 'z-index': 1 } },
    { selector: '.trunk.lit.up', style: { 'line-color': palette.accent, color: palette.accent } },
  ];
}
