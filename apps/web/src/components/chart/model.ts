export interface ChartSeries {
  label: string;
  /** One for each of the chart's `times`. Null is a gap: nothing is known, which is not 0. */
  values: readonly (number | null)[];
}

export interface Threshold {
  label: string;
  value: number;
}

export interface TimeChartProps {
  /** The chart's accessible name, such as "Errored seconds by hour". It is not shown. */
  label: string;
  /** Milliseconds since the epoch, rising. */
  times: readonly number[];
  /** Up to four, in one unit. */
  series: readonly ChartSeries[];
  /** Draws bars, side by side, that each start at their time and last this long. Else lines. */
  barMs?: number;
  /** Dashed lines, which are always within the scale. */
  thresholds?: readonly Threshold[];
  /** Writes a value with its unit, for the axis, the legend and the summary. */
  format?: (value: number) => string;
  /** Writes a value in a second unit, which the legend adds. */
  aside?: (value: number) => string;
  /** The values are counts, so the axis shows no fractions. */
  wholeNumbers?: boolean;
  /** The times at the left and right edges. By default those of the data. */
  range?: readonly [from: number, to: number];
  /** In pixels, without the legend. */
  height?: number;
}

export const CHART_HEIGHT = 200;

const SERIES_COLOURS = 4;

/** The CSS variable that holds a series' colour. */
export const colourOf = (position: number) => `--series-${position % SERIES_COLOURS}`;

/** The spans of time for which no series has a value. */
export function gapsOf({ times, series, barMs }: TimeChartProps): [from: number, to: number][] {
  const gaps: [number, number][] = [];
  times.forEach((time, at) => {
    if (series.some(({ values }) => typeof values[at] === 'number')) return;
    const from = barMs ? time : (times[at - 1] ?? time);
    const to = barMs ? time + barMs : (times[at + 1] ?? time);
    const last = gaps.at(-1);
    if (last && last[1] >= from) last[1] = to;
    else gaps.push([from, to]);
  });
  return gaps;
}
