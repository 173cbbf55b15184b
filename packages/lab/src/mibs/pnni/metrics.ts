import type { Port } from '../../equipment/port';
import type { Category } from '../../spec';
import { type ByCategory, byCategory, CATEGORIES } from './model';

/** Rates are in cells a second, times in microseconds, and loss is a negative power of ten. */
export interface Metrics {
  readonly weight: number;
  readonly maxRate: number;
  readonly availableRate: number;
  readonly delay: number;
  readonly jitter: number;
  readonly loss: number;
}

const UNUSED = 0xffff_ffff;

const SWITCHING_MICROSECONDS = 20;

/** The cells that may queue ahead of one, and the loss, in the categories that promise them. */
const PROMISES: ByCategory<{ readonly queue?: number; readonly loss?: number }> = {
  cbr: { queue: 48, loss: 10 },
  rtVbr: { queue: 128, loss: 8 },
  nrtVbr: { loss: 8 },
  abr: {},
  ubr: {},
};

/** Of the cells that leave by a port. */
export function portMetrics({ cellRate, load }: Port, weights: ByCategory<number>) {
  return byCategory((category): Metrics => {
    const { queue, loss = UNUSED } = PROMISES[category];
    const jitter = queue && Math.ceil((queue * 1e6) / cellRate);
    return {
      weight: weights[category],
      maxRate: cellRate,
      availableRate: load.unbooked.transmit,
      delay: jitter ? jitter + SWITCHING_MICROSECONDS : UNUSED,
      jitter: jitter ?? UNUSED,
      loss,
    };
  });
}

const least = (all: readonly Metrics[], name: keyof Metrics) =>
  Math.min(...all.map((one) => one[name]));
const most = (all: readonly Metrics[], name: keyof Metrics) =>
  Math.max(...all.map((one) => one[name]));
const sum = (all: readonly Metrics[], name: keyof Metrics) =>
  Math.min(
    UNUSED,
    all.reduce((total, one) => total + one[name], 0),
  );

/** Links side by side show as the best of each figure. */
export const inParallel = (links: readonly ByCategory<Metrics>[]): ByCategory<Metrics> =>
  byCategory((category) => {
    const all = links.map((link) => link[category]);
    return {
      weight: least(all, 'weight'),
      maxRate: most(all, 'maxRate'),
      availableRate: most(all, 'availableRate'),
      delay: least(all, 'delay'),
      jitter: least(all, 'jitter'),
      loss: most(all, 'loss'),
    };
  });

export const inSeries = (all: readonly Metrics[]): Metrics => ({
  weight: sum(all, 'weight'),
  maxRate: least(all, 'maxRate'),
  availableRate: least(all, 'availableRate'),
  delay: sum(all, 'delay'),
  jitter: sum(all, 'jitter'),
  loss: least(all, 'loss'),
});

interface MetricsSet extends Metrics {
  /** CBR is 16, and UBR 1. */
  readonly classes: number;
}

const bitOf = (category: Category) => 16 >> CATEGORIES.indexOf(category);

/** Categories that have the same figures are advertised together. */
export function metricsSets(metrics: ByCategory<Metrics>): MetricsSet[] {
  const sets = new Map<string, MetricsSet>();
  for (const category of CATEGORIES) {
    const key = Object.values(metrics[category]).join();
    const classes = (sets.get(key)?.classes ?? 0) | bitOf(category);
    sets.set(key, { ...metrics[category], classes });
  }
  return [...sets.values()];
}

/** Metrics 1 to 8, as the metrics table and the route table number them. */
export function numberedMetrics(stem: string, metrics: Metrics): Record<string, number> {
  const { maxRate, availableRate, delay, jitter, loss } = metrics;
  const figures = [maxRate, availableRate, delay, jitter, loss, loss, UNUSED, UNUSED];
  return Object.fromEntries(figures.map((figure, i) => [`${stem}${i + 1}`, figure]));
}
