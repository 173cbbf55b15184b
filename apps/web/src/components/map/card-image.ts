import type { Tone } from '../ui/status';
import { BADGE_REACH, CARD } from './geometry';
import { GLYPHS, type Glyph } from './glyphs';
import type { Palette } from './palette';

const MAX_COUNT = 99;

/** What is drawn on a card beside its name. None of it is text from a user or a device. */
export interface Decoration {
  readonly glyph: Glyph;
  readonly marks: readonly Glyph[];
  readonly alarms?: { readonly count: number; readonly tone: Tone };
}

export function cardImage({ glyph, marks, alarms }: Decoration, palette: Palette): string {
  const [width, height] = [CARD.width + 2 * BADGE_REACH, CARD.height + 2 * BADGE_REACH];
  const ink = { managed: palette.accent, group: palette.accent, silent: palette.ink.bad };
  const colour = glyph in ink ? ink[glyph as keyof typeof ink] : palette.dimmed;

  const parts = [
    `<path transform="translate(10 ${CARD.height / 2 - 8})" d="${GLYPHS[glyph]}" fill="none"
      stroke="${colour}" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"/>`,
    ...marks.map(
      (mark, turn) => `<g transform="translate(${20 * turn - 6} -9)">
        <circle cx="8" cy="8" r="9" fill="${palette.card}" stroke="${palette.cardLine}"/>
        <path d="${GLYPHS[mark]}" fill="${palette.accent}"/></g>`,
    ),
    alarms ? countBadge(alarms, palette) : '',
  ];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <g transform="translate(${BADGE_REACH} ${BADGE_REACH})">${parts.join('')}</g></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

function countBadge({ count, tone }: NonNullable<Decoration['alarms']>, palette: Palette): string {
  const text = count > MAX_COUNT ? `${MAX_COUNT}+` : String(count);
  const width = 13 + 8 * text.length;
  const ink = tone === 'bad' || tone === 'info' ? 'white' : 'black';
  const left = CARD.width + 6 - width;
  return `<rect x="${left}" y="-10.5" width="${width}" height="21" rx="10.5"
      fill="${palette.solid[tone]}" stroke="${palette.canvas}" stroke-width="2"/>
    <text x="${left + width / 2}" y="4" text-anchor="middle" font-family="sans-serif"
      font-size="12" font-weight="bold" fill="${ink}">${text}</text>`;
}
