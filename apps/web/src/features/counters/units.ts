/** Errors and discards are rare enough to read best by the minute. */
export const perMinute = (perSecond: number | null) => (perSecond === null ? null : 60 * perSecond);
