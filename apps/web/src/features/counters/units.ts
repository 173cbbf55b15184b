const twoDigits = new Intl.NumberFormat('en', {
  maximumSignificantDigits: 2,
  maximumFractionDigits: 0,
  roundingPriority: 'morePrecision',
});

/** Errors and discards are rare enough to read best by the minute. */
export const perMinute = (perSecond: number | null) => (perSecond === null ? null : 60 * perSecond);

/** "0.25", "1,250" */
export const formatRate = (rate: number) => twoDigits.format(rate);
