import type { IdslLine, IdslSuspect } from '@atm-console/contract';
import { isoTime } from '../../../platform/clock';
import type { Slot } from '../history/timeline';
import { countsAt, DIRECTIONS } from '../tally';

/** With fewer errored seconds than this in the last two hours, no segment is suspected. */
const LEAST_ES = 10;

/** An earlier hour counts as troubled if it had at least this share of the last two hours' errors. */
const SHARE_OF_TROUBLE = 0.05;

/**
 * Where a line's present errors arise, and since when. A node counts the errors in the signal that
 * it receives, so they arose on the segment that the signal came over.
 */
export function suspectOf(
  line: Pick<IdslLine, 'segments' | 'lineProfile' | 'health'>,
  hours: readonly Slot[],
): IdslSuspect | null {
  const places = Array.from({ length: line.segments + 1 }, (_, node) =>
    DIRECTIONS.map((direction) => {
      const esIn = ({ tally }: Slot) => countsAt(tally, node)[direction].es;
      const recent = hours.slice(-2).reduce((sum, hour) => sum + esIn(hour), 0);
      return { segment: direction === 'network' ? node + 1 : node, direction, esIn, recent };
    }),
  );
  const [worst] = places.flat().sort((a, b) => b.recent - a.recent);
  const isTroubled = ['down', 'alarm', 'at-risk'].includes(line.health);
  if (!worst || worst.recent < (isTroubled ? 1 : LEAST_ES)) return null;

  const isBad = (hour: Slot) => worst.esIn(hour) >= worst.recent * SHARE_OF_TROUBLE;
  const last = hours.findLastIndex(isBad);
  const quiet = hours.findLastIndex((hour, at) => at < last && !isBad(hour));
  const isLocated = line.lineProfile?.mode === 'segmented' || line.segments === 1;
  const isOnLoop = worst.segment >= 1 && worst.segment <= line.segments;
  return {
    segment: isLocated && isOnLoop ? worst.segment : null,
    direction: worst.direction,
    since: isoTime(hours[quiet + 1]?.startsAt ?? 0),
    orEarlier: (hours[quiet]?.state ?? 'missing') === 'missing',
  };
}
