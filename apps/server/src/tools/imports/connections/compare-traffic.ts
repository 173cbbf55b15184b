import {
  CATEGORY_NAMES,
  formatCellRate,
  sameTraffic,
  TRAFFIC_PARAMETERS,
  trafficOf,
  type Traffic,
  type TrafficParameter,
} from '@atm-console/atm';
import type { Dialect } from '../../../network/inventory';
import type { Header } from './columns';

/** A column in which a row contradicts the circuit, with what each of them says. */
export interface Difference {
  readonly column: Header;
  readonly stated: string;
  readonly actual: string;
}

export function trafficDifferences(
  prefix: '' | 'Reverse ',
  stated: Traffic | undefined,
  actual: Traffic | null,
  dialect?: Dialect,
): Difference[] {
  if (!stated || !actual || sameTraffic(stated, actual)) return [];
  // An old dialect cannot tell every contract apart, so a row is also read as the device would.
  const descriptor = dialect?.descriptorFor(stated);
  const held = (descriptor && trafficOf(descriptor)) ?? stated;
  if (sameTraffic(held, actual)) return [];

  if (stated.category !== actual.category && held.category !== actual.category) {
    const column = prefix ? 'Reverse category' : 'Category';
    return [
      { column, stated: CATEGORY_NAMES[stated.category], actual: CATEGORY_NAMES[actual.category] },
    ];
  }
  const differing = TRAFFIC_PARAMETERS.filter((name) => (held[name] ?? 0) !== (actual[name] ?? 0));
  // With none of them apart, one has no limit and the other no cells.
  return (differing.length > 0 ? differing : (['pcr'] as const)).map((name) => ({
    column: `${prefix}${name.toUpperCase() as Uppercase<TrafficParameter>}`,
    stated: describe(name, stated[name]),
    actual: describe(name, actual[name]),
  }));
}

function describe(name: TrafficParameter, value: number | undefined): string {
  if (value === undefined) return 'none';
  if (name === 'mbs') return `${value.toLocaleString('en')} cells`;
  return name === 'cdvt' ? `${value} (${value / 10} µs)` : formatCellRate(value);
}
