import { useComputedColorScheme } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useRef } from 'react';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import classes from './chart.module.css';
import { CHART_HEIGHT, type TimeChartProps } from './model';
import { dataOf, optionsOf } from './options';

interface PlotProps {
  chart: TimeChartProps;
  /** Must keep its identity. It is given the position in `times` that the pointer is nearest. */
  onHover: (at: number | null) => void;
}

/** The canvas of a `TimeChart`. New data is drawn into the same plot, so hovering goes on. */
export default function Plot({ chart, onHover }: PlotProps) {
  const { series, barMs, wholeNumbers, height = CHART_HEIGHT } = chart;
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const latest = useRef(chart);
  const scheme = useComputedColorScheme();

  useEffect(() => {
    latest.current = chart;
  });

  useEffect(() => {
    const element = host.current;
    if (!element) return;
    const size = () => ({ width: element.clientWidth, height });
    const options = { ...optionsOf(() => latest.current, onHover), ...size() };
    const made = new uPlot(options, dataOf(latest.current), element);
    const observer = new ResizeObserver(() => made.setSize(size()));
    observer.observe(element);
    plot.current = made;
    return () => {
      observer.disconnect();
      made.destroy();
    };
  }, [series.length, barMs, wholeNumbers, height, scheme, onHover]);

  useEffect(() => plot.current?.setData(dataOf(chart)), [chart]);

  // Paper is white in either theme, and a canvas is printed as it was last drawn.
  function drawFor(paper: boolean) {
    host.current?.toggleAttribute('data-paper', paper);
    plot.current?.redraw(false);
  }
  useWindowEvent('beforeprint', () => drawFor(true));
  useWindowEvent('afterprint', () => drawFor(false));

  return <div ref={host} className={classes.plot} />;
}
