/** How what ails a loop turns into errored seconds at its nodes. */
import { seededFraction } from '../../simulation/seeded-fraction';
import type { Noise } from '../../spec';
import type { Loop } from './loop';
import { type Direction, HOUR, type Performance } from './performance';

export interface Monitoring {
  /** Path mode "treats multiple loops as a single segment": only the two ends count. */
  readonly segmented: boolean;
  readonly sesThreshold: number;
  /** The node that is sending corrupted CRCs, if one is. */
  readonly corruptingNode: number | undefined;
}

/** The U interface checks one CRC in each 12 ms superframe. */
const EVERY_BLOCK = 83;

/** Each with the time at which it began. */
function causes(loop: Loop, { corruptingNode: node }: Monitoring): (readonly [Noise, number])[] {
  const total = (segment: number, direction: Noise['direction'], since = -Infinity) =>
    [{ segment, direction, blockErrors: EVERY_BLOCK }, since] as const;
  if (!loop.port.enabled) return [];
  if (loop.port.failed) return [total(loop.cutSegment, 'network', loop.cutSince)];
  const corrupted = node === undefined ? [] : [total(node, 'network'), total(node + 1, 'customer')];
  return [
    ...loop.noises,
    ...corrupted.filter(([{ segment }]) => segment >= 1 && segment <= loop.segments),
  ];
}

export const isImpaired = (loop: Loop, monitoring: Monitoring): boolean =>
  causes(loop, monitoring).length > 0;

/** Errors are seen by the node that receives the damaged signal. */
function observer(
  { segment, direction }: Noise,
  segments: number,
  segmented: boolean,
): [number, Direction] {
  if (direction === 'network') return [segmented ? segment - 1 : 0, 'Net'];
  return [segmented ? segment : segments, 'Cust'];
}

/** The seconds of `from` up to but not including `to` in which an even spread has its errors. */
function* erroredSeconds({ erroredSecondsPerHour = HOUR }: Noise, from: number, to: number) {
  const rate = Math.min(erroredSecondsPerHour, HOUR);
  for (let n = Math.ceil((from * rate) / HOUR); (n * HOUR) / rate < to; n++) {
    yield Math.floor((n * HOUR) / rate);
  }
}

function blockErrorsOf({ blockErrors = 1 }: Noise, luck: number): number {
  if (typeof blockErrors === 'number') return blockErrors;
  const [least, most] = blockErrors;
  return least + Math.floor(luck ** 2 * (most - least + 1));
}

/** Counts the errors of the seconds `from` to `to`, which lie within one hour. */
export function countErrors(
  loop: Loop,
  monitoring: Monitoring,
  performance: Performance,
  { from, to, seed }: { from: number; to: number; seed: number },
): void {
  // Two causes can spoil the same second at the same node, which then counts once.
  const spoilt = new Map<string, { node: number; direction: Direction; blockErrors: number }>();
  for (const [noise, since] of causes(loop, monitoring)) {
    const [node, direction] = observer(noise, loop.segments, monitoring.segmented);
    for (const second of erroredSeconds(noise, Math.max(from, Math.floor(since / 1000)), to)) {
      const key = `${loop.port.spec.name} ${node} ${direction} ${second}`;
      const blockErrors =
        (spoilt.get(key)?.blockErrors ?? 0) + blockErrorsOf(noise, seededFraction(seed, key));
      spoilt.set(key, { node, direction, blockErrors });
    }
  }
  for (const { node, direction, blockErrors } of spoilt.values()) {
    performance.add(node, direction, blockErrors, blockErrors >= monitoring.sesThreshold);
  }
}
