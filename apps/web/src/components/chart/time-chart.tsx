import { lazy, Suspense, useState } from 'react';
import { countOf, formatNumber, formatTime } from '../ui/format';
import classes from './chart.module.css';
import { CHART_HEIGHT, colourOf, gapsOf, type TimeChartProps } from './model';

const Plot = lazy(() => import('./plot'));

/**
 * The product's one chart: values from 0 upwards over time, as lines or bars. It fills the width
 * that it is given, and shades the times for which nothing is known. The legend shows the values
 * under the pointer, or else the latest.
 *
 *     <TimeChart
 *       label="Errored seconds by hour"
 *       times={hours.map(({ start }) => Date.parse(start))}
 *       series={[{ label: 'Towards the network', values: [0, 3, null, 12] }]}
 *       barMs={3_600_000}
 *       thresholds={[{ label: 'Hourly threshold', value: 15 }]}
 *       wholeNumbers
 *     />
 */
export function TimeChart(chart: TimeChartProps) {
  const [hovered, setHovered] = useState<number | null>(null);
  return (
    <figure className={classes.chart} aria-label={chart.label}>
      <div
        role="img"
        aria-label={summaryOf(chart)}
        className={classes.frame}
        style={{ height: chart.height ?? CHART_HEIGHT }}
      >
        <Suspense>
          <Plot chart={chart} onHover={setHovered} />
        </Suspense>
      </div>
      <Legend chart={chart} at={hovered ?? chart.times.length - 1} />
    </figure>
  );
}

function Legend({ chart, at }: { chart: TimeChartProps; at: number }) {
  const { times, series, thresholds = [], format = formatNumber, aside } = chart;
  const time = times[at];
  return (
    <figcaption className={classes.legend}>
      {series.map(({ label, values }, position) => {
        const value = values[at];
        return (
          <span key={label}>
            <i className={classes.swatch} style={{ color: `var(${colourOf(position)})` }} />
            {label} <b>{typeof value === 'number' ? format(value) : '–'}</b>
            {aside && typeof value === 'number' && ` ${aside(value)}`}
          </span>
        );
      })}
      {thresholds.map(({ label, value }) => (
        <span key={label}>
          <i className={classes.dashes} />
          {label} <b>{format(value)}</b>
        </span>
      ))}
      {gapsOf(chart).length > 0 && (
        <span>
          <i className={classes.gap} />
          No data
        </span>
      )}
      {time !== undefined && <span className={classes.time}>{formatTime(time)}</span>}
    </figcaption>
  );
}

/** What the picture shows, for someone who cannot see it. */
function summaryOf(chart: TimeChartProps): string {
  const { label, times, series, format = formatNumber } = chart;
  const [first, last] = [times[0], times.at(-1)];
  if (first === undefined || last === undefined) return `${label}: no data.`;

  const extremes = series.map(({ label, values }) => {
    const known = values.filter((value) => value !== null).sort((a, b) => a - b);
    const [lowest, highest] = [known[0], known.at(-1)];
    if (lowest === undefined || highest === undefined) return `${label}: no data.`;
    return `${label}: lowest ${format(lowest)}, highest ${format(highest)}.`;
  });
  const gaps = gapsOf(chart).length;
  return [
    `${label}, from ${formatTime(first)} to ${formatTime(last)}.`,
    ...extremes,
    ...(gaps > 0 ? [`${countOf(gaps, 'gap')}.`] : []),
  ].join(' ');
}
