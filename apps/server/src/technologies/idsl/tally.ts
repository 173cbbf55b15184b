import type { IdslCounts, IdslDirection } from '@atm-console/contract';
import type { Tallies, Tally } from './schema';

export type { Tallies, Tally };

/** As the MIB's columns end, in the order of a tally. */
export const COUNT_SUFFIXES = ['BENet', 'ESNet', 'SESNet', 'BECust', 'ESCust', 'SESCust'] as const;
const PER_NODE = COUNT_SUFFIXES.length;

export const DIRECTIONS: readonly IdslDirection[] = ['network', 'customer'];

const range = (length: number) => Array.from({ length }, (_, position) => position);

export function trimmed(counts: readonly (number | undefined)[]): Tally {
  return range(counts.findLastIndex(Boolean) + 1).map((position) => counts[position] ?? 0);
}

export const isClean = (tally: Tally = []) => tally.length === 0;

export const isSame = (a: Tally = [], b: Tally = []) => a.join() === b.join();

/** Whether `later` can have grown from `earlier`. */
export function covers(later: Tally = [], earlier: Tally): boolean {
  return earlier.every((count, position) => count <= (later[position] ?? 0));
}

export function sumOf(tallies: readonly Tally[]): Tally {
  const length = Math.max(0, ...tallies.map((tally) => tally.length));
  return range(length).map((at) => tallies.reduce((sum, tally) => sum + (tally[at] ?? 0), 0));
}

function countsFrom(count: (position: number) => number): IdslCounts {
  const errors = (at: number) => ({ be: count(at), es: count(at + 1), ses: count(at + 2) });
  return { network: errors(0), customer: errors(PER_NODE / 2) };
}

export function countsAt(tally: Tally, node: number): IdslCounts {
  return countsFrom((position) => tally[node * PER_NODE + position] ?? 0);
}

export function nodesOf(tally: Tally, atLeast = 0): IdslCounts[] {
  const nodes = Math.max(atLeast, Math.ceil(tally.length / PER_NODE));
  return range(nodes).map((node) => countsAt(tally, node));
}

/** Each count at the node that has the most, which is what meets a threshold first. */
export function worstOf(tally: Tally): IdslCounts {
  return countsFrom((position) =>
    Math.max(0, ...tally.filter((_, at) => at % PER_NODE === position)),
  );
}

export const worseEs = ({ network, customer }: IdslCounts) => Math.max(network.es, customer.es);

/** A shelf counts no block errors by the day. */
export function withoutBlockErrors({ network, customer }: IdslCounts): IdslCounts {
  return { network: { ...network, be: null }, customer: { ...customer, be: null } };
}

export function blockErrorsOf(tally: Tally): Tally {
  return tally.map((count, at) => (COUNT_SUFFIXES[at % PER_NODE]?.startsWith('BE') ? count : 0));
}
