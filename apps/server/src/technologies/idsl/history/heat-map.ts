import type { IdslHeatMap } from '@atm-console/contract';
import { HOUR_MS, isoTime } from '../../../platform/clock';
import type { Context } from '../../../platform/context';
import { linesOf, shelfDevices } from '../lines/repository';
import { PERIODS, startOf } from '../periods';
import { worseEs, worstOf } from '../tally';
import { loadIntervals, loadShelf } from './repository';
import { timelineOf } from './timeline';

const COLUMNS = 24;

/** Shelves need not agree on when an hour begins, so columns count back from the running one. */
export async function getHeatMap(
  { db, clock }: Context,
  { deviceId, limit }: { deviceId?: string; limit: number },
): Promise<IdslHeatMap> {
  const now = clock.now();
  const rows: (IdslHeatMap['rows'][number] & { sum: number })[] = [];
  const presents = new Set<number>();

  for (const device of await shelfDevices(db, deviceId)) {
    const shelf = await loadShelf(db, device.id);
    if (!shelf) continue;
    presents.add(startOf(PERIODS.hour, shelf.states.hour.boundary, now));
    const of = await loadIntervals(db, shelf, { period: 'hour', since: now - COLUMNS * HOUR_MS });
    for (const { key, ifIndex, name, alarmProfile } of await linesOf(db, device.id)) {
      const slots = timelineOf(PERIODS.hour, shelf, key, of(key), now);
      const cells = Array.from({ length: COLUMNS }, (_, column) => {
        const slot = slots.at(column - COLUMNS);
        return slot && slot.state !== 'missing' ? worseEs(worstOf(slot.tally)) : null;
      });
      const sum = cells.reduce((total: number, cell) => total + (cell ?? 0), 0);
      const threshold = alarmProfile?.hourlyEs ?? null;
      const line = { deviceId: device.id, deviceName: device.name, ifIndex, name };
      if (sum > 0) rows.push({ ...line, threshold, cells, sum });
    }
  }

  const [agreed] = presents.size === 1 ? presents : [];
  const present = agreed ?? startOf(PERIODS.hour, 0, now);
  return {
    hours: Array.from({ length: COLUMNS }, (_, column) =>
      isoTime(present - (COLUMNS - 1 - column) * HOUR_MS),
    ),
    rows: rows.sort((a, b) => b.sum - a.sum).slice(0, limit),
    total: rows.length,
  };
}
