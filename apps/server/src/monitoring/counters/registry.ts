import type { CountedKind } from '@atm-console/contract';
import { createRegistry } from '../../platform/contributions';
import { MEASURES, perMeasure, type Measure } from './model';
import { FALLBACK_SOURCES, PREFERRED_SOURCES, type CounterSources } from './sources';
import type { TalliedTable } from './tallies';

/** What a technology or a vendor counts. */
export interface CounterPart {
  readonly sources?: CounterSources;
  readonly tallied?: TalliedTable;
  /** The columns that say when a link last changed, where the inventory does not read that. */
  readonly lastChangeColumns?: readonly string[];
}

export type CounterRegistry = ReturnType<typeof createCounterRegistry>;
export type CounterRules = ReturnType<typeof combine>;

export const createCounterRegistry = () => createRegistry(combine);

function combine(parts: readonly CounterPart[]) {
  const all = [
    PREFERRED_SOURCES,
    ...parts.flatMap(({ sources }) => sources ?? []),
    FALLBACK_SOURCES,
  ];
  const sourcesOf = (kind: CountedKind) =>
    perMeasure((measure) => all.flatMap((sources) => sources[kind]?.[measure] ?? []));
  const sources = { port: sourcesOf('port'), vpl: sourcesOf('vpl'), vcl: sourcesOf('vcl') };
  const tablesOf = (kind: CountedKind, measures: readonly Measure[] = MEASURES) => [
    ...new Set(measures.flatMap((measure) => sources[kind][measure].map(({ table }) => table))),
  ];
  return {
    sources,
    tablesOf,
    portCounters: tablesOf('port'),
    linkCounters: [...tablesOf('vpl'), ...tablesOf('vcl')],
    tallied: parts.flatMap(({ tallied }) => tallied ?? []),
    lastChangeColumns: parts.flatMap(({ lastChangeColumns = [] }) => lastChangeColumns),
  };
}
