import type { EdgeSingular, NodeSingular, StylesheetJson } from 'cytoscape';
import type { Tone } from '../ui/status';
import { CARD, REGION_PADDING } from './geometry';
import type { Palette } from './palette';

/** Below this zoom a card's name cannot be read. */
export const DISTANT_ZOOM = 0.3;

/** The map from afar: only its regions have names, and what is wrong stands out. It is quick too. */
export function distantStyles(palette: Palette): StylesheetJson {
  const colourOf = (element: NodeSingular | EdgeSingular) =>
    palette.solid[element.data('tone') as Tone];
  const accented = { 'background-color': palette.accent, 'line-color': palette.accent };
  return [
    { selector: 'node, edge', style: { 'overlay-opacity': 0 } },
    {
      selector: '.region',
      style: {
        shape: 'round-rectangle',
        'corner-radius': '60',
        padding: `${REGION_PADDING}px`,
        'background-color': palette.region,
        'border-color': palette.regionLine,
        'border-width': 8,
        label: 'data(shortLabel)',
        color: palette.dimmed,
        'font-family': palette.font,
        'font-size': 96,
        'text-valign': 'top',
        'text-margin-y': REGION_PADDING,
        'compound-sizing-wrt-labels': 'exclude',
      },
    },
    {
      selector: '.card',
      style: { ...CARD, shape: 'rectangle', 'background-color': palette.cardLine },
    },
    { selector: '.card[?tone]', style: { 'background-color': colourOf, height: 2 * CARD.height } },
    { selector: '.logical', style: { width: 12, 'line-color': palette.regionLine, events: 'no' } },
    {
      selector: '.trunk',
      style: { 'curve-style': 'haystack', width: 5, 'line-color': colourOf, 'line-opacity': 0.45 },
    },
    {
      selector: '.trunk[tone != "good"], .trunk.lit, .trunk.chosen',
      style: { width: 22, 'line-opacity': 1, 'z-index': 1 },
    },
    {
      selector: '.down, .unknown',
      style: { 'line-style': 'dashed', 'line-dash-pattern': [70, 40] },
    },
    { selector: '.card.lit, .card.chosen, .up.lit, .up.chosen', style: accented },
    { selector: '.region.chosen', style: { 'border-color': palette.accent } },
    { selector: '.faded', style: { opacity: 0.3 } },
  ];
}
