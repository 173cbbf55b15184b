/** Outlines on a square of 16, for the cards on the map and for their legend. */
export const GLYPHS = {
  managed: 'M2 5.5h11m-2.5-2.5 2.5 2.5-2.5 2.5M14 10.5H3m2.5-2.5L3 10.5 5.5 13',
  silent: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M3.4 3.4l9.2 9.2',
  unmanaged: 'M5.5 5.8a2.5 2.5 0 1 1 3.8 2.1C8.4 8.5 8 9 8 10m0 2.7v.1',
  group: 'M8 2 2 5l6 3 6-3zM2 8l6 3 6-3M2 11l6 3 6-3',
  leader: 'm8 3.2 1.5 3.1 3.3.5-2.4 2.3.6 3.3-3-1.6-3 1.6.6-3.3-2.4-2.3 3.3-.5z',
  border: 'M8 3.5 12.5 8 8 12.5 3.5 8z',
} as const;
export type Glyph = keyof typeof GLYPHS;
