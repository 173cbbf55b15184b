import {
  bitsToCells,
  CATEGORY_PARAMETERS,
  cellsToBits,
  checkTraffic,
  hasNoCells,
  noCells,
  sameTraffic,
  TRAFFIC_PARAMETERS,
} from '@atm-console/atm';
import type { ServiceCategory, Traffic, TrafficParameter } from '@atm-console/atm';
import { numberProblem, readNumber, textOf, type NumberKind } from '../../form/numbers';
import { problemsAt, type Problems } from '../../form/part';

export const RATE_UNITS = ['cells/s', 'kbit/s', 'Mbit/s'] as const;
export type RateUnit = (typeof RATE_UNITS)[number];

export const PARAMETER_LABELS: Record<TrafficParameter, string> = {
  pcr: 'Peak rate (PCR)',
  scr: 'Sustainable rate (SCR)',
  mbs: 'Burst size (MBS)',
  mcr: 'Minimum rate (MCR)',
  cdvt: 'Tolerance (CDVT)',
};

const BITS_IN = { 'kbit/s': 1e3, 'Mbit/s': 1e6 };
export const TENTHS_PER_MICROSECOND = 10;
const LARGEST_PARAMETER = 2 ** 31 - 1;

/** One direction as it is typed: rates in the form's unit, and CDVT in microseconds. */
export type DirectionValues = Record<TrafficParameter, string>;

export type TrafficValues = {
  category: ServiceCategory;
  unit: RateUnit;
  /** No cells flow backward. */
  oneWay: boolean;
  asymmetric: boolean;
  traffic: DirectionValues;
  reverseTraffic: DirectionValues;
};

/** Both directions. Without `reverseTraffic` they are the same. */
export interface Contract {
  traffic: Traffic;
  reverseTraffic?: Traffic | null;
}

export function isRate(parameter: TrafficParameter): boolean {
  return parameter !== 'mbs' && parameter !== 'cdvt';
}

export function parametersOf(category: ServiceCategory): TrafficParameter[] {
  return TRAFFIC_PARAMETERS.filter((parameter) => CATEGORY_PARAMETERS[category][parameter]);
}

export function numberKindOf(parameter: TrafficParameter, unit: RateUnit): NumberKind {
  if (parameter === 'cdvt') return 'decimal';
  if (parameter === 'mbs' || unit === 'cells/s') return 'whole';
  return unit === 'Mbit/s' ? 'small' : 'decimal';
}

/** A parameter in the unit that a switch takes: undefined if blank, NaN if it is no number. */
export function readParameter(parameter: TrafficParameter, text: string, unit: RateUnit) {
  const typed = readNumber(text, numberKindOf(parameter, unit));
  if (typed === undefined) return undefined;
  if (parameter === 'cdvt') return Math.round(typed * TENTHS_PER_MICROSECOND);
  if (!isRate(parameter) || unit === 'cells/s') return typed;
  return bitsToCells(Math.round(typed * BITS_IN[unit]));
}

function writeParameter(parameter: TrafficParameter, value: number, unit: RateUnit): string {
  if (parameter === 'cdvt') return textOf(value / TENTHS_PER_MICROSECOND);
  const asItIs = !isRate(parameter) || unit === 'cells/s';
  return textOf(asItIs ? value : cellsToBits(value) / BITS_IN[unit], numberKindOf(parameter, unit));
}

function directionOf(text: (parameter: TrafficParameter) => string): DirectionValues {
  return {
    pcr: text('pcr'),
    scr: text('scr'),
    mbs: text('mbs'),
    mcr: text('mcr'),
    cdvt: text('cdvt'),
  };
}

export function trafficValuesOf(contract: Contract, unit: RateUnit = 'cells/s'): TrafficValues {
  const { traffic } = contract;
  const reverse = contract.reverseTraffic ?? traffic;
  const typed = (direction: Traffic) =>
    directionOf((name) => (direction[name] ? writeParameter(name, direction[name], unit) : ''));
  return {
    category: traffic.category,
    unit,
    oneWay: hasNoCells(reverse),
    asymmetric: !hasNoCells(reverse) && !sameTraffic(traffic, reverse),
    traffic: typed(traffic),
    reverseTraffic: typed(reverse),
  };
}

export const BEST_EFFORT: Contract = { traffic: { category: 'ubr' } };

/** The same rates in another unit. What is not a number stays as it was typed. */
export function inUnit(values: TrafficValues, unit: RateUnit) {
  const convert = (direction: DirectionValues) =>
    directionOf((name) => {
      const value = readParameter(name, direction[name], values.unit);
      return value ? writeParameter(name, value, unit) : direction[name];
    });
  return { unit, traffic: convert(values.traffic), reverseTraffic: convert(values.reverseTraffic) };
}

function readDirection({ category, unit }: TrafficValues, direction: DirectionValues): Traffic {
  const given = parametersOf(category)
    .map((name) => [name, readParameter(name, direction[name], unit)] as const)
    .filter(([, value]) => value !== undefined && !Number.isNaN(value));
  return { category, ...Object.fromEntries(given) };
}

/** The contract as far as it has been typed, less the parameters that its category lacks. */
export function contractOf(values: TrafficValues): { traffic: Traffic; reverseTraffic?: Traffic } {
  const reverse = values.asymmetric ? readDirection(values, values.reverseTraffic) : undefined;
  return {
    traffic: readDirection(values, values.traffic),
    reverseTraffic: values.oneWay ? noCells(values.category) : reverse,
  };
}

/** The same with both directions spelt out, since a multipoint request has no backward one unasked. */
export function fullContractOf(values: TrafficValues) {
  const { traffic, reverseTraffic = traffic } = contractOf(values);
  return { traffic, reverseTraffic };
}

export function sameContract(a: Contract, b: Contract): boolean {
  return (
    sameTraffic(a.traffic, b.traffic) &&
    sameTraffic(a.reverseTraffic ?? a.traffic, b.reverseTraffic ?? b.traffic)
  );
}

function directionProblems(values: TrafficValues, direction: DirectionValues): Problems {
  const problems: Problems = checkTraffic(readDirection(values, direction));
  for (const name of parametersOf(values.category)) {
    const value = readParameter(name, direction[name], values.unit) ?? 0;
    if (value > LARGEST_PARAMETER) problems[name] = 'This is more than a switch can hold.';
    if (Number.isNaN(value))
      problems[name] = numberProblem(direction[name], numberKindOf(name, values.unit));
  }
  return problems;
}

export function trafficProblems(values: TrafficValues): Problems {
  return {
    ...problemsAt('traffic', directionProblems(values, values.traffic)),
    ...(values.asymmetric &&
      !values.oneWay &&
      problemsAt('reverseTraffic', directionProblems(values, values.reverseTraffic))),
  };
}

/** The input for a path in a request. One input gives both directions their category. */
export function trafficFieldOf(path: string): string {
  return path.endsWith('.category') ? 'category' : path;
}
