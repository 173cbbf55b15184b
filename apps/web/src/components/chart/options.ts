import uPlot from 'uplot';
import { formatNumber, formatTime } from '../ui/format';
import { colourOf, gapsOf, type TimeChartProps } from './model';

const FONT = '11px system-ui, sans-serif';
const DAY_MS = 86_400_000;
const MINUTE_MS = 60_000;
const HEADROOM = 1.1;
/** How much of its interval a group of bars fills. */
const BAR_SHARE = 0.8;
const WHOLE_STEPS = Array.from({ length: 13 }, (_, power) =>
  [1, 2, 5].map((digit) => digit * 10 ** power),
).flat();

/** Gives the props as they are now, so that one plot can outlive many renderings. */
type Current = () => TimeChartProps;

/** A canvas cannot use CSS variables, so they are looked up at each drawing. */
const themed = (variable: string) => (plot: uPlot) =>
  getComputedStyle(plot.root).getPropertyValue(variable);

/** The cursor goes to the nearest time, which for a bar should be its middle. */
export function dataOf({ times, series, barMs = 0 }: TimeChartProps): uPlot.AlignedData {
  return [times.map((time) => time + barMs / 2), ...series.map(({ values }) => [...values])];
}

export function optionsOf(
  current: Current,
  onHover: (at: number | null) => void,
): Omit<uPlot.Options, 'width' | 'height'> {
  const { series, barMs, wholeNumbers } = current();
  const axis = {
    font: FONT,
    stroke: themed('--chart-text'),
    grid: { stroke: themed('--chart-grid'), width: 1 },
    ticks: { show: false },
  };
  return {
    ms: 1,
    padding: [10, 28, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
    scales: {
      x: { range: () => timeRange(current()) },
      y: { range: (_plot, _min, max) => [0, topOf(current(), max)] },
    },
    axes: [
      { ...axis, size: 28, gap: 9, space: 80, values: timeLabels },
      {
        ...axis,
        size: (_plot, labels) => 14 + 6.5 * Math.max(3, ...(labels ?? []).map((l) => l.length)),
        values: (_plot, ticks) => ticks.map((tick) => (current().format ?? formatNumber)(tick)),
        ...(wholeNumbers && { incrs: WHOLE_STEPS }),
      },
    ],
    series: [{}, ...series.map((_, at) => (barMs ? bars(at, series.length, barMs) : line(at)))],
    hooks: {
      drawAxes: [(plot) => shadeGaps(plot, current())],
      draw: [(plot) => drawThresholds(plot, current())],
      setCursor: [(plot) => onHover(plot.cursor.idx ?? null)],
    },
  };
}

function timeRange({ range, times, barMs = 0 }: TimeChartProps): [number, number] {
  const [from, to] = range ?? [times[0] ?? 0, (times.at(-1) ?? 0) + barMs];
  return from < to ? [from, to] : [from - MINUTE_MS, to + MINUTE_MS];
}

function topOf({ thresholds = [] }: TimeChartProps, max: number | null): number {
  return HEADROOM * Math.max(max ?? 0, ...thresholds.map(({ value }) => value)) || 1;
}

/** "03-09" for a day or a midnight, and otherwise "14:05". */
function timeLabels(_plot: uPlot, ticks: number[], _axis: number, _space: number, step: number) {
  return ticks.map(formatTime).map((time) => {
    if (step >= 28 * DAY_MS) return time.slice(0, 7);
    if (step >= DAY_MS || time.endsWith('00:00:00')) return time.slice(5, 10);
    return time.slice(11, step < MINUTE_MS ? 19 : 16);
  });
}

function line(position: number): uPlot.Series {
  const colour = themed(colourOf(position));
  return {
    stroke: colour,
    width: 2,
    // Where two lines coincide, as in and out often do, one shows through the other's dots.
    dash: position % 2 === 1 ? [3 * uPlot.pxRatio, 3 * uPlot.pxRatio] : undefined,
    points: { show: true, size: 5, fill: colour, filter: lonePoints },
  };
}

/** A value between two gaps is on no line, so it gets a dot. */
function lonePoints(plot: uPlot, series: number): number[] {
  const values = Array.from(plot.data[series] ?? []);
  const has = (at: number) => typeof values[at] === 'number';
  return values.flatMap((_, at) => (has(at) && !has(at - 1) && !has(at + 1) ? [at] : []));
}

function bars(position: number, count: number, barMs: number): uPlot.Series {
  const width = (barMs * BAR_SHARE) / count;
  const shift = (position - count / 2) * width;
  const starts = (plot: uPlot) => Array.from(plot.data[0], (middle) => middle + shift);
  return {
    fill: themed(colourOf(position)),
    width: 0,
    points: { show: false },
    paths: uPlot.paths.bars?.({
      disp: { x0: { unit: 1, values: starts }, size: { unit: 1, values: () => [width] } },
    }),
  };
}

function shadeGaps(plot: uPlot, props: TimeChartProps): void {
  const { ctx, bbox } = plot;
  const xOf = (time: number) =>
    Math.min(Math.max(plot.valToPos(time, 'x', true), bbox.left), bbox.left + bbox.width);
  ctx.save();
  ctx.fillStyle = themed('--chart-gap')(plot);
  for (const [from, to] of gapsOf(props)) {
    ctx.fillRect(xOf(from), bbox.top, xOf(to) - xOf(from), bbox.height);
  }
  ctx.restore();
}

function drawThresholds(plot: uPlot, { thresholds = [] }: TimeChartProps): void {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.strokeStyle = themed('--chart-threshold')(plot);
  ctx.lineWidth = uPlot.pxRatio;
  ctx.setLineDash([6 * uPlot.pxRatio, 4 * uPlot.pxRatio]);
  for (const { value } of thresholds) {
    const y = Math.round(plot.valToPos(value, 'y', true)) + 0.5;
    ctx.beginPath();
    ctx.moveTo(bbox.left, y);
    ctx.lineTo(bbox.left + bbox.width, y);
    ctx.stroke();
  }
  ctx.restore();
}
