/** A line's stored intervals as an unbroken series, in which a gap is a run of missing ones. */
import type { IdslCounts, IdslHistory, IdslInterval, IdslPeriod } from '@atm-console/contract';
import { ageOf, DAY_MS, HOUR_MS, isoTime } from '../../../platform/clock';
import type { Context } from '../../../platform/context';
import { tableFreshness, type StoredLine } from '../lines/repository';
import { PERIODS, startOf, type Period } from '../periods';
import { blockErrorsOf, nodesOf, sumOf, withoutBlockErrors, worstOf, type Tally } from '../tally';
import { loadIntervals, loadShelf, type Shelf, type StoredInterval } from './repository';
import { TOLERANCE_MS } from './roll-overs';

export interface Slot {
  readonly startsAt: number;
  readonly state: IdslInterval['state'];
  readonly tally: Tally;
}

/** From the first of the stored intervals to the present. */
export function timelineOf(
  period: Period,
  shelf: Shelf,
  lineKey: string,
  stored: readonly StoredInterval[],
  now: number,
): Slot[] {
  const { boundary, running } = shelf.states[period.name];
  const present = startOf(period, boundary, now);
  const known = stored
    .filter(({ startsAt }) => startsAt < present)
    .map(({ startsAt, tally, partial }): Slot => {
      return { startsAt, tally, state: partial ? 'partial' : 'complete' };
    });
  const last: Slot =
    running &&
    ageOf(running.at, now) < Infinity &&
    running.at >= present - (boundary === present ? TOLERANCE_MS : 0)
      ? { startsAt: present, state: 'running', tally: running.tallies[lineKey] ?? [] }
      : missing(present);

  const slots: Slot[] = [];
  for (const slot of [...known, last]) {
    let next = (slots.at(-1)?.startsAt ?? Infinity) + period.ms;
    for (; next + period.ms / 2 <= slot.startsAt; next += period.ms) slots.push(missing(next));
    slots.push(slot);
  }
  return slots;
}

const missing = (startsAt: number): Slot => ({ startsAt, state: 'missing', tally: [] });

export async function loadTimeline(
  { db, clock }: Context,
  { deviceId, key }: StoredLine,
  period: IdslPeriod,
  days: number,
): Promise<{ slots: Slot[]; observed: boolean }> {
  const shelf = await loadShelf(db, deviceId);
  if (!shelf) return { slots: [], observed: false };
  const now = clock.now();
  const of = await loadIntervals(db, shelf, { period, since: now - days * DAY_MS, only: key });
  const slots = timelineOf(PERIODS[period], shelf, key, of(key), now);
  return { slots, observed: shelf.states[period].observed };
}

export async function getHistory(
  context: Context,
  line: StoredLine,
  { period, days }: { period: IdslPeriod; days: number },
): Promise<IdslHistory> {
  const freshness = await tableFreshness(context, line.deviceId, PERIODS[period].finished);
  const { slots, observed } = await loadTimeline(context, line, period, days);
  const hours = period === 'day' && (await loadTimeline(context, line, 'hour', days + 1)).slots;
  const items = slots.map((slot) =>
    hours ? dayOf(slot, hours) : intervalOf(slot, HOUR_MS, slot.tally),
  );
  return {
    items,
    total: items.length,
    boundary: observed ? 'observed' : 'assumed',
    ...freshness,
  };
}

function intervalOf(
  { startsAt, state }: Slot,
  ms: number,
  tally: Tally,
  shown = (counts: IdslCounts) => counts,
): IdslInterval {
  return {
    startsAt: isoTime(startsAt),
    endsAt: isoTime(startsAt + ms),
    state,
    worst: state === 'missing' ? null : shown(worstOf(tally)),
    nodes: nodesOf(tally).map(shown),
  };
}

/** A shelf counts block errors only by the hour, so a day has them if all its hours are known. */
function dayOf(day: Slot, allHours: readonly Slot[]): IdslInterval {
  const hours = allHours.filter(({ startsAt }) => {
    const middle = startsAt + HOUR_MS / 2;
    return middle >= day.startsAt && middle < day.startsAt + DAY_MS;
  });
  const isWhole =
    day.state !== 'missing' &&
    (hours[0]?.startsAt ?? Infinity) <= day.startsAt + HOUR_MS / 2 &&
    hours.every(({ state }) => state !== 'missing');
  if (!isWhole) return intervalOf(day, DAY_MS, day.tally, withoutBlockErrors);
  return intervalOf(day, DAY_MS, sumOf([day.tally, ...hours.map((h) => blockErrorsOf(h.tally))]));
}
